package org.groundwork.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.groundwork.geotech.stability.Arc;
import org.groundwork.geotech.stability.Circle;
import org.groundwork.geotech.stability.Polyline;
import org.groundwork.geotech.stability.SearchLimits;
import org.groundwork.geotech.stability.SlipMethod;
import org.groundwork.geotech.stability.Slope;
import org.groundwork.geotech.stability.SlopeAnalysis;
import org.groundwork.geotech.stability.SlopeLayer;
import org.groundwork.geotech.stability.SlopeStudy;

/**
 * Bishop's method on Duncan and Wright (2005) figure 15.9, with clay of even strength, at 50 slices on one core. The
 * arguments, if any, are PySlope's circles a second, seconds for a search, and safety factor.
 */
public final class SlopeBenchmark {
    private static final int SLICES = 50;
    private static final int ROUNDS = 15;

    private SlopeBenchmark() {}

    public static void main(String[] arguments) {
        Polyline ground = Polyline.of("ground", 0, 6.096, 12.192, 6.096, 27.432, 12.192, 42.672, 12.192);
        Slope slope = new Slope(
                ground,
                List.of(
                        SlopeLayer.of("fill", ground, 19.63593, SlopeLayer.Strength.of(0, 35)),
                        SlopeLayer.of(
                                "clay",
                                Polyline.level(0, 42.672, 6.096),
                                15.70875,
                                SlopeLayer.Strength.of(14.36408, 0))),
                Polyline.level(0, 42.672, 0),
                Slope.Water.NONE,
                Slope.Actions.NONE);
        SlopeStudy study = new SlopeStudy(slope, List.of(SlopeStudy.Side.LEFT), 0, 42.672);
        DoubleSupplier search =
                () -> study.critical(SlipMethod.BISHOP).orElseThrow().safetyFactor();
        double cold = seconds(search);
        SlopeAnalysis analysis = new SlopeAnalysis(slope);
        List<Arc> arcs = arcs(analysis);
        DoubleSupplier circles = () -> {
            double sum = 0;
            for (Arc arc : arcs) {
                sum += analysis.safetyFactor(arc, SlipMethod.BISHOP, SLICES);
            }
            return sum;
        };
        double rate = arcs.size() / median(circles);
        double warm = median(() -> IntStream.range(0, 100)
                        .mapToDouble(i -> search.getAsDouble())
                        .sum())
                / 100;
        System.out.printf(
                Locale.ROOT,
                "Groundwork: %.0f circles a second; a search in %.2f ms (%.0f ms in a cold JVM); F = %.4f%n",
                rate,
                1000 * warm,
                1000 * cold,
                search.getAsDouble());
        if (arguments.length == 3) {
            double theirRate = Double.parseDouble(arguments[0]);
            double theirSearch = Double.parseDouble(arguments[1]);
            System.out.printf(
                    Locale.ROOT,
                    "PySlope:    %.0f circles a second; a search in %.0f ms; F = %s%nRatio:      %.0f times the circles; 1/%.0f of the time%n",
                    theirRate,
                    1000 * theirSearch,
                    arguments[2],
                    rate / theirRate,
                    theirSearch / warm);
        }
    }

    /** Different circles that all have a safety factor, so that none is dismissed early. */
    private static List<Arc> arcs(SlopeAnalysis analysis) {
        SplittableRandom random = new SplittableRandom(1);
        List<Arc> arcs = new ArrayList<>();
        while (arcs.size() < 100_000) {
            double yc = random.nextDouble(13, 24);
            Circle circle = new Circle(random.nextDouble(14, 26), yc, yc - random.nextDouble(0, 6));
            analysis.arcs(circle, SearchLimits.NONE).stream()
                    .filter(arc -> Double.isFinite(analysis.safetyFactor(arc, SlipMethod.BISHOP, SLICES)))
                    .forEach(arcs::add);
        }
        return arcs;
    }

    /** Of the later half of the rounds, by when the code is compiled. */
    private static double median(DoubleSupplier work) {
        double[] times = IntStream.range(0, 2 * ROUNDS)
                .mapToDouble(round -> seconds(work))
                .toArray();
        return Arrays.stream(times, ROUNDS, 2 * ROUNDS).sorted().toArray()[ROUNDS / 2];
    }

    private static double seconds(DoubleSupplier work) {
        long start = System.nanoTime();
        if (!(work.getAsDouble() > 0)) {
            throw new IllegalStateException("no safety factor");
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
