package org.groundwork.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.sheets.Sheet;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;
import org.groundwork.reports.table.Table.Column;

/** 图纸目录: numbers the sheets in their order, after the cover and the list itself, and counts their pages. */
final class DrawingList {
    static final String COVER = "封面";
    static final String TITLE = "图纸目录";

    private static final int ROWS_ON_A_PAGE = 52;
    private static final int FRONT_SHEETS = 2;

    private final String prefix;
    private final List<Manifest.Sheet> entries = new ArrayList<>();
    private final List<Table.Row> rows = new ArrayList<>();

    DrawingList(DesignStage stage, List<Sheet> sheets) {
        prefix = switch (stage) {
            case PRELIMINARY -> "C3-2-";
            case CONSTRUCTION_DRAWINGS -> "S3-2-";
        };
        add(COVER, 1, "");
        add(TITLE, pagesFor(sheets.size() + FRONT_SHEETS), "");
        sheets.forEach(sheet -> add(sheet.title(), sheet.pages().count(), sheet.cad() ? "附 DXF" : ""));
    }

    private void add(String title, int pages, String remark) {
        String number = prefix + entries.size();
        entries.add(new Manifest.Sheet(number, title, pages));
        rows.add(Table.Row.of(
                Cell.of(entries.size(), 0), Cell.of(title), Cell.of(number), Cell.of(pages, 0), Cell.of(remark)));
    }

    List<Manifest.Sheet> entries() {
        return List.copyOf(entries);
    }

    /** That of the list itself. */
    String number() {
        return entries.get(1).number();
    }

    /** That of a sheet, by its place among those given. */
    String number(int sheet) {
        return entries.get(sheet + FRONT_SHEETS).number();
    }

    /** The calculation book is a volume of its own, numbered in the same series. */
    String bookNumber() {
        return prefix + "JS";
    }

    Table table() {
        List<Column> columns = List.of(
                Column.field("row", "序号"),
                Column.field("title", "图表名称"),
                Column.field("number", "图表编号"),
                Column.field("pages", "页数"),
                Column.field("remark", "备注"));
        return new Table(TITLE, columns, rows, List.of());
    }

    /** The last page is ruled to its end, as the printed form is. */
    Pages pages() {
        List<Map<String, Object>> records = new ArrayList<>(table().records());
        while (records.size() % ROWS_ON_A_PAGE != 0) {
            records.add(Map.of("row", "", "title", "", "number", "", "pages", "", "remark", ""));
        }
        return Template.DRAWING_LIST.fill(Map.of(), records);
    }

    private static int pagesFor(int entries) {
        return (entries + ROWS_ON_A_PAGE - 1) / ROWS_ON_A_PAGE;
    }
}
