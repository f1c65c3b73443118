package org.groundwork.intake.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.InputException;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** Lays a route out from its rows: stations, levels, centre line, structures and zones. */
public final class Alignment {
    private static final double HIGHEST_FILL = 60;
    private static final double LEVEL_TOLERANCE = 0.02;

    private final RouteRows rows;
    private final Map<String, Survey.Borehole> holes = new HashMap<>();
    private final Findings findings;
    private final List<RoutePoint> points = new ArrayList<>();
    private final CentreLine centreLine = new CentreLine();
    private final Map<String, Double> namedHoles = new HashMap<>();
    private final Stationing stationing;
    private @Nullable Route route;
    private boolean waiting;

    private Alignment(RouteRows rows, List<Survey.Borehole> survey, Findings findings) {
        this.rows = rows;
        this.findings = findings;
        survey.forEach(hole -> holes.put(Spelling.key(hole.id()), hole));
        Chainage first = rows.hasRoute() ? chainage(rows.points.get(0)) : null;
        boolean borrowed = first != null && rows.points.get(0).chainage() == null;
        this.stationing = borrowed && first != null && !first.prefix().isEmpty()
                ? new Stationing(first.prefix(), rows.stationing().breaks())
                : rows.stationing();
        int before = findings.errors();
        layPoints();
        List<Foundation> foundations = foundations();
        if (!rows.hasRoute() && !foundations.isEmpty()) {
            layBaseLine(foundations);
        }
        if (findings.errors() > before || waiting || points.isEmpty()) {
            return;
        }
        if (points.size() == 1) {
            findings.error(rows.points.get(0).place(), "路线至少需要两行", "a route needs at least two rows");
            return;
        }
        List<Structure> structures = structures();
        List<SiteZone> zones = new ArrayList<>();
        for (RouteRows.Span<SiteZone.Flag> zone : rows.zones) {
            locate(zone, (from, to) -> zones.add(new SiteZone(zone.kind(), from, to)));
        }
        if (findings.errors() == before) {
            route = new Route(stationing, points, structures, zones, foundations);
        }
    }

    /** Null without a route table, or after an error. */
    public @Nullable Route route() {
        return route;
    }

    /** Reports what is wrong with the rows. Rows that name holes wait, without an error, until there are any holes. */
    public static Alignment of(RouteRows rows, List<Survey.Borehole> survey, Findings findings) {
        return new Alignment(rows, survey, findings);
    }

    public Stationing stationing() {
        return stationing;
    }

    CentreLine centreLine() {
        return centreLine;
    }

    /** The stations of the holes that the route is laid along, by the keys of their ids. */
    Map<String, Double> namedHoles() {
        return namedHoles;
    }

    /** Whether every row is a hole, so that the engineer has chosen the holes by laying the route. */
    boolean followsHoles() {
        return rows.hasRoute() && rows.points.stream().allMatch(point -> point.hole() != null);
    }

    private void layPoints() {
        double shift = 0;
        RouteRows.Point previous = null;
        for (RouteRows.Point point : rows.points) {
            Place first = rows.points.get(0).place();
            if (!first.file().equals(point.place().file())
                    || !Objects.equals(first.sheet(), point.place().sheet())) {
                findings.error(
                        point.place(),
                        "一个项目只能有一张路线表，另一张在 %s",
                        "a project has one route table, and another is in %s",
                        first.file());
                return;
            }
            if (point.hole() != null && holes.isEmpty()) {
                waiting = true;
                return;
            }
            try {
                lay(point, previous, shift);
                previous = point;
            } catch (InputException e) {
                findings.add(Problem.Severity.ERROR, point.place(), null, e.reason());
            }
            if (point.chainage() != null && point.onward() != null) {
                shift += point.chainage().metres() - point.onward().metres();
            }
        }
    }

    private void lay(RouteRows.Point point, RouteRows.@Nullable Point previous, double shift) {
        Survey.Borehole hole = hole(point);
        if (point.hole() != null && hole == null) {
            throw new InputException("勘察资料中没有钻孔 %s", "the survey has no hole %s", point.hole());
        }
        double station = station(point, previous, shift);
        if (!points.isEmpty() && !(station > points.get(points.size() - 1).station())) {
            throw new InputException(
                    "桩号 %s 不大于上一行；断链请写作 K1+000=K0+990",
                    "chainage %s is not beyond the row above; write a broken chain as K1+000=K0+990",
                    new Stationing(stationing.prefix(), List.of()).label(station - shift));
        }
        points.add(levels(point, hole, station));
        if (hole != null) {
            namedHoles.put(Spelling.key(hole.id()), station);
        }
        // A hole with a chainage stands beside the line, so only one without is a point of it.
        double[] plan = point.northing() != null || chainage(point) == null ? plan(point) : new double[0];
        if (plan.length > 0 && !centreLine.add(station, plan[0], plan[1])) {
            throw new InputException(
                    "坐标与桩号不符：到上一个坐标点的距离与桩号差相差过大",
                    "the coordinates do not fit the chainage: the distance from the last point differs too much");
        }
    }

    private double station(RouteRows.Point point, RouteRows.@Nullable Point previous, double shift) {
        Chainage chainage = chainage(point);
        if (chainage != null) {
            return point.chainage() != null && chainage.isOn(stationing)
                    ? chainage.metres() + shift
                    : chainage.station(stationing);
        }
        double[] here = plan(point);
        double[] there = previous == null ? here : plan(previous);
        if (here.length == 0 || there.length == 0) {
            throw new InputException(
                    "钻孔 %s 的位置无法由桩号或坐标确定：请在此行填写桩号",
                    "hole %s cannot be placed by chainage or coordinates: give this row a chainage",
                    String.valueOf(point.hole()));
        }
        double start = points.isEmpty() ? 0 : points.get(points.size() - 1).station();
        return millimetres(start + Math.hypot(here[0] - there[0], here[1] - there[1]));
    }

