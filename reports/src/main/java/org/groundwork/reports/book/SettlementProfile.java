package org.groundwork.reports.book;

import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.drawing.Ticks;

/** Total settlement across the road. */
final class SettlementProfile {
    private static final Style TEXT = Style.of(2.3);
    private static final Box PLOT = new Box(16, 9, 156, 24);

    private SettlementProfile() {}

    /** Offsets to one side only are mirrored, as the embankment is symmetrical. */
    static Drawing draw(List<Figures.Offset> given) {
        TreeMap<Double, Double> profile = new TreeMap<>();
        given.forEach(point -> profile.put(point.offset() + 0.0, point.settlement()));
        if (profile.firstKey() >= 0) {
            given.forEach(point -> profile.putIfAbsent(0.0 - point.offset(), point.settlement()));
        }
        double reach = Math.max(1, Math.max(-profile.firstKey(), profile.lastKey()));
        double greatest = Math.max(1, Collections.max(profile.values()));
        double step = Ticks.step(greatest, 4);
        double deepest = Math.ceil(1.03 * greatest / step) * step;
        DoubleUnaryOperator x = offset -> PLOT.x() + PLOT.width() * (offset + reach) / (2 * reach);
        DoubleUnaryOperator y = settlement -> PLOT.y() + PLOT.height() * Math.max(0, settlement) / deepest;
        Canvas canvas = new Canvas();
        for (double level : Ticks.between(0, deepest, step)) {
            canvas.line(Pen.GRID, PLOT.x(), y.applyAsDouble(level), PLOT.right(), y.applyAsDouble(level));
            canvas.text(TEXT.right(), PLOT.x() - 1.2, y.applyAsDouble(level), Numbers.shown(level));
        }
        for (double offset : Ticks.between(-reach, reach, Ticks.step(reach, 6))) {
            canvas.line(Pen.GRID, x.applyAsDouble(offset), PLOT.y(), x.applyAsDouble(offset), PLOT.bottom());
            canvas.text(TEXT, x.applyAsDouble(offset), PLOT.y() - 2, Numbers.shown(offset));
        }
        canvas.outline(Pen.RULE, PLOT.corners());
        canvas.path(
                Pen.RESULT,
                profile.entrySet().stream()
                        .map(point -> new Point(x.applyAsDouble(point.getKey()), y.applyAsDouble(point.getValue())))
                        .toList());
        canvas.text(
                TEXT,
                PLOT.x() + PLOT.width() / 2,
                3,
                "距路中线 (m)；最大沉降 " + Math.round(Collections.max(profile.values())) + " mm");
        canvas.text(TEXT.upright(), 4, PLOT.y() + PLOT.height() / 2, "总沉降 (mm)");
        return canvas.finish(Manuscript.WIDTH, PLOT.bottom() + 3);
    }
}
