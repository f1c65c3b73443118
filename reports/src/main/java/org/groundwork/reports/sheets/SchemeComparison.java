package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.Alternative;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.text.Text;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;
import org.groundwork.reports.table.Table.Column;
import org.jspecify.annotations.Nullable;

/** 方案比选表: for each section the scheme adopted, its alternatives and the methods that a clause excludes. */
public final class SchemeComparison {

    private final SectionDesign section;
    private final String standard;

    private SchemeComparison(SectionDesign section, String standard) {
        this.section = section;
        this.standard = standard;
    }

    public static Optional<Sheet> sheet(String title, Design design) {
        List<Table.Row> rows = new ArrayList<>();
        for (SectionDesign section : design.sections()) {
            rows.addAll(new SchemeComparison(section, design.summary().standard()).rows());
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(Sheet.of(
                        Template.COMPARISON,
                        new Table(title, columns(design.summary().standard()), rows, notes(design))));
    }

    private static List<Column> columns(String standard) {
        return List.of(
                Column.field("section", "路段"),
                Column.field("range", "起讫桩号"),
                Column.field("facts", "路段概况"),
                Column.field("outcome", "比选结果"),
                Column.field("method", "处理方案"),
                Column.field("summary", "主要参数"),
                Column.field("cost", "造价 (万元)"),
                Column.field("settlement", Wording.total(standard) + "\n(mm)"),
                Column.field("residual", Wording.residual(standard) + "\n(mm)"),
                Column.field("safety", "稳定安全系数"),
                Column.field("governing", "控制验算"),
                Column.field("clauses", "选用或排除依据"));
    }

    private static List<String> notes(Design design) {
        RouteSummary summary = design.summary();
        List<String> notes = new ArrayList<>();
        notes.add("★ 为所选方案。其余方案取满足全部验算的最低造价尺寸，不可行者取最接近满足的尺寸；控制验算为余量最小的一项。");
        notes.add("方案按全线统筹选定，计入相邻路段的差异沉降和更换处理方法的费用，所选方案不一定是本段造价最低者。");
        notes.add("未注明标准的条文号均指 " + summary.standard() + "。");
        Wording.saving(design).ifPresent(notes::add);
        if (Quantities.usesPlaceholders(design)) {
            notes.add("造价含占位单价（见工程数量汇总表），仅供方案比较，不得用于概预算。");
        }
        return notes;
    }

    private List<Table.Row> rows() {
        List<Table.Row> rows = new ArrayList<>();
        Optional<Alternative> same = section.alternatives().stream()
                .filter(other -> other.method().equals(section.method())
                        && other.dimensions().equals(section.dimensions()))
                .findFirst();
        rows.add(chosen(same.map(Alternative::governing).orElse(null)));
        for (Alternative other : section.alternatives()) {
            if (same.filter(other::equals).isEmpty()) {
                rows.add(row(outcome(other), other, clauses(other.method()), false));
            }
        }
        excluded().forEach((reason, names) -> {
            boolean alone = names.size() == 1;
            Alternative unsized = new Alternative(
                    "",
                    Text.verbatim(alone ? names.get(0) : names.size() + " 种方法"),
                    Text.verbatim(alone ? "" : String.join("、", names)),
                    Map.of(),
                    null,
                    false,
                    new Performance(null, null, null),
                    null);
            rows.add(row("排除", unsized, "排除：" + reason, false));
        });
        return rows;
    }

    /** The names of excluded methods by the first reason against each, as one reason often rules out many. */
    private Map<String, List<String>> excluded() {
        Map<String, List<String>> excluded = new LinkedHashMap<>();
        for (MethodDecision decision : section.selection()) {
            if (decision.standing() == MethodDecision.Standing.EXCLUDED
                    && !decision.method().equals(section.method())) {
                List<MethodDecision.Reason> first = decision.reasons().stream()
                        .filter(reason -> reason.standing() == decision.standing())
                        .limit(1)
                        .toList();
                excluded.computeIfAbsent(Wording.reasons(first, standard), reason -> new ArrayList<>())
                        .add(decision.name().zh());
            }
        }
        return excluded;
    }

    /** From the section itself, since the choice for the whole route may have sized it above its cheapest. */
    private Table.Row chosen(@Nullable Check governing) {
        Check worst = section.checks().stream()
                .filter(check -> check.verdict().blocksSubmission())
                .max(Comparator.comparing(Check::verdict))
                .orElse(governing);
        String method = section.method();
        String outcome = section.passed() ? (section.pinned() ? "★ 指定" : "★ 采用") : "★ " + Wording.verdict(section);
        Alternative scheme = new Alternative(
                method == null ? "" : method,
                section.name(),
                section.summary(),
                section.dimensions(),
                section.cost(),
                section.passed(),
                section.performance(),
                worst);
        return row(method == null ? "待定" : outcome, scheme, clauses(scheme.method()), true);
    }

    private static String outcome(Alternative alternative) {
        Check governing = alternative.governing();
        if (alternative.passed()) {
            return "可行";
        }
        return governing == null || governing.verdict() == Verdict.NOT_EVALUATED ? "未验算" : "不可行";
    }

    private Table.Row row(String outcome, Alternative scheme, String clauses, boolean strong) {
        return new Table.Row(
                List.of(
                        Cell.of(section.section().number(), 0),
                        Cell.of(Wording.range(section.section())),
                        Cell.of(Wording.facts(section)),
                        Cell.of(outcome),
                        Cell.of(scheme.name().zh()),
                        Cell.of(scheme.summary().zh()),
                        Wording.cost(scheme.cost()),
                        Cell.of(scheme.performance().totalSettlement(), 0),
                        Cell.of(scheme.performance().postConstructionSettlement(), 0),
                        Cell.of(scheme.performance().safetyFactor(), 2),
                        Cell.of(governing(scheme.governing())),
                        Cell.of(clauses)),
                strong);
    }

    private String governing(@Nullable Check check) {
        if (check == null) {
            return "";
        }
        String result = check.value() == null ? Wording.verdict(check.verdict()) : Wording.comparison(check);
        return check.title().zh() + " " + result + "（" + Wording.clause(check.standard(), check.clause(), standard)
                + "）";
    }

    /** The reasons that gave a method its standing; the calculation book lists the rest too. */
    private String clauses(String method) {
        for (MethodDecision decision : section.selection()) {
            if (decision.method().equals(method)) {
                List<MethodDecision.Reason> deciding = decision.reasons().stream()
                        .filter(reason -> reason.standing() == decision.standing())
                        .toList();
                return Wording.standing(decision.standing())
                        + (deciding.isEmpty() ? "" : "：" + Wording.reasons(deciding, standard));
            }
        }
        return "";
    }
}
