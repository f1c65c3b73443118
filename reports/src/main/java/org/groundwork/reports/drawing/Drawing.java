package org.groundwork.reports.drawing;

import java.util.List;

/** A vector picture in mm of paper, whose shapes are drawn in order. */
public record Drawing(double width, double height, List<Shape> shapes) {
    /** The mm in one point, the unit of PDF and of the templates. */
    public static final double POINT = 25.4 / 72;

    public Drawing {
        shapes = List.copyOf(shapes);
    }
}
