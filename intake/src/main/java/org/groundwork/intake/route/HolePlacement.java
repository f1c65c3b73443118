package org.groundwork.intake.route;

import java.util.Objects;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Problem;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.Site;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds where each hole stands on the route, and whether the design uses it. */
public final class HolePlacement {
    private static final double WIDEST_OFFSET = 100;
    private static final double FURTHEST_BEYOND = 300;

    private final Alignment alignment;
    private final Findings findings;

    private record Stand(double station, double offset, Text how) {}

    public HolePlacement(Alignment alignment, Findings findings) {
        this.alignment = alignment;
        this.findings = findings;
    }

    /** {@code logged} says whether the hole has strata. */
    public Site.HoleUse place(Survey.Borehole hole, ProjectSettings.@Nullable HoleEntry entry, boolean logged) {
        Route route = alignment.route();
        Boolean wanted = entry == null ? null : entry.used();
        Text excluded = null;
        if (Boolean.FALSE.equals(wanted)) {
            excluded = new Text("设计人员决定不采用", "left out by the engineer");
        } else if (!logged) {
            excluded = new Text("没有地层", "it has no strata");
        }
        if (route == null) {
            Text reason = excluded == null ? new Text("尚无路线", "there is no route yet") : excluded;
            return new Site.HoleUse(hole.id(), false, null, hole.chainage(), hole.offset(), reason);
        }
        boolean named = alignment.namedHoles().containsKey(Spelling.key(hole.id()));
        boolean chosen = Boolean.TRUE.equals(wanted) || (entry != null && entry.station() != null) || named;
        if (excluded == null && !chosen && alignment.followsHoles()) {
            excluded = new Text("路线沿其他钻孔布设", "the route is laid along other holes");
        }
        if (chosen && !logged && !Boolean.FALSE.equals(wanted)) {
            findings.warn(hole.place(), "钻孔 %s 没有地层，未采用", "hole %s has no strata, and is not used", hole.id());
        }
        Stand stand;
        try {
            stand = stand(hole, entry, route.stationing());
        } catch (InputException e) {
            if (excluded == null) {
                findings.add(
                        chosen || isBrokenChain(hole, route) ? Problem.Severity.ERROR : Problem.Severity.WARNING,
                        hole.place(),
                        null,
                        new Text("钻孔 %s 无法采用：%s", "hole %s cannot be used: %s").with(hole.id(), e.reason()));
            }
            return new Site.HoleUse(
                    hole.id(), false, null, hole.chainage(), hole.offset(), excluded == null ? e.reason() : excluded);
        }
        double offset = entry != null && entry.offset() != null ? entry.offset() : stand.offset;
        if (excluded == null && !chosen) {
            excluded = tooFar(route, stand.station, offset);
        }
        return new Site.HoleUse(
                hole.id(),
                excluded == null,
                stand.station,
                route.stationing().label(stand.station),
                offset,
                excluded == null ? stand.how : excluded);
    }

    /** A chainage of this very route that cannot be found on it is a mistake, not a hole of another route. */
    private static boolean isBrokenChain(Survey.Borehole hole, Route route) {
        Chainage chainage = hole.chainage() == null ? null : Chainage.parse(hole.chainage(), 1);
        return chainage != null && chainage.isOn(route.stationing());
    }

    private static @Nullable Text tooFar(Route route, double station, double offset) {
        if (Math.abs(offset) > WIDEST_OFFSET) {
            return new Text("距中线超过 %s m", "more than %s m from the centre line").with(WIDEST_OFFSET);
        }
        return station < route.start() - FURTHEST_BEYOND || station > route.end() + FURTHEST_BEYOND
                ? new Text("在路线起终点以外超过 %s m", "more than %s m beyond an end of the route").with(FURTHEST_BEYOND)
                : null;
    }

    private Stand stand(Survey.Borehole hole, ProjectSettings.@Nullable HoleEntry entry, Stationing stationing) {
        double offset = Objects.requireNonNullElse(hole.offset(), 0.0);
        if (entry != null && entry.station() != null) {
            return new Stand(entry.station(), offset, new Text("由设计人员定位", "placed by the engineer"));
        }
        Double named = alignment.namedHoles().get(Spelling.key(hole.id()));
        if (named != null) {
            return new Stand(named, offset, new Text("路线经过此孔", "the route is laid along it"));
        }
        Chainage chainage = hole.chainage() == null ? null : Chainage.parse(hole.chainage(), 1);
        CentreLine.Position position = hole.northing() == null || hole.easting() == null
                ? null
                : alignment.centreLine().locate(hole.northing(), hole.easting());
        if (chainage != null && (position == null || chainage.isOn(stationing))) {
            return new Stand(chainage.station(stationing), offset, new Text("按桩号定位", "placed by its chainage"));
        }
        if (position == null) {
            throw hole.northing() == null
                    ? new InputException("既无桩号也无坐标", "it has neither a chainage nor coordinates")
                    : new InputException("只有坐标，而路线没有中线坐标", "it has only coordinates, and the route has none");
        }
        return new Stand(
                Alignment.millimetres(position.station()),
                Alignment.millimetres(position.offset()),
                new Text("按坐标定位", "placed by its coordinates"));
    }
}
