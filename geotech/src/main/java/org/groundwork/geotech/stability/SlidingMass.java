package org.groundwork.geotech.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The slices of one trial surface and their equilibrium. It is refilled for every trial, so that a search allocates
 * next to nothing; it is not for two threads.
 */
final class SlidingMass {
    /** The safety factor of a mass that nothing drives. */
    static final double AT_REST = Double.POSITIVE_INFINITY;

    private static final int MOST_ITERATIONS = 60;
    private static final int FIELDS = 12;
    private static final int X = 0;
    private static final int SIN = 1;
    private static final int COS = 2;
    private static final int LENGTH = 3;
    private static final int WEIGHT = 4;
    private static final int FILL = 5;
    private static final int PORE = 6;
    private static final int COHESION = 7;
    private static final int QUAKE = 8;
    private static final int QUAKE_MOMENT = 9;
    private static final int LIVE = 10;
    private static final int STRENGTH = 11;

    private final double seismic;
    private final double waterWeight;
    private double[] slices = new double[FIELDS * 128];
    private Material[] materials = new Material[128];
    private int count;
    private @Nullable Circle circle;
    private double depthRatio;
    private double pushForce;
    private double pushMoment;
    private double holdForce;
    private double holdMoment;

    SlidingMass(Slope slope) {
        seismic = slope.actions().seismic();
        waterWeight = slope.water().unitWeight();
    }

    /**
     * Starts a new surface.
     *
     * @param about the circle that moments are taken about; null where only forces are balanced
     * @param depthOverChord its greatest depth below its chord, over that chord
     */
    void reset(@Nullable Circle about, double depthOverChord) {
        circle = about;
        depthRatio = depthOverChord;
        count = 0;
        pushForce = 0;
        pushMoment = 0;
        holdForce = 0;
        holdMoment = 0;
    }

    /** Adds the slice whose base is centred on (x, y). */
    void add(Strip strip, Strip.Band band, double x, double y, double sin, double cos, double length) {
        if (count == materials.length) {
            materials = Arrays.copyOf(materials, 2 * count);
            slices = Arrays.copyOf(slices, 2 * count * FIELDS);
        }
        Material material = band.material();
        double width = length * cos;
        double soil = band.overburden().at(x) - band.unitWeight() * y;
        double head = strip.water.at(x) - y;
        double ru = material.layer().ru();
        boolean consolidating = material.consolidating();
        double[] s = slices;
        int at = count * FIELDS;
        s[at + X] = x;
        s[at + SIN] = sin;
        s[at + COS] = cos;
        s[at + LENGTH] = length;
        s[at + WEIGHT] = (soil + strip.surcharge + strip.pond.at(x)) * width;
        s[at + FILL] = consolidating ? band.fill().at(x) * width : 0;
        s[at + LIVE] = consolidating ? strip.surcharge * width : 0;
        s[at + PORE] = ru > 0 ? ru * soil : head > 0 ? waterWeight * head : 0;
        s[at + COHESION] = material.cohesion(y);
        s[at + QUAKE] = seismic * soil * width;
        s[at + QUAKE_MOMENT] = seismic == 0 ? 0 : seismic * strip.weightMoment(x, y) * width;
        if (material.pileMoment() > 0 && circle != null) {
            holdMoment += material.pileMoment() * width / circle.r();
        }
        materials[count++] = material;
    }

    /** A horizontal force at a height, positive towards the slide. */
    void push(double force, double y) {
        pushForce += force;
        pushMoment += circle == null ? 0 : force * (circle.yc() - y) / circle.r();
    }

    /** A sheet that is cut where the surface's cosine is as given. */
    void hold(Reinforcement sheet, double force, double cos) {
        double horizontal = sheet.tangential() ? force / cos : force;
        double moment = sheet.tangential() ? force : force * cos;
        if (sheet.active()) {
            pushForce -= horizontal;
            pushMoment -= moment;
        } else {
            holdForce += horizontal;
            holdMoment += moment;
        }
    }

    /** The safety factor, {@link #AT_REST}, or NaN if the iteration finds none. */
    double safetyFactor(SlipMethod method) {
        double driving = otherDriving(method);
        double weight = 0;
        for (int i = 0; i < count; i++) {
            driving += driving(i, method);
            weight += slices[i * FIELDS + WEIGHT];
        }
        if (!(driving > 1e-7 * weight)) {
            return AT_REST;
        }
        if (isOrdinary(method)) {
            double resisting = holdMoment;
            for (int i = 0; i < count; i++) {
                resisting += ordinaryStrength(i, method);
            }
            return resisting / driving;
        }
        return iterate(method, driving) * correction(method);
    }

    /** Reinforcement's term in the numerator. */
    double otherResisting(SlipMethod method) {
        return isJanbu(method) ? holdForce : holdMoment;
    }

    /** The term in the denominator of water thrusts and active reinforcement. */
    double otherDriving(SlipMethod method) {
        return isJanbu(method) ? pushForce : pushMoment;
    }

    /** Janbu's f_0, by the usual fit to his chart; 1 for the other methods. */
    double correction(SlipMethod method) {
        if (method != SlipMethod.JANBU_CORRECTED) {
            return 1;
        }
        boolean cohesive = false;
        boolean frictional = false;
        for (int i = 0; i < count; i++) {
            cohesive |= slices[i * FIELDS + COHESION] > 0;
            frictional |= materials[i].tanFriction() > 0;
        }
        double b1 = !frictional ? 0.69 : !cohesive ? 0.31 : 0.5;
        return 1 + b1 * (depthRatio - 1.4 * depthRatio * depthRatio);
    }

