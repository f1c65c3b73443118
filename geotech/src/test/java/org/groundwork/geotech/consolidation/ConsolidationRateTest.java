package org.groundwork.geotech.consolidation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.ground.GridPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ids are those of the published cases in docs/verification.md. */
class ConsolidationRateTest {
    private static final double PER_DAY = 8.64;
    private static final Analysis ONE_TERM = new Analysis(
            Analysis.Stability.BISHOP,
            Analysis.Settlement.COMPONENTS,
            Analysis.Consolidation.ONE_TERM,
            Analysis.Staging.TAKAGI);

    private static Drain ideal(double diameter, double spacing) {
        return new Drain(diameter, GridPattern.TRIANGULAR.cellDiameter(spacing), 1, 1, Double.POSITIVE_INFINITY, 20);
    }

    /** The two stages of the example in the commentary to JGJ 79, on day 120. */
    private static double staged(ConsolidationRate rate, Analysis analysis) {
        return 0.6 * rate.degree(new Ramp(0, 10, 60), 120, analysis)
                + 0.4 * rate.degree(new Ramp(30, 40, 40), 120, analysis);
    }

    @ParameterizedTest
    @CsvSource({
        "0.1,0.008",
        "0.2,0.031",
        "0.3,0.071",
        "0.4,0.126",
        "0.5,0.197",
        "0.6,0.287",
        "0.7,0.403",
        "0.8,0.567",
        "0.9,0.848"
    })
    void c01TerzaghisTable(double degree, double timeFactor) {
        ConsolidationRate rate = ConsolidationRate.of(1, 1, 0);
        assertThat(degree).isBetween(rate.degree(timeFactor - 0.001), rate.degree(timeFactor + 0.001));
    }

    @Test
    void c02StagedLoadOnIdealDrains() {
        double coefficient = 0.0018 * PER_DAY;
        ConsolidationRate rate =
                ConsolidationRate.of(coefficient, 20, ideal(0.07, 1.4).radialRate(coefficient, 0));
        assertThat(rate.beta()).isCloseTo(0.0251, within(0.0001));
        assertThat(staged(rate, ONE_TERM)).isCloseTo(0.93, within(0.006));
    }

    @Test
    void c03StagedLoadWithSmearAndWellResistance() {
        double coefficient = 0.0018 * PER_DAY;
        double permeability = 1e-7 * 864;
        Drain drain = new Drain(0.07, 1.47, 2, 5, 0.02 * 864 * Math.PI * 0.07 * 0.07 / 4, 20);
        assertThat(drain.spacingFactor() + drain.smearFactor() + Math.PI * drain.wellFactor(permeability))
                .isCloseTo(6.34, within(0.03));
        ConsolidationRate rate = ConsolidationRate.of(coefficient, 20, drain.radialRate(coefficient, permeability));
        assertThat(rate.beta()).isCloseTo(0.0092, within(0.0001));
        assertThat(staged(rate, ONE_TERM)).isCloseTo(0.68, within(0.006));
        assertThat(staged(rate, Analysis.DEFAULT)).isLessThan(staged(rate, ONE_TERM));
    }

    @Test
    void c04RadialConsolidation() {
        ConsolidationRate rate = new ConsolidationRate(0, ideal(0.3, 2.8).radialRate(0.003 * PER_DAY, 0));
        assertThat(rate.degree(150)).isCloseTo(0.9, within(0.01));
    }

    @Test
    void c06BandDrain() {
        Drain drain = ideal(Drain.bandDiameter(0.12, 0.01), 1);
        assertThat(drain.diameter()).isCloseTo(0.083, within(0.0005));
        assertThat(drain.spacingRatio()).isCloseTo(12.7, within(0.05));
        assertThat(new ConsolidationRate(0, drain.radialRate(0.002 * PER_DAY, 0)).degree(50))
                .isCloseTo(0.97, within(0.005));
    }

    @Test
    void s03FieldRates() {
        assertThat(new ConsolidationRate(0, 0.008).degree(210)).isCloseTo(0.81, within(0.005));
        assertThat(new ConsolidationRate(0, 0.0101).degree(210)).isCloseTo(0.88, within(0.005));
        assertThat(new ConsolidationRate(0, 0.0298).degree(180)).isCloseTo(0.995, within(0.005));
        assertThat(ideal(0.07, 1.4).spacingRatio()).isCloseTo(21, within(0.01));
        assertThat(ideal(0.07, 1.2).spacingRatio()).isCloseTo(18, within(0.01));
    }

    @Test
    void theOneTermFormIsNotUsedEarlyWhenItWouldGive19Percent() {
        assertThat(ConsolidationRate.of(0.01, 10, 0).degree(new Ramp(0, 0, 1), 1, ONE_TERM))
                .isCloseTo(2 * Math.sqrt(1e-4 / Math.PI), within(1e-9));
    }

    @Test
    void terzaghisCorrectionCountsFromTheMiddleOfARamp() {
        Analysis terzaghi = new Analysis(
                Analysis.Stability.BISHOP,
                Analysis.Settlement.COMPONENTS,
                Analysis.Consolidation.SERIES,
                Analysis.Staging.TERZAGHI);
        ConsolidationRate rate = new ConsolidationRate(0, 0.02);
        assertThat(rate.degree(new Ramp(10, 50, 1), 100, terzaghi)).isCloseTo(1 - Math.exp(-0.02 * 70), within(1e-12));
        assertThat(rate.degree(new Ramp(10, 50, 1), 30, terzaghi)).isCloseTo(0.5 * (1 - Math.exp(-0.2)), within(1e-12));
    }

    @Property(tries = 100, seed = "21")
    void aRampIsTheSumOfItsSmallSteps(@ForAll long seed) {
        Random random = new Random(seed);
        ConsolidationRate rate = new ConsolidationRate(
                Math.pow(10, -6 + 5 * random.nextDouble()),
                random.nextBoolean() ? 0 : Math.pow(10, -4 + 4 * random.nextDouble()));
        double end = 1 + 200 * random.nextDouble();
        double day = 600 * random.nextDouble();
        double sum = IntStream.range(0, 4000)
                .mapToDouble(i -> rate.degree(day - end * (i + 0.5) / 4000))
                .sum();
        assertThat(rate.degree(new Ramp(0, end, 1), day, Analysis.DEFAULT)).isCloseTo(sum / 4000, within(2e-5));
    }

    @Property(tries = 100, seed = "22")
    void closerDrainsAreNeverSlower(
            @ForAll @DoubleRange(min = 0.6, max = 3) double spacing,
            @ForAll @DoubleRange(min = 0.01, max = 1) double wider) {
        assertThat(ideal(0.07, spacing).radialRate(0.01, 0))
                .isGreaterThan(ideal(0.07, spacing + wider).radialRate(0.01, 0));
    }
}
