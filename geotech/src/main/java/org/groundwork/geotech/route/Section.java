package org.groundwork.geotech.route;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A length of embankment that gets one treatment. Lengths are in metres.
 *
 * @param number from 1 along the route
 * @param from its first station
 * @param fromLabel the chainage of {@code from}
 * @param structure the name of the structure that it adjoins or leads to
 * @param fillHeight the greatest in the section, to the road surface; it is designed for this
 * @param meanFillHeight what quantities are measured for
 * @param holes the ids of the holes in it and of the nearest beyond each end
 * @param foundation what it is, if it is not embankment. Such sections come last, may overlap others, and have no fill
 */
public record Section(
        int number,
        double from,
        double to,
        String fromLabel,
        String toLabel,
        SectionKind kind,
        @Nullable String structure,
        List<SiteZone.Flag> flags,
        double fillHeight,
        double meanFillHeight,
        double crestWidth,
        double sideSlope,
        List<String> holes,
        @Nullable Foundation foundation) {

    /** Of an embankment. */
    public Section(
            int number,
            double from,
            double to,
            String fromLabel,
            String toLabel,
            SectionKind kind,
            @Nullable String structure,
            List<SiteZone.Flag> flags,
            double fillHeight,
            double meanFillHeight,
            double crestWidth,
            double sideSlope,
            List<String> holes) {
        this(
                number,
                from,
                to,
                fromLabel,
                toLabel,
                kind,
                structure,
                flags,
                fillHeight,
                meanFillHeight,
                crestWidth,
                sideSlope,
                holes,
                null);
    }

    public Section {
        flags = List.copyOf(flags);
        holes = List.copyOf(holes);
    }

    public Section numbered(int other) {
        return new Section(
                other,
                from,
                to,
                fromLabel,
                toLabel,
                kind,
                structure,
                flags,
                fillHeight,
                meanFillHeight,
                crestWidth,
                sideSlope,
                holes,
                foundation);
    }

    public double length() {
        return to - from;
    }
}
