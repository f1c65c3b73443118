package org.groundwork.geotech.method;

import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.site.Setting;

/** A method for an embankment on soft ground, whose settlement and slips are checked to DB33/T 904. */
public interface EmbankmentMethod extends TreatmentMethod {

    Scheme scheme(Setting setting, Treatment treatment);

    @Override
    default void measure(Setting setting, Treatment treatment, Bill bill) {
        scheme(setting, treatment).measure(bill);
    }

    @Override
    default Appraisal appraise(Setting setting, Treatment treatment, Appraisal.Depth depth) {
        return new EmbankmentAppraisal(setting, scheme(setting, treatment), treatment, depth);
    }
}
