package org.groundwork.geotech.method;

import java.util.List;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** A way of treating the ground. A new one is a package with one of these, its rows in the DMN table, and a drawing. */
public interface TreatmentMethod {

    /**
     * What a method is.
     *
     * @param clauses those that it implements
     * @param dimensions those that a pin may fix
     * @param readings how its clauses were read where they are damaged or silent
     */
    record Info(
            String id,
            Text name,
            String standard,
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

    Scheme scheme(Setting setting, Treatment treatment);

    /** The dimensions in words. */
    Text summary(Treatment treatment);
}
