package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;

/** 设计表: what is built on each section, and how it performs. A column that no section fills is left out. */
public final class DesignTable {
    private record Entry(String heading, Function<SectionDesign, Cell> cell) {}

    private DesignTable() {}

    /** The embankment's table, then that of the foundations. */
    public static List<Table> tables(String subject, Design design) {
        String basis = "设计依据 " + design.summary().standard() + "。";
        String verdicts = "“警示”指未满足标准中“宜”的规定或校核有提示，设计人的理由见计算书；“未验算”指缺少资料；“—”为不适用或未能计算。";
        List<SectionDesign> road = Wording.road(design);
        List<String> notes = new ArrayList<>(List.of(basis + "填土高度为段内最大值，算至路面顶；处理宽度按段内平均填高计。"));
        if (road.stream().anyMatch(s -> s.performance().safetyFactor() != null)) {
            notes.add("沉降为路中线处的值；稳定安全系数为余量最小工况的值。预压高度自原地面算起，超载高度为 0 即等载预压。");
        }
        notes.add(verdicts);
        List<SectionDesign> foundations = design.sections().stream()
                .filter(s -> s.section().foundation() != null)
                .toList();
        return List.of(
                table(subject + "设计表", design.summary().standard(), embankment(), road, notes),
                table(
                        "基础地基处理设计表",
                        design.summary().standard(),
                        foundation(),
                        foundations,
                        List.of(basis + "深度自原地面算起。", verdicts)));
    }

    private static List<Entry> embankment() {
        return List.of(
                new Entry("起讫桩号", s -> Cell.of(Wording.range(s.section()))),
                new Entry("长度 (m)", s -> Cell.of(s.section().length(), 1)),
                new Entry("路段类型", s -> Cell.of(s.section().kind().label().zh())),
                new Entry("填土高度 (m)", s -> Cell.of(s.section().fillHeight(), 2)));
    }

    private static List<Entry> foundation() {
        Function<SectionDesign, Foundation> of =
                s -> Objects.requireNonNull(s.section().foundation());
        return List.of(
                new Entry("名称", s -> Cell.of(of.apply(s).name())),
                new Entry("起讫桩号", s -> Cell.of(Wording.range(s.section()))),
                new Entry("宽 (m)", s -> Cell.of(of.apply(s).width(), 2)),
                new Entry("长 (m)", s -> Cell.of(of.apply(s).length(), 2)),
                new Entry("埋深 (m)", s -> Cell.of(of.apply(s).depth(), 2)),
                new Entry("基底压力 (kPa)", s -> Cell.of(of.apply(s).pressure(), 0)));
    }

    private static Table table(
            String title, String standard, List<Entry> load, List<SectionDesign> sections, List<String> notes) {
        List<Entry> entries =
                new ArrayList<>(List.of(new Entry("序号", s -> Cell.of(s.section().number(), 0))));
        entries.addAll(load);
        if (sections.stream().anyMatch(s -> Objects.requireNonNullElse(s.softThickness(), 0.0) > 0)) {
            entries.add(new Entry("软土厚度 (m)", s -> Cell.of(s.softThickness(), 1)));
        }
        entries.add(new Entry("控制钻孔", s -> s.hole() == null ? Cell.NONE : Cell.of(s.hole())));
        entries.add(new Entry("处理方案", s -> Cell.of(s.name().zh())));
        entries.add(new Entry("处理宽度 (m)", s -> Cell.of(s.layout().treatedWidth(), 1)));
        for (Dimension dimension : Dimension.values()) {
            entries.add(new Entry(Wording.heading(dimension), s -> Wording.value(dimension, s)));
        }
        entries.addAll(List.of(
                new Entry("加固深度 (m)", DesignTable::reach),
                new Entry("布置形式", s -> Wording.pattern(s.layout().pattern())),
                new Entry("垫层厚度 (m)", s -> Cell.of(s.layout().cushionThickness(), 2)),
                new Entry("预压高度 (m)", s -> Cell.of(s.layout().preloadHeight(), 2)),
                new Entry("预压期 (月)", s -> Cell.figure(s.layout().preloadMonths())),
                new Entry(
                        Wording.total(standard) + " (mm)",
                        s -> Cell.of(s.performance().totalSettlement(), 0)),
                new Entry(
                        Wording.residual(standard) + " (mm)",
                        s -> Cell.of(s.performance().postConstructionSettlement(), 0)),
                new Entry("容许工后沉降 (mm)", DesignTable::allowedSettlement),
                new Entry("稳定安全系数", s -> Cell.of(s.performance().safetyFactor(), 2)),
                new Entry("控制验算", DesignTable::governing),
                new Entry("验算结论", s -> Cell.of(Wording.verdict(s))),
                new Entry("备注", DesignTable::remark)));
        entries.removeIf(entry -> sections.stream().map(entry.cell).allMatch(Cell.NONE::equals));
        return new Table(
                title,
                entries.stream()
                        .map(entry -> Table.Column.field("", entry.heading))
                        .toList(),
                sections.stream()
                        .map(s -> new Table.Row(
                                entries.stream()
                                        .map(entry -> entry.cell.apply(s))
                                        .toList(),
                                false))
                        .toList(),
                notes);
    }

    /** For works whose depth follows from another dimension, as tamping's does from its energy. */
    private static Cell reach(SectionDesign section) {
        boolean given = section.dimensions().containsKey(Dimension.LENGTH)
                || section.dimensions().containsKey(Dimension.THICKNESS);
        return given || Wording.depth(section) <= 0 ? Cell.NONE : Cell.of(Wording.depth(section), 1);
    }

    private static Cell allowedSettlement(SectionDesign section) {
        return section.checks().stream()
                .filter(check -> check.id().equals("settlement.post-construction"))
                .map(Check::limit)
                .filter(Objects::nonNull)
                .findFirst()
                .map(limit -> Cell.of(limit, 0))
                .orElse(Cell.NONE);
    }

    /** Where no safety factor against slip tells how near the design is to its limits. */
    private static Cell governing(SectionDesign section) {
        if (section.performance().safetyFactor() != null) {
            return Cell.NONE;
        }
        return section.checks().stream()
                .filter(check -> check.value() != null
                        && check.limit() != null
                        && !check.steps().isEmpty())
                .min(Comparator.comparingDouble(Check::margin))
                .map(check -> Cell.of(check.title().zh() + " " + Wording.comparison(check)))
                .orElse(Cell.NONE);
    }

    private static Cell remark(SectionDesign section) {
        List<String> remarks = new ArrayList<>();
        if (section.section().structure() != null && section.section().foundation() == null) {
            remarks.add(section.section().structure());
        }
        section.section().flags().forEach(flag -> remarks.add(Wording.site(flag)));
        if (section.layout().capThickness() != null) {
            remarks.add("桩帽厚 " + Wording.amount(section.layout().capThickness(), "m"));
        }
        if (section.pinned()) {
            remarks.add("设计人指定");
        }
        return Cell.of(String.join("；", remarks));
    }
}
