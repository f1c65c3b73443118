package org.groundwork.reports.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Hatch;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;

/**
 * A rectangle of the world, drawn to scale and cut off at its edges. The world is in m, with y downwards.
 *
 * @param paper where it falls, in mm
 * @param scale 200 for 1:200
 */
record Viewport(Canvas canvas, Box world, Box paper, int scale) {
    private static final List<Integer> SCALES =
            List.of(10, 20, 25, 30, 40, 50, 75, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 1500, 2000);

    /** At the largest usual scale that fits, in the middle of the room. */
    static Viewport fitting(Canvas canvas, Box world, Box room) {
        return at(
                canvas, world, room, scaleFor(Math.max(world.width() / room.width(), world.height() / room.height())));
    }

    static Viewport at(Canvas canvas, Box world, Box room, int scale) {
        double width = world.width() * 1000 / scale;
        double height = world.height() * 1000 / scale;
        Box paper = room.inset((room.width() - width) / 2, (room.height() - height) / 2);
        return new Viewport(canvas, world, paper, scale);
    }

    static int scaleFor(double metresInAMillimetre) {
        double needed = metresInAMillimetre * 1000 - 1e-6;
        return SCALES.stream()
                .filter(scale -> scale >= needed)
                .findFirst()
                .orElse((int) Math.ceil(needed / 1000) * 1000);
    }

    static Box between(double left, double top, double right, double bottom) {
        return new Box(left, top, right - left, bottom - top);
    }

    double mm(double metres) {
        return metres * 1000 / scale;
    }

    double x(double across) {
        return paper.x() + mm(across - world.x());
    }

    double y(double down) {
        return paper.y() + mm(down - world.y());
    }

    Point place(double across, double down) {
        return new Point(x(across), y(down));
    }

    boolean shows(double across, double down) {
        return Math.abs(2 * (across - world.x()) - world.width()) <= world.width() + 1e-6
                && Math.abs(2 * (down - world.y()) - world.height()) <= world.height() + 1e-6;
    }

    void line(Pen pen, double x1, double y1, double x2, double y2) {
        List<Point> kept = clipped(List.of(new Point(x1, y1), new Point(x2, y2)), false);
        if (kept.size() > 1) {
            canvas.path(pen, List.of(kept.get(0), kept.get(kept.size() - 1)));
        }
    }

    /** An outline that is left open where it is cut off. */
    void outline(Pen pen, List<Point> corners) {
        if (corners.stream().allMatch(corner -> shows(corner.x(), corner.y()))) {
            canvas.outline(pen, clipped(corners, true));
            return;
        }
        for (int i = 0; i < corners.size(); i++) {
            Point a = corners.get(i);
            Point b = corners.get((i + 1) % corners.size());
            line(pen, a.x(), a.y(), b.x(), b.y());
        }
    }

    void tint(int rgb, List<Point> corners) {
        canvas.tint(rgb, clipped(corners, true));
    }

    void hatch(Hatch hatch, List<Point> corners) {
        hatch.fill(canvas, clipped(corners, true));
    }

    void solid(Pen pen, int rgb, Hatch hatch, List<Point> corners) {
        tint(rgb, corners);
        hatch(hatch, corners);
        outline(pen, corners);
    }

    /** The title under a view, with its scale. */
    void caption(String title, double y) {
        Annotation.caption(canvas, paper.x() + paper.width() / 2, y, title + "　1:" + scale);
    }

    /** On paper, after cutting by each edge in turn (Sutherland and Hodgman). */
    private List<Point> clipped(List<Point> points, boolean closed) {
        List<Point> kept = cut(points, closed, p -> p.x() - world.x());
        kept = cut(kept, closed, p -> world.right() - p.x());
        kept = cut(kept, closed, p -> p.y() - world.y());
        kept = cut(kept, closed, p -> world.bottom() - p.y());
        return kept.stream().map(p -> place(p.x(), p.y())).toList();
    }

    private static List<Point> cut(List<Point> points, boolean closed, ToDoubleFunction<Point> inside) {
        List<Point> kept = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point a = points.get(i);
            Point b = points.get((i + 1) % points.size());
            double depthA = inside.applyAsDouble(a) + 1e-7;
            double depthB = inside.applyAsDouble(b) + 1e-7;
            if (depthA >= 0) {
                kept.add(a);
            }
            if ((depthA >= 0) != (depthB >= 0) && (closed || i + 1 < points.size())) {
                double t = depthA / (depthA - depthB);
                kept.add(new Point(a.x() + t * (b.x() - a.x()), a.y() + t * (b.y() - a.y())));
            }
        }
        return kept;
    }
}
