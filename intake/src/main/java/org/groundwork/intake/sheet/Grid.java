package org.groundwork.intake.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;

/** Gathers the cells of a workbook, sheet by sheet, within the limits. */
final class Grid {
    private final CellPool pool = new CellPool();
    private final TreeMap<Integer, List<String>> rows = new TreeMap<>();
    private long count;

    /** Rows and columns count from 0. */
    void put(int row, int column, String cell) {
        String text = Spelling.trim(cell);
        if (!text.isEmpty()) {
            put(rows.computeIfAbsent(row, first -> new ArrayList<>()), column, pool.shared(text));
        }
    }

    /** Spreads a merged cell's text over the rows of its range that hold anything. */
    void merge(CellRangeAddress range) {
        if (range.getFirstRow() < 0 || range.getFirstColumn() < 0) {
            return;
        }
        String text = new Sheet.Line(0, rows.getOrDefault(range.getFirstRow(), List.of())).cell(range.getFirstColumn());
        int last = Math.min(range.getLastColumn(), Limits.COLUMNS - 1);
        for (List<String> cells :
                rows.subMap(range.getFirstRow(), true, range.getLastRow(), true).values()) {
            for (int column = range.getFirstColumn(); column <= last; column++) {
                put(cells, column, text);
            }
        }
    }

    /** The sheet so far; what follows belongs to the next. */
    Sheet finish(String file, String name) {
        List<Sheet.Line> lines = rows.entrySet().stream()
                .map(row -> new Sheet.Line(row.getKey() + 1, row.getValue()))
                .toList();
        rows.clear();
        return new Sheet(file, name, false, lines);
    }

    private void put(List<String> cells, int column, String text) {
        count += Math.max(1, column + 1 - cells.size());
        Limits.checkGrid(rows.size(), column + 1, count);
        while (cells.size() <= column) {
            cells.add("");
        }
        cells.set(column, text);
    }
}
