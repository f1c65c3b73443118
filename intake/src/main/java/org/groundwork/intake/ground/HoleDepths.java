package org.groundwork.intake.ground;

import java.util.function.Function;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Trapezoid;
import org.groundwork.intake.Place;
import org.groundwork.intake.sheet.Findings;

/** Warns of holes that stop short of the ground which the fill compresses. */
final class HoleDepths {

    private static final double WATER = 9.81;

    private HoleDepths() {}

    static void check(DesignInput input, Function<String, Place> places, Findings findings) {
        for (Hole hole : input.ground().holes()) {
            Profile profile = new Profile(hole, input.ground());
            if (profile.endsOnRock()) {
                continue;
            }
            Layer last = profile.below(hole.depth()).layer();
            double ratio = stressRatio(input, profile);
            if (Boolean.TRUE.equals(last.softness().soft())) {
                findings.warn(
                        places.apply(hole.id()),
                        "钻孔 %s 过浅：在 %s m 处终孔时未穿透软土（第 %s 层）",
                        "hole %s is too shallow: it ends at %s m, still in soft soil (layer %s)",
                        hole.id(),
                        hole.depth(),
                        last.code());
            } else if (ratio > Column.STRESS_RATIO) {
                findings.warn(
                        places.apply(hole.id()),
                        "钻孔 %s 未达压缩层底：孔底 %s m 处附加应力为有效自重应力的 %s 倍，大于 %s",
                        "hole %s is too shallow for the compressible depth: at its end, %s m, the fill adds %s of the effective overburden, more than %s",
                        hole.id(),
                        hole.depth(),
                        ratio,
                        Column.STRESS_RATIO);
            }
        }
    }

    /** At the end of the hole, under the fill beside it; 0 where there is no fill or a unit weight is not known. */
    private static double stressRatio(DesignInput input, Profile profile) {
        Route route = input.route();
        Hole hole = profile.hole();
        boolean onBridge = route.structures().stream()
                .anyMatch(structure -> structure.kind() == Structure.Kind.BRIDGE
                        && structure.from() < hole.station()
                        && hole.station() < structure.to());
        RoutePoint point = route.at(Math.max(route.start(), Math.min(route.end(), hole.station())));
        if (onBridge
                || point.fillHeight() <= 0
                || profile.beds().stream().anyMatch(bed -> !bed.layer().has(SoilParameter.UNIT_WEIGHT))) {
            return 0;
        }
        double water = hole.waterDepth() == null
                ? input.basis().find(Factor.WATER_DEPTH).orElse(hole.depth())
                : hole.waterDepth();
        double overburden = profile.beds().stream()
                        .mapToDouble(bed -> bed.thickness()
                                * bed.layer().find(SoilParameter.UNIT_WEIGHT).orElseThrow())
                        .sum()
                - WATER * Math.max(0, hole.depth() - water);
        double share = new Trapezoid(
                        point.crestWidth(), point.crestWidth() + 2 * point.sideSlope() * point.fillHeight())
                .vertical(0, hole.depth());
        return share * point.fillHeight() * input.basis().get(Factor.FILL_UNIT_WEIGHT) / Math.max(1, overburden);
    }
}
