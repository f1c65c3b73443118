package org.groundwork.geotech.design;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.groundwork.geotech.basis.Dimension;

/** A method, by its id, at one size. */
public record Treatment(String method, Map<Dimension, Double> dimensions) {

    public Treatment {
        Map<Dimension, Double> ordered = new EnumMap<>(Dimension.class);
        ordered.putAll(dimensions);
        dimensions = Collections.unmodifiableMap(ordered);
    }

    public double get(Dimension dimension) {
        return Objects.requireNonNull(dimensions.get(dimension), dimension.name());
    }
}
