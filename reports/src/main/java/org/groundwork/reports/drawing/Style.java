package org.groundwork.reports.drawing;

import org.groundwork.reports.type.Typeface;

/**
 * How text is set.
 *
 * @param size of the em, in mm
 * @param angle in degrees, anticlockwise
 */
public record Style(Pen pen, Typeface face, double size, Align align, double angle) {
    /** Which part of a line stands at its anchor. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT;

        /** The share of a line's width that lies before its anchor. */
        double share() {
            return switch (this) {
                case LEFT -> 0;
                case CENTRE -> 0.5;
                case RIGHT -> 1;
            };
        }
    }

    /** Black, regular, level and centred. */
    public static Style of(double size) {
        return new Style(Pen.TEXT, Typeface.REGULAR, size, Align.CENTRE, 0);
    }

    public Style left() {
        return new Style(pen, face, size, Align.LEFT, angle);
    }

    public Style right() {
        return new Style(pen, face, size, Align.RIGHT, angle);
    }

    public Style bold() {
        return new Style(pen, Typeface.BOLD, size, align, angle);
    }

    /** Read from the bottom up. */
    public Style upright() {
        return new Style(pen, face, size, align, 90);
    }

    public Style pen(Pen other) {
        return new Style(other, face, size, align, angle);
    }

    Style size(double mm) {
        return new Style(pen, face, mm, align, angle);
    }
}
