package org.groundwork.reports.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A pattern of thin lines that fills an area. It is drawn as lines, so it looks the same in every format. */
public enum Hatch {
    NONE(1, 0, 0),
    DIAGONAL(3, 0, 0, 45),
    CROSSED(2.4, 0, 0, 45, 135),
    DENSE(1, 0, 0, 45),
    DOTS(1.1, 0.25, 1.5, 0),
    DASHES(2.2, 2.5, 2.5, 0),
    BLOCKS(3, 0, 0, 0, 90);

    private static final Pen PEN = new Pen(Pen.Layer.HATCH, 0x707070, 0.1, false);

    private final double pitch;
    private final double dash;
    private final double gap;
    private final int first;
    private final int families;

    Hatch(double pitch, double dash, double gap, int... angles) {
        this.pitch = pitch;
        this.dash = dash;
        this.gap = gap;
        this.first = angles.length == 0 ? 0 : angles[0];
        this.families = angles.length;
    }

    /** Fills any polygon, by the even-odd rule. */
    public void fill(Canvas canvas, List<Point> outline) {
        for (int family = 0; family < families && outline.size() > 2; family++) {
            double angle = Math.toRadians(first + 90 * family);
            List<Point> turned =
                    outline.stream().map(point -> turned(point, angle)).toList();
            DoubleSummaryStatistics reach =
                    turned.stream().mapToDouble(Point::y).summaryStatistics();
            for (long row = (long) Math.ceil(reach.getMin() / pitch); row * pitch < reach.getMax(); row++) {
                List<Double> cuts = cuts(turned, row * pitch);
                for (int i = 0; i + 1 < cuts.size(); i += 2) {
                    stroke(canvas, cuts.get(i), cuts.get(i + 1), row, angle);
                }
            }
        }
    }

    private static List<Double> cuts(List<Point> outline, double y) {
        List<Double> cuts = new ArrayList<>();
        for (int i = 0; i < outline.size(); i++) {
            Point a = outline.get(i);
            Point b = outline.get((i + 1) % outline.size());
            if ((a.y() <= y) != (b.y() <= y)) {
                cuts.add(a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y()));
            }
        }
        Collections.sort(cuts);
        return cuts;
    }

    private void stroke(Canvas canvas, double from, double to, long row, double angle) {
        if (dash == 0) {
            segment(canvas, from, to, row * pitch, angle);
            return;
        }
        double period = dash + gap;
        double shift = Math.floorMod(row, 2) * period / 2;
        for (long i = (long) Math.floor((from - shift) / period); i * period + shift < to; i++) {
            double start = i * period + shift;
            segment(canvas, Math.max(from, start), Math.min(to, start + dash), row * pitch, angle);
        }
    }

    private static void segment(Canvas canvas, double from, double to, double y, double angle) {
        if (to - from > 0.05) {
            canvas.path(PEN, List.of(turned(new Point(from, y), -angle), turned(new Point(to, y), -angle)));
        }
    }

    private static Point turned(Point point, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        return new Point(point.x() * cos - point.y() * sin, point.x() * sin + point.y() * cos);
    }
}
