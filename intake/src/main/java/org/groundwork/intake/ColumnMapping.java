package org.groundwork.intake;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Corrections;
import org.jspecify.annotations.Nullable;

/**
 * A person's word on what a column holds. It comes before what its heading would be taken for.
 *
 * @param table the {@link Survey.Table#layout} or the file name that it holds for; null for every table
 * @param heading as {@link Survey.Column#heading} shows it
 * @param meaning the id of a {@link Meaning}, or any heading that is understood
 * @param unit null for the one in the heading, or else the usual one
 */
public record ColumnMapping(
        @Nullable String table,
        String heading,
        String meaning,
        @Nullable String unit) {
    /** The meaning of a column that is not to be read. */
    public static final String IGNORE = "IGNORE";

    /** What a column can be said to hold, and the units on offer for it. */
    public record Meaning(String id, Text label, List<String> units) {}

    public static List<Meaning> meanings() {
        return Corrections.meanings();
    }

    /** Throws {@link InputException} if its meaning is not known, or its unit does not fit. */
    public void check() {
        Corrections.check(this);
    }

    /** Whether it is for a layout of table, wherever that is met. */
    public boolean namesLayout() {
        return table != null && table.matches("t[0-9a-f]{1,8}");
    }

    /** Both lists; where they speak of the same column, the later has its way. */
    public static List<ColumnMapping> overlay(List<ColumnMapping> earlier, List<ColumnMapping> later) {
        Map<List<String>, ColumnMapping> byColumn = new LinkedHashMap<>();
        Stream.concat(earlier.stream(), later.stream())
                .forEach(mapping -> byColumn.put(
                        List.of(Objects.toString(mapping.table, ""), Spelling.key(mapping.heading)), mapping));
        return List.copyOf(byColumn.values());
    }
}
