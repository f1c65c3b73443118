package org.groundwork.geotech.method.shanghai.trials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrialsTest {
    private static LoadCurve.Ultimate read(boolean granular, boolean lastSteady, double... settlements) {
        List<LoadCurve.Stage> stages = IntStream.range(0, settlements.length)
                .mapToObj(i ->
                        new LoadCurve.Stage(50.0 * (i + 1), settlements[i], lastSteady || i + 1 < settlements.length))
                .toList();
        return new LoadCurve(granular, 0.5, stages, null).ultimate();
    }

    @Test
    void relativeSettlementDependsOnTheMaterial() {
        assertThat(read(false, true, 5, 12, 20, 30, 40))
                .isEqualTo(new LoadCurve.Ultimate(175, LoadCurve.Criterion.SETTLEMENT));
        assertThat(read(true, true, 5, 12, 20, 30, 40).load()).isCloseTo(225, within(1e-9));
    }

    @Test
    void aPlungeGivesTheLoadBeforeIt() {
        assertThat(read(false, true, 1, 2, 4, 15)).isEqualTo(new LoadCurve.Ultimate(150, LoadCurve.Criterion.PLUNGE));
        assertThat(read(false, false, 1, 2, 4, 9)).isEqualTo(new LoadCurve.Ultimate(150, LoadCurve.Criterion.PLUNGE));
        assertThat(read(false, true, 1, 2, 4, 9))
                .isEqualTo(new LoadCurve.Ultimate(200, LoadCurve.Criterion.NOT_REACHED));
    }

    @Test
    void aSeriesNeedsThreeCloseTests() {
        assertThat(LoadTestSeries.of(List.of(190.0, 200.0, 210.0), 15).design()).isEqualTo(115);
        assertThat(LoadTestSeries.of(List.of(190.0, 200.0), 0).statistical()).isNull();
        assertThat(LoadTestSeries.of(List.of(160.0, 200.0, 240.0), 0).statistical())
                .isNull();
    }

    /** As printed, B.0.5-2 gives 1.37 kg. */
    @Test
    void theWaterRestoresTheSoilAndWetsTheCement() {
        CementSoilMix mix = CementSoilMix.of(10, 0.5, 0.05, 0.15, 0.5);
        assertThat(mix.water()).isCloseTo(5.36, within(0.005));
        assertThat(mix.cement()).isCloseTo(2.143, within(0.001));
    }

    @Test
    void aStrayCubeIsLeftOutAndTwoVoidTheGroup() {
        CubeGroup group = CubeGroup.of(List.of(5.0, 5.0, 6.5));
        assertThat(group.rejected()).containsExactly(3);
        assertThat(group.strength()).isCloseTo(1000.3, within(0.1));
        assertThat(CubeGroup.of(List.of(4.0, 5.0, 6.0)).strength()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"7, 0.55, 0.08", "14, 0.71, 0.09", "60, 1.305, 0.155", "90, 1.615, 0.185"})
    void s07StrengthWithAge(double age, double ratio, double tolerance) {
        assertThat(CubeGroup.ageRatio(age, 28)).isCloseTo(ratio, within(tolerance));
    }
}
