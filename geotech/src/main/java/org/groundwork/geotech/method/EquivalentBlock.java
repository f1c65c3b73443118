package org.groundwork.geotech.method;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;

/**
 * The pressure at the tips of a block of piles under a long embankment (DB33/T 904 equation 36, for an unbounded
 * length), in m and kPa.
 *
 * @param friction the mean shaft friction on the block's sides: half of the ultimate value
 */
public record EquivalentBlock(double width, double depth, double friction) {
    private static final Formula PRESSURE = Formula.of(
            "等效实体底面附加应力",
            "added stress under the block",
            "9.2.7.5 (36)",
            "P_b",
            "max(0, [p] − 2 × [h] × [f] / [B])",
            "kPa");

    public double pressure(double load) {
        return Math.max(0, load - 2 * depth * friction / width);
    }

    public void explain(Assessment assessment, double load) {
        if (pressure(load) == 0) {
            assessment.note(
                    "式 (36) 的侧摩阻力大于荷载，底面附加应力取 0。",
                    "The friction of equation 36 exceeds the load, so no stress is taken to reach the tips.");
        }
        assessment.step(PRESSURE, pressure(load), load, depth, friction, width);
    }
}
