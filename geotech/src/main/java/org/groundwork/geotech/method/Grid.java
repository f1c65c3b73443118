package org.groundwork.geotech.method;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.text.InputException;

/** The values that sizing tries for each dimension: a method's own, unless the designer has pinned one. */
public record Grid(Map<Dimension, Double> pinned) {

    public List<Double> values(Dimension dimension, List<Double> free) {
        Double fixed = pinned.get(dimension);
        return fixed == null ? free : List.of(fixed);
    }

    /** The multiples of a step between two values. */
    public List<Double> range(Dimension dimension, double from, double to, double step) {
        List<Double> values = new ArrayList<>();
        for (long i = (long) Math.ceil(from / step - 1e-9); i * step <= to + 1e-9; i++) {
            values.add(Math.round(i * step * 1000) / 1000.0);
        }
        return values(dimension, values);
    }

    /** Stock diameters; a pin must be one of them. */
    public List<Double> diameters(Collection<Double> stock) {
        List<Double> values = values(Dimension.DIAMETER, stock.stream().sorted().toList());
        if (!stock.containsAll(values)) {
            throw new InputException(
                    "指定的桩径 %s m 不在常用桩径 %s 之中",
                    "the pinned diameter, %s m, is not among the stock ones, %s", values.get(0), new TreeSet<>(stock));
        }
        return values;
    }

    /** A size without preloading and with an equal load, or with the pinned surcharge. */
    public List<Treatment> withOptionalPreload(String method, Map<Dimension, Double> dimensions) {
        Map<Dimension, Double> preloaded = new EnumMap<>(dimensions);
        preloaded.put(Dimension.SURCHARGE, pinned.getOrDefault(Dimension.SURCHARGE, 0.0));
        return pinned.containsKey(Dimension.SURCHARGE)
                ? List.of(new Treatment(method, preloaded))
                : List.of(new Treatment(method, dimensions), new Treatment(method, preloaded));
    }
}
