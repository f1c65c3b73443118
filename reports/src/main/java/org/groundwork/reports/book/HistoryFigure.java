package org.groundwork.reports.book;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.drawing.SoilTints;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.drawing.Ticks;

/** Fill above the time axis and settlement below it. Construction and service each have their own scale of time. */
final class HistoryFigure {
    private static final Style TEXT = Style.of(2.3);
    private static final Box FILL = new Box(16, 6, 156, 15);
    private static final Box SETTLEMENT = new Box(FILL.x(), FILL.bottom(), FILL.width(), 28);
    private static final double HANDOVER_X = FILL.x() + 0.66 * FILL.width();
    private static final double YEAR = 365;

    private final Canvas canvas = new Canvas();
    private final List<Figures.Moment> history;
    private final double handover;
    private final double end;

    HistoryFigure(Figures figures) {
        history = figures.history();
        handover = Math.max(1, figures.handoverDay());
        end = Math.max(handover + 1, history.get(history.size() - 1).day());
    }

    Drawing draw() {
        double highest = roundedUp(Figures.Moment::fillHeight, 3);
        double deepest = roundedUp(Figures.Moment::settlement, 5);
        List<Point> fill = history.stream()
                .map(m -> new Point(x(m.day()), FILL.bottom() - FILL.height() * m.fillHeight() / highest))
                .toList();
        List<Point> under = new ArrayList<>(fill);
        under.add(new Point(fill.get(fill.size() - 1).x(), FILL.bottom()));
        under.add(new Point(fill.get(0).x(), FILL.bottom()));
        canvas.tint(SoilTints.FILL, under);
        for (double height : Ticks.between(0, highest, Ticks.step(highest, 3))) {
            level(FILL.bottom() - FILL.height() * height / highest, height);
        }
        double step = Ticks.step(deepest, 5);
        for (double settlement : Ticks.between(step, deepest, step)) {
            level(SETTLEMENT.y() + SETTLEMENT.height() * settlement / deepest, settlement);
        }
        Ticks.between(0, handover * 0.96, Ticks.step(handover, 10)).forEach(day -> time(day, day));
        double years = (end - handover) / YEAR;
        Ticks.between(years / 20, years, Ticks.step(years, 6)).forEach(year -> time(handover + year * YEAR, year));
        canvas.outline(Pen.RULE, FILL.corners());
        canvas.outline(Pen.RULE, SETTLEMENT.corners());
        canvas.line(Pen.RULE.withDashes(), HANDOVER_X, FILL.y(), HANDOVER_X, SETTLEMENT.bottom() + 7);
        canvas.text(TEXT, HANDOVER_X, FILL.y() - 2.2, "交工（第 " + Math.round(handover) + " d）");
        canvas.path(Pen.GROUND.weight(0.35), fill);
        canvas.path(
                Pen.RESULT,
                history.stream()
                        .map(m ->
                                new Point(x(m.day()), SETTLEMENT.y() + SETTLEMENT.height() * m.settlement() / deepest))
                        .toList());
        canvas.text(TEXT.upright(), 4, FILL.y() + FILL.height() / 2, "填高 (m)");
        canvas.text(TEXT.upright(), 4, SETTLEMENT.y() + SETTLEMENT.height() / 2, "沉降 (mm)");
        canvas.text(TEXT, (FILL.x() + HANDOVER_X) / 2, SETTLEMENT.bottom() + 5.8, "施工期：自开始填筑起 (d)");
        canvas.text(TEXT, (HANDOVER_X + FILL.right()) / 2, SETTLEMENT.bottom() + 5.8, "运营期：自交工起 (a)");
        return canvas.finish(Manuscript.WIDTH, SETTLEMENT.bottom() + 9);
    }

    private double roundedUp(ToDoubleFunction<Figures.Moment> value, int parts) {
        double most =
                Math.max(1, 1.03 * history.stream().mapToDouble(value).max().orElse(0));
        double step = Ticks.step(most, parts);
        return Math.ceil(most / step) * step;
    }

    private void level(double y, double value) {
        canvas.line(Pen.GRID, FILL.x(), y, FILL.right(), y);
        canvas.text(TEXT.right(), FILL.x() - 1.2, y, Numbers.shown(value));
    }

    private void time(double day, double shown) {
        canvas.line(Pen.GRID, x(day), FILL.y(), x(day), SETTLEMENT.bottom());
        canvas.text(TEXT, x(day), SETTLEMENT.bottom() + 2.2, Numbers.shown(shown));
    }

    private double x(double day) {
        return day <= handover
                ? FILL.x() + (HANDOVER_X - FILL.x()) * day / handover
                : HANDOVER_X + (FILL.right() - HANDOVER_X) * (day - handover) / (end - handover);
    }
}
