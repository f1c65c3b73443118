package org.groundwork.geotech.method.shanghai.preloading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.consolidation.Ramp;
import org.groundwork.geotech.method.shanghai.ShanghaiSite;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.site.Setting;
import org.junit.jupiter.api.Test;

/** The ids are those of the published cases. Units are m and days. */
class StagedPreloadingTest {
    private static final double COEFFICIENT = 0.0018 * 8.64;
    private static final double PERMEABILITY = 1e-7 * 864;
    private static final List<Ramp> STAGES = List.of(new Ramp(0, 10, 60), new Ramp(30, 40, 40));
    private static final Drain IDEAL = new Drain(0.07, 1.47, 1, 1, Double.POSITIVE_INFINITY, 20);
    private static final Drain REAL = new Drain(0.07, 1.47, 2, 5, 0.02 * 864 * Math.PI * 0.07 * 0.07 / 4, 20);

    private static Dissipation of(Drain drain) {
        return new Dissipation(
                Subsoil.under(Works.of(ShanghaiSite.on(ShanghaiSite.yard(900, 100))))
                        .get(0),
                drain);
    }

    /** The printed e^−β, π² for n² in F_n, or d_s for d_e would each miss it widely. */
    @Test
    void c02StagedLoadingOnIdealDrains() {
        assertThat(of(IDEAL).withDrains(STAGES, 120)).isCloseTo(0.93, within(0.006));
    }

    /** With π applied to the printed G again it would be 0.58. */
    @Test
    void c03SmearAndWellResistance() {
        assertThat(of(REAL).withDrains(STAGES, 120)).isCloseTo(0.68, within(0.006));
    }

    /** The printed (2b + δ)/π gives 7.96 cm. */
    @Test
    void c06EquivalentDiameter() {
        double diameter = StagedPreloading.bandDiameter(120, 10, 1);
        assertThat(diameter).isCloseTo(0.083, within(0.0005));
        Drain drain = new Drain(diameter, 1.05, 1, 1, Double.POSITIVE_INFINITY, 10);
        assertThat(VacuumSeries.radial(drain, 0.002 * 8.64, PERMEABILITY, 50, Assessment.silent()))
                .isCloseTo(0.97, within(0.005));
    }

    @Test
    void c07StrengthGain() {
        assertThat(20 + StrengthGain.of(120, 0, 0.75, 15, 1, Assessment.silent()))
                .isCloseTo(44.1, within(0.05));
    }

    @Test
    void anOverconsolidatedClayLosesNoStrength() {
        assertThat(StrengthGain.of(30, 50, 0.75, 15, 1, Assessment.silent())).isZero();
    }

    /** On the ground of C03. Dividing ρ² by n² would give 0.745. */
    @Test
    void theVacuumSeriesKeepsItsPrintedWellResistance() {
        assertThat(VacuumSeries.radial(REAL, COEFFICIENT, PERMEABILITY, 120, Assessment.silent()))
                .isCloseTo(0.676, within(0.001));
    }

    @Property(tries = 50, seed = "40")
    void aVacuumConsolidatesSteadily(@ForAll @DoubleRange(min = 0, max = 400) double day) {
        double now = VacuumSeries.degree(REAL, COEFFICIENT, COEFFICIENT, PERMEABILITY, day, Assessment.silent());
        double later = VacuumSeries.degree(REAL, COEFFICIENT, COEFFICIENT, PERMEABILITY, day + 1, Assessment.silent());
        assertThat(now).isBetween(-1e-12, later);
        assertThat(later).isLessThan(1);
    }

    /** The printed 5.2.9 has U_z twice. Under a wide load Q is the share of the depth that has drains. */
    @Test
    void theZoneWithDrainsCountsWithItsOwnDegree() {
        Map<Dimension, Double> size = Map.of(Dimension.SPACING, 1.0, Dimension.LENGTH, 10.0, Dimension.SURCHARGE, 0.0);
        Check left = ShanghaiSite.check(
                ShanghaiSite.on(ShanghaiSite.yard(900, 60)), "sh-band-drains", size, "settlement.post-construction");
        // The drained half is all but done. Below it the path is about 11.2 m, so T_v is 0.056 and U_z 0.27.
        double degree = Sample.step(left, "U");
        assertThat(degree).isCloseTo(0.5 * 1 + 0.5 * 0.27, within(0.015));
        assertThat(left.value()).isCloseTo(1.4 * 400 * (1 - degree), withinPercentage(0.5));
    }

    @Test
    void stagesLetTheGroundCarryMoreThanOneLift() {
        Map<Dimension, Double> size = Map.of(Dimension.SPACING, 0.6, Dimension.LENGTH, 20.0, Dimension.SURCHARGE, 1.0);
        DesignBasis hasty =
                ShanghaiSite.basis().with(Factor.SH_FILL_MONTHS, 0.5).with(Factor.SH_STAGES, 1);
        Setting rushed = ShanghaiSite.on(ShanghaiSite.clay(), 20, null, hasty);
        assertThat(ShanghaiSite.check(ShanghaiSite.on(null), "sh-band-drains", size, "stability.filled")
                        .value())
                .isGreaterThan(1.05
                        * ShanghaiSite.check(rushed, "sh-band-drains", size, "stability.filled")
                                .value());
        assertThat(ShanghaiSite.check(rushed, "sh-band-drains", size, "settlement.loading-rate")
                        .verdict())
                .isEqualTo(Verdict.WARN);
    }
}
