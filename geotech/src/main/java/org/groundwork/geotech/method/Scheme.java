package org.groundwork.geotech.method;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.site.Drainage;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Forecast;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Programme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.SurveyChecks;
import org.jspecify.annotations.Nullable;

/** One size of a method on one section. What depends on the ground is asked for each hole in turn. */
public interface Scheme {

    /** The section as it is analysed: with any ground replaced, and any fill lightened. */
    Setting setting();

    /** How the ground is loaded, given the plan that the size's surcharge implies. */
    default Programme.Plan plan(Programme.Plan usual) {
        return usual;
    }

    /** Checks that do not depend on the ground. */
    default void checkLayout(Assessment assessment) {}

    /** Checks of bearing and depth at one hole; settlement and slips are checked for every method alike. */
    default void checkGround(Site site, Assessment assessment) {}

    /** Checks that need to know the settlement. */
    default void checkSettled(Forecast forecast, Assessment assessment) {}

    /** @throws NotEvaluated if the ground lacks a parameter */
    FinalSettlement settlement(Site site);

    /** How the ground drains down to its compressible depth; the method's own working goes to the assessment. */
    default Drainage drainage(Site site, double depth, Assessment assessment) {
        return Drainage.of(site, depth, null);
    }

    Improvement improvement();

    /** The share of the load that the soil between rigid piles carries. */
    default double soilShare() {
        return 1;
    }

    /** Whether it is cut short of what its clauses recommend, which only a transition may be (DB33/T 904 4.5.3.3). */
    default boolean tapered() {
        return false;
    }

    /** Its row of DB33/T 904 Table E.1. */
    default SurveyChecks.@Nullable Family family() {
        return null;
    }

    /** Adds what the method builds; earthworks are measured for every method alike. */
    void measure(Bill bill);

    /** With the preload left out, which is added for every method alike. */
    Layout layout();
}
