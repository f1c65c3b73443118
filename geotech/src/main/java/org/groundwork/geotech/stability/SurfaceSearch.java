package org.groundwork.geotech.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the critical non-circular surface, for the Janbu methods. It starts from the critical circle and from a
 * three-part wedge along the base of every layer, and moves each vertex for as long as the safety factor falls.
 * Surfaces stay concave upwards, and no steeper than 45° at the toe and 75° at the head, where the method fails.
 */
public final class SurfaceSearch {
    private static final int SLICES = 24;
    private static final double STEEPEST_TOE = -1;
    private static final double STEEPEST_HEAD = 3.73;
    private static final double ABOVE_BASE = 1e-3;

    /** A surface: x and y of each vertex in turn. */
    private static final class Trial {
        final double[] points;
        final double factor;

        Trial(double[] points, double factor) {
            this.points = points;
            this.factor = factor;
        }
    }

    private final SlopeAnalysis analysis;
    private final SlipMethod method;
    private final SearchLimits limits;
    private final Polyline ground;
    private final double crack;

    private SurfaceSearch(SlopeAnalysis analysis, SlipMethod method, SearchLimits limits) {
        this.analysis = analysis;
        this.method = method;
        this.limits = limits;
        Polyline whole = analysis.slope().ground();
        ground = whole.between(Math.max(limits.left(), whole.left()), Math.min(limits.right(), whole.right()));
        crack = analysis.slope().actions().crack().depth();
    }

    /** The surface with the least safety factor that was found; empty if none is admissible. */
    public static Optional<Polyline> critical(
            SlopeAnalysis analysis, SlipMethod method, SearchLimits limits, Arc criticalCircle) {
        return new SurfaceSearch(analysis, method, limits).search(criticalCircle);
    }

    private Optional<Polyline> search(Arc circle) {
        List<Trial> starts = new ArrayList<>();
        Polyline chords = circle.chords(4);
        starts.add(trial(IntStream.range(0, 2 * chords.size())
                .mapToDouble(i -> i % 2 == 0 ? chords.x(i / 2) : chords.y(i / 2))
                .toArray()));
        List<Polyline> boundaries = Strip.boundaries(analysis.slope());
        for (Polyline base : boundaries.subList(1, boundaries.size())) {
            starts.add(bestWedge(base));
        }
        return starts.stream()
                .filter(start -> Double.isFinite(start.factor))
                .map(this::refine)
                .sorted(Comparator.comparingDouble(trial -> trial.factor))
                .limit(2)
                .map(trial -> refine(divided(refine(divided(trial)))))
                .min(Comparator.comparingDouble(trial -> trial.factor))
                .map(trial -> Polyline.of("surface", trial.points));
    }

    private Trial bestWedge(Polyline base) {
        GroundPath path = new GroundPath(ground);
        double[] xs = Arrays.stream(path.nodes(List.of(), 10)).map(path::x).toArray();
        Trial best = new Trial(new double[0], Double.POSITIVE_INFINITY);
        for (int i = 0; i < xs.length; i++) {
            for (int j = i + 1; j < xs.length; j++) {
                DoubleStream.Builder points = DoubleStream.builder();
                points.add(emerge(xs[i], base.at(xs[i]), -1.4)).add(0);
                Polyline along = xs[j] > xs[i] ? base.between(xs[i], xs[j]) : base;
                for (int k = 0; k < along.size(); k++) {
                    points.add(along.x(k)).add(along.y(k) + ABOVE_BASE);
                }
                Trial trial = trial(points.add(emerge(xs[j], base.at(xs[j]), 0.7))
                        .add(0)
                        .build()
                        .toArray());
                best = trial.factor < best.factor ? trial : best;
            }
        }
        return best;
    }

    /** Roughly where a line that runs this far for each metre of rise comes out of the ground. */
    private double emerge(double x, double y, double run) {
        double end = x;
        for (int i = 0; i < 8; i++) {
            end = (end + x + run * Math.max(0.01, ground.at(end) - y)) / 2;
        }
        return end;
    }

    private Trial divided(Trial trial) {
        double[] p = trial.points;
        double[] finer = new double[2 * p.length - 2];
        for (int i = 0; i < finer.length; i++) {
            int vertex = i / 2;
            int before = vertex / 2 * 2 + i % 2;
            finer[i] = vertex % 2 == 0 ? p[before] : (p[before] + p[before + 2]) / 2;
        }
        Trial divided = trial(finer);
        return Double.isFinite(divided.factor) ? divided : trial;
    }

    private Trial refine(Trial start) {
        Trial best = start;
        double span = start.points[start.points.length - 2] - start.points[0];
        for (double step = span / 12; step > span / 2000; step /= 2) {
            for (int sweep = 0; sweep < 20; sweep++) {
                double before = best.factor;
                for (int at = 0; at < best.points.length; at += 2) {
                    best = moveVertex(best, at, step);
                }
                if (best.factor > before - 1e-5 * Math.abs(before)) {
                    break;
                }
            }
        }
        return best;
    }

    /** Tries a vertex up and down, and along each of its two sides, which keeps a side inside a thin layer. */
    private Trial moveVertex(Trial from, int at, double step) {
        double[] p = from.points;
        boolean end = at == 0 || at == p.length - 2;
        double[][] moves = end
                ? new double[][] {{1, 0}}
                : new double[][] {{1, gradient(p, at - 2)}, {1, gradient(p, at)}, {0, 0.5}};
        for (double[] move : moves) {
            for (int sign = -1; sign <= 1; sign += 2) {
                double[] moved = p.clone();
                moved[at] += sign * step * move[0];
                moved[at + 1] += sign * step * move[1];
                Trial trial = trial(moved);
                if (trial.factor < from.factor) {
                    return trial;
                }
            }
        }
        return from;
    }

    /** Puts both ends on the ground, and gives an inadmissible surface an infinite safety factor. */
    private Trial trial(double[] p) {
        int head = p.length - 2;
        p[1] = ground.at(p[0]);
        p[head + 1] = ground.at(p[head]) - crack;
        boolean admissible = p[0] >= ground.left()
                && p[0] <= limits.lastToe()
                && p[head] <= ground.right()
                && p[head] >= limits.firstHead();
        double slope = STEEPEST_TOE;
        double lowest = p[1];
        for (int at = 0; at < head && admissible; at += 2) {
            admissible = p[at + 2] > p[at] + 1e-6 && gradient(p, at) >= slope - 1e-9;
            slope = gradient(p, at);
            lowest = Math.min(lowest, p[at + 3]);
        }
        double factor = admissible && slope <= STEEPEST_HEAD && lowest <= limits.reach()
                ? analysis.safetyFactor(Polyline.of("surface", p), method, SLICES)
                : Double.NaN;
        return new Trial(p, Double.isNaN(factor) ? Double.POSITIVE_INFINITY : factor);
    }

    private static double gradient(double[] p, int at) {
        return (p[at + 3] - p[at + 1]) / (p[at + 2] - p[at]);
    }
}
