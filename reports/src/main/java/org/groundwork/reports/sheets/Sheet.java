package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.jasper.Pages;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.table.DrawnTable;
import org.groundwork.reports.table.Table;

/**
 * One entry of the drawing list, laid out but not yet numbered or framed.
 *
 * @param tables those that go into the workbook
 */
public record Sheet(String title, Pages pages, List<Table> tables, Form form) {
    /** What is done with its pages. */
    public enum Form {
        /** They are framed. */
        TEXT,
        /** Each is also a DXF and an SVG file. */
        DRAWING,
        /** They come from elsewhere, with whatever frame they have. */
        OUTSIDE
    }

    /** A table whose columns its template fixes. Each heading is a parameter, named as its field. */
    static Sheet of(Template template, Table table) {
        Map<String, String> parameters = new HashMap<>(Map.of("notes", table.footnote()));
        table.columns().forEach(column -> parameters.put(column.field(), column.heading()));
        Pages pages = template.fill(parameters, table.records());
        return new Sheet(table.title(), pages, List.of(table), Form.TEXT);
    }

    /** Tables whose columns depend on the design, each from a new page. Without a row there is no sheet. */
    public static Optional<Sheet> drawn(String title, List<Table> tables, double textSize, double rowHeight) {
        List<Table> filled =
                tables.stream().filter(table -> !table.rows().isEmpty()).toList();
        return filled.stream()
                .map(table -> pages(table, textSize, rowHeight))
                .reduce(Pages::followedBy)
                .map(pages -> new Sheet(title, pages, filled, Form.TEXT));
    }

    public static Optional<Sheet> drawn(Table table, double textSize, double rowHeight) {
        return drawn(table.title(), List.of(table), textSize, rowHeight);
    }

    private static Pages pages(Table table, double textSize, double rowHeight) {
        DrawnTable drawn = new DrawnTable(table, Template.WIDTH, textSize, rowHeight);
        Drawing heading = drawn.heading();
        List<Map<String, Drawing>> records = new ArrayList<>();
        drawn.rows().forEach(row -> records.add(Map.of("heading", heading, "strip", row)));
        return Template.STRIPS.fill(Map.of("notes", table.footnote()), records);
    }

    /** Drawings of {@link Template#WIDTH} by {@link Template#HEIGHT}, one to a page. */
    public static Sheet of(String title, List<Drawing> drawings) {
        return new Sheet(title, Pages.of(drawings), List.of(), Form.DRAWING);
    }
}
