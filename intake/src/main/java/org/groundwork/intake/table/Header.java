package org.groundwork.intake.table;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet that hold its headings: of all the runs of rows near the top, the one that names most columns.
 *
 * @param first the index of its first line in the sheet
 * @param end the index of the line after its last
 * @param headings of every column, read down its rows
 */
record Header(int first, int end, List<String> headings, List<Column> columns) {
    private static final int SEARCHED_ROWS = 30;
    private static final int MOST_ROWS = 8;

    static @Nullable Header find(Sheet sheet, Vocabulary vocabulary) {
        List<Sheet.Line> lines = sheet.lines();
        Header best = null;
        for (int first = 0; first < Math.min(lines.size(), SEARCHED_ROWS); first++) {
            if (best != null && best.score() > 2 && first >= best.end) {
                break;
            }
            for (int end = first + 1; end <= Math.min(lines.size(), first + MOST_ROWS); end++) {
                Header candidate = of(lines, first, end, vocabulary);
                int toBeat = best == null ? 0 : best.score();
                boolean longer = best != null && best.first == first && candidate.score() == toBeat;
                if (candidate.score() > toBeat || (longer && !holdsNumbers(lines.get(end - 1)))) {
                    best = candidate;
                }
                if (candidate.score() == 0 && holdsNumbers(lines.get(end - 1))) {
                    break;
                }
            }
        }
        return best;
    }

    private int score() {
        return (int) columns.stream().map(Column::term).distinct().count();
    }

    private static boolean holdsNumbers(Sheet.Line line) {
        return line.cells().stream().anyMatch(cell -> Numerals.DECIMAL_POINT.parse(cell) != null);
    }

    private static Header of(List<Sheet.Line> lines, int first, int end, Vocabulary vocabulary) {
        List<Sheet.Line> rows = lines.subList(first, end);
        int width = rows.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<String> headings = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        String group = "";
        for (int index = 0; index < width; index++) {
            List<String> parts = new ArrayList<>();
            for (Sheet.Line row : rows) {
                String cell = row.cell(index);
                if (!cell.isEmpty() && !parts.contains(cell)) {
                    parts.add(cell);
                }
            }
            String heading = String.join(" ", parts);
            // A heading merged over several columns stands in the first alone once it is saved as text.
            String top = rows.get(0).cell(index);
            group = top.isEmpty() ? group : top;
            Column column =
                    top.isEmpty() && !heading.isEmpty() ? vocabulary.recognise(index, group + " " + heading) : null;
            column = column == null ? vocabulary.recognise(index, heading) : column;
            headings.add(heading);
            if (column != null) {
                columns.add(column);
            }
        }
        return new Header(first, end, headings, columns);
    }
}
