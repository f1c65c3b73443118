package org.groundwork.reports.drawing;

import java.util.List;

/** A rectangle on paper, in mm, by its top left corner. */
public record Box(double x, double y, double width, double height) {
    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public Box inset(double sides, double ends) {
        return new Box(x + sides, y + ends, width - 2 * sides, height - 2 * ends);
    }

    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    public List<Point> corners() {
        return List.of(new Point(x, y), new Point(right(), y), new Point(right(), bottom()), new Point(x, bottom()));
    }
}
