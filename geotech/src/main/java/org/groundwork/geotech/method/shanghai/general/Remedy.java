package org.groundwork.geotech.method.shanghai.general;

import java.util.List;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.method.Bill;
import org.jspecify.annotations.Nullable;

/** One size of one method on one section. Its checks may throw {@link NotEvaluated} only where they say so. */
public interface Remedy {
    /**
     * Settlement in mm.
     *
     * @param remaining after any preloading
     * @param history of the preloading, with the working only
     * @param endDay of the preloading
     */
    record Settled(double total, double remaining, List<Figures.Moment> history, double endDay) {}

    Works works();

    /** The depth below the ground that it is built to, in m. */
    double reach();

    /** The limits that do not depend on the ground. */
    default void checkLayout(Assessment assessment) {}

    /** Bearing, and whatever else is the method's own at one hole. */
    void checkGround(Subsoil soil, Assessment assessment);

    /** @throws NotEvaluated if the ground or the needs lack anything */
    Settled settle(Subsoil soil, Needs needs, Assessment assessment);

    /** Whether part of the settlement is over before the works are used. */
    default boolean preloaded() {
        return false;
    }

    /** @throws NotEvaluated if the ground lacks a parameter */
    default SlipCase.Zone strengthened(Subsoil soil) {
        return SlipCase.Zone.NONE;
    }

    /** @throws NotEvaluated if the ground lacks a parameter */
    default List<SlipCase> slipCases(Subsoil soil) {
        return works().heaped() ? List.of(SlipCase.inService(works(), strengthened(soil))) : List.of();
    }

    void measure(Bill bill);

    Layout layout();

    /** A layout of these parts, the first of which gives the pattern in plan. */
    static Layout layoutOf(@Nullable Double cushion, List<Element> parts) {
        return new Layout(null, parts.get(0).pattern(), cushion, null, null, null, List.of()).with(parts);
    }
}
