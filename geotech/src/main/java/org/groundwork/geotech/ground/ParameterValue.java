package org.groundwork.geotech.ground;

import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A layer's design value of one parameter, in that parameter's unit, and where it came from.
 *
 * @param statistics of the layer's tests, if it has any; kept beside an entered value too
 * @param note what a checker should know: weak support, or the engineer's source for an entered value
 */
public record ParameterValue(
        double value,
        Origin origin,
        @Nullable Statistics statistics,
        @Nullable Text note) {

    /** How the value was arrived at. */
    public enum Origin {
        MEAN,
        STANDARD_VALUE,
        ENTERED
    }

    /**
     * The tests behind a value.
     *
     * @param count the tests used
     * @param rejected the outliers left out
     * @param variation the coefficient of variation; absent with one test
     */
    public record Statistics(
            int count,
            int rejected,
            double mean,
            double least,
            double most,
            @Nullable Double variation) {}

    public static ParameterValue entered(double value) {
        return new ParameterValue(value, Origin.ENTERED, null, null);
    }
}
