package org.groundwork.geotech.stability;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A slip surface and its safety factor, which is {@code correction × resisting / driving}.
 *
 * @param arc null for a surface that is not a circle
 * @param resisting the sum over the slices, with any reinforcement, in kN/m
 * @param reinforcement the part of {@code resisting} that reinforcement gives
 * @param reliable false if a slice near the toe has m_α below 0.2
 */
public record Slip(
        double safetyFactor,
        @Nullable Arc arc,
        Polyline surface,
        double resisting,
        double driving,
        double reinforcement,
        double correction,
        boolean reliable,
        List<Slice> slices) {}
