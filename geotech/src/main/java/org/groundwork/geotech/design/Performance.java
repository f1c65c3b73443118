package org.groundwork.geotech.design;

import org.jspecify.annotations.Nullable;

/**
 * The headline results of a treatment. Each is null when it could not be evaluated.
 *
 * @param totalSettlement in mm, at the centre line
 * @param postConstructionSettlement in mm
 * @param safetyFactor that of the load case with the least margin
 */
public record Performance(
        @Nullable Double totalSettlement,
        @Nullable Double postConstructionSettlement,
        @Nullable Double safetyFactor) {}
