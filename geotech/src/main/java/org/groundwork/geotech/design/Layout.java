package org.groundwork.geotech.design;

import java.util.List;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.GridPattern;
import org.jspecify.annotations.Nullable;

/**
 * What is built besides the sized dimensions. Lengths are in metres; what a method lacks is null.
 *
 * @param treatedWidth across the road, at the section's mean fill height
 * @param pattern of piles or drains in plan
 * @param preloadHeight the top of the preload above the ground
 * @param elements every part, for the drawings
 */
public record Layout(
        @Nullable Double treatedWidth,
        @Nullable GridPattern pattern,
        @Nullable Double cushionThickness,
        @Nullable Double capThickness,
        @Nullable Double preloadHeight,
        @Nullable Double preloadMonths,
        List<Element> elements) {

    public static final Layout NONE = new Layout(null, null, null, null, null, null, List.of());

    public Layout {
        elements = List.copyOf(elements);
    }

    public Layout preloaded(@Nullable Double height, double months) {
        return new Layout(treatedWidth, pattern, cushionThickness, capThickness, height, months, elements);
    }

    /** With more parts. The treated width is at least that of each. */
    public Layout with(List<Element> more) {
        double widest = more.stream().mapToDouble(Element::width).max().orElse(0);
        return new Layout(
                Math.max(treatedWidth == null ? 0 : treatedWidth, widest),
                pattern,
                cushionThickness,
                capThickness,
                preloadHeight,
                preloadMonths,
                Stream.concat(elements.stream(), more.stream()).toList());
    }
}
