package org.groundwork.geotech.settlement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;

/**
 * A profile cut into the sublayers of the layerwise summation (分层总和法). Below a hole that does not reach rock its
 * last layer is continued. The column stops at the first layer that lacks a parameter, and what is missing is reported
 * only if a calculation needs to go deeper.
 */
public final class Column {
    /** kN/m³. */
    public static final double WATER_WEIGHT = 9.81;

    /** DB33/T 904 4.5.4.2 and equation 53. */
    public static final double STRESS_RATIO = 0.15;

    private static final double DEEPEST = 120;

    /**
     * A slice of the column, in m and kPa.
     *
     * @param initial the effective stress at its middle before loading
     * @param influence the share of the surface load that reaches its middle
     */
    public record Sublayer(
            Layer layer, double top, double bottom, double initial, double influence, Compressibility soil) {

        public double thickness() {
            return bottom - top;
        }

        public double middle() {
            return (top + bottom) / 2;
        }

        /** The compression in mm of a thickness of it under an added stress. */
        public double compress(double added, double height) {
            return added <= 0 ? 0 : 1000 * height * soil.strain().applyAsDouble(added);
        }
    }

    private final List<Sublayer> sublayers = new ArrayList<>();
    private final List<MissingInput> missing;

    /**
     * @param influence the share of the load that reaches a depth
     * @param existing the stress that earlier loads have added at a depth
     */
    public Column(Profile profile, double waterDepth, DoubleUnaryOperator influence, DoubleUnaryOperator existing) {
        Needs needs = new Needs();
        boolean complete = true;
        double total = 0;
        for (Profile.Bed bed : profile.beds()) {
            Layer layer = bed.layer();
            double weight = needs.of(layer, SoilParameter.UNIT_WEIGHT);
            double end = bed.bottom() == profile.depth() && !profile.endsOnRock()
                    ? Math.max(DEEPEST, bed.bottom())
                    : bed.bottom();
            for (double top = bed.top(); top < end - 1e-9; ) {
                double bottom = top + (end - top) / Math.ceil((end - top) / thicknessAt(top) - 1e-9);
                double middle = (top + bottom) / 2;
                double selfWeight = total + weight * (middle - top) - WATER_WEIGHT * Math.max(0, middle - waterDepth);
                double initial = Math.max(1, selfWeight) + existing.applyAsDouble(middle);
                Optional<Compressibility> soil = Compressibility.of(layer, initial);
                if (soil.isEmpty()) {
                    needs.of(layer, SoilParameter.COMPRESSION_MODULUS);
                }
                complete &= soil.isPresent() && !Double.isNaN(initial);
                if (complete) {
                    sublayers.add(new Sublayer(
                            layer, top, bottom, initial, influence.applyAsDouble(middle), soil.orElseThrow()));
                }
                total += weight * (bottom - top);
                top = bottom;
            }
        }
        missing = needs.missing();
    }

    private static double thicknessAt(double depth) {
        return depth < 3 ? 0.5 : depth < 20 ? 1 : depth < 60 ? 2 : 4;
    }

    public List<Sublayer> sublayers() {
        return sublayers;
    }

    /** What the layers below the last sublayer lack. */
    public List<MissingInput> missing() {
        return missing;
    }

    /**
     * How many sublayers lie above the depth at which added stress falls to 0.15 of the effective self-weight stress.
     *
     * @param from the depth below which to look
     * @throws NotEvaluated if that depth is not reached within the layers that have their parameters
     */
    public int compressibleCount(Compression compression, double load, double from) {
        for (int i = 0; i < sublayers.size(); i++) {
            Sublayer sublayer = sublayers.get(i);
            if (sublayer.top >= from && compression.stress(i, load) <= STRESS_RATIO * sublayer.initial) {
                return i;
            }
        }
        if (!missing.isEmpty()) {
            throw new NotEvaluated(missing);
        }
        return sublayers.size();
    }
}
