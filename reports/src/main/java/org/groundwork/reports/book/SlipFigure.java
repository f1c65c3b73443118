package org.groundwork.reports.book;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.drawing.SoilTints;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.drawing.Ticks;
import org.groundwork.reports.table.Cell;

/** The critical slip surface on its cross-section, at one scale in both directions. */
final class SlipFigure {
    private static final Style TEXT = Style.of(2.3);
    private static final double WIDEST = 132;
    private static final double TALLEST = 46;
    private static final double TOP = 4;
    private static final double NAMES = 38;

    private final Canvas canvas = new Canvas();
    private final Figures.Slip slip;
    private final List<String> layers;
    private final double west;
    private final double highest;
    private final double depth;
    /** In mm for each metre. */
    private final double scale;

    private final Box plot;

    SlipFigure(Figures.Slip slip, GroundModel ground) {
        this.slip = slip;
        layers = ground.layers().stream().map(Layer::code).toList();
        List<Figures.Point> points = new ArrayList<>(List.of(new Figures.Point(0, 0)));
        points.addAll(slip.embankment());
        points.addAll(slip.surface());
        if (slip.centre() != null) {
            points.add(slip.centre());
        }
        DoubleSummaryStatistics xs =
                points.stream().mapToDouble(Figures.Point::x).summaryStatistics();
        DoubleSummaryStatistics ys =
                points.stream().mapToDouble(Figures.Point::y).summaryStatistics();
        west = xs.getMin() - 3;
        highest = ys.getMax();
        depth = Math.max(5, 3 - ys.getMin());
        double span = xs.getMax() + 3 - west;
        scale = Math.min(WIDEST / span, TALLEST / (highest + depth));
        plot = new Box(10 + (WIDEST - span * scale) / 2, TOP, span * scale, (highest + depth) * scale);
    }

    Drawing draw() {
        strata();
        List<Point> embankment = slip.embankment().stream().map(this::at).toList();
        canvas.tint(SoilTints.FILL, embankment);
        canvas.path(Pen.GROUND, embankment);
        canvas.line(Pen.GROUND, plot.x(), y(0), plot.right(), y(0));
        if (slip.waterDepth() < depth) {
            canvas.line(Pen.WATER, plot.x(), y(-slip.waterDepth()), plot.right(), y(-slip.waterDepth()));
        }
        List<Point> surface = slip.surface().stream().map(this::at).toList();
        canvas.path(Pen.RESULT, surface);
        String circle = "";
        Figures.Point centre = slip.centre();
        if (centre != null && !surface.isEmpty()) {
            Point at = at(centre);
            canvas.path(
                    Pen.RESULT.weight(0.13).withDashes(), List.of(surface.get(0), at, surface.get(surface.size() - 1)));
            canvas.outline(Pen.RESULT, new Box(at.x() - 0.3, at.y() - 0.3, 0.6, 0.6).corners());
            Figures.Point end = slip.surface().get(0);
            circle = "，圆心 (" + metres(centre.x()) + ", " + metres(centre.y()) + ")，R = "
                    + metres(Math.hypot(end.x() - centre.x(), end.y() - centre.y())) + " m";
        }
        axes();
        Box caption = new Box(0, plot.bottom() + 5, Manuscript.WIDTH, 4.5);
        canvas.text(
                Style.of(2.6),
                caption,
                "最危险滑动面：" + slip.title().zh() + "，钻孔 " + slip.hole() + "，F = " + Numbers.shown(slip.safetyFactor())
                        + circle + "（坐标以 m 计，蓝虚线为地下水位）");
        return canvas.finish(Manuscript.WIDTH, caption.bottom());
    }

    private void strata() {
        double top = 0;
        double free = y(0) - 3.2;
        for (Figures.Band band : slip.strata()) {
            if (top >= depth) {
                break;
            }
            double bottom = Math.min(depth, band.bottomDepth());
            Box box = new Box(plot.x(), y(-top), plot.width(), (bottom - top) * scale);
            canvas.tint(SoilTints.of(layers.indexOf(band.layer()), band.soft()), box.corners());
            canvas.line(Pen.STRATA, box.x(), box.y(), box.right(), box.y());
            double middle = box.y() + box.height() / 2;
            Box name = new Box(plot.right() + 3, Math.max(free, middle - 1.55), NAMES - 3, 3.1);
            if (name.bottom() < plot.bottom() + 5) {
                canvas.line(Pen.STRATA, plot.right(), middle, name.x() - 0.5, name.y() + 1.55);
                canvas.text(TEXT.left(), name, band.layer() + " " + band.name());
            }
            free = name.bottom();
            top = bottom;
        }
    }

    private void axes() {
        canvas.path(
                Pen.RULE,
                List.of(
                        new Point(plot.x(), plot.y()),
                        new Point(plot.x(), plot.bottom()),
                        new Point(plot.right(), plot.bottom())));
        double step = Ticks.step(8 / scale, 1);
        for (double offset : Ticks.between(west, west + plot.width() / scale, step)) {
            double x = at(new Figures.Point(offset, 0)).x();
            canvas.line(Pen.RULE, x, plot.bottom(), x, plot.bottom() + 0.8);
            canvas.text(TEXT, x, plot.bottom() + 2.5, Numbers.shown(offset));
        }
        for (double level : Ticks.between(-depth, highest, step)) {
            canvas.line(Pen.RULE, plot.x() - 0.8, y(level), plot.x(), y(level));
            canvas.text(TEXT.right(), plot.x() - 1.4, y(level), Numbers.shown(level));
        }
    }

    private static String metres(double value) {
        return Cell.of(value, 2).text();
    }

    private Point at(Figures.Point point) {
        return new Point(plot.x() + (point.x() - west) * scale, y(point.y()));
    }

    private double y(double level) {
        return TOP + (highest - level) * scale;
    }
}
