package org.groundwork.reports.drawing;

import java.util.List;
import org.groundwork.reports.type.RichText;

/** All that a drawing is made of, and so all that a writer has to know. */
public sealed interface Shape {
    /** A line through points. */
    record Stroke(Pen pen, List<Point> points, boolean closed) implements Shape {}

    /** A circle. */
    record Ring(Pen pen, Point centre, double radius) implements Shape {}

    /** A flat colour behind the line work. It must carry no meaning alone, as CAD files leave it out. */
    record Tint(int rgb, List<Point> points) implements Shape {}

    /** One line of text, anchored on its baseline. */
    record Label(Style style, Point at, RichText text) implements Shape {
        /** The point that lies {@code along} and {@code above} the start of the baseline, both in ems. */
        Point place(double along, double above) {
            double x = (along - style.align().share() * text.width(style.face())) * style.size();
            double y = above * style.size();
            double cos = Math.cos(Math.toRadians(style.angle()));
            double sin = Math.sin(Math.toRadians(style.angle()));
            return new Point(at.x() + x * cos - y * sin, at.y() - x * sin - y * cos);
        }
    }
}
