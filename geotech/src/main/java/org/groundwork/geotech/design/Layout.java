package org.groundwork.geotech.design;

import org.groundwork.geotech.ground.GridPattern;
import org.jspecify.annotations.Nullable;

/**
 * What is built besides the sized dimensions. Lengths are in metres; what a method lacks is null.
 *
 * @param treatedWidth across the road, at the section's mean fill height
 * @param pattern of piles or drains in plan
 * @param preloadHeight the top of the preload above the ground
 */
public record Layout(
        @Nullable Double treatedWidth,
        @Nullable GridPattern pattern,
        @Nullable Double cushionThickness,
        @Nullable Double capThickness,
        @Nullable Double preloadHeight,
        @Nullable Double preloadMonths) {}
