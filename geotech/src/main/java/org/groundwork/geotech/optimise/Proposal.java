package org.groundwork.geotech.optimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Checks;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Alternative;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** Writes up one section: its chosen size with all the working, and the other methods beside it. */
final class Proposal {
    private static final Requirement BUILDABLE = Standard.DB33.atLeast(
            Obligation.SHALL, "4.5.2", "detail.no-size", "存在可施工的尺寸", "a size that can be built", "");

    private final Setting setting;
    private final SizedSection sized;
    private final RouteRules rules;
    private final int index;
    private final List<SizedSection.Option> chosen;

    /** The chosen options are those of the whole route, and the index is this section's among them. */
    Proposal(Setting setting, SizedSection sized, RouteRules rules, int index, List<SizedSection.Option> chosen) {
        this.setting = setting;
        this.sized = sized;
        this.rules = rules;
        this.index = index;
        this.chosen = chosen;
    }

    SectionDesign write(Worked appraisal, boolean pinned) {
        SizedSection.Option option = chosen.get(index);
        Treatment treatment = option.treatment();
        TreatmentMethod method = Methods.named(treatment.method());

        List<Check> checks = checks(appraisal, option);
        Set<MissingInput> missing = new LinkedHashSet<>(appraisal.missing());
        sized.methods().forEach(other -> missing.addAll(other.missing()));
        boolean undecided = !pinned
                && treatment.method().equals(Methods.untreated(setting.basis()))
                && !appraisal.missing().isEmpty();
        Section section = sized.section();

        return new SectionDesign(
                section.from(),
                section.to(),
                section,
                appraisal.hole(),
                appraisal.softThickness(),
                undecided ? null : treatment.method(),
                undecided ? new Text("待定", "undecided") : method.info().name(),
                undecided ? new Text("缺少参数", "parameters are missing") : method.summary(treatment),
                treatment.dimensions(),
                appraisal.layout(),
                pinned,
                undecided ? null : appraisal.cost(),
                Checks.pass(checks),
                appraisal.performance(),
                checks,
                undecided ? List.of() : appraisal.quantities(),
                sized.methods().stream()
                        .map(other -> other.method().equals(treatment.method())
                                ? alternative(appraisal, checks)
                                : alternative(other, pinned))
                        .toList(),
                sized.selection(),
                List.copyOf(missing),
                appraisal.figures());
    }

    private List<Check> checks(Worked appraisal, SizedSection.Option option) {
        return Stream.of(
                        appraisal.checks(),
                        rules.checks(index, option, chosen),
                        Selection.checks(
                                setting, sized.selection(), option.treatment().method()))
                .flatMap(List::stream)
                .sorted(Checks.AS_READ)
                .toList();
    }

    /** The method's cheapest size that would pass between the chosen neighbours, or else its nearest. */
    private Alternative alternative(SizedSection.SizedMethod method, boolean pinned) {
        for (SizedSection.Option option : method.options()) {
            if (fits(option)) {
                Worked appraisal = Worked.of(setting, option.treatment(), false);
                if (Checks.pass(appraisal.checks())) {
                    Alternative found = alternative(appraisal, checks(appraisal, option));
                    return pinned || option.cost() >= chosen.get(index).cost() ? found : passedOver(found);
                }
            }
        }
        List<SizedSection.Option> options = method.options();
        Treatment nearest = options.isEmpty()
                ? method.nearest()
                : nearestToNeighbours(options).treatment();
        if (nearest == null) {
            return unsized(Methods.named(method.method()).info());
        }
        Worked appraisal = Worked.of(setting, nearest, false);
        return alternative(appraisal, checks(appraisal, appraisal.option()));
    }

    private boolean fits(SizedSection.Option option) {
        return breach(option) < (option.tapered() ? 1 : RouteRules.FAILURE);
    }

    private SizedSection.Option nearestToNeighbours(List<SizedSection.Option> options) {
        return Collections.min(options, Comparator.comparingDouble(this::breach));
    }

    private double breach(SizedSection.Option option) {
        return rules.breach(index, option)
                + (index > 0 ? rules.joint(index).breach(chosen.get(index - 1), option) : 0)
                + (index + 1 < chosen.size() ? rules.joint(index + 1).breach(option, chosen.get(index + 1)) : 0);
    }

    private static Alternative passedOver(Alternative cheaper) {
        return new Alternative(
                cheaper.method(),
                cheaper.name(),
                new Text("%s（本段较省，但须更换工法）", "%s (cheaper here, but needs a change of method)").with(cheaper.summary()),
                cheaper.dimensions(),
                cheaper.cost(),
                cheaper.passed(),
                cheaper.performance(),
                cheaper.governing());
    }

    private static Alternative alternative(Worked appraisal, List<Check> checks) {
        Treatment treatment = appraisal.treatment();
        TreatmentMethod method = Methods.named(treatment.method());
        return new Alternative(
                treatment.method(),
                method.info().name(),
                method.summary(treatment),
                treatment.dimensions(),
                appraisal.cost(),
                Checks.pass(checks),
                appraisal.performance(),
                Checks.governing(checks).orElse(null));
    }

    private static Alternative unsized(TreatmentMethod.Info method) {
        Assessment assessment = Assessment.silent();
        assessment.unmet(BUILDABLE);
        return new Alternative(
                method.id(),
                method.name(),
                new Text("钻孔深度内无可施工的尺寸", "no size can be built within the holes' depth"),
                Map.of(),
                null,
                false,
                new Performance(null, null, null),
                assessment.checks().get(0));
    }
}
