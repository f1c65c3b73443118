package org.groundwork.reports.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.table.DrawnTable;
import org.groundwork.reports.table.Table;
import org.groundwork.reports.type.Paragraph;
import org.groundwork.reports.type.RichText;
import org.groundwork.reports.type.Typeface;

/** Dimensions, leaders, captions and notes. All places are on paper. */
final class Annotation {
    static final Pen THIN = new Pen(Pen.Layer.DIMENSIONS, 0x000000, 0.13, false);
    static final Style TEXT = Style.of(2.8);

    private static final Style FIGURE = TEXT.pen(THIN);
    private static final double TICK = 0.8;
    private static final double LINE = 4.4;
    private static final double INDENT = 3.5;

    /** Words that point at a place. */
    record Callout(Point target, String text) {}

    private Annotation() {}

    /** To the cm, or to the mm where that is what was designed. */
    static String metres(double value) {
        double mm = Math.round(value * 1000) / 1000.0;
        return Numbers.shown(Math.abs(value) < 1 ? mm : Math.round(value * 100) / 100.0);
    }

    static double width(String text, Style style) {
        return RichText.plain(text).width(style.face()) * style.size();
    }

    /** A level dimension at {@code y}, with extension lines from {@code origin}. */
    static void across(Canvas canvas, double left, double right, double origin, double y, String text) {
        canvas.line(THIN, left, y, right, y);
        for (double x : new double[] {left, right}) {
            canvas.line(THIN, x, origin, x, y + Math.copySign(1.2, y - origin));
            tick(canvas, x, y);
        }
        canvas.text(FIGURE, (left + right) / 2, y - 2, text);
    }

    /** An upright dimension at {@code x}. A figure too long for it stands level beside it. */
    static void down(Canvas canvas, double top, double bottom, double origin, double x, String text) {
        canvas.line(THIN, x, top, x, bottom);
        for (double y : new double[] {top, bottom}) {
            canvas.line(THIN, origin, y, x + Math.copySign(1.2, x - origin), y);
            tick(canvas, x, y);
        }
        if (width(text, FIGURE) + 1 < bottom - top) {
            canvas.text(FIGURE.upright(), x - 2, (top + bottom) / 2, text);
        } else {
            boolean right = x >= origin;
            canvas.text(right ? FIGURE.left() : FIGURE.right(), x + (right ? 1.8 : -1.8), (top + bottom) / 2, text);
        }
    }

    private static void tick(Canvas canvas, double x, double y) {
        canvas.line(THIN.weight(0.25), x - TICK, y + TICK, x + TICK, y - TICK);
    }

    /** Stacks the words in a column, each as near to the height of its target as the others allow. */
    static void callouts(Canvas canvas, Box column, List<Callout> callouts) {
        Set<String> said = new HashSet<>();
        List<Callout> ordered = callouts.stream()
                .filter(callout -> said.add(callout.text()))
                .sorted(Comparator.comparingDouble(callout -> callout.target().y()))
                .toList();
        double[] heights = ordered.stream()
                .mapToDouble(callout -> width(callout.text(), TEXT) > column.width() ? 1.8 * LINE : LINE)
                .toArray();
        double left = Arrays.stream(heights).sum();
        double squeeze = Math.min(1, column.height() / Math.max(left, 1));
        double y = column.y();
        for (int i = 0; i < heights.length; i++) {
            Point target = ordered.get(i).target();
            double height = heights[i] * squeeze;
            y = Math.max(y, Math.min(target.y() - height - 3, column.bottom() - left * squeeze));
            boolean onRight = column.x() > target.x();
            double near = onRight ? column.x() : column.right();
            double reach = Math.min(column.width(), width(ordered.get(i).text(), TEXT));
            Point elbow = new Point(near, y + height);
            canvas.path(THIN, List.of(target, elbow, new Point(near + (onRight ? reach : -reach), elbow.y())));
            canvas.ring(THIN.weight(0.25), target.x(), target.y(), 0.25);
            canvas.text(
                    onRight ? TEXT.left() : TEXT.right(),
                    new Box(column.x(), y, column.width(), height),
                    ordered.get(i).text());
            y += height;
            left -= heights[i];
        }
    }

    /** On a white ground, from its left end. */
    static void label(Canvas canvas, double x, double y, String text) {
        Box box = new Box(x, y - 1.9, Math.min(40, width(text, TEXT) + 1), 3.8);
        canvas.tint(0xFFFFFF, box.corners());
        canvas.text(TEXT, box, text);
    }

    static void caption(Canvas canvas, double x, double y, String text) {
        Style style = Style.of(3.8).bold();
        double half = Math.min(55, width(text, style) / 2 + 0.5);
        canvas.text(style, new Box(x - half, y - 2.7, 2 * half, 5.4), text);
        canvas.line(Pen.TEXT.weight(0.5), x - half, y + 2.9, x + half, y + 2.9);
        canvas.line(Pen.TEXT, x - half, y + 3.7, x + half, y + 3.7);
    }

    static void notes(Canvas canvas, Box box, List<String> notes) {
        double size = 3.2;
        while (size > 0.1 && Arrays.stream(heights(notes, size, box.width())).sum() > box.height()) {
            size *= 0.95;
        }
        Style style = Style.of(size).left();
        double[] heights = heights(notes, size, box.width());
        double y = box.y();
        for (int i = 0; i < heights.length; i++) {
            canvas.text(
                    style.right(),
                    box.x() + 3.1 * size,
                    y + size * Paragraph.LEADING / 2,
                    (i == 0 ? "注：" : "") + (i + 1) + ".");
            canvas.text(
                    style,
                    new Box(box.x() + INDENT * size, y, box.width() - INDENT * size, heights[i]),
                    RichText.plain(notes.get(i)),
                    0);
            y += heights[i];
        }
    }

    private static double[] heights(List<String> notes, double size, double width) {
        return notes.stream()
                .mapToDouble(note -> Paragraph.wrap(RichText.plain(note), Typeface.REGULAR, size, width - INDENT * size)
                                .height()
                        + 0.4)
                .toArray();
    }

    /** A table from the top of a box, set smaller until it fits. Returns the y of its foot. */
    static double table(Canvas canvas, Box box, Table table) {
        List<Drawing> strips = new ArrayList<>();
        for (double size = 2.8; size > 0.2; size *= 0.9) {
            DrawnTable drawn = new DrawnTable(table, box.width(), size, 1.8 * size);
            strips = new ArrayList<>(drawn.rows());
            strips.add(0, drawn.heading());
            if (strips.stream().mapToDouble(Drawing::height).sum() <= box.height()) {
                break;
            }
        }
        double y = box.y();
        for (Drawing strip : strips) {
            canvas.place(strip, box.x(), y);
            y += strip.height();
        }
        return y;
    }
}
