package org.groundwork.calculation.revision;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.groundwork.contracts.design.Finding;
import org.groundwork.contracts.design.SectionBrief;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.SectionDesign;

/** What lists and the sign-off need to know of a design, without its traces. */
final class Digest {
    private record Kind(String check, Verdict verdict) {}

    private Digest() {}

    static SectionBrief brief(SectionDesign design) {
        Verdict worst = design.checks().stream()
                .map(Check::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.NOT_EVALUATED);
        Double settlementLimit = design.checks().stream()
                .filter(check -> check.id().equals("settlement.post-construction")
                        || check.id().equals("collapse.residual"))
                .findFirst()
                .map(Check::limit)
                .orElse(null);
        return new SectionBrief(
                design.section(),
                design.hole(),
                design.softThickness(),
                design.method(),
                design.name(),
                design.summary(),
                design.dimensions(),
                design.pinned(),
                design.cost(),
                design.passed(),
                worst,
                design.performance(),
                settlementLimit);
    }

    /** One finding for each check and verdict, in order of first appearance along the route. */
    static List<Finding> findings(List<SectionDesign> sections, Predicate<Verdict> wanted) {
        Map<Kind, Check> firsts = new LinkedHashMap<>();
        Map<Kind, Set<Integer>> places = new HashMap<>();
        for (SectionDesign section : sections) {
            for (Check check : section.checks()) {
                if (wanted.test(check.verdict())) {
                    Kind kind = new Kind(check.id(), check.verdict());
                    firsts.putIfAbsent(kind, check);
                    places.computeIfAbsent(kind, unseen -> new TreeSet<>())
                            .add(section.section().number());
                }
            }
        }
        List<Finding> findings = new ArrayList<>();
        firsts.forEach((kind, check) -> findings.add(new Finding(
                check.id(),
                check.title(),
                check.standard(),
                check.clause(),
                check.verdict(),
                List.copyOf(requireNonNull(places.get(kind))))));
        return findings;
    }
}
