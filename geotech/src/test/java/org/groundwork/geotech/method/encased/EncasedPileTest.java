package org.groundwork.geotech.method.encased;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Setting;
import org.junit.jupiter.api.Test;

/** A 0.5 m pile in a sleeve of 200/5 = 40 kN/m at 25 % strain, filled at φ = 30°, where K_p = 3. */
class EncasedPileTest {
    private static final DesignBasis BASIS = Sample.basis()
            .with(Factor.SLEEVE_STRAIN, 0.25)
            .with(Factor.ENCASED_FRICTION, 30)
            .with(Factor.ENCASED_SOIL_FRICTION, 30)
            .with(Factor.SUBGRADE_REACTION, 2000);
    private static final EncasedPile GRAVEL = new EncasedPile(BASIS, true, 0.5);
    private static final double AREA = Math.PI / 16;

    @Test
    void theSleeveConfinesTheInfill() {
        assertThat(GRAVEL.capacity(Assessment.silent())).isCloseTo(0.7 * 128 * 3 * AREA, within(1e-9));
        assertThat(new EncasedPile(BASIS, false, 0.5).capacity(Assessment.silent()))
                .isCloseTo(0.8 * (128 * 3 + 2 * 150 * Math.sqrt(3)) * AREA, within(1e-9));
    }

    @Test
    void theInertiasAreTheIntegralsAboutAnAxisOffCentre() {
        int steps = 100_000;
        double infill = 0;
        double ring = 0;
        for (int i = 0; i < steps; i++) {
            double x = 0.1 + 0.15 * (i + 0.5) / steps;
            infill += 2 * Math.sqrt(0.0625 - x * x) * (x - 0.1) * (x - 0.1) * 0.15 / steps;
            double arm = 0.1 - 0.25 * Math.cos(2 * Math.PI * (i + 0.5) / steps);
            ring += arm > 0 ? arm * arm * 0.25 * 2 * Math.PI / steps : 0;
        }
        assertThat(GRAVEL.compressedInertia()).isCloseTo(infill, withinPercentage(0.01));
        assertThat(GRAVEL.sleeveInertia()).isCloseTo(ring, withinPercentage(0.01));
    }

    @Test
    void theModulusTakesTheSleevesStrengthOnce() {
        EncasedPile pile = new EncasedPile(BASIS.with(Factor.ENCASED_DENSITY, 0.9), true, 0.5);
        assertThat(pile.modulus().at(40, Assessment.silent()))
                .isCloseTo(1.45 * (20 + 64) * 3 / 0.424 / 1000, within(1e-9));
    }

    @Test
    void aLongerPileIsNotCreditedWithAGreaterBucklingLoad() {
        assertThat(GRAVEL.bucklingLoad(20, 8, Assessment.silent()))
                .isEqualTo(GRAVEL.bucklingLoad(10, 8, Assessment.silent()))
                .isLessThan(1000);
    }

    @Test
    void theResistingMomentIsPerPileAndNoPileShearIsAdded() {
        Treatment size = new Treatment(
                "encased-granular", Map.of(Dimension.DIAMETER, 0.5, Dimension.SPACING, 2.0, Dimension.LENGTH, 8.0));
        Setting setting = Sample.setting(Sample.with(Sample.input(3, 6), BASIS));
        assertThat(new EncasedScheme(EncasedPiles.ALL.get(0), setting, size).improvement())
                .usingRecursiveComparison()
                .withEqualsForType((Double a, Double b) -> Math.abs(a - b) < 1e-3, Double.class)
                .isEqualTo(new Improvement(0, 0, 0, 8, 0.35 * 40 * 0.25 / (2 * Math.sqrt(3))));
    }
}
