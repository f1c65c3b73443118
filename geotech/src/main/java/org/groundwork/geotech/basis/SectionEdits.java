package org.groundwork.geotech.basis;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The designer's changes to how the route is cut and treated.
 *
 * @param splits stations at which a section must end
 * @param merges stretches that are made one section, of the strictest kind among their parts
 */
public record SectionEdits(List<Double> splits, List<Merge> merges, List<Pin> pins) {

    public static final SectionEdits NONE = new SectionEdits(List.of(), List.of(), List.of());

    /** A stretch between two stations. */
    public record Merge(double from, double to) {}

    /** Fixes the method of the section that holds a station, and any of its dimensions; the rest are still sized. */
    public record Pin(double station, String method, Map<Dimension, Double> dimensions) {
        public Pin {
            dimensions = Collections.unmodifiableMap(new TreeMap<>(dimensions));
        }
    }

    public SectionEdits {
        splits = List.copyOf(splits);
        merges = List.copyOf(merges);
        pins = List.copyOf(pins);
    }
}
