package org.groundwork.reports.figure;

import java.util.List;
import java.util.function.Function;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.sheets.Wording;
import org.groundwork.reports.table.Cell;

/** The strip under a view along the road, which says what each section in it gets. */
final class SectionBand {
    static final double HEIGHT = 31;

    private SectionBand() {}

    /** Its headings stand to the left of the view. */
    static void draw(Viewport view, List<SectionDesign> sections, double top, Standard standard) {
        double y = row(
                view,
                sections,
                top,
                8,
                "路段",
                s -> "第 " + s.section().number() + " 段　"
                        + s.section().kind().label().zh() + "\n" + Wording.place(s.section()));
        y = row(
                view,
                sections,
                y,
                17,
                "处理方案",
                s -> (s.name().zh() + "\n" + s.summary().zh()).strip());
        row(
                view,
                sections,
                y,
                6,
                Wording.residual(standard.code()) + " (mm)",
                s -> Cell.of(s.performance().postConstructionSettlement(), 0).text());
    }

    private static double row(
            Viewport view,
            List<SectionDesign> sections,
            double y,
            double height,
            String heading,
            Function<SectionDesign, String> words) {
        Canvas canvas = view.canvas();
        Box title = new Box(view.paper().x() - 22, y, 22, height);
        canvas.outline(Pen.RULE, title.corners());
        canvas.text(Annotation.TEXT, title.inset(0.5, 0.3), heading);
        canvas.outline(Pen.RULE, new Box(title.right(), y, view.paper().width(), height).corners());
        for (SectionDesign section : sections) {
            Works works = new Works(section);
            double left = view.x(Math.max(works.from(), view.world().x()));
            Box cell = new Box(left, y, view.x(Math.min(works.to(), view.world().right())) - left, height);
            canvas.outline(Pen.RULE, cell.corners());
            // A narrow cell holds only the number that leads to the design table.
            if (cell.width() >= (height > 10 ? 34 : 22)) {
                canvas.text(Annotation.TEXT, cell.inset(0.8, 0.3), words.apply(section));
            } else if (cell.width() > 4) {
                canvas.text(
                        Annotation.TEXT,
                        cell.inset(0.3, 0.3),
                        height > 10 ? "见第 " + section.section().number() + " 段" : "");
            }
        }
        return y + height;
    }
}
