package org.groundwork.reports.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.reports.drawing.Hatch;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.drawing.SoilTints;

/** Draws the strata of a section's governing hole, level, in a vertical section. */
record Subsoil(GroundModel ground, SectionDesign design) {
    Optional<Hole> hole() {
        String id = design.hole() != null
                ? design.hole()
                : design.section().holes().stream().findFirst().orElse("");
        return ground.holes().stream().filter(hole -> hole.id().equals(id)).findFirst();
    }

    /**
     * Between two places across the view, hatched only beyond {@code clear} either side of x = 0, so that the works
     * stay legible. Returns the name of each stratum that shows.
     */
    List<Annotation.Callout> draw(Viewport view, double from, double to, double clear) {
        List<Annotation.Callout> names = new ArrayList<>();
        double top = 0;
        for (Hole.Stratum stratum : hole().map(Hole::strata).orElse(List.of())) {
            Layer layer = ground.layer(stratum.layer());
            boolean soft = Boolean.TRUE.equals(layer.softness().soft());
            double bottom = stratum.bottomDepth();
            view.tint(
                    SoilTints.of(ground.layers().indexOf(layer), soft),
                    Viewport.between(from, top, to, bottom).corners());
            if (clear < to) {
                Hatch hatch = soft ? Hatch.DASHES : layer.kind().drainsFreely() ? Hatch.DOTS : Hatch.DIAGONAL;
                view.hatch(hatch, Viewport.between(from, top, -clear, bottom).corners());
                view.hatch(hatch, Viewport.between(clear, top, to, bottom).corners());
            }
            view.line(Pen.STRATA, from, bottom, to, bottom);
            if (top < view.world().bottom()) {
                double middle = (top + Math.min(bottom, view.world().bottom())) / 2;
                Point target = new Point(view.paper().x() + 1.5, view.y(middle));
                names.add(new Annotation.Callout(target, layer.code() + " " + layer.name()));
            }
            top = bottom;
        }
        hole().map(Hole::waterDepth).ifPresent(water -> view.line(Pen.WATER, from, water, to, water));
        view.line(Pen.GROUND, from, 0, to, 0);
        return names;
    }
}
