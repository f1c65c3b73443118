package org.groundwork.geotech.design;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.groundwork.geotech.basis.Dimension;

/** A method, by its id, at one size. */
public record Treatment(String method, Map<Dimension, Double> dimensions) {

    public Treatment {
        dimensions = Collections.unmodifiableMap(new TreeMap<>(dimensions));
    }

    public double get(Dimension dimension) {
        return Objects.requireNonNull(dimensions.get(dimension), dimension.name());
    }
}
