package org.groundwork.geotech.site;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The embankment at one moment (DB33/T 904 4.5.4.5), in m and kPa.
 *
 * @param weight of a column of it, with pavement and the make-up fill placed so far
 * @param baseWidth from toe to toe
 * @param seismic the horizontal coefficient
 * @param vacuum the suction that is acting
 * @param degree of consolidation at a depth
 * @param depths at which that degree changes
 */
record LoadCase(
        double height,
        double weight,
        double baseWidth,
        double traffic,
        double seismic,
        double vacuum,
        DoubleUnaryOperator degree,
        List<Double> depths) {

    /** Placed at once, on ground that has not consolidated. */
    static LoadCase sudden(Embankment embankment, double height, double weight, double traffic) {
        double base = embankment.crestWidth() + 2 * embankment.sideSlope() * height;
        return new LoadCase(height, weight, base, traffic, 0, 0, depth -> 0, List.of());
    }

    static LoadCase filled(Forecast forecast, Programme.Fill fill) {
        return on(
                forecast,
                fill.day(),
                fill.height(),
                forecast.site().embankment().weight(fill.height()),
                0,
                0);
    }

    static LoadCase inService(Forecast forecast, double seismic) {
        Embankment embankment = forecast.site().embankment();
        return on(
                forecast,
                forecast.programme().handover(),
                embankment.height(),
                embankment.load(),
                embankment.traffic(),
                seismic);
    }

    private static LoadCase on(
            Forecast forecast, double day, double height, double weight, double traffic, double seismic) {
        List<Drainage.Part> parts = forecast.drainage().parts();
        double[] degrees = new double[parts.size()];
        Arrays.setAll(degrees, part -> forecast.degree(part, day));
        return new LoadCase(
                height,
                weight + forecast.settlement().makeUp(forecast.settlementOn(day)),
                forecast.site().embankment().baseWidth(),
                traffic,
                seismic,
                day <= forecast.programme().paving() ? forecast.programme().vacuumUnderFill() : 0,
                depth -> {
                    for (int part = 0; part < degrees.length; part++) {
                        if (depth < parts.get(part).bottom()) {
                            return degrees[part];
                        }
                    }
                    return 0;
                },
                parts.stream().map(Drainage.Part::bottom).toList());
    }
}
