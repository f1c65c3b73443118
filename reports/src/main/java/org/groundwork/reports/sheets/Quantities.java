package org.groundwork.reports.sheets;

import java.util.ArrayList;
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
import org.groundwork.geotech.route.Foundation;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;
import org.groundwork.reports.table.Table.Column;
import org.groundwork.reports.table.Table.Row;

/** 工程数量表, by section with a subtotal for each method, and its summary by pay item with prices. */
public final class Quantities {
    private static final String ROUNDING = "小计与合计按未舍入的数值求和，与表列数值之和可能有尾差。";

    /** The most pay items that one table has room for, as some take two columns. */
    private static final int MOST_ITEMS = 11;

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

    public static boolean usesPlaceholders(Design design) {
        return design.sections().stream().flatMap(s -> s.quantities().stream()).anyMatch(Quantity::placeholder);
    }

    /** One table; or, where the items are too many, several, each for the methods whose items fit in it together. */
    public List<Table> bySection(String title) {
        List<List<SectionDesign>> methods = List.copyOf(Wording.byMethod(design).values());
        List<Table> tables = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= methods.size(); end++) {
            if (end == methods.size()
                    || itemsOf(methods.subList(first, end + 1)).size() > MOST_ITEMS) {
                boolean whole = first == 0 && end == methods.size();
                tables.add(table(
                        whole ? title : title + "（" + (tables.size() + 1) + "）", methods.subList(first, end), whole));
                first = end;
            }
        }
        return tables;
    }

    private List<Quantity> itemsOf(List<List<SectionDesign>> methods) {
        return items.values().stream()
                .filter(item -> methods.stream()
                        .anyMatch(sections -> !of(item.item(), sections).isEmpty()))
                .toList();
    }

    private Table table(String title, List<List<SectionDesign>> methods, boolean whole) {
        List<Quantity> shown = itemsOf(methods);
        List<Column> columns = new ArrayList<>(Column.headed("序号", "起讫桩号或名称", "处理方案", "长度\n(m)", "处理面积\n(m²)"));
        for (Quantity item : shown) {
            if (item.count() != null) {
                columns.add(new Column("", item.name().zh(), "根数"));
            }
            columns.add(new Column("", item.name().zh(), "(" + item.unit() + ")"));
        }
        columns.add(Column.field("", "造价\n(万元)"));
        List<Row> rows = new ArrayList<>();
        for (List<SectionDesign> sections : methods) {
            for (SectionDesign section : sections) {
                Cell number = Cell.of(section.section().number(), 0);
                rows.add(row(
                        shown,
                        number,
                        Wording.place(section.section()),
                        section.name().zh(),
                        List.of(section)));
            }
            rows.add(row(shown, Cell.EMPTY, "小计", sections.size() + " 段", sections));
        }
        List<SectionDesign> all = methods.stream().flatMap(List::stream).toList();
        rows.add(row(shown, Cell.EMPTY, whole ? "合计" : "本表合计", all.size() + " 段", all));
        List<String> notes = new ArrayList<>(List.of("按处理方法归并，序号与设计表一致；路堤的数量按段内平均填高计。", ROUNDING));
        if (!whole) {
            notes.add("项目较多，按处理方法分表列出；总计见工程数量汇总表。");
        }
        if (usesPlaceholders(design)) {
            notes.add("造价含占位单价（见工程数量汇总表），不得用于概预算。");
        }
        noteUnpriced(notes);
        return new Table(title, columns, rows, notes);
    }

    private static Row row(
            List<Quantity> shown, Cell number, String range, String method, List<SectionDesign> sections) {
        List<Cell> cells = new ArrayList<>(List.of(number, Cell.of(range), Cell.of(method)));
        cells.add(Cell.of(
                sections.stream().mapToDouble(s -> Wording.length(s.section())).sum(), 1));
        double area = sections.stream().mapToDouble(Quantities::area).sum();
        cells.add(area > 0 ? Cell.of(area, 0) : Cell.EMPTY);
        for (Quantity item : shown) {
            List<Quantity> found = of(item.item(), sections);
            if (item.count() != null) {
                cells.add(found.isEmpty() ? Cell.EMPTY : count(found));
            }
            cells.add(found.isEmpty() ? Cell.EMPTY : amount(found));
        }
        cells.add(Wording.cost(sections));
        return new Row(cells, number.number() == null);
    }

    /** Works reach as far past a foundation's ends as past its sides. */
    private static double area(SectionDesign section) {
        double width = Objects.requireNonNullElse(section.layout().treatedWidth(), 0.0);
        Foundation foundation = section.section().foundation();
        return width * (Wording.length(section.section()) + (foundation == null ? 0 : width - foundation.width()));
    }

    public Table summary(String title, DesignBasis basis) {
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
        return new Table(title, columns, rows, notes);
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
