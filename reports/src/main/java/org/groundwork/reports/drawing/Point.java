package org.groundwork.reports.drawing;

/** A place on paper, in mm right of and below a drawing's top left corner. */
public record Point(double x, double y) {}
