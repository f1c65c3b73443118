package org.groundwork.geotech.text;

/** Refuses impossible numbers, naming them. */
public final class Require {
    private Require() {}

    /** Refuses a value outside {@code least..most}, and one that is not a number. */
    public static void between(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(
                    "%s 为 %s，应在 %s～%s 之间", "%s is %s, and must lie between %s and %s", name, value, least, most);
        }
    }

    public static void positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException("%s 为 %s，应大于 0", "%s is %s, and must be above 0", name, value);
        }
    }

    public static void notNegative(String name, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new InputException("%s 为 %s，不应为负", "%s is %s, and must not be negative", name, value);
        }
    }
}
