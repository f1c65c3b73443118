package org.groundwork.intake.ground;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * A layer's design value from its tests: the mean, or for a strength the standard value (标准值), mean × (1 − (1.704/√n
 * + 4.678/n²) δ). From six tests on, outliers are left out by Grubbs's test, two-sided at 5 %.
 */
final class DesignValues {
    private static final int ENOUGH = 6;
    private static final double SIGNIFICANCE = 0.05;
    private static final int LISTED = 5;

    private DesignValues() {}

    static ParameterValue of(SoilParameter parameter, List<Double> tests, List<Text> remarks) {
        return of(parameter, tests, remarks, new ArrayList<>());
    }

    /** {@code rejected} starts empty, and gets the outliers. */
    static ParameterValue of(SoilParameter parameter, List<Double> tests, List<Text> remarks, List<Double> rejected) {
        List<Double> kept = new ArrayList<>(tests);
        Collections.sort(kept);

        // A tenth at most: beyond that the layer is two soils, and trimming would hide it.
        while (kept.size() >= ENOUGH && rejected.size() < Math.min(100, Math.max(1, tests.size() / 10))) {
            double mean = mean(kept);
            int furthest = mean - kept.get(0) > kept.get(kept.size() - 1) - mean ? 0 : kept.size() - 1;
            if (Math.abs(kept.get(furthest) - mean) <= grubbs(kept.size()) * deviation(kept) + 1e-9 * mean) {
                break;
            }
            rejected.add(kept.remove(furthest));
        }
        int count = kept.size();
        double mean = mean(kept);
        Double variation = count < 2 ? null : Double.valueOf(mean == 0 ? 0 : deviation(kept) / mean);
        List<Text> notes = new ArrayList<>(remarks);
        if (count < ENOUGH) {
            notes.add(new Text("仅 %s 个数据，少于 6 个，依据不足", "weakly supported: %s of the 6 tests needed").with(count));
        }
        if (!rejected.isEmpty()) {
            List<Text> shown = rejected.stream()
                    .limit(LISTED)
                    .map(value -> Text.verbatim(Numbers.shown(value)))
                    .toList();
            notes.add(new Text("按 Grubbs 准则舍弃 %s%s", "left out by Grubbs's test: %s%s")
                    .with(Text.list(shown), rejected.size() > LISTED ? "…" : ""));
        }
        double value = mean;
        if (parameter.isStrength() && variation != null) {
            value = mean * (1 - (1.704 / Math.sqrt(count) + 4.678 / ((double) count * count)) * variation);
            if (value < parameter.least()) {
                value = parameter.least();
                notes.add(
                        new Text(
                                "数据过于离散，标准值取下限：请重新分层或直接填写",
                                "the tests scatter too widely for a standard value, so the least possible is taken: regroup them or enter one"));
            }
        }
        return new ParameterValue(
                value,
                parameter.isStrength() && variation != null
                        ? ParameterValue.Origin.STANDARD_VALUE
                        : ParameterValue.Origin.MEAN,
                new ParameterValue.Statistics(
                        count, rejected.size(), mean, kept.get(0), kept.get(count - 1), variation),
                notes.stream()
                        .reduce((a, b) -> new Text("%s；%s", "%s; %s").with(a, b))
                        .orElse(null));
    }

    /** The critical deviation, in standard deviations, among this many values. */
    static double grubbs(int count) {
        double t = new TDistribution(count - 2).inverseCumulativeProbability(SIGNIFICANCE / (2 * count));
        return (count - 1) / Math.sqrt(count) * Math.sqrt(t * t / (count - 2 + t * t));
    }

    private static double mean(List<Double> values) {
        return values.stream().collect(Collectors.averagingDouble(value -> value));
    }

    private static double deviation(List<Double> values) {
        double mean = mean(values);
        return Math.sqrt(
                values.stream().mapToDouble(v -> (v - mean) * (v - mean)).sum() / (values.size() - 1));
    }
}
