package org.groundwork.geotech.stability;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The safety factors of a cross-section that may slide either way, in its own coordinates.
 *
 * @param sides the ways in which a slide is looked for
 * @param left no surface reaches left of this x
 * @param right no surface reaches right of this x
 */
public record SlopeStudy(Slope slope, List<Side> sides, double left, double right) {
    private static final int SLICES = 200;

    /** The way that a slide moves. */
    public enum Side {
        LEFT,
        RIGHT
    }

    /**
     * The weakest surface found.
     *
     * @param circle null for a surface that is not a circle
     * @param trials the surfaces tried
     * @param unconverged those of them that gave no safety factor
     * @param reliable false if a slice near the toe has m_α below 0.2
     */
    public record Outcome(
            double safetyFactor,
            Side side,
            @Nullable Circle circle,
            Polyline surface,
            int trials,
            int unconverged,
            boolean reliable) {}

    /** Finds a slip on a cross-section that has been turned to slide to the left. */
    private interface Finder {
        Stream<Slip> find(SlopeAnalysis analysis, SearchLimits limits, boolean mirrored);
    }

    /** The critical circle; empty if nothing can slide. */
    public Optional<Outcome> critical(SlipMethod method) {
        return weakest((analysis, limits, mirrored) ->
                CircleSearch.critical(analysis, method, limits, CircleSearch.Effort.THOROUGH)
                        .flatMap(arc -> analysis.explain(arc, method, SLICES))
                        .stream());
    }

    /** The critical surface of straight lengths, by a Janbu method. */
    public Optional<Outcome> criticalSurface(SlipMethod method) {
        return weakest((analysis, limits, mirrored) ->
                CircleSearch.critical(analysis, method, limits, CircleSearch.Effort.THOROUGH)
                        .flatMap(arc -> SurfaceSearch.critical(analysis, method, limits, arc))
                        .flatMap(surface -> analysis.explain(surface, method, SLICES))
                        .stream());
    }

    /** On a given circle; if it enters the ground more than once, on the weakest of its arcs. */
    public Optional<Outcome> on(Circle circle, SlipMethod method) {
        return weakest(
                (analysis, limits, mirrored) -> analysis.arcs(mirrored ? circle.mirrored() : circle, limits).stream()
                        .flatMap(arc -> analysis.explain(arc, method, SLICES).stream()));
    }

    /** On a given surface that starts and ends on the ground, by a Janbu method. */
    public Optional<Outcome> on(Polyline surface, SlipMethod method) {
        return weakest((analysis, limits, mirrored) ->
                analysis.explain(mirrored ? surface.mirrored() : surface, method, SLICES).stream());
    }

    private Optional<Outcome> weakest(Finder finder) {
        Slip weakest = null;
        Side way = Side.LEFT;
        int trials = 0;
        int unconverged = 0;
        for (Side side : sides) {
            boolean mirrored = side == Side.RIGHT;
            SlopeAnalysis analysis = new SlopeAnalysis(mirrored ? slope.mirrored() : slope);
            SearchLimits limits = mirrored ? SearchLimits.between(-right, -left) : SearchLimits.between(left, right);
            for (Slip slip : finder.find(analysis, limits, mirrored).toList()) {
                if (weakest == null || slip.safetyFactor() < weakest.safetyFactor()) {
                    weakest = slip;
                    way = side;
                }
            }
            trials += analysis.trials();
            unconverged += analysis.unconverged();
        }
        if (weakest == null) {
            return Optional.empty();
        }
        Arc arc = weakest.arc();
        boolean mirrored = way == Side.RIGHT;
        return Optional.of(new Outcome(
                weakest.safetyFactor(),
                way,
                arc == null ? null : mirrored ? arc.circle().mirrored() : arc.circle(),
                mirrored ? weakest.surface().mirrored() : weakest.surface(),
                trials,
                unconverged,
                weakest.reliable()));
    }
}
