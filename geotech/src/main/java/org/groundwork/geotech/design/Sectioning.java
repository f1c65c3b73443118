package org.groundwork.geotech.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a route into sections (DB33/T 904 4.5.2): beside each structure, then a transition, then general lengths that
 * end where the fill height, the soft soil or the site changes. The designer's splits and merges come last.
 */
public final class Sectioning {
    /** A general length between two structures that is shorter than this, in m, follows them (4.5.3.1 d). */
    public static final double SHORT_GAP = 50;

    /** General sections end on multiples of this, in m, and are at least a short gap long. */
    private static final double STEP = 10;

    private static final double SAME = 1e-6;

    private record Piece(
            double from,
            double to,
            SectionKind kind,
            @Nullable String structure) {
        Piece between(double start, double end) {
            return new Piece(start, end, kind, structure);
        }

        /** The two as one, of the stricter kind. */
        Piece join(Piece next) {
            return (next.kind.compareTo(kind) < 0 ? next : this).between(from, Math.max(to, next.to));
        }
    }

    private final Route route;
    private final DesignBasis basis;
    private final List<Hole> holes;
    private final NavigableMap<Double, Double> softByStation = new TreeMap<>();
    private final NavigableMap<Double, RoutePoint> points = new TreeMap<>();

    private Sectioning(DesignInput input) {
        route = input.route();
        basis = input.basis();
        holes = input.ground().holes();
        if (holes.isEmpty()) {
            throw new InputException("沿线没有可用的钻孔", "there is no hole along the route");
        }
        for (Hole hole : holes) {
            softByStation.merge(hole.station(), troubleThickness(new Profile(hole, input.ground())), Math::max);
        }
        route.points().forEach(point -> points.put(point.station(), point));
    }

    /** Of the soil that treatment is for: collapsible under the loess code, and otherwise soft. */
    private double troubleThickness(Profile profile) {
        return basis.standard() != Standard.NINGXIA
                ? profile.softThickness()
                : profile.beds().stream()
                        .filter(bed -> bed.layer().find(SoilParameter.COLLAPSE).orElse(0) >= 0.015)
                        .mapToDouble(Profile.Bed::thickness)
                        .sum();
    }

    public static List<Section> cut(DesignInput input) {
        return new Sectioning(input).sections();
    }

    private List<Section> sections() {
        boolean baseLine =
                !route.foundations().isEmpty() && route.points().stream().allMatch(point -> point.fillHeight() == 0);
        List<Section> sections = new ArrayList<>();
        for (Piece piece : baseLine ? List.<Piece>of() : pieces()) {
            sections.add(section(sections.size() + 1, piece));
        }
        route.foundations().forEach(foundation -> sections.add(section(sections.size() + 1, foundation)));
        for (SectionEdits.Pin pin : basis.edits().pins()) {
            if (route.foundations().stream().noneMatch(foundation -> foundation.station() == pin.station())
                    && sections.stream()
                            .noneMatch(section -> section.foundation() == null
                                    && pin.station() >= section.from()
                                    && pin.station() <= section.to())) {
                throw offEmbankment(pin.station(), new Text("指定方案", "the pin"));
            }
        }
        return List.copyOf(sections);
    }