    private double driving(int i, SlipMethod method) {
        int at = i * FIELDS;
        if (isJanbu(method) || circle == null) {
            return slices[at + WEIGHT] * slices[at + SIN] / slices[at + COS] + slices[at + QUAKE];
        }
        double gravity = slices[at + WEIGHT] * slices[at + SIN];
        return seismic == 0
                ? gravity
                : gravity + (slices[at + QUAKE] * circle.yc() - slices[at + QUAKE_MOMENT]) / circle.r();
    }

    /** CECS 5.7.3-1 and -2 as errata.md repairs them, except that a surcharge adds no strength. */
    private double ordinaryStrength(int i, SlipMethod method) {
        double[] s = slices;
        int at = i * FIELDS;
        Material material = materials[i];
        double cos = s[at + COS];
        double uplift = s[at + PORE] * s[at + LENGTH] * (method == SlipMethod.ORDINARY ? 1 : cos * cos);
        double normal = (s[at + WEIGHT] - s[at + FILL] - s[at + LIVE]) * cos - uplift - s[at + QUAKE] * s[at + SIN];
        return (s[at + COHESION] + material.vacuumCohesion()) * s[at + LENGTH]
                + normal * material.tanFriction()
                + s[at + FILL] * cos * material.gain();
    }

    /** c b + (W − u b) tan φ, over cos α for Janbu. */
    private double effectiveStrength(int i, SlipMethod method) {
        double[] s = slices;
        int at = i * FIELDS;
        Material material = materials[i];
        double width = s[at + LENGTH] * s[at + COS];
        double uplift = (s[at + PORE] - material.suction()) * width + material.excess() * s[at + FILL] + s[at + LIVE];
        double strength = s[at + COHESION] * width + (s[at + WEIGHT] - uplift) * material.tanFriction();
        return isJanbu(method) ? strength / s[at + COS] : strength;
    }

    /**
     * Solves Σ strength / (F m_α) = driving for an F at which every m_α is positive. Newton's method is applied to the
     * reciprocal of the sum, which is nearly straight in F and takes two or three steps.
     */
    private double iterate(SlipMethod method, double driving) {
        double[] s = slices;
        double frictionless = otherResisting(method);
        double pole = 0;
        double total = frictionless;
        for (int i = 0, at = 0; i < count; i++, at += FIELDS) {
            double strength = effectiveStrength(i, method);
            double tan = materials[i].tanFriction();
            s[at + STRENGTH] = strength;
            total += Math.abs(strength);
            if (tan == 0) {
                frictionless += strength / s[at + COS];
            } else if (-s[at + SIN] * tan > pole * s[at + COS]) {
                pole = -s[at + SIN] * tan / s[at + COS];
            }
        }
        if (total == 0) {
            return 0;
        }
        double factor = Math.max(total / driving, 1.5 * pole);
        for (int step = 0; step < MOST_ITERATIONS; step++) {
            double sum = frictionless / factor;
            double fall = sum / factor;
            for (int i = 0, at = 0; i < count; i++, at += FIELDS) {
                double tan = materials[i].tanFriction();
                if (tan != 0) {
                    double inverse = 1 / (factor * s[at + COS] + s[at + SIN] * tan);
                    double term = s[at + STRENGTH] * inverse;
                    sum += term;
                    fall += term * inverse * s[at + COS];
                }
            }
            if (!(sum > 0 && fall > 0)) {
                return Double.NaN;
            }
            double next = factor + sum * (sum - driving) / (driving * fall);
            if (Math.abs(sum - driving) < 1e-5 * driving && next > pole) {
                return next;
            }
            factor = next > pole ? next : (factor + pole) / 2;
        }
        return Double.NaN;
    }

    /** The least m_α at a safety factor. Below 0.2 the Bishop and Janbu methods are not to be relied on. */
    double leastBaseFactor(double factor) {
        double least = 1;
        for (int i = 0; i < count; i++) {
            if (slices[i * FIELDS + SIN] < 0 && materials[i].tanFriction() > 0) {
                least = Math.min(least, baseFactor(i, factor));
            }
        }
        return least;
    }

    private double baseFactor(int i, double factor) {
        double tan = materials[i].tanFriction();
        return slices[i * FIELDS + COS] + (tan == 0 ? 0 : slices[i * FIELDS + SIN] * tan / factor);
    }

    /** The slices, with their terms at the uncorrected safety factor that they gave. */
    List<Slice> slices(SlipMethod method, double factor) {
        List<Slice> found = new ArrayList<>();
        for (int i = 0, at = 0; i < count; i++, at += FIELDS) {
            double[] s = slices;
            Material material = materials[i];
            found.add(new Slice(
                    material.layer().name(),
                    s[at + X],
                    s[at + LENGTH] * s[at + COS],
                    Math.toDegrees(Math.asin(s[at + SIN])),
                    s[at + LENGTH],
                    s[at + WEIGHT],
                    s[at + FILL],
                    s[at + PORE],
                    s[at + COHESION],
                    material.tanFriction(),
                    material.consolidating() ? material.gain() : 0,
                    isOrdinary(method)
                            ? ordinaryStrength(i, method)
                            : effectiveStrength(i, method) / baseFactor(i, factor),
                    driving(i, method)));
        }
        return found;
    }

    static boolean isOrdinary(SlipMethod method) {
        return method == SlipMethod.ORDINARY || method == SlipMethod.ORDINARY_EFFECTIVE_WEIGHT;
    }

    static boolean isJanbu(SlipMethod method) {
        return method == SlipMethod.JANBU_SIMPLIFIED || method == SlipMethod.JANBU_CORRECTED;
    }
}
