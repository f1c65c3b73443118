package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;
import org.jspecify.annotations.Nullable;

/** 软土地基处理设计表: what is built on each section, and how it performs. */
public final class DesignTable {
    private static final String SETTLEMENT_CHECK = "settlement.post-construction";

    private record Entry(String field, String heading, Function<SectionDesign, Cell> cell) {}

    private static final List<Entry> ENTRIES = List.of(
            new Entry("section", "序号", s -> Cell.of(s.section().number(), 0)),
            new Entry("range", "起讫桩号", s -> Cell.of(Wording.range(s.section()))),
            new Entry("length", "长度 (m)", s -> Cell.of(s.section().length(), 1)),
            new Entry("kind", "路段类型", s -> Cell.of(s.section().kind().label().zh())),
            new Entry("height", "填土高度 (m)", s -> Cell.of(s.section().fillHeight(), 2)),
            new Entry("soft", "软土厚度 (m)", s -> Cell.of(s.softThickness(), 1)),
            new Entry("hole", "控制钻孔", s -> s.hole() == null ? Cell.NONE : Cell.of(s.hole())),
            new Entry("method", "处理方案", s -> Cell.of(s.name().zh())),
            new Entry("width", "处理宽度 (m)", s -> Cell.of(s.layout().treatedWidth(), 1)),
            entry(Dimension.DIAMETER, 2),
            entry(Dimension.SPACING, 2),
            entry(Dimension.LENGTH, 1),
            new Entry("pattern", "布置形式", s -> pattern(s.layout().pattern())),
            entry(Dimension.CAP_WIDTH, 2),
            new Entry("cushion", "垫层厚度 (m)", s -> Cell.of(s.layout().cushionThickness(), 2)),
            entry(Dimension.GEOGRID_LAYERS, 0),
            entry(Dimension.SURCHARGE, 2),
            new Entry("preload", "预压高度 (m)", s -> Cell.of(s.layout().preloadHeight(), 2)),
            new Entry("months", "预压期 (月)", s -> Cell.figure(s.layout().preloadMonths())),
            new Entry("settlement", "总沉降 (mm)", s -> Cell.of(s.performance().totalSettlement(), 0)),
            new Entry("residual", "工后沉降 (mm)", s -> Cell.of(s.performance().postConstructionSettlement(), 0)),
            new Entry("allowed", "容许工后沉降 (mm)", DesignTable::allowedSettlement),
            new Entry("safety", "稳定安全系数", s -> Cell.of(s.performance().safetyFactor(), 2)),
            new Entry("verdict", "验算结论", s -> Cell.of(Wording.verdict(s))),
            new Entry("remark", "备注", DesignTable::remark));

    private DesignTable() {}

    public static Sheet sheet(Design design) {
        List<Table.Column> columns = ENTRIES.stream()
                .map(entry -> Table.Column.field(entry.field, entry.heading))
                .toList();
        List<Table.Row> rows = new ArrayList<>();
        for (SectionDesign section : design.sections()) {
            rows.add(new Table.Row(
                    ENTRIES.stream().map(entry -> entry.cell.apply(section)).toList(), false));
        }
        List<String> notes = List.of(
                "设计依据 " + design.summary().standard() + "。填土高度为段内最大值，算至路面顶；处理宽度按段内平均填高计。",
                "沉降为路中线处的值；稳定安全系数为余量最小工况的值。预压高度自原地面算起，超载高度为 0 即等载预压。",
                "“警示”指未满足标准中“宜”的规定或校核有提示，设计人的理由见计算书；“未验算”指缺少资料；“—”为不适用或未能计算。");
        return Sheet.of(Template.DESIGN_TABLE, new Table("软土地基处理设计表", columns, rows, notes));
    }

    private static Entry entry(Dimension dimension, int decimals) {
        return new Entry(
                dimension.name(),
                dimension.label().zh() + " (" + dimension.unit() + ")",
                section -> Cell.of(section.dimensions().get(dimension), decimals));
    }

    private static Cell pattern(@Nullable GridPattern pattern) {
        if (pattern == null) {
            return Cell.NONE;
        }
        return switch (pattern) {
            case TRIANGULAR -> Cell.of("三角形");
            case SQUARE -> Cell.of("正方形");
        };
    }

    private static Cell allowedSettlement(SectionDesign section) {
        return section.checks().stream()
                .filter(check -> check.id().equals(SETTLEMENT_CHECK))
                .map(Check::limit)
                .filter(Objects::nonNull)
                .findFirst()
                .map(limit -> Cell.of(limit, 0))
                .orElse(Cell.NONE);
    }

    /** It also takes any dimension that has no column, so that none goes unprinted. */
    private static Cell remark(SectionDesign section) {
        List<String> remarks = new ArrayList<>();
        if (section.section().structure() != null) {
            remarks.add(section.section().structure());
        }
        section.section().flags().forEach(flag -> remarks.add(Wording.site(flag)));
        for (Dimension dimension : Dimension.values()) {
            Double value = section.dimensions().get(dimension);
            if (value != null && ENTRIES.stream().noneMatch(entry -> entry.field.equals(dimension.name()))) {
                remarks.add(dimension.label().zh() + " " + Wording.amount(value, dimension.unit()));
            }
        }
        if (section.layout().capThickness() != null) {
            remarks.add("桩帽厚 " + Wording.amount(section.layout().capThickness(), "m"));
        }
        if (section.pinned()) {
            remarks.add("设计人指定");
        }
        return Cell.of(String.join("；", remarks));
    }
}
