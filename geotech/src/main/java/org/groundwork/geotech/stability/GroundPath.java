package org.groundwork.geotech.stability;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ground line measured along its length, so that a point on a vertical face has a position too. */
final class GroundPath {
    private static final int MOST_FEATURES = 24;

    private final Polyline line;
    private final double[] along;

    GroundPath(Polyline line) {
        this.line = line;
        along = new double[line.size()];
        for (int i = 1; i < along.length; i++) {
            along[i] = along[i - 1] + Math.hypot(line.x(i) - line.x(i - 1), line.y(i) - line.y(i - 1));
        }
    }

    Polyline line() {
        return line;
    }

    double length() {
        return along[along.length - 1];
    }

    /** The position of a vertex. */
    double along(int vertex) {
        return along[vertex];
    }

    double x(double position) {
        int i = segment(position);
        return line.x(i) + share(i, position) * (line.x(i + 1) - line.x(i));
    }

    double y(double position) {
        int i = segment(position);
        return line.y(i) + share(i, position) * (line.y(i + 1) - line.y(i));
    }

    /** The first position at or beyond an x. */
    double position(double x) {
        if (x <= line.left()) {
            return 0;
        }
        for (int i = 1; i < along.length; i++) {
            if (x <= line.x(i)) {
                return along[i - 1] + (along[i] - along[i - 1]) * (x - line.x(i - 1)) / (line.x(i) - line.x(i - 1));
            }
        }
        return length();
    }

    /**
     * Where a coarse search puts the ends of its surfaces: on the sharpest corners, on the given x, and between them at
     * steps that are small on and near a face and grow along flat ground.
     */
    double[] nodes(List<Double> marks, int divisions) {
        NavigableSet<Double> features = new TreeSet<>(List.of(0.0, length()));
        IntStream.range(1, along.length - 1)
                .boxed()
                .filter(i -> turn(i) > 1e-3)
                .sorted(Comparator.comparingDouble(i -> -turn(i)))
                .limit(MOST_FEATURES)
                .forEach(i -> features.add(along[i]));
        marks.stream().limit(MOST_FEATURES).forEach(x -> features.add(position(x)));
        DoubleSummaryStatistics heights =
                IntStream.range(0, line.size()).mapToDouble(line::y).summaryStatistics();
        double relief = heights.getMax() - heights.getMin();
        double fine = Math.max(length() / 200, relief > 0 ? 4 * relief / divisions : length() / (2 * divisions));
        DoubleStream.Builder nodes = DoubleStream.builder().add(0);
        double from = 0;
        for (double to : features) {
            if (to - from > 1e-6) {
                divide(from, to, Math.min(fine, length() / divisions), nodes);
                from = to;
            }
        }
        return nodes.build().toArray();
    }

    private void divide(double from, double to, double fine, DoubleStream.Builder nodes) {
        boolean face = Math.abs(y(to) - y(from)) > 0.1 * (to - from);
        double span = (to - from) / fine;
        int count = (int) Math.max(face ? 2 : 1, Math.ceil(face ? span : Math.min(span, 1.6 * Math.sqrt(span))));
        for (int i = 1; i < count; i++) {
            double t = (double) i / count;
            if (!face) {
                t = from == 0 ? 1 - (1 - t) * (1 - t) : to == length() ? t * t : t * t * (3 - 2 * t);
            }
            nodes.add(from + t * (to - from));
        }
        nodes.add(to);
    }

    private double turn(int i) {
        return Math.abs(Math.atan2(line.y(i + 1) - line.y(i), line.x(i + 1) - line.x(i))
                - Math.atan2(line.y(i) - line.y(i - 1), line.x(i) - line.x(i - 1)));
    }

    private int segment(double position) {
        int i = 0;
        while (i + 2 < along.length && position > along[i + 1]) {
            i++;
        }
        return i;
    }

    private double share(int i, double position) {
        double length = along[i + 1] - along[i];
        return length == 0 ? 0 : (position - along[i]) / length;
    }
}
