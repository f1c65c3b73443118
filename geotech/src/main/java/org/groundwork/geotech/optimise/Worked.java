package org.groundwork.geotech.optimise;

import java.util.List;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.design.Quantity;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.site.Setting;
import org.jspecify.annotations.Nullable;

/**
 * The results of a completed {@link Appraisal}, without the models behind them, so that a whole route's can be kept.
 *
 * @param cost null while settlement is not evaluated
 * @param figures only with the working
 */
record Worked(
        SizedSection.Option option,
        String hole,
        double softThickness,
        Layout layout,
        @Nullable Double cost,
        Performance performance,
        List<Check> checks,
        List<Quantity> quantities,
        List<MissingInput> missing,
        @Nullable Figures figures) {

    static Worked of(Setting setting, Treatment treatment, boolean withWorking) {
        Appraisal.Depth depth = withWorking ? Appraisal.Depth.WITH_WORKING : Appraisal.Depth.ALL_CHECKS;
        Appraisal appraisal = Methods.named(treatment.method()).appraise(setting, treatment, depth);
        appraisal.complete();
        Profile profile = appraisal.site().profile();
        return new Worked(
                SizedSection.Option.of(treatment, appraisal),
                profile.hole().id(),
                Math.round(profile.softThickness() * 1000) / 1000.0,
                appraisal.layout(),
                appraisal.priced() ? appraisal.bill().cost() : null,
                appraisal.performance(),
                appraisal.checks(),
                appraisal.bill().quantities(),
                appraisal.missing(),
                withWorking ? appraisal.figures() : null);
    }

    Treatment treatment() {
        return option.treatment();
    }
}
