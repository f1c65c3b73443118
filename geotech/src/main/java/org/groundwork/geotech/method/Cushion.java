package org.groundwork.geotech.method;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** A gravel cushion on the ground, in m, with layers of geogrid in it (DB33/T 904 chapter 7). Either may be absent. */
public record Cushion(Setting setting, double thickness, double layers) {
    /** Geogrid is turned back this far at each edge (7.2.1.3). */
    private static final double WRAP = 2;

    /** A cushion reaches this far beyond each toe (6.2.3). */
    private static final double MARGIN = 0.5;

    private static final Requirement STRENGTH = Standard.DB33.atLeast(
            Obligation.SHOULD,
            "7.2.1.5",
            "detail.geogrid-strength",
            "格栅设计抗拉强度",
            "design strength of the geogrid",
            "kN/m");
    private static final Formula REDUCED =
            Formula.of("设计抗拉强度", "design strength", "7.2.1.4 (10)", "T_gc", "min([T_s] / [RF], [T_5])", "kN/m");
    private static final Formula FRICTION = Formula.of(
            "界面摩擦系数（施工图应由试验确定）",
            "interface friction (to be tested for construction drawings)",
            "7.2.1.7 (12)",
            "f_gs",
            "0.9 × tan([φ_q])",
            "");

    public static Cushion of(Setting setting, double thickness, Treatment treatment) {
        return new Cushion(setting, thickness, treatment.dimensions().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0));
    }

    /** Of one layer, in kN/m. */
    public static double geogridStrength(DesignBasis basis, Assessment assessment) {
        double stretched = basis.get(Factor.GEOGRID_STRENGTH);
        OptionalDouble ultimate = basis.find(Factor.GEOGRID_ULTIMATE);
        if (ultimate.isEmpty()) {
            return stretched;
        }
        double reduction = basis.get(Factor.GEOGRID_REDUCTION);
        double strength = Math.min(ultimate.getAsDouble() / reduction, stretched);
        return assessment.step(REDUCED, strength, ultimate.getAsDouble(), reduction, stretched);
    }

    /** Of all layers, in kN/m. */
    public double reinforcement() {
        return layers == 0 ? 0 : layers * geogridStrength(setting.basis(), Assessment.silent());
    }

    public void check(Assessment assessment) {
        if (layers > 0 && assessment.recording()) {
            double angle = setting.basis().get(Factor.FILL_FRICTION);
            assessment.step(FRICTION, 0.9 * Math.tan(Math.toRadians(angle)), angle);
            assessment.check(STRENGTH, geogridStrength(setting.basis(), assessment), 25);
        }
    }

    public void measure(Bill bill) {
        double length = setting.section().length();
        int edges = setting.embankment().widened() ? 4 : 2;
        bill.add(PayItem.CUSHION, thickness * (setting.treatedWidth() + 2 * MARGIN) * length);
        bill.add(PayItem.GEOGRID, layers * (setting.treatedWidth() + edges * WRAP) * length);
    }

    /** Of a treatment whose other parts are given; the grid is that of the first that has one. */
    public Layout layout(Element... others) {
        List<Element> elements = new ArrayList<>(List.of(others));
        double width = setting.treatedWidth();
        if (thickness > 0) {
            elements.add(Element.layer(PayItem.CUSHION.label(), -thickness, 0, width + 2 * MARGIN));
        }
        for (int i = 1; i <= layers; i++) {
            elements.add(Element.sheet(PayItem.GEOGRID.label(), -Math.max(thickness, 0.3) * i / (layers + 1), width));
        }
        return new Layout(
                elements.isEmpty() ? null : width,
                elements.stream()
                        .flatMap(part -> Stream.ofNullable(part.pattern()))
                        .findFirst()
                        .orElse(null),
                thickness > 0 ? thickness : null,
                elements.stream()
                        .filter(part -> part.kind() == Element.Kind.CAP)
                        .map(cap -> cap.bottom() - cap.top())
                        .findFirst()
                        .orElse(null),
                null,
                null,
                elements);
    }

    /** Piles or drains from the ground down, over the treated width. */
    public Element grid(
            Element.Kind kind, Text label, double length, @Nullable Double size, double spacing, GridPattern pattern) {
        return new Element(kind, label, 0, length, setting.treatedWidth(), size, spacing, pattern);
    }
}
