package org.groundwork.intake.sheet;

import java.util.List;
import org.groundwork.intake.Place;
import org.jspecify.annotations.Nullable;

/**
 * A grid of cells as text, whatever file it came from. Empty rows are dropped.
 *
 * @param name null for a text file
 * @param delimited from a text file, where a stray or lost separator shifts the cells of a row
 */
public record Sheet(String file, @Nullable String name, boolean delimited, List<Line> lines) {

    /** The cells of the row with this number, from 1. */
    public record Line(int number, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    public Place place(int row) {
        return new Place(file, name, row);
    }

    /** What a spreadsheet calls the column with this index. */
    public static String letters(int column) {
        String last = String.valueOf((char) ('A' + column % 26));
        return column < 26 ? last : letters(column / 26 - 1) + last;
    }
}
