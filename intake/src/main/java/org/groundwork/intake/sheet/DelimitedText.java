package org.groundwork.intake.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.groundwork.intake.Place;

/** Reads CSV and its relatives. The separator is the one that most of the first lines hold. */
final class DelimitedText {
    private static final String SEPARATORS = "\t;|,，";
    private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?\\n", Pattern.CASE_INSENSITIVE);
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    private DelimitedText() {}

    static List<Sheet> read(String file, String text, Findings findings) {
        Matcher declared = DECLARED.matcher(text);
        boolean declares = declared.lookingAt() && SEPARATORS.contains(declared.group(1));
        String body = declares ? text.substring(declared.end() - 1) : text;
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(declares ? declared.group(1).charAt(0) : separator(text))
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Sheet.Line> lines = new ArrayList<>();
        CellPool pool = new CellPool();
        int row = 0;
        long count = 0;
        try (CSVParser parser = CSVParser.parse(body, format)) {
            for (CSVRecord record : parser) {
                row++;
                count += record.size();
                Limits.checkGrid(row, record.size(), count);
                List<String> cells = record.stream()
                        .map(cell -> pool.shared(Spelling.trim(cell)))
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    lines.add(new Sheet.Line(row, cells));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            findings.error(
                    new Place(file, null, row + 1),
                    "引号不配对，此行及以下无法读取",
                    "a quotation mark is not paired, so this row and those below cannot be read");
            return List.of();
        }
        return List.of(new Sheet(file, null, true, lines));
    }

    /** A comma wins only outright, as it may also be the decimal mark. */
    private static char separator(String text) {
        String head = QUOTED.matcher(text.substring(0, Math.min(text.length(), 20_000)))
                .replaceAll("");
        List<String> lines = head.lines().limit(40).toList();
        char best = ',';
        long most = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            long holding =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
            if (holding > most) {
                best = candidate;
                most = holding;
            }
        }
        return best;
    }
}
