package org.groundwork.intake.route;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.intake.Place;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Row;
import org.groundwork.intake.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A foundation as its table gives it.
 *
 * @param sizes all but its station, which follows from the chainage once the route is known
 */
record FoundationRow(Chainage chainage, Foundation sizes, Place place) {
    private static final Map<Foundation.Kind, List<String>> KINDS = Map.of(
            Foundation.Kind.CULVERT, List.of("涵洞", "culvert", "箱涵", "通道"),
            Foundation.Kind.WALL, List.of("挡墙", "wall", "挡土墙", "retaining wall"),
            Foundation.Kind.TANK, List.of("储罐", "tank", "油罐"),
            Foundation.Kind.BUILDING, List.of("建筑物", "building", "建筑", "房屋"),
            Foundation.Kind.YARD, List.of("堆场", "yard"));

    /** Null after an error. */
    static @Nullable FoundationRow read(Row row, Table table) {
        Field type = table.has(Field.FOUNDATION) ? Field.FOUNDATION : Field.STRUCTURE;
        Field across = table.has(Field.BASE_WIDTH) ? Field.BASE_WIDTH : Field.WIDTH;
        Field down = table.has(Field.EMBEDMENT) ? Field.EMBEDMENT : Field.DEPTH;
        row.require(type, Field.CHAINAGE, across, Field.BASE_LENGTH, down, Field.PRESSURE);
        Foundation.Kind kind = row.choice(type, KINDS);
        Chainage chainage = Chainage.read(row, Field.CHAINAGE);
        Double width = row.number(across, 0.2, 2000);
        Double length = row.number(Field.BASE_LENGTH, 0.2, 10_000);
        Double depth = row.number(down, 0, 20);
        Double pressure = row.number(Field.PRESSURE, 1, 2000);
        Double design = row.number(Field.DESIGN_PRESSURE, 1, 3000);
        Double added = row.number(Field.ADDED_PRESSURE, 0, 2000);
        Double height = row.number(Field.WALL_HEIGHT, 0.1, 60);
        Double allowable = row.number(Field.ALLOWABLE_SETTLEMENT, 1, 5000);
        if (kind == null || chainage == null || width == null || length == null || depth == null || pressure == null) {
            return null;
        }
        if (length < width) {
            row.error(
                    Field.BASE_LENGTH, "长度小于宽度：宽度应为短边", "the length is less than the width, which is the shorter side");
            return null;
        }
        String name = Objects.requireNonNullElse(row.text(Field.NAME), chainage.label() + " " + row.raw(type));
        return new FoundationRow(
                chainage,
                new Foundation(name, kind, 0, width, length, depth, pressure, design, added, height, allowable),
                row.place());
    }

    Foundation at(double station) {
        return new Foundation(
                sizes.name(),
                sizes.kind(),
                station,
                sizes.width(),
                sizes.length(),
                sizes.depth(),
                sizes.pressure(),
                sizes.designPressure(),
                sizes.addedPressure(),
                sizes.height(),
                sizes.allowableSettlement());
    }
}
