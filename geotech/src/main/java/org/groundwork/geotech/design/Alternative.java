package org.groundwork.geotech.design;

import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One method at its cheapest passing size on a section, or at the size nearest to passing.
 *
 * @param summary its dimensions in words
 * @param cost in yuan; null when it could not be sized
 * @param governing the check with the least margin, without its working
 */
public record Alternative(
        String method,
        Text name,
        Text summary,
        Map<Dimension, Double> dimensions,
        @Nullable Double cost,
        boolean passed,
        Performance performance,
        @Nullable Check governing) {}
