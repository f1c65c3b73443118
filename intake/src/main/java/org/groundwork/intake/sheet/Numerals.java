package org.groundwork.intake.sheet;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as a sheet writes them. What a comma means is settled by the sheet's other numbers, or not at all. */
public enum Numerals {
    DECIMAL_POINT,
    DECIMAL_COMMA,
    UNDECIDED;

    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d{1,2})?");
    private static final Pattern POINT = Pattern.compile("[-+]?\\d++\\.\\d++");
    private static final Pattern COMMA = Pattern.compile("[-+]?\\d++,\\d++(e[-+]?\\d{1,2})?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3}){1,4}(\\.\\d++)?");
    private static final Pattern POWER = Pattern.compile("[×x*]10\\^?(?=-\\d)");
    private static final int LONGEST = 40;

    public static Numerals of(List<Sheet.Line> lines) {
        boolean point = false;
        boolean comma = false;
        for (Sheet.Line line : lines) {
            for (String cell : line.cells()) {
                point = point || POINT.matcher(cell).matches();
                comma = comma
                        || (cell.indexOf(',') > 0
                                && COMMA.matcher(cell).matches()
                                && !GROUPED.matcher(cell).matches());
            }
        }
        if (point == comma) {
            return UNDECIDED;
        }
        return point ? DECIMAL_POINT : DECIMAL_COMMA;
    }

    /** Whether it is digits alone, or digits about one point. Nearly every cell is, and needs no pattern. */
    static boolean isPlain(String cell) {
        int point = cell.indexOf('.');
        for (int i = 0; i < cell.length(); i++) {
            if (i != point && (cell.charAt(i) < '0' || cell.charAt(i) > '9')) {
                return false;
            }
        }
        return cell.length() > (point < 0 ? 0 : 1);
    }

    /** The number, or null if the text is not exactly one. */
    public @Nullable Double parse(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        if (isPlain(cell)) {
            return Double.parseDouble(cell);
        }
        String text = Spelling.fold(cell).strip();
        if (!PLAIN.matcher(text).matches()) {
            text = POWER.matcher(text.startsWith("'") ? text.substring(1) : text)
                    .replaceFirst("e");
            boolean grouped = GROUPED.matcher(text).matches();
            if (this == DECIMAL_COMMA && COMMA.matcher(text).matches()) {
                text = text.replace(',', '.');
            } else if (grouped && (this == DECIMAL_POINT || text.contains("."))) {
                text = text.replace(",", "");
            }
            if (!PLAIN.matcher(text).matches()) {
                return null;
            }
        }
        return Double.parseDouble(text) + 0.0;
    }
}
