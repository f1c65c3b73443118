package org.groundwork.geotech.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.method.untreated.NoTreatment;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the sizes of all sections. Sizing only screens most sizes for slips, so each one that the route picks
 * is searched in full; one that then fails is struck out and the choice is made again.
 */
final class Assembly {
    private final DesignInput input;
    private final List<SizedSection> sized;
    private final RouteRules rules;

    /** For each section, what it may still be given. */
    private final List<List<SizedSection.Option>> offered;

    /** For each section, the options that need no further search. */
    private final List<Set<SizedSection.Option>> settled = new ArrayList<>();

    Assembly(DesignInput input, List<SizedSection> sections) {
        this.input = input;
        sized = sections.stream()
                .sorted(Comparator.comparingInt(section -> section.section().number()))
                .toList();
        rules = new RouteRules(sized.stream().map(SizedSection::section).toList(), input.basis());
        sized.forEach(section -> settled.add(new HashSet<>()));
        offered = Parallel.map(sized.size(), this::offer);
    }

    /** The passing sizes, or else the one nearest to passing. */
    private List<SizedSection.Option> offer(int index) {
        SizedSection section = sized.get(index);
        Optional<SectionEdits.Pin> pin = Pins.of(input, section.section());
        List<SizedSection.SizedMethod> methods = section.methods().stream()
                .filter(method -> pin.isEmpty() || pin.get().method().equals(method.method()))
                .toList();
        List<SizedSection.Option> options = new ArrayList<>();
        methods.forEach(method -> options.addAll(method.options()));
        if (options.isEmpty()) {
            Setting setting = setting(index);
            Appraisal nearest = methods.stream()
                    .flatMap(method -> Stream.ofNullable(method.nearest()))
                    .map(treatment -> Proposal.appraise(setting, treatment, Appraisal.Depth.ALL_CHECKS))
                    .min(Comparator.comparingDouble(appraisal -> Checks.shortfall(appraisal.checks())))
                    .orElseThrow(() -> new InputException(
                            "路段 %s～%s 指定的方法和尺寸无法施工",
                            "nothing can be built with the method and dimensions pinned from %s to %s",
                            section.section().fromLabel(),
                            section.section().toLabel()));
            options.add(new SizedSection.Option(nearest.treatment(), nearest.bill().cost(), nearest.settlement()));
        }
        return options;
    }

    private Setting setting(int index) {
        return new Setting(input, sized.get(index).section());
    }

    /** The route's choice, with every slip searched. */
    RouteChoice choose() {
        while (true) {
            RouteChoice choice = RouteChoice.best(rules, offered);
            if (!Parallel.map(sized.size(), index -> holds(index, choice.options().get(index)))
                    .contains(false)) {
                return choice;
            }
        }
    }

    /** The last option of a section stays even if it fails, and is reported as failing. */
    private boolean holds(int index, SizedSection.Option option) {
        if (offered.get(index).size() == 1 || !settled.get(index).add(option)) {
            return true;
        }
        if (Proposal.appraise(setting(index), option.treatment(), Appraisal.Depth.ALL_CHECKS)
                .blocked()) {
            offered.get(index).remove(option);
            return false;
        }
        return true;
    }

    Design design(Runnable advance) {
        RouteChoice choice = choose();
        List<SectionDesign> sections = Parallel.map(sized.size(), index -> {
            SizedSection section = sized.get(index);
            SectionDesign written = new Proposal(setting(index), section, rules, index, choice.options())
                    .write(Pins.of(input, section.section()).isPresent());
            advance.run();
            return written;
        });
        boolean passed = sections.stream().allMatch(SectionDesign::passed);
        double works = choice.options().stream().mapToDouble(SizedSection.Option::cost).sum();
        List<TreatmentMethod.Info> methods = Methods.all().stream()
                .filter(info -> sized.stream()
                        .flatMap(section -> section.methods().stream())
                        .anyMatch(method -> method.method().equals(info.id())))
                .toList();
        return new Design(
                new RouteSummary(
                        Standard.DB33.code(),
                        passed,
                        sections.stream().anyMatch(section -> section.cost() == null) ? null : fen(works),
                        fen(choice.cost() - works),
                        passed ? singleMethod(methods, choice) : null,
                        sections.stream()
                                .flatMap(section -> section.missing().stream())
                                .distinct()
                                .toList(),
                        Stream.concat(
                                        CommonReadings.of(input.basis()).stream(),
                                        methods.stream().flatMap(info -> info.readings().stream()))
                                .toList()),
                sections);
    }

    private RouteSummary.@Nullable SingleMethod singleMethod(List<TreatmentMethod.Info> methods, RouteChoice choice) {
        RouteSummary.SingleMethod cheapest = null;
        for (TreatmentMethod.Info method : methods) {
            Set<String> allowed = new HashSet<>(List.of(method.id(), NoTreatment.ID));
            List<List<SizedSection.Option>> only = offered.stream()
                    .map(options -> options.stream()
                            .filter(option -> allowed.contains(option.treatment().method()))
                            .toList())
                    .toList();
            if (only.stream().noneMatch(List::isEmpty)) {
                RouteChoice single = RouteChoice.best(rules, only);
                if (single.breach() <= choice.breach() && (cheapest == null || fen(single.cost()) < cheapest.cost())) {
                    cheapest = new RouteSummary.SingleMethod(
                            method.id(), method.name(), fen(single.cost()), fen(single.cost() - choice.cost()));
                }
            }
        }
        return cheapest;
    }

    private static double fen(double yuan) {
        return Math.round(yuan * 100) / 100.0;
    }
}
