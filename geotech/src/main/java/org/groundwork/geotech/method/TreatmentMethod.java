package org.groundwork.geotech.method;

import java.util.List;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** A way of treating the ground. A new one is a package with one of these, listed by its code, and a DMN table. */
public interface TreatmentMethod {

    /** What a method can be used under. */
    enum Load {
        EMBANKMENT,
        FOUNDATION
    }

    /**
     * What a method is.
     *
     * @param standard the one that gives it
     * @param clauses those that it implements
     * @param dimensions those that a pin may fix
     * @param readings how its clauses were read where they are damaged or silent
     */
    record Info(
            String id,
            Text name,
            Standard standard,
            Set<Load> loads,
            List<String> clauses,
            List<Dimension> dimensions,
            List<RouteSummary.Reading> readings) {}

    Info info();

    /** Every size that can be built on a section; with geogrid, only the least amount of it. */
    List<Treatment> sizes(Setting setting, Grid grid);

    /** The most layers of geogrid that sizing may add to a size that would otherwise slip. */
    default int mostGeogridLayers() {
        return 0;
    }

    /**
     * Adds what a size builds, with no analysis: sizing orders every size by this before it checks any. The size's
     * appraisal may bill more, and never less.
     */
    void measure(Setting setting, Treatment treatment, Bill bill);

    Appraisal appraise(Setting setting, Treatment treatment, Appraisal.Depth depth);

    /** The dimensions in words. */
    Text summary(Treatment treatment);
}
