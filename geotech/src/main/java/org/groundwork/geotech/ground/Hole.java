package org.groundwork.geotech.ground;

import java.util.Comparator;
import java.util.List;
import org.groundwork.geotech.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A borehole placed on the route. Lengths are in metres.
 *
 * @param station its distance along the route; it may lie beyond either end
 * @param offset from the centre line, positive to the right
 * @param level of its mouth
 * @param waterDepth below its mouth
 * @param strata from the top down, without gaps
 */
public record Hole(
        String id,
        double station,
        double offset,
        @Nullable Double level,
        @Nullable Double waterDepth,
        List<Stratum> strata,
        List<CollapseTest> collapseTests) {

    public Hole(
            String id,
            double station,
            double offset,
            @Nullable Double level,
            @Nullable Double waterDepth,
            List<Stratum> strata) {
        this(id, station, offset, level, waterDepth, strata, List.of());
    }

    /** The coefficients δ_s and δ_zs of a loess sample whose middle is at a depth. */
    public record CollapseTest(
            double depth,
            @Nullable Double collapse,
            @Nullable Double selfWeightCollapse) {}

    /** The part of a hole that lies in the layer with this code. */
    public record Stratum(String layer, double bottomDepth) {}

    public Hole {
        strata = List.copyOf(strata);
        collapseTests = collapseTests.stream()
                .sorted(Comparator.comparingDouble(CollapseTest::depth))
                .toList();
        if (strata.isEmpty()) {
            throw new InputException("钻孔 %s 没有地层", "hole %s has no strata", id);
        }
        double top = 0;
        for (Stratum stratum : strata) {
            if (!(stratum.bottomDepth > top)) {
                throw new InputException(
                        "钻孔 %s 第 %s 层的层底深度不大于其层顶深度",
                        "in hole %s the bottom of layer %s is not below its top", id, stratum.layer);
            }
            top = stratum.bottomDepth;
        }
    }

    public double depth() {
        return strata.get(strata.size() - 1).bottomDepth;
    }
}
