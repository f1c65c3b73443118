package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Route;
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

    /** What the titles call the work. */
    public static String subject(DesignBasis basis) {
        return switch (basis.standard()) {
            case NINGXIA -> "湿陷性黄土地基处理";
            case SHANGHAI -> "地基处理";
            default -> "软土地基处理";
        };
    }

    /** On loess, a design's total settlement is its collapse. The standard is named by its code. */
    public static String total(String standard) {
        return standard.equals(Standard.NINGXIA.code()) ? "总湿陷量" : "总沉降";
    }

    /** On loess, what is left to settle is the collapse that treatment leaves. */
    public static String residual(String standard) {
        return standard.equals(Standard.NINGXIA.code()) ? "剩余湿陷量" : "工后沉降";
    }

    public static String cited(Standard standard) {
        return "《" + standard.label().zh() + "》（" + standard.code() + "）"
                + (standard == Standard.ENCASED ? "，该规程为尚未批准的草案" : "");
    }

    /** The sections of embankment, in order along the route. */
    public static List<SectionDesign> road(Design design) {
        return design.sections().stream()
                .filter(s -> s.section().foundation() == null)
                .toList();
    }

    /** In order of first use. Sections with no method yet are under the empty id. */
    public static Map<String, List<SectionDesign>> byMethod(Design design) {
        return design.sections().stream()
                .collect(Collectors.groupingBy(
                        s -> Objects.requireNonNullElse(s.method(), ""), LinkedHashMap::new, Collectors.toList()));
    }

    /** What the design covers, as a sentence. */
    public static String scope(DesignInput input, Design design) {
        Route route = input.route();
        int road = road(design).size();
        int foundations = design.sections().size() - road;
        return (road == 0
                        ? ""
                        : "路线：" + input.basis().roadClass().label().zh() + "，"
                                + route.stationing().label(route.start()) + "～"
                                + route.stationing().label(route.end()) + "，分 " + road + " 段设计。")
                + (foundations == 0 ? "" : "基础或堆场 " + foundations + " 处，每处作为一段设计。");
    }

    /** What choosing section by section saves over the best single method; nothing where pins make it dearer. */
    public static Optional<String> saving(Design design) {
        return Optional.ofNullable(design.summary().singleMethod())
                .filter(single -> single.saving() >= 0)
                .map(single -> "全部只用一种方法时以" + single.name().zh() + "最省，造价 "
                        + cost(single.cost()).text() + " 万元；本设计较之节省 "
                        + cost(single.saving()).text() + " 万元"
                        + (single.cost() > 0
                                ? "（"
                                        + Cell.of(100 * single.saving() / single.cost(), 1)
                                                .text() + " %）。"
                                : "。"));
    }

    /** Such as {@code 1～3、7}. */
    public static String numbers(List<SectionDesign> sections) {
        List<String> runs = new ArrayList<>();
        int first = 0;
        for (int i = 0; i < sections.size(); i++) {
            int number = sections.get(i).section().number();
            if (i + 1 == sections.size() || sections.get(i + 1).section().number() != number + 1) {
                runs.add((first == i ? "" : sections.get(first).section().number() + "～") + number);
                first = i + 1;
            }
        }
        return String.join("、", runs);
    }

    /** A foundation's name, or the chainages of a length of road. */
    public static String place(Section section) {
        Foundation foundation = section.foundation();
        return foundation == null ? range(section) : foundation.name();
    }

    /** How far below the ground a section's works reach, in m. */
    public static double depth(SectionDesign section) {
        return Math.max(
                0,
                section.layout().elements().stream()
                        .mapToDouble(Element::bottom)
                        .max()
                        .orElse(0));
    }

    /** Along the road, or a foundation's longer side. */
    public static double length(Section section) {
        Foundation foundation = section.foundation();
        return foundation == null ? section.length() : foundation.length();
    }

    public static String heading(Dimension dimension) {
        return dimension.label().zh() + " (" + dimension.unit() + ")";
    }

    public static Cell value(Dimension dimension, SectionDesign section) {
        return Cell.of(
                section.dimensions().get(dimension),
                dimension == Dimension.LENGTH ? 1 : dimension.unit().equals("m") ? 2 : 0);
    }

    public static Cell pattern(@Nullable GridPattern pattern) {
        return pattern == null ? Cell.NONE : Cell.of(pattern == GridPattern.TRIANGULAR ? "三角形" : "正方形");
    }

    /** What a section is designed for. */
    public static String facts(SectionDesign design) {
        Section section = design.section();
        Foundation foundation = section.foundation();
        List<String> facts = new ArrayList<>();
        if (foundation == null) {
            facts.add(section.kind().label().zh() + "路段"
                    + (section.structure() == null ? "" : "（" + section.structure() + "）"));
            facts.add("长 " + Cell.of(section.length(), 1).text() + " m");
            facts.add("填高 " + Cell.of(section.fillHeight(), 2).text() + " m");
        } else {
            facts.add(foundation.name());
            facts.add(Numbers.shown(foundation.width()) + " m × " + amount(foundation.length(), "m"));
            facts.add("埋深 " + amount(foundation.depth(), "m"));
            facts.add("基底压力 " + amount(foundation.pressure(), "kPa"));
        }
        if (design.softThickness() != null && design.softThickness() > 0) {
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

    /** Of those sections that have a cost, in 万元. */
    public static Cell cost(List<SectionDesign> sections) {
        return cost(sections.stream()
                .map(SectionDesign::cost)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse(null));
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
