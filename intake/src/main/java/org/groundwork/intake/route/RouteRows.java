package org.groundwork.intake.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.route.Structure;
import org.groundwork.intake.Place;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Row;
import org.groundwork.intake.table.Table;
import org.jspecify.annotations.Nullable;

/** The route, its structures and its zones as their tables give them, still in chainages. */
public final class RouteRows {
    private static final Map<Structure.Kind, List<String>> STRUCTURES = Map.of(
            Structure.Kind.BRIDGE,
            List.of("桥梁", "bridge", "桥", "特大桥", "大桥", "中桥", "小桥", "通道桥", "高架桥", "viaduct"),
            Structure.Kind.UNDERPASS,
            List.of("通道", "underpass", "箱式通道", "箱形通道", "箱型通道"),
            Structure.Kind.CULVERT,
            List.of("涵洞", "culvert", "箱涵", "圆管涵", "盖板涵", "拱涵", "管涵"));
    private static final Map<SiteZone.Flag, List<String>> FLAGS = Map.of(
            SiteZone.Flag.HILLSIDE, List.of("傍山", "hillside", "山坡"),
            SiteZone.Flag.WATERSIDE, List.of("临河", "waterside", "临水", "沿河", "沿塘", "河塘", "临塘"),
            SiteZone.Flag.LOW_HEADROOM, List.of("净空受限", "low headroom", "低净空", "low_headroom"),
            SiteZone.Flag.NEAR_STRUCTURE, List.of("邻近构筑物", "near structure", "邻近建筑物", "near_structure"),
            SiteZone.Flag.WIDENING, List.of("拼宽", "widening", "拓宽", "加宽"),
            SiteZone.Flag.PONDING, List.of("经常积水", "ponding", "frequent ponding"),
            SiteZone.Flag.SALINE, List.of("盐渍土", "saline", "saline soil"),
            SiteZone.Flag.LIQUEFIABLE, List.of("可液化", "liquefiable", "液化"));

    final List<FoundationRow> foundations = new ArrayList<>();
    final List<Point> points = new ArrayList<>();
    final List<Span<Structure.Kind>> structures = new ArrayList<>();
    final List<Span<SiteZone.Flag>> zones = new ArrayList<>();

    /** A row of the route. {@code onward} is the chainage after a break; {@code hole} stands in for what it lacks. */
    record Point(
            @Nullable Chainage chainage,
            @Nullable Chainage onward,
            @Nullable String hole,
            @Nullable Double groundLevel,
            @Nullable Double designLevel,
            @Nullable Double fillHeight,
            double width,
            double slope,
            @Nullable Double northing,
            @Nullable Double easting,
            Place place) {}

    /** From one chainage to another, or, without the second, a length about the first. */
    record Span<K>(
            K kind, String name, Chainage from, @Nullable Chainage to, double length, Place place) {}

    public void addAll(RouteRows other) {
        points.addAll(other.points);
        structures.addAll(other.structures);
        zones.addAll(other.zones);
        foundations.addAll(other.foundations);
    }

    public boolean hasRoute() {
        return !points.isEmpty();
    }

    public boolean hasFoundations() {
        return !foundations.isEmpty();
    }

    public void readFoundation(Row row, Table table) {
        FoundationRow foundation = FoundationRow.read(row, table);
        if (foundation != null) {
            foundations.add(foundation);
        }
    }

    public void readPoint(Row row) {
        row.require(Field.WIDTH, Field.SLOPE);
        String hole = row.text(Field.HOLE);
        String written = row.text(Field.CHAINAGE);
        String[] sides = written == null ? new String[0] : written.split("[=＝]", 2);
        Chainage chainage = sides.length > 0 ? Chainage.read(row, Field.CHAINAGE, sides[0]) : null;
        Chainage onward = sides.length > 1 ? Chainage.read(row, Field.CHAINAGE, sides[1]) : null;
        if (hole == null) {
            row.require(Field.CHAINAGE);
        }
        Double ground = row.level(Field.LEVEL);
        Double design = row.level(Field.DESIGN_LEVEL);
        Double fill = row.number(Field.FILL_HEIGHT, -100, 60);
        Double width = row.number(Field.WIDTH, 1, 200);
        Double slope = row.slope();
        Double northing = row.coordinate(Field.NORTHING);
        Double easting = row.coordinate(Field.EASTING);
        if (row.text(Field.DESIGN_LEVEL) == null && row.text(Field.FILL_HEIGHT) == null) {
            row.error(Field.DESIGN_LEVEL, "缺少设计高程或填土高度", "the design level or the fill height is missing");
        }
        if (row.text(Field.NORTHING) != null || row.text(Field.EASTING) != null) {
            row.require(Field.NORTHING, Field.EASTING);
        }
        if (!row.failed() && width != null && slope != null) {
            points.add(new Point(
                    chainage, onward, hole, ground, design, fill, width, slope, northing, easting, row.place()));
        }
    }

    public void readStructure(Row row) {
        boolean centred = row.text(Field.FROM) == null && row.text(Field.CHAINAGE) != null;
        row.require(Field.STRUCTURE, centred ? Field.CHAINAGE : Field.FROM, centred ? Field.LENGTH : Field.TO);
        Structure.Kind kind = row.choice(Field.STRUCTURE, STRUCTURES);
        Chainage from = Chainage.read(row, centred ? Field.CHAINAGE : Field.FROM);
        Chainage to = centred ? null : Chainage.read(row, Field.TO);
        Double length = centred ? row.number(Field.LENGTH, 0.1, 100_000) : null;
        if (kind != null && from != null && !row.failed()) {
            String name =
                    Objects.requireNonNullElse(row.text(Field.NAME), from.label() + " " + row.raw(Field.STRUCTURE));
            structures.add(new Span<>(kind, name, from, to, length == null ? 0 : length, row.place()));
        }
    }

    public void readZone(Row row) {
        row.require(Field.ZONE, Field.FROM, Field.TO);
        SiteZone.Flag flag = row.choice(Field.ZONE, FLAGS);
        Chainage from = Chainage.read(row, Field.FROM);
        Chainage to = Chainage.read(row, Field.TO);
        if (flag != null && from != null && to != null) {
            zones.add(new Span<>(flag, row.raw(Field.ZONE), from, to, 0, row.place()));
        }
    }

    /** The prefix and the broken chains that the route's rows give. */
    Stationing stationing() {
        String prefix = (hasRoute()
                        ? points.stream().map(point -> point.chainage == null ? "" : point.chainage.prefix())
                        : foundations.stream().map(row -> row.chainage().prefix()))
                .filter(letters -> !letters.isEmpty())
                .findFirst()
                .orElse("K");
        List<Stationing.ChainBreak> breaks = new ArrayList<>();
        for (Point point : points) {
            if (point.chainage != null && point.onward != null) {
                breaks.add(new Stationing.ChainBreak(point.chainage.metres(), point.onward.metres()));
            }
        }
        return new Stationing(prefix, breaks);
    }
}
