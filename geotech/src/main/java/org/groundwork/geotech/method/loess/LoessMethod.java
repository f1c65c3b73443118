package org.groundwork.geotech.method.loess;

import java.util.List;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** A treatment for collapsible loess. */
interface LoessMethod extends TreatmentMethod {

    LoessWorks works(Setting setting, Treatment treatment);

    @Override
    default void measure(Setting setting, Treatment treatment, Bill bill) {
        works(setting, treatment).measure(bill);
    }

    @Override
    default Appraisal appraise(Setting setting, Treatment treatment, Appraisal.Depth depth) {
        return new LoessAppraisal(setting, works(setting, treatment), depth);
    }

    static Info info(
            String id, Text name, List<String> clauses, List<Dimension> dimensions, RouteSummary.Reading... readings) {
        return new Info(id, name, Standard.NINGXIA, Set.of(Load.values()), clauses, dimensions, List.of(readings));
    }
}
