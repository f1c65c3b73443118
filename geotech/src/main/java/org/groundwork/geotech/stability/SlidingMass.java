package org.groundwork.geotech.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The slices of one trial surface and their equilibrium. It is refilled for every trial, so that a search allocates
 * next to nothing; it is not for two threads.
 */
final class SlidingMass {
    /** The safety factor of a mass that nothing drives. */
    static final double AT_REST = Double.POSITIVE_INFINITY;

    private static final int MOST_ITERATIONS = 60;

    /** The bases of a run of slices in one band: the middle, the inclination and the length of each. */
    static final class Bases {
        static final int MOST = 64;

        final double[] x = new double[MOST];
        final double[] y = new double[MOST];
        final double[] sin = new double[MOST];
        final double[] cos = new double[MOST];
        final double[] length = new double[MOST];
    }

    private final double seismic;
    private final double waterWeight;

    /** For each slice whose term depends on the safety factor: its numerator, cos α, and sin α tan φ. */
    private double[] terms = new double[3 * 64];

    private int termCount;
    private SlipMethod method = SlipMethod.BISHOP;
    private @Nullable Circle circle;
    private @Nullable List<Slice> recorded;
    private double depthRatio;
    private double weight;
    private double driving;

    /** The terms that do not depend on the safety factor. */
    private double resisting;

    private double held;
    private boolean cohesive;
    private boolean frictional;

    SlidingMass(Slope slope) {
        seismic = slope.actions().seismic();
        waterWeight = slope.water().unitWeight();
    }

    /** Sets how the next surfaces are solved, and whether their slices are kept. */
    void prepare(SlipMethod by, boolean recording) {
        method = by;
        recorded = recording ? new ArrayList<>() : null;
    }

    /**
     * Starts a new surface.
     *
     * @param about the circle that moments are taken about; null where only forces are balanced
     * @param depthOverChord its greatest depth below its chord, over that chord
     */
    void reset(@Nullable Circle about, double depthOverChord) {
        circle = isJanbu(method) ? null : about;
        depthRatio = depthOverChord;
        termCount = 0;
        weight = 0;
        driving = 0;
        resisting = 0;
        held = 0;
        cohesive = false;
        frictional = false;
    }

    /**
     * Adds a run of slices. The ordinary methods follow CECS 5.7.3-1 and -2 as errata.md repairs them, except that a
     * surcharge adds no strength; the others take c b + (W − u b) tan φ. Everything that the run shares is read first,
     * as this loop is where a search spends its time.
     */
    void add(Strip strip, Strip.Band band, Bases bases, int count) {
        Material material = band.material();
        double tan = material.tanFriction();
        double ru = material.layer().ru();
        double surcharge = strip.surcharge;
        double live = material.consolidating() ? surcharge : 0;
        Strip.Line fillLine = material.consolidating() ? band.fill() : Strip.Line.ZERO;
        Strip.Line overburden = band.overburden();
        Strip.Line pond = strip.pond;
        Strip.Line water = strip.water;
        Circle about = circle;
        boolean ordinary = isOrdinary(method);
        boolean totalUplift = method == SlipMethod.ORDINARY;
        double[] pending = room(count);
        int at = termCount;
        double weights = 0;
        double drives = 0;
        double resists = 0;
        double widths = 0;
        double cohesions = 0;
        for (int i = 0; i < count; i++) {
            double x = bases.x[i];
            double y = bases.y[i];
            double sin = bases.sin[i];
            double cos = bases.cos[i];
            double width = bases.length[i] * cos;
            double soil = overburden.at(x) - band.unitWeight() * y;
            double total = soil + surcharge + pond.at(x);
            double fill = fillLine.at(x);
            double head = water.at(x) - y;
            double pore = ru > 0 ? ru * soil : head > 0 ? waterWeight * head : 0;
            double cohesion = material.cohesion(y);
            double drive = about == null ? total * bases.length[i] * sin + seismic * soil * width : total * width * sin;
            if (about != null && seismic != 0) {
                drive += seismic * width * (soil * about.yc() - strip.weightMoment(x, y)) / about.r();
            }
            double strength;
            if (ordinary) {
                double normal = ((total - fill - live) * cos - seismic * soil * sin) * cos
                        - pore * (totalUplift ? 1 : cos * cos);
                strength = bases.length[i]
                        * (cohesion + material.vacuumCohesion() + normal * tan + fill * cos * cos * material.gain());
            } else {
                double effective = total - pore + material.suction() - material.excess() * fill - live;
                // Janbu divides by cos α; with no friction m_α is cos α too, and the term is already final.
                strength = (cohesion + effective * tan) * (about == null ? bases.length[i] : width);
                strength = tan != 0 ? strength : about == null ? strength / cos : cohesion * bases.length[i];
            }
            if (ordinary || tan == 0) {
                resists += strength;
            } else {
                pending[at++] = strength;
                pending[at++] = cos;
                pending[at++] = sin * tan;
            }
            if (recorded != null) {
                recorded.add(new Slice(
                        material.layer().name(),
                        x,
                        width,
                        Math.toDegrees(Math.asin(sin)),
                        bases.length[i],
                        total * width,
                        fill * width,
                        pore,
                        cohesion,
                        tan,
                        material.consolidating() ? material.gain() : 0,
                        strength,
                        drive));
            }
            weights += total * width;
            drives += drive;
            widths += width;
            cohesions += cohesion;
        }
        termCount = at;
        weight += weights;
        driving += drives;
        resisting += resists;
        held += about == null ? 0 : material.pileMoment() * widths / about.r();
        cohesive |= cohesions > 0;
        frictional |= tan > 0;
    }

