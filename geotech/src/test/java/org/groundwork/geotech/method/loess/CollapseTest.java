package org.groundwork.geotech.method.loess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CollapseTest {
    /** A first interval of 1.5 m, then one for each metre; the coefficients are in thousandths. */
    private static Collapse underFooting(double region, int[] selfWeight, int[] collapse) {
        List<Collapse.Interval> intervals = new ArrayList<>();
        for (int i = 0; i < collapse.length; i++) {
            Collapse.split(
                    new Collapse.Interval("1", i == 0 ? 0 : i + 0.5, i + 1.5, collapse[i] / 1e3, selfWeight[i] / 1e3),
                    1.5,
                    intervals);
        }
        return new Collapse(intervals, 1.5, true, region);
    }

    private static Collapse uniform(double depth, double base, double collapse, double selfWeight) {
        List<Collapse.Interval> intervals = new ArrayList<>();
        Collapse.split(new Collapse.Interval("1", 0, depth, collapse, selfWeight), base, intervals);
        return new Collapse(intervals, base, false, 1.4);
    }

    @Test
    void l01SelfWeightSite() {
        Collapse collapse =
                underFooting(1.2, new int[] {12, 10, 12, 14, 16, 30, 35, 30, 40, 42, 40, 40, 50, 10, 8}, new int[] {
                    75, 76, 70, 65, 60, 60, 55, 50, 45, 43, 42, 40, 50, 10, 8
                });
        assertThat(collapse.selfWeight()).isCloseTo(387.6, within(0.1));
        assertThat(collapse.total()).isCloseTo(839.5, within(0.1));
        assertThat(collapse.grade()).isEqualTo(4);
    }

    @Test
    void l02NotASelfWeightSite() {
        Collapse collapse =
                underFooting(0.5, new int[] {32, 27, 22, 20, 1, 5, 4, 1}, new int[] {44, 36, 38, 30, 12, 22, 20, 6});
        assertThat(collapse.selfWeight()).isCloseTo(58.5, within(0.1));
        assertThat(collapse.selfWeightSite()).isFalse();
    }

    @Test
    void anEmbankmentTakesBetaZeroOnceAndCutOffsRiseWithDepth() {
        assertThat(uniform(20, 0, 0.018, 0.018).total()).isCloseTo(1.4 * 0.018 * 10_000, within(1e-6));
        assertThat(uniform(20, 0, 0.022, 0.022).total()).isCloseTo(1.4 * 0.022 * 15_000, within(1e-6));
    }

    @Test
    void cutOffsAreByDepthBelowTheBase() {
        assertThat(uniform(20, 3, 0.018, 0.03).total()).isCloseTo(1.4 * 0.018 * 10_000, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"70,300,1", "70,301,2", "71,100,2", "301,601,3", "300,700,2", "301,600,2", "351,300,3", "351,701,4"})
    void table5(double selfWeight, double total, int grade) {
        assertThat(Collapse.grade(selfWeight, total)).isEqualTo(grade);
    }

    @Test
    void threeHundredthsIsSlight() {
        assertThat(Collapse.degree(0.03).en()).isEqualTo("slight");
    }

    @Property(tries = 200, seed = "71")
    void deeperTreatmentNeverLeavesMoreAndTheWholeThicknessLeavesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Collapse collapse = underFooting(
                1.4, random.ints(20, 0, 40).toArray(), random.ints(20, 0, 80).toArray());
        double depth = 1.5 + 20 * random.nextDouble();
        assertThat(collapse.below(depth + random.nextDouble())).isLessThanOrEqualTo(collapse.below(depth));
        assertThat(collapse.below(1.5 + collapse.thickness())).isZero();
    }
}
