package org.groundwork.geotech.method;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.site.Setting;
import org.jspecify.annotations.Nullable;

/** A governing standard: its methods, and what they share. */
public interface DesignCode {

    Standard standard();

    /** With those that other standards add to it. The first is that of no treatment, and takes every kind of load. */
    List<TreatmentMethod> methods();

    /**
     * What its DMN tables test besides {@link SectionFacts}, by variable name: numbers, booleans or strings, and null
     * where the survey does not tell. Every name must be present for every section.
     */
    Map<String, @Nullable Object> facts(Setting setting);

    /** How it is read, for every method, where it is damaged or silent. */
    List<RouteSummary.Reading> readings(DesignBasis basis);
}
