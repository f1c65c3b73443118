package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.table.Cell;
import org.jspecify.annotations.Nullable;

/** How the parts of a design are put into words, the same on every sheet and in the calculation book. */
public final class Wording {
    private Wording() {}

    public static String range(Section section) {
        return section.fromLabel() + "～" + section.toLabel();
    }

    /** What a section is designed for. */
    public static String facts(SectionDesign design) {
        Section section = design.section();
        List<String> facts = new ArrayList<>();
        facts.add(section.kind().label().zh() + "路段"
                + (section.structure() == null ? "" : "（" + section.structure() + "）"));
        facts.add("长 " + Cell.of(section.length(), 1).text() + " m");
        facts.add("填高 " + Cell.of(section.fillHeight(), 2).text() + " m");
        if (design.softThickness() != null) {
            facts.add("软土厚 " + Cell.of(design.softThickness(), 1).text() + " m");
        }
        if (design.hole() != null) {
            facts.add("控制钻孔 " + design.hole());
        }
        section.flags().forEach(flag -> facts.add(site(flag)));
        return String.join("，", facts);
    }

    static String site(SiteZone.Flag flag) {
        return flag.label().zh();
    }

    public static String verdict(Verdict verdict) {
        return switch (verdict) {
            case PASS -> "满足";
            case WARN -> "警示";
            case FAIL -> "不满足";
            case NOT_EVALUATED -> "未验算";
        };
    }

    /** The worst of a section's checks. One that has not passed never reads as if it had. */
    public static String verdict(SectionDesign section) {
        Verdict worst = section.checks().stream()
                .map(Check::verdict)
                .max(Comparator.naturalOrder())
                .orElse(Verdict.PASS);
        return verdict(section.passed() || worst.blocksSubmission() ? worst : Verdict.NOT_EVALUATED);
    }

    /** Such as {@code 96 mm ≤ 100 mm}, with the sign that is true; empty for a check without a value. */
    public static String comparison(Check check) {
        Double value = check.value();
        Double limit = check.limit();
        boolean atMost = check.relation() == Check.Relation.AT_MOST;
        if (limit == null) {
            return value == null ? "" : amount(value, check.unit());
        }
        if (value == null) {
            return "要求 " + (atMost ? "≤ " : "≥ ") + amount(limit, check.unit());
        }
        // The engine may pass a value that is off its limit by rounding error alone.
        boolean met = check.verdict() == Verdict.PASS || (atMost ? value <= limit : value >= limit);
        String sign = met ? (atMost ? " ≤ " : " ≥ ") : (atMost ? " > " : " < ");
        return amount(value, check.unit()) + sign + amount(limit, check.unit());
    }

    public static String amount(double value, String unit) {
        return Numbers.shown(value) + (unit.isEmpty() || unit.equals("°") ? unit : " " + unit);
    }

    /** In 万元. */
    public static Cell cost(@Nullable Double yuan) {
        return Cell.of(yuan == null ? null : yuan / 10_000, 2);
    }

    public static String standing(MethodDecision.Standing standing) {
        return switch (standing) {
            case ALLOWED -> "可用";
            case RECOMMENDED -> "推荐";
            case CAUTION -> "慎用";
            case EXCLUDED -> "排除";
        };
    }

    /** A clause, with its standard unless that is the governing one. */
    public static String clause(String standard, String clause, String governing) {
        return standard.equals(governing) ? clause : (standard + " " + clause).strip();
    }

    public static String reasons(List<MethodDecision.Reason> reasons, String governing) {
        return reasons.stream()
                .map(reason -> reason.text().zh() + "（" + clause(reason.standard(), reason.clause(), governing) + "）")
                .collect(Collectors.joining("；"));
    }
}
