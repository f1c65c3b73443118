package org.groundwork.intake.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.groundwork.geotech.ground.CompressionCurve;
import org.jspecify.annotations.Nullable;

/**
 * The mean e–p curve of a layer. Where all its tests span the same pressures, it is their plain mean. Where only some
 * span a step, the mean falls over that step in the ratio that theirs does: a plain mean of whichever tests reach each
 * pressure would jump, and could even rise.
 */
final class MeanCurve {
    /** Pressures closer than this ratio, such as 398 and 400 kPa, are one step. */
    private static final double SAME_STEP = 1.1;

    private MeanCurve() {}

    static @Nullable CompressionCurve of(List<CompressionCurve> tests) {
        if (tests.size() < 2) {
            return tests.isEmpty() ? null : tests.get(0);
        }
        double[] grid = tests.stream()
                .flatMap(test -> test.readings().stream())
                .mapToDouble(CompressionCurve.Reading::pressure)
                .distinct()
                .sorted()
                .toArray();
        int anchor = 0;
        int most = 0;
        for (int i = 0; i < grid.length; i++) {
            int count = spanning(tests, grid[i], grid[i]).size();
            if (count > most) {
                most = count;
                anchor = i;
            }
        }
        TreeMap<Double, Double> mean = new TreeMap<>();
        mean.put(grid[anchor], mean(spanning(tests, grid[anchor], grid[anchor]), grid[anchor]));
        for (int step : new int[] {1, -1}) {
            double ratio = Objects.requireNonNull(mean.get(grid[anchor]));
            for (int i = anchor + step; i >= 0 && i < grid.length; i += step) {
                double from = grid[i - step];
                List<CompressionCurve> some = spanning(tests, Math.min(from, grid[i]), Math.max(from, grid[i]));
                if (some.isEmpty()) {
                    break;
                }
                double change = mean(some, grid[i]) / mean(some, from);
                ratio *= step > 0 ? Math.min(1, change) : Math.max(1, change);
                mean.put(grid[i], ratio);
            }
        }
        List<CompressionCurve.Reading> readings = new ArrayList<>();
        mean.forEach((pressure, ratio) -> {
            if (readings.size() < 2
                    || pressure > SAME_STEP * readings.get(readings.size() - 1).pressure()) {
                readings.add(new CompressionCurve.Reading(pressure, Math.round(ratio * 1e6) / 1e6));
            }
        });
        return new CompressionCurve(readings);
    }

    private static List<CompressionCurve> spanning(List<CompressionCurve> tests, double low, double high) {
        return tests.stream()
                .filter(test -> test.readings().get(0).pressure() <= low && test.greatestPressure() >= high)
                .toList();
    }

    private static double mean(List<CompressionCurve> tests, double pressure) {
        return tests.stream().collect(Collectors.averagingDouble(test -> test.voidRatio(pressure)));
    }
}
