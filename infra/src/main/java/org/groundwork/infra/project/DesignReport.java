package org.groundwork.infra.project;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.design.Quantity;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.ProjectFolder;
import org.jspecify.annotations.Nullable;

/** A design in a screenful: its sections, what fails, and what to enter where. */
public final class DesignReport {
    private final Design design;
    private final Language language;

    public DesignReport(Design design, Language language) {
        this.design = design;
        this.language = language;
    }

    public List<String> lines() {
        List<List<String>> rows = new ArrayList<>();
        Text movement = design.summary().standard().equals(Standard.NINGXIA.code())
                ? new Text("总湿陷 mm|剩余 mm", "Collapse mm|Left mm")
                : new Text("总沉降 mm|工后 mm", "Total mm|Post mm");
        rows.add(List.of(say(
                        "序号|起点|终点|路段|填高 m|软土 m|%s|安全系数|造价 万元|结论|处理方案",
                        "No.|From|To|Kind|Fill m|Soft m|%s|F|10k yuan|Result|Treatment", movement)
                .split("\\|")));
        design.sections().forEach(section -> rows.add(row(section)));
        List<String> lines = new ArrayList<>(Columns.lines("rlllrrrrrrll", rows));
        for (SectionDesign section : design.sections()) {
            section.checks().stream()
                    .filter(check -> check.verdict() == Verdict.FAIL)
                    .forEach(check -> lines.add(failure(section, check)));
        }
        long passed = design.sections().stream().filter(SectionDesign::passed).count();
        lines.add(say(
                "共 %s 个路段，%s 个通过。",
                "%2$s of %1$s sections pass.", design.sections().size(), passed));
        Double cost = design.summary().cost();
        if (cost != null) {
            boolean placeholder = design.sections().stream()
                    .flatMap(section -> section.quantities().stream())
                    .anyMatch(Quantity::placeholder);
            lines.add(say(
                    "造价 %s 元%s。",
                    "The cost is %s yuan%s.",
                    String.format(Locale.ROOT, "%,.0f", cost),
                    placeholder
                            ? new Text("（含占位单价，不可用于概预算）", ", at placeholder prices that are not for estimates")
                            : ""));
        }
        RouteSummary.SingleMethod single = design.summary().singleMethod();
        if (single != null && single.saving() >= 0) {
            lines.add(say(
                    "全线只用一种方法，最省的是%s，造价 %s 元；本设计节省 %s 元（%s %%）。",
                    "The cheapest single method for the whole route is %s, at %s yuan; this design saves %s yuan (%s %%).",
                    single.name(),
                    String.format(Locale.ROOT, "%,.0f", single.cost()),
                    String.format(Locale.ROOT, "%,.0f", single.saving()),
                    number(single.cost() > 0 ? 100 * single.saving() / single.cost() : 0, 1)));
        }
        lines.addAll(missing());
        return lines;
    }

    private List<String> row(SectionDesign design) {
        Section section = design.section();
        Performance performance = design.performance();
        Double cost = design.cost();
        Verdict worst = design.checks().stream()
                .map(Check::verdict)
                .max(Comparator.naturalOrder())
                .orElse(design.passed() ? Verdict.PASS : Verdict.NOT_EVALUATED);
        String result = switch (worst) {
            case PASS -> say("通过", "pass");
            case WARN -> say("有警告", "warning");
            case FAIL -> say("不通过", "FAIL");
            case NOT_EVALUATED -> say("未验算", "not evaluated");
        };
        String name = design.name().in(language);
        String summary = design.summary().in(language);
        return List.of(
                String.valueOf(section.number()),
                section.fromLabel(),
                section.toLabel(),
                section.kind().label().in(language),
                number(section.fillHeight(), 1),
                number(design.softThickness(), 1),
                number(performance.totalSettlement(), 0),
                number(performance.postConstructionSettlement(), 0),
                number(performance.safetyFactor(), 2),
                number(cost == null ? null : Double.valueOf(cost / 10_000), 1),
                result,
                summary.isEmpty() || summary.equals(name) ? name : say("%s：%s", "%s: %s", name, summary));
    }

    private String failure(SectionDesign section, Check check) {
        Double value = check.value();
        Double limit = check.limit();
        String figures = value == null || limit == null
                ? ""
                : say(
                        "：%s，应 %s %s",
                        ": %s, and must be %s %s",
                        value,
                        check.relation() == Check.Relation.AT_MOST ? "≤" : "≥",
                        (Numbers.shown(limit) + " " + check.unit()).strip());
        return say(
                "第 %s 段不满足%s（%s %s）%s",
                "Section %s fails on %s (%s %s)%s",
                section.section().number(),
                check.title(),
                check.standard(),
                check.clause(),
                figures);
    }

    /** Under the file in which each is entered. */
    private List<String> missing() {
        Map<Text, List<String>> byFile = new LinkedHashMap<>();
        for (MissingInput input : Draft.missing(design)) {
            Text where = Text.verbatim(input.parameter() == null ? ProjectFolder.LAYERS : ProjectFolder.PARAMETERS);
            if (input.layer() == null) {
                where = new Text("%s 或 %s", "%s or %s").with(ProjectFolder.HOLES, ProjectFolder.FACTORS);
            }
            byFile.computeIfAbsent(where, file -> new ArrayList<>())
                    .add("  " + input.message().in(language));
        }
        List<String> lines = new ArrayList<>();
        byFile.forEach((file, messages) -> {
            lines.add("");
            lines.add(
                    design.summary().passed()
                            ? say(
                                    "以下资料缺失，部分比选方案未能计算。可填入 %s：",
                                    "Some alternatives could not be compared without these. Enter them in %s:", file)
                            : say("缺少以下资料，请填入 %s：", "These are missing. Enter them in %s:", file));
            lines.addAll(messages);
        });
        return lines;
    }

    private static String number(@Nullable Double value, int decimals) {
        return value == null ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    private String say(String zh, String en, Object... arguments) {
        return new Text(zh, en).with(arguments).in(language);
    }
}
