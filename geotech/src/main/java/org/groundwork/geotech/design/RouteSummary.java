package org.groundwork.geotech.design;

import java.util.List;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A design as a whole. Costs are in yuan.
 *
 * @param standard the governing standard
 * @param passed every section passed
 * @param cost of the sections; null unless all have one
 * @param methodChangeCost of the changes of method between neighbours, which is not in {@code cost}
 * @param singleMethod the cheapest way to treat the whole route by one method, if one can
 * @param missing what to enter; it blocks sign-off where a section is not evaluated
 * @param readings how the standard was read where it is damaged or silent, for the methods that were sized
 */
public record RouteSummary(
        String standard,
        boolean passed,
        @Nullable Double cost,
        double methodChangeCost,
        @Nullable SingleMethod singleMethod,
        List<MissingInput> missing,
        List<Reading> readings) {

    /** One method on every section that needs treatment, and what the proposed design saves over it. */
    public record SingleMethod(String method, Text name, double cost, double saving) {}

    /** A reading of a clause that changes a result. */
    public record Reading(String clause, Text text) {}
}
