package org.groundwork.geotech.consolidation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class LayeredSolverTest {
    private static final List<Ramp> AT_ONCE = List.of(new Ramp(0, 0, 100));

    private static Deposit.Bed bed(double thickness, double vertical, double horizontal) {
        return new Deposit.Bed(thickness, vertical, horizontal, 1e-3, 1e-3, 1);
    }

    private static double[] solve(Deposit deposit, List<Ramp> load, List<Ramp> vacuum, double... days) {
        return LayeredSolver.settlement(deposit, load, vacuum, days, LayeredSolver.Accuracy.FINE);
    }

    @Test
    void oneLayerFollowsTerzaghi() {
        double[] found = solve(
                new Deposit(List.of(bed(10, 1, 0)), true, false, null, 10), AT_ONCE, List.of(), 0, 1, 19.67, 84.8);
        assertThat(found).containsExactly(new double[] {0, 2 * Math.sqrt(0.01 / Math.PI), 0.5, 0.9}, within(3e-4));
    }

    @Test
    void wellResistanceFollowsHansbosDepthByDepthSolution() {
        Drain drain = new Drain(0.07, 1.47, 2, 5, 0.0665, 20);
        Deposit.Bed clay = new Deposit.Bed(20, 0, 0.01555, 5.556e-4, 5.556e-4, 1);
        double permeability = 0.01555 * 5.556e-4 * 10;
        double hansbo = IntStream.range(0, 200)
                .mapToDouble(i -> (i + 0.5) / 10)
                .map(z -> Math.log(10.5) + 5 * Math.log(2) - 0.75 + Math.PI * z * (40 - z) * permeability / 0.0665)
                .map(mu -> 1 - Math.exp(-8 * 0.01555 * 120 / (1.47 * 1.47 * mu)))
                .average()
                .orElseThrow();
        double found = solve(new Deposit(List.of(clay), true, false, drain, 10), AT_ONCE, List.of(), 120)[0];
        assertThat(found / (20 * 5.556e-4 * 100)).isCloseTo(hansbo, within(0.006));
    }

    @Test
    void onlyTheSoilBesideAShortDrainConsolidatesWithoutVerticalFlow() {
        Drain drain = new Drain(0.07, 1.2, 1, 1, Double.POSITIVE_INFINITY, 6.3);
        double found =
                solve(new Deposit(List.of(bed(10, 0, 0.05)), true, false, drain, 10), AT_ONCE, List.of(), 1e4)[0];
        assertThat(found).isCloseTo(0.63, within(1e-6));
    }

    @Test
    void aVacuumOverASealedBaseActsAsALoad() {
        Deposit deposit = new Deposit(
                List.of(bed(4, 0.01, 0.02), bed(6, 0.03, 0.01)), true, false, new Drain(0.07, 1.2, 2, 3, 0.1, 8), 10);
        List<Ramp> ramp = List.of(new Ramp(0, 15, 80));
        assertThat(solve(deposit, List.of(), ramp, 10, 60, 300))
                .containsExactly(solve(deposit, ramp, List.of(), 10, 60, 300), within(1e-9));
    }

    @Test
    void halfOfAVacuumSeepsAwayToADrainedBase() {
        Deposit deposit = new Deposit(List.of(bed(10, 1, 0)), true, true, null, 10);
        assertThat(LayeredSolver.finalSettlement(deposit, 0, 80)).isCloseTo(0.4, within(1e-6));
        assertThat(solve(deposit, List.of(), List.of(new Ramp(0, 0, 80)), 1000)[0])
                .isCloseTo(0.4, within(1e-5));
    }

    @Test
    void unloadingReboundsOnTheSwellingLineAndReloadingReturns() {
        Deposit deposit = new Deposit(List.of(new Deposit.Bed(10, 1, 0, 1e-3, 1e-4, 1)), true, true, null, 10);
        List<Ramp> load = List.of(new Ramp(0, 0, 100), new Ramp(500, 500, -40), new Ramp(1000, 1010, 60));
        assertThat(solve(deposit, load, List.of(), 499, 999, 2000))
                .containsExactly(new double[] {1, 0.96, 1.2}, within(5e-4));
    }

    @Property(tries = 15, seed = "31")
    void splittingALayerChangesNothing(@ForAll @DoubleRange(min = 0.05, max = 9.9) double upper) {
        Drain drain = new Drain(0.07, 1.5, 2, 3, 0.05, 7);
        Deposit whole = new Deposit(List.of(bed(10, 0.02, 0.01)), true, true, drain, 10);
        Deposit split =
                new Deposit(List.of(bed(upper, 0.02, 0.01), bed(10 - upper, 0.02, 0.01)), true, true, drain, 10);
        assertThat(solve(split, AT_ONCE, List.of(), 5, 200))
                .containsExactly(solve(whole, AT_ONCE, List.of(), 5, 200), within(2e-4));
    }
}
