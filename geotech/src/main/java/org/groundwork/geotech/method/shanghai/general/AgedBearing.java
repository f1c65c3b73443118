package org.groundwork.geotech.method.shanghai.general;

import java.util.Arrays;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;

/** The bearing that clay has gained under a building that has stopped settling (Table 13.0.3). */
public final class AgedBearing {
    /** The age in years from which each factor holds: the lower end of its range. */
    private static final double[][] GAINS = {{30, 1.35}, {20, 1.25}, {10, 1.15}, {5, 1.05}};

    private static final Formula GAINED =
            Formula.of("既有建筑地基承载力", "bearing under the existing building", "13.0.3", "f_d0", "[k] × [f_n]", "kPa");

    private AgedBearing() {}

    public static double factor(double years) {
        return Arrays.stream(GAINS)
                .filter(gain -> years >= gain[0])
                .mapToDouble(gain -> gain[1])
                .findFirst()
                .orElse(1);
    }

    /** Only the clay directly under an existing base gains; all else has its natural bearing. */
    public static DesignBearing.Capacity under(Subsoil soil) {
        Works works = soil.works();
        return (bed, depth, needs, assessment) -> {
            double natural = needs.of(bed.layer(), SoilParameter.DESIGN_BEARING);
            if (depth > works.depth() || bed.layer().kind() != SoilKind.CLAY || soil.settledShare(needs) < 1) {
                return natural;
            }
            double gain = factor(works.factor(Factor.SH_BUILDING_AGE, needs));
            return assessment.step(GAINED, gain * natural, gain, natural);
        };
    }
}
