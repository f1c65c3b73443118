package org.groundwork.geotech.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds numbers for reading. Calculations never use the result. */
public final class Numbers {
    private static final MathContext FOUR_FIGURES = new MathContext(4, RoundingMode.HALF_UP);

    private Numbers() {}

    /** Four significant figures, or the whole number if that has more; no exponent and no trailing zeros. */
    public static String shown(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        if (Math.abs(value) < 1e-12) {
            return "0";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded =
                Math.abs(value) >= 1000 ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(FOUR_FIGURES);
        return rounded.stripTrailingZeros().toPlainString();
    }
}
