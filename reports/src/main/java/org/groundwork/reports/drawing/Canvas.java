package org.groundwork.reports.drawing;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.reports.type.Paragraph;
import org.groundwork.reports.type.RichText;

/** Collects the shapes of a drawing. */
public final class Canvas {
    /** From the middle of a line of text down to its baseline, in ems. */
    private static final double BASELINE = 0.37;

    private final List<Shape> shapes = new ArrayList<>();

    public void line(Pen pen, double x1, double y1, double x2, double y2) {
        path(pen, List.of(new Point(x1, y1), new Point(x2, y2)));
    }

    public void path(Pen pen, List<Point> points) {
        if (points.size() > 1) {
            shapes.add(new Shape.Stroke(pen, List.copyOf(points), false));
        }
    }

    public void outline(Pen pen, List<Point> points) {
        if (points.size() > 1) {
            shapes.add(new Shape.Stroke(pen, List.copyOf(points), true));
        }
    }

    public void ring(Pen pen, double x, double y, double radius) {
        shapes.add(new Shape.Ring(pen, new Point(x, y), radius));
    }

    public void tint(int rgb, List<Point> points) {
        if (points.size() > 2) {
            shapes.add(new Shape.Tint(rgb, List.copyOf(points)));
        }
    }

    /** One line of the product's own words, anchored at half its height. What users wrote needs a box. */
    public void text(Style style, double x, double y, String text) {
        label(style, x, y, RichText.plain(text));
    }

    /** Text in the middle of a box, wrapped and if need be shrunk. */
    public void text(Style style, Box box, String text) {
        text(style, box, RichText.plain(text), 0.5);
    }

    /** As above, with the share {@code drop} of the spare height above the text. */
    public void text(Style style, Box box, RichText text, double drop) {
        boolean upright = style.angle() == 90;
        double length = upright ? box.height() : box.width();
        double depth = upright ? box.width() : box.height();
        Paragraph set = Paragraph.fit(text, style.face(), style.size(), length, depth);
        double along = length * style.align().share();
        double pitch = set.size() * Paragraph.LEADING;
        double across = (depth - set.height()) * drop + pitch / 2;
        for (RichText line : set.lines()) {
            label(
                    style.size(set.size()),
                    box.x() + (upright ? across : along),
                    upright ? box.bottom() - along : box.y() + across,
                    line);
            across += pitch;
        }
    }

    private void label(Style style, double x, double y, RichText line) {
        if (!line.runs().isEmpty()) {
            double angle = Math.toRadians(style.angle());
            double drop = BASELINE * style.size();
            shapes.add(new Shape.Label(style, new Point(x + drop * Math.sin(angle), y + drop * Math.cos(angle)), line));
        }
    }

    /** Adds another drawing, with its top left corner at a place. */
    public void place(Drawing drawing, double x, double y) {
        for (Shape shape : drawing.shapes()) {
            if (shape instanceof Shape.Stroke stroke) {
                shapes.add(new Shape.Stroke(stroke.pen(), moved(stroke.points(), x, y), stroke.closed()));
            } else if (shape instanceof Shape.Ring ring) {
                ring(ring.pen(), ring.centre().x() + x, ring.centre().y() + y, ring.radius());
            } else if (shape instanceof Shape.Tint tint) {
                shapes.add(new Shape.Tint(tint.rgb(), moved(tint.points(), x, y)));
            } else if (shape instanceof Shape.Label label) {
                Point at = new Point(label.at().x() + x, label.at().y() + y);
                shapes.add(new Shape.Label(label.style(), at, label.text()));
            }
        }
    }

    private static List<Point> moved(List<Point> points, double x, double y) {
        return points.stream().map(p -> new Point(p.x() + x, p.y() + y)).toList();
    }

    public Drawing finish(double width, double height) {
        return new Drawing(width, height, shapes);
    }
}
