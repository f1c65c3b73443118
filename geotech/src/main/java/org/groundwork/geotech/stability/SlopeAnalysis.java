package org.groundwork.geotech.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groundwork.geotech.text.InputException;
import org.jspecify.annotations.Nullable;

/** Safety factors of given surfaces on one cross-section. It keeps working arrays, so it is for one thread. */
public final class SlopeAnalysis {
    /** An arc this near to a corner of the ground, in metres, may also end there. */
    private static final double CORNER = 2e-3;

    private final Slope slope;
    private final SlidingMass mass;
    private final Slicer slicer;
    private int trials;
    private int unconverged;

    public SlopeAnalysis(Slope slope) {
        this.slope = slope;
        mass = new SlidingMass(slope);
        slicer = new Slicer(slope, mass);
        if (Arrays.stream(slicer.strips()).allMatch(strip -> strip.bands.length == 0)) {
            throw new InputException("bottom 处处不低于 ground，其间没有土", "bottom is nowhere below ground: there is no soil");
        }
    }

    Slope slope() {
        return slope;
    }

    Strip[] strips() {
        return slicer.strips();
    }

    /** How many possible surfaces have been tried. */
    public int trials() {
        return trials;
    }

    /** How many of them gave no safety factor. They are left out of a minimum, and must be reported beside it. */
    public int unconverged() {
        return unconverged;
    }

    /** Infinite if the arc is impossible or nothing drives it; NaN if the iteration fails. */
    public double safetyFactor(Arc arc, SlipMethod method, int slices) {
        return slicer.slice(arc, slices) ? solve(method) : SlidingMass.AT_REST;
    }

    /** As for an arc, by one of the Janbu methods. */
    public double safetyFactor(Polyline surface, SlipMethod method, int slices) {
        if (!SlidingMass.isJanbu(method)) {
            throw new IllegalArgumentException(method + " needs a circle");
        }
        return slicer.slice(surface, slices) ? solve(method) : SlidingMass.AT_REST;
    }

    private double solve(SlipMethod method) {
        double factor = mass.safetyFactor(method);
        trials++;
        unconverged += Double.isNaN(factor) ? 1 : 0;
        return factor;
    }

    /** The working of an arc; empty if it has no safety factor. */
    public Optional<Slip> explain(Arc arc, SlipMethod method, int slices) {
        return explain(safetyFactor(arc, method, slices), arc, arc.chords(32), method);
    }

    /** The working of a surface of straight lengths; empty if it has no safety factor. */
    public Optional<Slip> explain(Polyline surface, SlipMethod method, int slices) {
        return explain(safetyFactor(surface, method, slices), null, surface, method);
    }

    private Optional<Slip> explain(double factor, @Nullable Arc arc, Polyline surface, SlipMethod method) {
        if (!Double.isFinite(factor)) {
            return Optional.empty();
        }
        double correction = mass.correction(method);
        double uncorrected = Math.max(factor / correction, 1e-12);
        List<Slice> slices = mass.slices(method, uncorrected);
        double held = mass.otherResisting(method);
        return Optional.of(new Slip(
                factor,
                arc,
                surface,
                held + slices.stream().mapToDouble(Slice::resisting).sum(),
                mass.otherDriving(method)
                        + slices.stream().mapToDouble(Slice::driving).sum(),
                held,
                correction,
                SlidingMass.isOrdinary(method) || mass.leastBaseFactor(uncorrected) >= 0.2,
                slices));
    }

    /**
     * The arcs of a circle that could slide: those between two points where it meets the ground. Whether each stays in
     * the soil is found when it is sliced.
     */
    public List<Arc> arcs(Circle circle, SearchLimits limits) {
        double left = Math.max(limits.left(), slope.ground().left());
        double right = Math.min(limits.right(), slope.ground().right());
        List<Arc> arcs = new ArrayList<>();
        double crack = slope.actions().crack().depth();
        for (double toe : meetings(circle, slope.ground())) {
            for (double head : meetings(circle, slope.ground().lowered(crack))) {
                if (toe >= left - CORNER && head <= right + CORNER && head - toe > 10 * CORNER) {
                    arcs.add(new Arc(circle, toe, head));
                }
            }
        }
        return arcs;
    }

    private static List<Double> meetings(Circle circle, Polyline line) {
        List<Double> found = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            double x = line.x(i) - circle.xc();
            double y = line.y(i) - circle.yc();
            double inside = circle.r() - Math.hypot(x, y);
            if (inside > -1e-7 && inside < CORNER && y <= CORNER) {
                found.add(line.x(i));
            }
            if (i + 1 == line.size()) {
                break;
            }
            double dx = line.x(i + 1) - line.x(i);
            double dy = line.y(i + 1) - line.y(i);
            double a = dx * dx + dy * dy;
            double b = x * dx + y * dy;
            double root = Math.sqrt(b * b - a * (x * x + y * y - circle.r() * circle.r()));
            for (double t : new double[] {(-b - root) / a, (-b + root) / a}) {
                if (t >= 0 && t <= 1 && y + t * dy <= CORNER) {
                    found.add(line.x(i) + t * dx);
                }
            }
        }
        return found;
    }
}
