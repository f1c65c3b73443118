package org.groundwork.reports.figure;

import java.util.List;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Section;
import org.groundwork.reports.drawing.Hatch;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.drawing.SoilTints;

/** A section's ground, load and works, across the road or footing. */
record CrossSection(GroundModel ground, SectionDesign design, double height) {
    /** At the mean height of fill, for which the widths of the works are given. */
    static CrossSection typical(GroundModel ground, SectionDesign design) {
        return new CrossSection(ground, design, Math.max(0, design.section().meanFillHeight()));
    }

    double toe() {
        Section section = design.section();
        return section.foundation() != null
                ? new Works(design).half()
                : section.crestWidth() / 2 + section.sideSlope() * height;
    }

    /** The height of all that stands above the ground. */
    double rise() {
        Works works = new Works(design);
        double parts =
                works.elements().stream().mapToDouble(e -> -e.top()).max().orElse(0);
        return Math.max(Math.max(parts, height + works.surcharge()), 0.5);
    }

    /** Returns the names of the strata. */
    List<Annotation.Callout> draw(Viewport view) {
        Works works = new Works(design);
        double clear = Math.max(toe(), works.widest() / 2);
        double reach = Math.max(-view.world().x(), view.world().right());
        List<Annotation.Callout> strata = new Subsoil(ground, design).draw(view, -reach, reach, clear);
        Section section = design.section();
        Foundation foundation = section.foundation();
        double crest = section.crestWidth() / 2;
        List<Point> body = trapezoid(toe(), 0, crest, -height);
        if (foundation != null) {
            List<Point> footing = Viewport.between(
                            -toe(), Math.min(0, foundation.depth() - 0.3), toe(), foundation.depth())
                    .corners();
            view.solid(Pen.STRUCTURE, SoilTints.FILL, Hatch.DENSE, footing);
            works.crossSection(view);
            view.outline(Pen.STRUCTURE.weight(0.35), footing);
            return strata;
        }
        view.tint(SoilTints.FILL, body);
        works.crossSection(view);
        view.outline(Pen.ROAD.weight(0.35), body);
        double above = works.surcharge();
        if (above > 0) {
            double top = Math.max(0, crest - section.sideSlope() * above);
            view.outline(Pen.RESULT.weight(0.25).withDashes(), trapezoid(crest, -height, top, -height - above));
        }
        return strata;
    }

    private static List<Point> trapezoid(double base, double bottom, double crest, double top) {
        return List.of(
                new Point(-base, bottom), new Point(-crest, top), new Point(crest, top), new Point(base, bottom));
    }
}
