package org.groundwork.geotech.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.check.Checks;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.TreatmentMethod;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the sizes of all sections. Sizing only screens most sizes for slips, so each one that the route picks
 * is searched in full; if it then fails, its method is sized again with full searches and the choice is made anew.
 */
final class Assembly {
    private final DesignInput input;
    private final SizedSection[] sized;
    private final RouteRules rules;
    private final List<List<SizedSection.Option>> offered;

    /** For each section, the option that was last chosen, with its working. */
    private final List<@Nullable Worked> worked;

    /** For each section, the methods whose options have all been searched in full. */
    private final List<Set<String>> searched = new ArrayList<>();

    Assembly(DesignInput input, List<SizedSection> sections) {
        this.input = input;
        sized = sections.stream()
                .sorted(Comparator.comparingInt(section -> section.section().number()))
                .toArray(SizedSection[]::new);
        rules = new RouteRules(Arrays.stream(sized).map(SizedSection::section).toList(), input.basis());
        sections.forEach(section -> searched.add(new HashSet<>()));
        worked = new ArrayList<>(Collections.nCopies(sized.length, null));
        offered =
                new ArrayList<>(Parallel.map(sized.length, index -> sizer(index).offer(sized[index])));
    }

    private SectionSizer sizer(int index) {
        return new SectionSizer(input, sized[index]);
    }

    /** The route's choice, with every slip searched. */
    RouteChoice choose() {
        while (true) {
            RouteChoice choice = RouteChoice.best(rules, offered);
            if (!Parallel.map(
                            sized.length, index -> holds(index, choice.options().get(index)))
                    .contains(false)) {
                return choice;
            }
        }
    }

    private boolean holds(int index, SizedSection.Option option) {
        Worked known = worked.get(index);
        if (known != null && known.treatment().equals(option.treatment())) {
            return true;
        }
        SectionSizer sizer = sizer(index);
        Worked found = Worked.of(sizer.setting(), option.treatment(), true);
        worked.set(index, found);
        String method = option.treatment().method();
        if (Checks.pass(found.checks())
                || !claimsToPass(index, option)
                || !searched.get(index).add(method)) {
            return true;
        }
        SizedSection.SizedMethod resized = sizer.size(method, true);
        sized[index] = sized[index].with(resized);
        offered.set(index, sizer.offer(sized[index]));
        return false;
    }

    private boolean claimsToPass(int index, SizedSection.Option option) {
        return sized[index].methods().stream()
                .anyMatch(method -> method.options().contains(option));
    }

    /** Of the route as it is screened, which is quick; null if something fails. */
    @Nullable
    Double screenedCost() {
        RouteChoice choice = RouteChoice.best(rules, offered);
        boolean passes = choice.breach() < RouteRules.FAILURE
                && IntStream.range(0, sized.length)
                        .allMatch(index -> claimsToPass(index, choice.options().get(index)));
        return passes ? Bill.fen(choice.cost()) : null;
    }

    Design design(Runnable advance) {
        RouteChoice choice = choose();
        List<SectionDesign> sections = Parallel.map(sized.length, index -> {
            SectionSizer sizer = sizer(index);
            SectionDesign written = new Proposal(sizer.setting(), sized[index], rules, index, choice.options())
                    .write(Objects.requireNonNull(worked.get(index)), sizer.pinned());
            advance.run();
            return written;
        });
        boolean passed = sections.stream().allMatch(SectionDesign::passed);
        double works =
                choice.options().stream().mapToDouble(SizedSection.Option::cost).sum();
        Set<String> used = Arrays.stream(sized)
                .flatMap(section -> section.methods().stream())
                .map(SizedSection.SizedMethod::method)
                .collect(Collectors.toSet());
        List<TreatmentMethod.Info> methods =
                Methods.all().stream().filter(info -> used.contains(info.id())).toList();
        return new Design(
                new RouteSummary(
                        input.basis().standard().code(),
                        passed,
                        sections.stream().anyMatch(section -> section.cost() == null) ? null : Bill.fen(works),
                        Bill.fen(choice.cost() - works),
                        passed ? new SingleMethodRoute(input, List.of(sized), rules).cheapest(methods, choice) : null,
                        sections.stream()
                                .flatMap(section -> section.missing().stream())
                                .distinct()
                                .toList(),
                        Stream.concat(
                                        Methods.readings(input.basis()).stream(),
                                        methods.stream().flatMap(info -> info.readings().stream()))
                                .distinct()
                                .toList()),
                sections);
    }
}
