package org.groundwork.geotech.method;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.site.Drainage;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Site;

/** One size of a method on one section. What depends on the ground is asked for each hole in turn. */
public interface Scheme {

    /** Checks that do not depend on the ground. */
    default void checkLayout(Assessment assessment) {}

    /** Checks of bearing and depth at one hole; settlement and slips are checked for every method alike. */
    default void checkGround(Site site, Assessment assessment) {}

    /** @throws NotEvaluated if the ground lacks a parameter */
    FinalSettlement settlement(Site site);

    /** How the ground drains down to its compressible depth; the method's own working goes to the assessment. */
    default Drainage drainage(Site site, double depth, Assessment assessment) {
        return Drainage.of(site, depth, null);
    }

    Improvement improvement();

    /** Whether it is cut short of what its clauses recommend, which only a transition may be (DB33/T 904 4.5.3.3). */
    default boolean tapered() {
        return false;
    }

    /** Adds what the method builds; earthworks are measured for every method alike. */
    void measure(Bill bill);

    /** With the preload left out, which is added for every method alike. */
    Layout layout();
}
