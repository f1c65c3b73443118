package org.groundwork.geotech.method.shanghai.trials;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Require;
import org.jspecify.annotations.Nullable;

/**
 * The tests of one kind on a site (A.0.11). The statistics of DGJ08-11 are not at hand: the mean stands if the range is
 * within 30 % of it, and otherwise there is no value.
 *
 * @param range over the mean
 * @param statistical null with fewer than three tests, or too wide a range
 * @param design the statistical value with any embedment, over γ_R (3.0.4)
 */
public record LoadTestSeries(
        double mean,
        double range,
        @Nullable Double statistical,
        @Nullable Double design) {
    /** The overburden γ_0 d at the base is in kPa, and is 0 for piles. */
    public static LoadTestSeries of(List<Double> ultimates, double overburden) {
        Require.between("overburden", overburden, 0, 500);
        if (ultimates.isEmpty()) {
            throw new InputException("至少需要一个试验点", "at least one test is needed");
        }
        DoubleSummaryStatistics all =
                ultimates.stream().mapToDouble(Double::doubleValue).summaryStatistics();
        double mean = all.getAverage();
        double range = (all.getMax() - all.getMin()) / mean;
        return ultimates.size() >= 3 && range <= 0.3 + 1e-9
                ? new LoadTestSeries(mean, range, mean, (mean + 2 * overburden) / DesignBearing.RESISTANCE_FACTOR)
                : new LoadTestSeries(mean, range, null, null);
    }
}
