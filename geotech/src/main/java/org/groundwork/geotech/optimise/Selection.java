package org.groundwork.geotech.optimise;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.SectionFacts;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** Between a section and method selection: the facts that go in, and the checks that the decisions lead to. */
final class Selection {
    private static final Requirement LEVEL_GROUND = Standard.DB33.atLeast(
            Obligation.ADVISORY,
            "4.5.3.4",
            "selection.cross-section",
            "傍山、临水路段的横断面",
            "cross-section on a hillside or by water",
            "");

    private Selection() {}

    static SectionFacts facts(Setting setting) {
        Section section = setting.section();
        List<Layer> soft = setting.sites().stream()
                .flatMap(site ->
                        site.profile().beds().stream().filter(bed -> bed.soft() && bed.top() < site.softBottom()))
                .map(Profile.Bed::layer)
                .toList();
        OptionalDouble limit = setting.limitingHeight();
        DesignBasis basis = setting.basis();
        OptionalDouble vane = soft.stream().allMatch(layer -> layer.has(SoilParameter.VANE_STRENGTH))
                ? values(soft, SoilParameter.VANE_STRENGTH).min()
                : OptionalDouble.empty();
        OptionalDouble plasticity = values(soft, SoilParameter.PLASTICITY_INDEX).max();
        return new SectionFacts(
                Methods.offered(basis, section),
                section.kind(),
                section.flags(),
                section.fillHeight(),
                setting.softBottom(),
                limit.isPresent() ? section.fillHeight() / limit.getAsDouble() : null,
                setting.basis().get(Factor.PRELOAD_MONTHS),
                vane.isPresent() ? vane.getAsDouble() : null,
                plasticity.isPresent() ? plasticity.getAsDouble() : null,
                soft.stream()
                        .anyMatch(layer -> layer.kind() == SoilKind.ORGANIC
                                || layer.find(SoilParameter.ORGANIC_CONTENT).orElse(0) > 5),
                soft.stream()
                        .anyMatch(layer -> layer.find(SoilParameter.WATER_CONTENT)
                                                .orElse(0)
                                        > 60
                                && layer.find(SoilParameter.PLASTICITY_INDEX).orElse(0) > 25),
                Methods.code(basis).facts(setting));
    }

    private static DoubleStream values(List<Layer> layers, SoilParameter parameter) {
        return layers.stream().flatMapToDouble(layer -> layer.find(parameter).stream());
    }

    /** Whether only recommendations exclude a method, so that it may be used with a reason when nothing else passes. */
    static boolean isLastResort(MethodDecision decision) {
        return decision.standing() == MethodDecision.Standing.EXCLUDED
                && decision.reasons().stream().noneMatch(MethodDecision.Reason::binding);
    }

    /** A warning for each clause that speaks against the method used, or a failure if the clause is binding. */
    static List<Check> checks(Setting setting, List<MethodDecision> selection, String method) {
        Section section = setting.section();
        List<Check> checks = new ArrayList<>();
        selection.stream()
                .filter(decision -> decision.method().equals(method))
                .flatMap(decision -> decision.reasons().stream())
                .filter(reason -> reason.standing().compareTo(MethodDecision.Standing.CAUTION) >= 0)
                .collect(Collectors.groupingBy(MethodDecision.Reason::clause, LinkedHashMap::new, Collectors.toList()))
                .forEach((clause, reasons) -> checks.add(new Check(
                        "selection." + method + "." + clause.replace(" ", ""),
                        new Text("处理方法的适用范围", "scope of the method"),
                        reasons.get(0).standard(),
                        clause,
                        null,
                        null,
                        Check.Relation.AT_LEAST,
                        null,
                        "",
                        reasons.stream().anyMatch(MethodDecision.Reason::binding) ? Verdict.FAIL : Verdict.WARN,
                        Text.list(reasons.stream()
                                .map(MethodDecision.Reason::text)
                                .toList()),
                        List.of(),
                        List.of())));
        boolean uneven = section.flags().contains(SiteZone.Flag.HILLSIDE)
                || section.flags().contains(SiteZone.Flag.WATERSIDE);
        if (uneven && setting.basis().standard() == Standard.DB33) {
            Assessment assessment = new Assessment(null, true);
            assessment.note(
                    "稳定按水平地面、水平地层计算；实际横断面（岸坡、倾斜地层）应另用 groundwork slope 验算。",
                    "Stability is calculated on level ground and layers. Check the real cross-section, with its bank or"
                            + " dipping layers, with groundwork slope.");
            assessment.unmet(LEVEL_GROUND);
            checks.addAll(assessment.checks());
        }
        return checks;
    }
}
