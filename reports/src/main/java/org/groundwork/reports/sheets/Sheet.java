package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.table.DrawnTable;
import org.groundwork.reports.table.Table;

/**
 * One entry of the drawing list, laid out but not yet numbered or framed.
 *
 * @param tables those that go into the workbook
 * @param cad whether each page is also a DXF file
 */
public record Sheet(String title, Pages pages, List<Table> tables, boolean cad) {

    /** A table whose columns its template fixes. */
    static Sheet of(Template template, Table table) {
        Pages pages = template.fill(Map.of("notes", table.footnote()), table.records());
        return new Sheet(table.title(), pages, List.of(table), false);
    }

    /** A table whose columns depend on the design; it needs at least one row. */
    static Sheet drawn(Table table, double textSize, double rowHeight) {
        DrawnTable drawn = new DrawnTable(table, Template.WIDTH, textSize, rowHeight);
        Drawing heading = drawn.heading();
        List<Map<String, Drawing>> records = new ArrayList<>();
        drawn.rows().forEach(row -> records.add(Map.of("heading", heading, "strip", row)));
        Pages pages = Template.STRIPS.fill(Map.of("notes", table.footnote()), records);
        return new Sheet(table.title(), pages, List.of(table), false);
    }

    /** Drawings of {@link Template#WIDTH} by {@link Template#HEIGHT}, one to a page. */
    public static Sheet of(String title, List<Drawing> drawings) {
        List<Map<String, Drawing>> records =
                drawings.stream().map(drawing -> Map.of("strip", drawing)).toList();
        return new Sheet(title, Template.STRIPS.fill(Map.of("notes", ""), records), List.of(), true);
    }
}
