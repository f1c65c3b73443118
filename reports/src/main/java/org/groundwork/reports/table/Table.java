package org.groundwork.reports.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A table as data. The printed sheet and the workbook are both made from it, so they cannot disagree. */
public record Table(String title, List<Column> columns, List<Row> rows, List<String> notes) {

    /**
     * One column.
     *
     * @param field the name by which a template prints it; empty in a table that is drawn
     * @param group a heading shared with its neighbours, or empty
     * @param heading in formula notation
     */
    public record Column(String field, String group, String heading) {
        public static Column field(String field, String heading) {
            return new Column(field, "", heading);
        }

        public static List<Column> headed(String... headings) {
            return Arrays.stream(headings).map(heading -> field("", heading)).toList();
        }
    }

    /** A row; totals and the chosen scheme are strong. */
    public record Row(List<Cell> cells, boolean strong) {
        public static Row of(Cell... cells) {
            return new Row(List.of(cells), false);
        }

        public static Row strong(Cell... cells) {
            return new Row(List.of(cells), true);
        }
    }

    public Table {
        columns = List.copyOf(columns);
        rows = List.copyOf(rows);
        notes = List.copyOf(notes);
        for (Row row : rows) {
            if (row.cells.size() != columns.size()) {
                throw new IllegalArgumentException(
                        "a row of " + title + " has " + row.cells.size() + " cells for " + columns.size() + " columns");
            }
        }
    }

    /** The rows as a template reads them: each cell's text under its column's field, and {@code strong}. */
    public List<Map<String, Object>> records() {
        return rows.stream().map(this::fields).toList();
    }

    /** The notes, numbered, one to a line. */
    public String footnote() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < notes.size(); i++) {
            text.append(i == 0 ? "注：" : "\n　　").append(i + 1).append(". ").append(notes.get(i));
        }
        return text.toString();
    }

    private Map<String, Object> fields(Row row) {
        Map<String, Object> fields = new HashMap<>();
        for (int i = 0; i < columns.size(); i++) {
            fields.put(columns.get(i).field, row.cells.get(i).text());
        }
        fields.put("strong", row.strong);
        return fields;
    }
}