    private double[] room(int count) {
        if (termCount + 3 * count > terms.length) {
            terms = Arrays.copyOf(terms, 2 * (termCount + 3 * count));
        }
        return terms;
    }

    /** A horizontal force at a height, positive towards the slide. */
    void push(double force, double y) {
        driving += circle == null ? force : force * (circle.yc() - y) / circle.r();
    }

    /** A sheet that is cut where the surface's cosine is as given. */
    void hold(Reinforcement sheet, double force, double cos) {
        double along = sheet.tangential() ? force : force * cos;
        double term = circle == null ? along / cos : along;
        if (sheet.active()) {
            driving -= term;
        } else {
            held += term;
        }
    }

    /** The safety factor, {@link #AT_REST}, or NaN if the iteration finds none. */
    double safetyFactor() {
        if (!(driving > 1e-7 * weight)) {
            return AT_REST;
        }
        return (termCount == 0 ? (resisting + held) / driving : iterate()) * correction();
    }

    /** What reinforcement and piles in bending add to the numerator. */
    double held() {
        return held;
    }

    double driving() {
        return driving;
    }

    /** Janbu's f_0, by the usual fit to his chart; 1 for the other methods. */
    double correction() {
        double b1 = !frictional ? 0.69 : !cohesive ? 0.31 : 0.5;
        return method == SlipMethod.JANBU_CORRECTED ? 1 + b1 * (depthRatio - 1.4 * depthRatio * depthRatio) : 1;
    }

    /**
     * Solves Σ strength / (F m_α) = driving for an F at which every m_α is positive. Newton's method is applied to the
     * reciprocal of the sum, which is nearly straight in F and takes two or three steps.
     */
    private double iterate() {
        double[] t = terms;
        double fixed = resisting + held;
        double pole = 0;
        double total = fixed;
        for (int at = 0; at < termCount; at += 3) {
            total += Math.abs(t[at]);
            if (-t[at + 2] > pole * t[at + 1]) {
                pole = -t[at + 2] / t[at + 1];
            }
        }
        if (total == 0) {
            return 0;
        }
        double factor = Math.max(total / driving, 1.5 * pole);
        for (int step = 0; step < MOST_ITERATIONS; step++) {
            double sum = fixed / factor;
            double fall = sum / factor;
            for (int at = 0; at < termCount; at += 3) {
                double inverse = 1 / (factor * t[at + 1] + t[at + 2]);
                double term = t[at] * inverse;
                sum += term;
                fall += term * inverse * t[at + 1];
            }
            if (!(sum > 0 && fall > 0)) {
                return Double.NaN;
            }
            double next = factor + sum * (sum - driving) / (driving * fall);
            if (Math.abs(sum - driving) < 1e-4 * driving && next > pole) {
                return next;
            }
            factor = next > pole ? next : (factor + pole) / 2;
        }
        return Double.NaN;
    }

    /** The least m_α near the toe at a safety factor. Below 0.2 the Bishop and Janbu methods are not to be relied on. */
    double leastBaseFactor(double factor) {
        double least = 1;
        for (int at = 0; at < termCount; at += 3) {
            least = terms[at + 2] < 0 ? Math.min(least, terms[at + 1] + terms[at + 2] / factor) : least;
        }
        return least;
    }

    /** The recorded slices, with their terms at the uncorrected safety factor that they gave. */
    List<Slice> slices(double factor) {
        return Objects.requireNonNull(recorded).stream()
                .map(slice -> isOrdinary(method) || slice.tanFriction() == 0 ? slice : slice.overBaseFactor(factor))
                .toList();
    }

    private static boolean isOrdinary(SlipMethod method) {
        return method == SlipMethod.ORDINARY || method == SlipMethod.ORDINARY_EFFECTIVE_WEIGHT;
    }

    static boolean isJanbu(SlipMethod method) {
        return method == SlipMethod.JANBU_SIMPLIFIED || method == SlipMethod.JANBU_CORRECTED;
    }
}
