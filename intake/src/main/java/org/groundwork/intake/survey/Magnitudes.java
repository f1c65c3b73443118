package org.groundwork.intake.survey;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;

/** Finds results that are possible in themselves, but about a thousand times those of their neighbours. */
final class Magnitudes {
    /** Below a thousand, since the true value has its own scatter. */
    private static final double TIMES = 300;

    private static final int FEWEST = 3;
    /** Clay and sand differ by more than this in these, so they are compared only within a layer. */
    private static final Set<SoilParameter> WIDE =
            Set.of(SoilParameter.VERTICAL_PERMEABILITY, SoilParameter.HORIZONTAL_PERMEABILITY);

    private Magnitudes() {}

    static void check(List<Survey.Sample> samples, Logs logs, Findings findings) {
        Map<String, List<Survey.Sample>> byLayer = samples.stream()
                .collect(Collectors.groupingBy(
                        sample -> logs.of(sample.hole()).stream()
                                .filter(stratum -> sample.testDepth() < stratum.bottomDepth())
                                .findFirst()
                                .map(Survey.Stratum::layer)
                                .orElse(""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byLayer.forEach((layer, own) -> compare(own, !layer.isEmpty(), findings));
    }

    private static void compare(List<Survey.Sample> samples, boolean oneLayer, Findings findings) {
        Map<SoilParameter, DoubleStream.Builder> results = new EnumMap<>(SoilParameter.class);
        samples.forEach(sample -> sample.values().forEach((parameter, value) -> {
            if (value > 0 && (oneLayer || !WIDE.contains(parameter))) {
                results.computeIfAbsent(parameter, first -> DoubleStream.builder())
                        .add(value);
            }
        }));
        results.forEach((parameter, all) -> {
            double[] values = all.build().toArray();
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            if (values.length >= FEWEST && range.getMax() > TIMES * range.getMin()) {
                Arrays.sort(values);
                samples.forEach(sample -> compare(sample, parameter, values[values.length / 2], findings));
            }
        });
    }

    private static void compare(Survey.Sample sample, SoilParameter parameter, double median, Findings findings) {
        double value = sample.values().getOrDefault(parameter, 0.0);
        if (value > TIMES * median || (value > 0 && value < median / TIMES)) {
            findings.warn(
                    sample.place(),
                    "土样 %s 的%s为 %s，与其他土样的中位数 %s 相差约千倍或更多：请核对单位",
                    "sample %s: a %s of %s is about a thousand times or more off the others' median, %s: check its unit",
                    sample.id(),
                    parameter.label(),
                    value,
                    median);
        }
    }
}