    private static RoutePoint levels(RouteRows.Point point, Survey.@Nullable Borehole hole, double station) {
        Double ground = point.groundLevel() != null || hole == null ? point.groundLevel() : hole.level();
        Double design = point.designLevel();
        Double fill = point.fillHeight();
        if (ground == null) {
            if (fill == null) {
                throw new InputException("缺少地面高程", "the ground level is missing");
            }
            ground = design == null ? 0 : design - fill;
        }
        double top = design != null ? design : ground + Objects.requireNonNull(fill);
        if (fill != null && Math.abs(top - ground - fill) > LEVEL_TOLERANCE) {
            throw new InputException(
                    "填土高度 %s m 与设计高程减地面高程 %s m 不符",
                    "the fill height of %s m is not the design level less the ground level, %s m", fill, top - ground);
        }
        if (top - ground > HIGHEST_FILL) {
            throw new InputException(
                    "设计高程高出地面 %s m：请核对高程", "the design level is %s m above the ground: check the levels", top - ground);
        }
        return new RoutePoint(station, ground, top, point.width(), point.slope());
    }

    private Survey.@Nullable Borehole hole(RouteRows.Point point) {
        return point.hole() == null ? null : holes.get(Spelling.key(point.hole()));
    }

    private @Nullable Chainage chainage(RouteRows.Point point) {
        Survey.Borehole hole = hole(point);
        return point.chainage() != null || hole == null || hole.chainage() == null
                ? point.chainage()
                : Chainage.parse(hole.chainage(), 1);
    }

    /** Northing and easting of a row or of its hole; empty without them. */
    private double[] plan(RouteRows.Point point) {
        Survey.Borehole hole = hole(point);
        if (point.northing() != null && point.easting() != null) {
            return new double[] {point.northing(), point.easting()};
        }
        return hole != null && hole.northing() != null && hole.easting() != null
                ? new double[] {hole.northing(), hole.easting()}
                : new double[0];
    }

    /** A pin names a foundation by its chainage, so no two may share one. */
    private List<Foundation> foundations() {
        Map<Double, Foundation> placed = new TreeMap<>();
        for (FoundationRow row : rows.foundations) {
            try {
                double station = row.chainage().station(stationing);
                if (points.size() > 1
                        && (station < points.get(0).station()
                                || station > points.get(points.size() - 1).station())) {
                    throw new InputException(
                            "%s 在路线范围之外",
                            "%s lies beyond the route", row.sizes().name());
                }
                Foundation other = placed.put(station, row.at(station));
                if (other != null) {
                    throw new InputException(
                            "与 %s 的桩号相同：每个基础应有自己的桩号",
                            "%s has the same chainage: each foundation needs its own", other.name());
                }
            } catch (InputException e) {
                findings.add(Problem.Severity.ERROR, row.place(), null, e.reason());
            }
        }
        return List.copyOf(placed.values());
    }

    /** A line of no fill under all the foundations, at the levels of the holes along it. */
    private void layBaseLine(List<Foundation> foundations) {
        double from = foundations.stream()
                .mapToDouble(f -> f.station() - f.width() / 2)
                .min()
                .orElseThrow();
        double to = foundations.stream()
                .mapToDouble(f -> f.station() + f.width() / 2)
                .max()
                .orElseThrow();
        TreeMap<Double, Double> levels = new TreeMap<>();
        for (Survey.Borehole hole : holes.values()) {
            Chainage chainage = hole.chainage() == null ? null : Chainage.parse(hole.chainage(), 1);
            if (chainage != null && chainage.isOn(stationing) && hole.level() != null) {
                levels.merge(chainage.metres(), hole.level(), Math::min);
            }
        }
        TreeSet<Double> stations = new TreeSet<>(levels.subMap(from, to).keySet());
        stations.addAll(List.of(from, to));
        for (double station : stations) {
            double level = levels.entrySet().stream()
                    .min(Comparator.comparingDouble(hole -> Math.abs(hole.getKey() - station)))
                    .map(Map.Entry::getValue)
                    .orElse(0.0);
            points.add(new RoutePoint(station, level, level, 1, 1));
        }
    }

    private List<Structure> structures() {
        List<Structure> structures = new ArrayList<>();
        for (RouteRows.Span<Structure.Kind> span : rows.structures) {
            locate(span, (from, to) -> {
                structures.stream()
                        .filter(other -> other.from() < to && from < other.to())
                        .findFirst()
                        .ifPresent(other -> findings.error(
                                span.place(), "%s 与 %s 重叠", "%s overlaps %s", span.name(), other.name()));
                structures.add(new Structure(span.name(), span.kind(), from, to));
            });
        }
        return structures;
    }

    private void locate(RouteRows.Span<?> span, BiConsumer<Double, Double> found) {
        try {
            double from = span.from().station(stationing) - span.length() / 2;
            double to = span.to() == null ? from + span.length() : span.to().station(stationing);
            if (!(to > from)) {
                findings.error(span.place(), "终点桩号应大于起点桩号", "the end must lie beyond the start");
            } else if (to < points.get(0).station()
                    || from > points.get(points.size() - 1).station()) {
                findings.warn(span.place(), "%s 在路线范围之外，未采用", "%s lies beyond the route, and is not used", span.name());
            } else {
                found.accept(from, to);
            }
        } catch (InputException e) {
            findings.add(Problem.Severity.ERROR, span.place(), null, e.reason());
        }
    }

    static double millimetres(double metres) {
        return Math.round(metres * 1000) / 1000.0;
    }
}
