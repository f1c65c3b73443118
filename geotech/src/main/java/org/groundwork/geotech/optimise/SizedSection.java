package org.groundwork.geotech.optimise;

import java.util.List;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.route.Section;
import org.jspecify.annotations.Nullable;

/**
 * The sizes of one section that are worth offering to the route as a whole.
 *
 * @param limitingHeight in m; null if a strength is missing
 * @param methods those that were sized
 */
public record SizedSection(
        Section section, @Nullable Double limitingHeight, List<MethodDecision> selection, List<SizedMethod> methods) {

    /**
     * One method on the section.
     *
     * @param options the passing sizes that no other beats on both cost and settlement, cheapest first
     * @param nearest if none passes, the size nearest to passing; null if the method has no size here
     * @param missing what stopped sizes from being evaluated, if none passes
     */
    public record SizedMethod(
            String method, List<Option> options, @Nullable Treatment nearest, List<MissingInput> missing) {}

    /**
     * A size, with its cost in yuan and its post-construction settlement in mm.
     *
     * @param settlement null if it was not evaluated, or is not graded between neighbours
     * @param tapered whether it is cut short to lead up to a neighbour that settles more
     */
    public record Option(
            Treatment treatment, double cost, @Nullable Double settlement, boolean tapered) {
        static Option of(Treatment treatment, Appraisal appraisal) {
            return new Option(treatment, appraisal.bill().cost(), appraisal.gradedSettlement(), appraisal.tapered());
        }
    }

    /** With one method sized anew. */
    SizedSection with(SizedMethod resized) {
        return new SizedSection(
                section,
                limitingHeight,
                selection,
                methods.stream()
                        .map(method -> method.method.equals(resized.method) ? resized : method)
                        .toList());
    }
}