    private List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        double from = route.start();
        for (Structure bridge : route.structures()) {
            if (bridge.kind() == Structure.Kind.BRIDGE) {
                addEmbankment(pieces, from, Math.min(bridge.from(), route.end()));
                from = Math.max(from, bridge.to());
            }
        }
        addEmbankment(pieces, from, route.end());
        if (pieces.isEmpty()) {
            throw new InputException("全线均为桥梁，没有路堤", "the whole route is bridge: there is no embankment");
        }
        for (SiteZone zone : route.zones()) {
            split(pieces, zone.from(), STEP / 2);
            split(pieces, zone.to(), STEP / 2);
        }
        basis.edits().merges().forEach(merge -> merge(pieces, merge));
        for (double station : basis.edits().splits()) {
            if (pieces.stream().noneMatch(piece -> station >= piece.from && station <= piece.to)) {
                throw offEmbankment(station, new Text("分段点", "the split"));
            }
            split(pieces, station, SAME);
        }
        return pieces;
    }

    private void addEmbankment(List<Piece> pieces, double from, double to) {
        if (to - from < SAME) {
            return;
        }
        Piece before = null;
        for (Piece zone : structureZones(from, to)) {
            addGap(pieces, before == null ? from : before.to, zone.from, before, zone);
            pieces.add(zone);
            before = zone;
        }
        addGap(pieces, before == null ? from : before.to, to, before, null);
    }

    /** The lengths beside structures, in order; those that overlap or nearly meet are one. */
    private List<Piece> structureZones(double from, double to) {

        List<Piece> all = new ArrayList<>();
        for (Structure s : route.structures()) {
            double start = s.from() - reach(s, s.from());
            double end = s.to() + reach(s, s.to());
            if (s.kind() == Structure.Kind.BRIDGE) {
                all.add(new Piece(start, s.from(), SectionKind.BRIDGE_APPROACH, s.name()));
                all.add(new Piece(s.to(), end, SectionKind.BRIDGE_APPROACH, s.name()));
            } else {
                SectionKind kind = s.kind() == Structure.Kind.CULVERT ? SectionKind.CULVERT : SectionKind.UNDERPASS;
                all.add(new Piece(start, end, kind, s.name()));
            }
        }
        all.sort(Comparator.comparingDouble(Piece::from));
        List<Piece> zones = new ArrayList<>();
        for (Piece whole : all) {
            if (whole.to > from + SAME && whole.from < to - SAME) {
                Piece zone = whole.between(
                        whole.from < from + STEP / 2 ? from : whole.from, whole.to > to - STEP / 2 ? to : whole.to);
                int last = zones.size() - 1;
                if (last >= 0 && zone.from < zones.get(last).to + STEP / 2) {
                    zones.set(last, zones.get(last).join(zone));
                } else {
                    zones.add(zone);
                }
            }
        }
        return zones;
    }

    /** How far a structure's treatment runs from one of its ends. On loess that is Ningxia equation 5, with no transition. */
    private double reach(Structure structure, double end) {
        if (basis.standard() == Standard.NINGXIA) {
            double height = route.at(Math.max(route.start(), Math.min(route.end(), end)))
                    .fillHeight();
            return Math.max(basis.roadClass().isMajor() ? 25 : 0, Math.ceil(8 * Math.max(0, height) + 10 - SAME));
        }
        return basis.get(
                structure.kind() == Structure.Kind.BRIDGE ? Factor.APPROACH_LENGTH : Factor.BOX_APPROACH_LENGTH);
    }

    private void addGap(List<Piece> pieces, double from, double to, @Nullable Piece before, @Nullable Piece after) {
        double gap = to - from;
        if (gap < SAME) {
            return;
        }
        if (before != null && after != null && gap < SHORT_GAP) {
            pieces.add(new Piece(from, to, SectionKind.GENERAL, null));
            return;
        }
        double first = transition(before, false);
        double last = transition(after, false);
        if (first + last > 0 && gap < first + last + STEP) {
            // No general length fits: the transitions share the gap, each getting its least length first.
            double spare = gap - transition(before, true) - transition(after, true);
            first = after == null ? gap : before == null ? 0 : transition(before, true) + spare / 2;
            last = gap - first;
        }
        if (before != null && first > 0) {
            pieces.add(new Piece(from, from + first, SectionKind.TRANSITION, before.structure));
        }
        addGeneral(pieces, from + first, to - last);
        if (after != null && last > 0) {
            pieces.add(new Piece(to - last, to, SectionKind.TRANSITION, after.structure));
        }
    }

    private double transition(@Nullable Piece zone, boolean least) {
        if (zone == null || basis.standard() == Standard.NINGXIA) {
            return 0;
        }
        Factor factor = zone.kind == SectionKind.BRIDGE_APPROACH
                ? Factor.BRIDGE_TRANSITION_LENGTH
                : Factor.BOX_TRANSITION_LENGTH;
        return least ? factor.least() : basis.get(factor);
    }

    private void addGeneral(List<Piece> pieces, double from, double to) {
        double start = from;
        while (to - start > SAME) {
            DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
            DoubleSummaryStatistics soft = new DoubleSummaryStatistics();
            double end = to;
            for (double at = start; at <= to - SHORT_GAP; at = (Math.floor(at / STEP + SAME) + 1) * STEP) {
                heights.accept(route.at(at).fillHeight());
                soft.accept(softAt(at));
                if (at - start >= SHORT_GAP
                        && (heights.getMax() - heights.getMin() >= basis.get(Factor.SECTION_HEIGHT_STEP) - SAME
                                || soft.getMax() - soft.getMin() >= basis.get(Factor.SECTION_SOFT_STEP) - SAME)) {
                    end = at;
                    break;
                }
            }
            pieces.add(new Piece(start, end, SectionKind.GENERAL, null));
            start = end;
        }
    }

    private double softAt(double station) {
        Map.Entry<Double, Double> low = softByStation.floorEntry(station);
        Map.Entry<Double, Double> high = softByStation.higherEntry(station);
        if (low == null || high == null) {
            return Objects.requireNonNull(low == null ? high : low).getValue();
        }
        double share = (station - low.getKey()) / (high.getKey() - low.getKey());
        return low.getValue() + share * (high.getValue() - low.getValue());
    }

    /** Cuts the piece that holds a station, unless that leaves a part shorter than the least given. */
    private static void split(List<Piece> pieces, double station, double least) {
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (station > piece.from + least && station < piece.to - least) {
                pieces.set(i, piece.between(piece.from, station));
                pieces.add(i + 1, piece.between(station, piece.to));
                return;
            }
        }
    }

    private void merge(List<Piece> pieces, SectionEdits.Merge merge) {
        split(pieces, merge.from(), SAME);
        split(pieces, merge.to(), SAME);
        List<Piece> parts = pieces.stream()
                .filter(piece -> piece.from > merge.from() - SAME && piece.to < merge.to() + SAME)
                .toList();
        double covered =
                parts.stream().mapToDouble(piece -> piece.to - piece.from).sum();
        if (parts.isEmpty() || Math.abs(covered - (merge.to() - merge.from())) > 1e-3) {
            throw new InputException(
                    "合并路段 %s～%s 不是一段连续的路堤",
                    "the merge from %s to %s is not one unbroken embankment", label(merge.from()), label(merge.to()));
        }
        int first = pieces.indexOf(parts.get(0));
        pieces.removeAll(parts);
        pieces.add(first, parts.stream().reduce(Piece::join).orElseThrow());
    }

    private InputException offEmbankment(double station, Text what) {
        return new InputException(
                "%s %s 不在路堤上（在桥上或路线之外）",
                "%s at %s is not on the embankment: it is on a bridge or off the route", what, label(station));
    }

    private String label(double station) {
        return route.stationing().label(station);
    }

    private Section section(int number, Piece piece) {
        List<RoutePoint> along = new ArrayList<>();
        along.add(route.at(piece.from));
        along.addAll(points.subMap(piece.from, false, piece.to, false).values());
        along.add(route.at(piece.to));
        double area = 0;
        for (int i = 1; i < along.size(); i++) {
            RoutePoint a = along.get(i - 1);
            RoutePoint b = along.get(i);
            area += (b.station() - a.station()) * (a.fillHeight() + b.fillHeight()) / 2;
        }
        return new Section(
                number,
                piece.from,
                piece.to,
                route.stationing().label(piece.from),
                label(piece.to),
                piece.kind,
                piece.structure,
                flags(piece.from, piece.to),
                millimetres(
                        along.stream().mapToDouble(RoutePoint::fillHeight).max().orElseThrow()),
                millimetres(area / (piece.to - piece.from)),
                millimetres(
                        along.stream().mapToDouble(RoutePoint::crestWidth).max().orElseThrow()),
                millimetres(
                        along.stream().mapToDouble(RoutePoint::sideSlope).min().orElseThrow()),
                holes(piece.from, piece.to));
    }

    /** A foundation covers its width along the line. */
    private Section section(int number, Foundation foundation) {
        double from = foundation.station() - foundation.width() / 2;
        double to = foundation.station() + foundation.width() / 2;
        return new Section(
                number,
                from,
                to,
                label(from),
                label(to),
                SectionKind.FOUNDATION,
                foundation.name(),
                flags(from, to).stream()
                        .filter(flag -> flag != SiteZone.Flag.WIDENING)
                        .toList(),
                0,
                0,
                foundation.length(),
                0,
                holes(from, to),
                foundation);
    }

    private List<SiteZone.Flag> flags(double from, double to) {
        return route.zones().stream()
                .filter(zone -> zone.from() < to - SAME && zone.to() > from + SAME)
                .map(SiteZone::flag)
                .distinct()
                .sorted()
                .toList();
    }

    private List<String> holes(double from, double to) {
        Double first = softByStation.floorKey(from);
        Double last = softByStation.ceilingKey(to);
        return holes.stream()
                .filter(hole -> (first == null || hole.station() >= first) && (last == null || hole.station() <= last))
                .map(Hole::id)
                .toList();
    }

    /** So that a fill of 3 m is not 2.9999999 m to a clause that starts at 3. */
    private static double millimetres(double metres) {
        return Math.round(metres * 1000) / 1000.0;
    }
}
