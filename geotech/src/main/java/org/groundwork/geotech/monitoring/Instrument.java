package org.groundwork.geotech.monitoring;

import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is read, or that readings are taken from.
 *
 * @param id unique in the project, such as {@code J3-S2}: the second settlement plate of the third cross-section
 * @param offset in m, to the right of the centre line
 * @param depth of an inclinometer tube, in m below the ground
 */
public record Instrument(
        String id, Kind kind, double offset, @Nullable Double depth) {
    /** Those of DB33/T 904 13.2.1 and 13.4.1. */
    public enum Kind {
        PLATE("S", "沉降板", "settlement plate"),
        STAKE("B", "位移边桩", "displacement stake"),
        DATUM("D", "基准桩", "datum stake"),
        INCLINOMETER("C", "测斜管", "inclinometer");

        private final String letter;
        private final String zh;
        private final String en;

        Kind(String letter, String zh, String en) {
            this.letter = letter;
            this.zh = zh;
            this.en = en;
        }

        /** What stands for it in an id. */
        public String letter() {
            return letter;
        }

        public Text label() {
            return new Text(zh, en);
        }
    }
}
