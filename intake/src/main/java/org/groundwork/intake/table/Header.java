package org.groundwork.intake.table;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Sheet;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a sheet that hold its headings: of all the runs of rows near the top, the one that names most columns.
 *
 * @param first the index of its first line in the sheet
 * @param end the index of the line after its last
 * @param headings of every column, read down its rows; one that recurs is numbered, as in {@code Cv #2}
 */
record Header(int first, int end, List<String> headings, List<Column> columns) {
    private static final int SEARCHED_ROWS = 30;
    private static final int MOST_ROWS = 8;

    static @Nullable Header find(Sheet sheet, Vocabulary vocabulary, Corrections corrections) {
        List<Sheet.Line> lines = sheet.lines();
        Header best = null;
        for (int first = 0; first < Math.min(lines.size(), SEARCHED_ROWS); first++) {
            if (best != null
                    && best.score() > 2
                    && first >= best.end
                    && !lines.get(best.first).cells().stream().anyMatch(Header::isNumber)) {
                break;
            }
            for (int end = first + 1; end <= Math.min(lines.size(), first + MOST_ROWS); end++) {
                Header candidate = of(lines, first, end, vocabulary, corrections);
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

    /** Where the headings seem to be on a sheet that is not understood: the fullest row of words near the top. */
    static @Nullable Header guess(Sheet sheet, Vocabulary vocabulary, Corrections corrections) {
        List<Sheet.Line> lines = sheet.lines();
        int fullest = -1;
        long most = 1;
        for (int index = 0; index < Math.min(lines.size(), SEARCHED_ROWS); index++) {
            long filled = lines.get(index).cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .distinct()
                    .count();
            if (filled > most && !holdsNumbers(lines.get(index))) {
                fullest = index;
                most = filled;
            }
        }
        return fullest < 0
                ? null
                : of(lines, fullest, fullest + 1, vocabulary, corrections).withUnits(lines, vocabulary, corrections);
    }

    /**
     * With the row of units below it, if there is one. That row is left out of the best run when a unit in it is
     * wrong; the column then keeps its meaning and has no unit, so that the refusal names the real cause.
     */
    Header withUnits(List<Sheet.Line> lines, Vocabulary vocabulary, Corrections corrections) {
        if (end >= lines.size() || !holdsUnits(lines.get(end))) {
            return this;
        }
        Header longer = of(lines, first, end + 1, vocabulary, corrections);
        Map<Integer, Column> kept = new TreeMap<>();
        for (Column column : columns) {
            String below = lines.get(end).cell(column.index());
            boolean same = column.measure() == Measure.TEXT
                    || Spelling.isEmpty(below)
                    || (column.factor() != null
                            && column.factor().equals(column.measure().factor(below)));
            kept.put(
                    column.index(),
                    new Column(
                            column.index(),
                            longer.headings.get(column.index()),
                            column.term(),
                            column.measure(),
                            same ? column.unit() : (column.unit() + " " + below).strip(),
                            same ? column.factor() : null,
                            column.corrected()));
        }
        longer.columns.forEach(column -> kept.put(column.index(), column));
        return new Header(first, end + 1, longer.headings, List.copyOf(kept.values()));
    }

    /** Tells this form of table from others: the same headings in the same order give the same few letters. */
    String layout() {
        return layout(headings);
    }

    private static String layout(List<String> headings) {
        CRC32 sum = new CRC32();
        headings.stream()
                .filter(heading -> !heading.isEmpty())
                .forEach(heading -> sum.update((Spelling.key(heading) + "\n").getBytes(StandardCharsets.UTF_8)));
        return "t" + Long.toHexString(sum.getValue());
    }

    /** A correction counts double, so that the run of rows which it was made on is found again. */
    private int score() {
        long corrected = columns.stream().filter(Column::corrected).count();
        return (int) (2 * corrected
                + columns.stream()
                        .filter(column -> !column.corrected())
                        .map(Column::term)
                        .distinct()
                        .count());
    }

    private static boolean holdsNumbers(Sheet.Line line) {
        return line.cells().stream().anyMatch(Header::isNumber);
    }

    static boolean isNumber(String cell) {
        return Numerals.DECIMAL_POINT.parse(cell) != null;
    }

    private static boolean holdsUnits(Sheet.Line line) {
        List<String> filled = line.cells().stream()
                .filter(cell -> !Spelling.isEmpty(cell) && !cell.equals("1"))
                .toList();
        long units = filled.stream()
                .filter(cell -> Measure.isUnit(Measure.Scaled.of(cell).words()))
                .count();
        return 2 * units > filled.size() && filled.stream().noneMatch(Header::isNumber);
    }

    static Header of(List<Sheet.Line> lines, int first, int end, Vocabulary vocabulary, Corrections corrections) {
        List<String> names = names(lines.subList(first, end), vocabulary);
        Map<String, Integer> seen = new HashMap<>();
        List<String> headings = new ArrayList<>();
        for (String name : names) {
            int count = name.isEmpty() ? 1 : seen.merge(name, 1, Integer::sum);
            headings.add(count == 1 ? name : name + " #" + count);
        }
        String layout = layout(headings);
        List<Column> columns = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            Column column = corrections.find(index, headings.get(index), layout);
            column = column == null ? vocabulary.recognise(index, names.get(index)) : column;
            if (column != null) {
                columns.add(column);
            }
        }
        return new Header(first, end, headings, columns);
    }

    private static List<String> names(List<Sheet.Line> rows, Vocabulary vocabulary) {
        int width = rows.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<String> names = new ArrayList<>();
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
            String grouped = (group + " " + heading).strip();
            names.add(
                    top.isEmpty() && !heading.isEmpty() && vocabulary.recognise(index, grouped) != null
                            ? grouped
                            : heading);
        }
        return names;
    }
}
