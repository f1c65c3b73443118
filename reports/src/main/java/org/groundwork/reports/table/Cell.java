package org.groundwork.reports.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.type.RichText;
import org.jspecify.annotations.Nullable;

/**
 * One value of a table.
 *
 * @param text as it is printed
 * @param number unrounded, if it is one
 * @param notation whether the text is a formula, and not anyone's words
 */
public record Cell(String text, @Nullable Double number, boolean notation) {
    public static final Cell EMPTY = of("");
    /** A value that does not apply, or that could not be evaluated. */
    public static final Cell NONE = of("—");

    public static Cell of(@Nullable String text) {
        return new Cell(text == null ? "" : text, null, false);
    }

    public static Cell of(@Nullable Number number, int decimals) {
        if (number == null || !Double.isFinite(number.doubleValue())) {
            return NONE;
        }
        BigDecimal rounded = BigDecimal.valueOf(number.doubleValue()).setScale(decimals, RoundingMode.HALF_UP);
        return new Cell(rounded.toPlainString(), number.doubleValue(), false);
    }

    /** To four significant figures. */
    public static Cell figure(@Nullable Double number) {
        return number == null || !Double.isFinite(number) ? NONE : new Cell(Numbers.shown(number), number, false);
    }

    public static Cell formula(String notation) {
        return new Cell(notation, null, true);
    }

    int decimals() {
        return text.contains(".") ? text.length() - text.indexOf('.') - 1 : 0;
    }

    RichText rich() {
        return notation ? RichText.notation(text) : RichText.plain(text);
    }
}
