package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Quantity;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;
import org.groundwork.reports.table.Table.Column;
import org.groundwork.reports.table.Table.Row;

/** 工程数量表, by section with a subtotal for each method, and its summary by pay item with prices. */
public final class Quantities {
    private static final String ROUNDING = "小计与合计按未舍入的数值求和，与表列数值之和可能有尾差。";

    private final Design design;
    /** One quantity of each item that the design uses, for its name, unit and price. */
    private final Map<PayItem, Quantity> items = new TreeMap<>();

    public Quantities(Design design) {
        this.design = design;
        for (SectionDesign section : design.sections()) {
            section.quantities()
                    .forEach(q -> items.merge(q.item(), q, (kept, other) -> kept.count() == null ? other : kept));
        }
    }

    static boolean usesPlaceholders(Design design) {
        return design.sections().stream().flatMap(s -> s.quantities().stream()).anyMatch(Quantity::placeholder);
    }

    public Sheet bySection() {
        List<Column> columns = new ArrayList<>(Column.headed("序号", "起讫桩号", "处理方案", "长度\n(m)", "处理面积\n(m²)"));
        for (Quantity item : items.values()) {
            if (item.count() != null) {
                columns.add(new Column("", item.name().zh(), "根数"));
            }
            columns.add(new Column("", item.name().zh(), "(" + item.unit() + ")"));
        }
        columns.add(Column.field("", "造价\n(万元)"));
        Map<String, List<SectionDesign>> byMethod = design.sections().stream()
                .collect(Collectors.groupingBy(
                        s -> Objects.requireNonNullElse(s.method(), ""), LinkedHashMap::new, Collectors.toList()));
        List<Row> rows = new ArrayList<>();
        for (List<SectionDesign> sections : byMethod.values()) {
            for (SectionDesign section : sections) {
                Cell number = Cell.of(section.section().number(), 0);
                rows.add(row(
                        number, Wording.range(section.section()), section.name().zh(), List.of(section)));
            }
            rows.add(row(Cell.EMPTY, "小计", sections.size() + " 段", sections));
        }
        rows.add(row(Cell.EMPTY, "合计", design.sections().size() + " 段", design.sections()));
        List<String> notes = new ArrayList<>(List.of("路段按处理方法归并，序号与设计表一致；数量按段内平均填高计。", ROUNDING));
        if (usesPlaceholders(design)) {
            notes.add("造价含占位单价（见工程数量汇总表），不得用于概预算。");
        }
        noteUnpriced(notes);
        return Sheet.drawn(new Table("软土地基处理工程数量表", columns, rows, notes), 2.8, 5.6);
    }

    private Row row(Cell number, String range, String method, List<SectionDesign> sections) {
        List<Cell> cells = new ArrayList<>(List.of(number, Cell.of(range), Cell.of(method)));
        cells.add(
                Cell.of(sections.stream().mapToDouble(s -> s.section().length()).sum(), 1));
        double area = sections.stream()
                .mapToDouble(s -> s.section().length()
                        * Objects.requireNonNullElse(s.layout().treatedWidth(), 0.0))
                .sum();
        cells.add(area > 0 ? Cell.of(area, 0) : Cell.EMPTY);
        for (Quantity item : items.values()) {
            List<Quantity> found = of(item.item(), sections);
            if (item.count() != null) {
                cells.add(found.isEmpty() ? Cell.EMPTY : count(found));
            }
            cells.add(found.isEmpty() ? Cell.EMPTY : amount(found));
        }
        cells.add(Wording.cost(sections.stream()
                .map(SectionDesign::cost)
                .filter(Objects::nonNull)
                .reduce(Double::sum)
                .orElse(null)));
        return new Row(cells, number.number() == null);
    }

    public Sheet summary(DesignBasis basis) {
        List<Row> rows = new ArrayList<>();
        double total = 0;
        for (Quantity item : items.values()) {
            List<Quantity> found = of(item.item(), design.sections());
            double cost = found.stream().mapToDouble(Quantity::cost).sum();
            total += cost;
            rows.add(Row.of(
                    Cell.of(rows.size() + 1, 0),
                    Cell.of(item.name().zh()),
                    Cell.of(item.unit()),
                    amount(found),
                    item.count() == null ? Cell.EMPTY : count(found),
                    Cell.of(item.price(), 2),
                    Cell.of(cost, 0),
                    priceSource(item.placeholder())));
        }
        boolean priced = design.sections().stream().anyMatch(section -> section.cost() != null);
        rows.add(total("合计", priced ? Cell.of(total, 0) : Cell.NONE));
        List<String> notes = new ArrayList<>(List.of(ROUNDING));
        if (usesPlaceholders(design)) {
            notes.add("标 * 的单价为软件自带的占位值，仅供方案比较，不得用于概预算；应以本项目单价替换。");
        }
        if (design.summary().methodChangeCost() > 0) {
            notes.add("方案比选另计更换处理方法的费用 "
                    + Cell.of(design.summary().methodChangeCost(), 0).text() + " 元"
                    + (basis.prices().containsKey(PayItem.METHOD_CHANGE) ? "" : "（占位单价）") + "，未列入合计。");
        }
        noteUnpriced(notes);
        List<Column> columns = Column.headed("序号", "项目", "单位", "数量", "根数", "单价 (元)", "合价 (元)", "单价来源");
        return Sheet.drawn(new Table("软土地基处理工程数量汇总表", columns, rows, notes), 3.6, 10);
    }

    private static Row total(String name, Cell cost) {
        Cell none = Cell.EMPTY;
        return Row.strong(none, Cell.of(name), none, none, none, none, cost, none);
    }

    private static Cell priceSource(boolean placeholder) {
        return Cell.of(placeholder ? "* 占位单价" : "本项目单价");
    }

    private void noteUnpriced(List<String> notes) {
        String unpriced = design.sections().stream()
                .filter(section -> section.cost() == null)
                .map(section -> String.valueOf(section.section().number()))
                .collect(Collectors.joining("、"));
        if (!unpriced.isEmpty()) {
            notes.add("合计不完整：第 " + unpriced + " 段尚无方案，其数量和造价未计入。");
        }
    }

    private static List<Quantity> of(PayItem item, List<SectionDesign> sections) {
        return sections.stream()
                .flatMap(section -> section.quantities().stream())
                .filter(quantity -> quantity.item() == item)
                .toList();
    }

    private static Cell amount(List<Quantity> quantities) {
        return Cell.of(quantities.stream().mapToDouble(Quantity::amount).sum(), 1);
    }

    private static Cell count(List<Quantity> quantities) {
        return Cell.of(
                quantities.stream()
                        .mapToLong(q -> Objects.requireNonNullElse(q.count(), 0))
                        .sum(),
                0);
    }
}
