package org.groundwork.geotech.method;

import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The top of the ground, from the base of any footing down, made into another material. Lengths are in m.
 *
 * @param bottom the depth that it reaches
 * @param width of its bottom, across the road or footing
 */
public record TopLayer(Setting setting, double thickness, double bottom, double width) {

    /** To a margin beyond each toe, or as wide as the material spreads a footing's load. */
    public static TopLayer of(Setting setting, double thickness, double margin, UnderlyingLayer.Material material) {
        Foundation foundation = setting.section().foundation();
        return foundation == null
                ? new TopLayer(setting, thickness, thickness, setting.treatedWidth() + 2 * margin)
                : new TopLayer(
                        setting,
                        thickness,
                        foundation.depth() + thickness,
                        material.width(foundation.width(), thickness));
    }

    /** Thicknesses by 0.5 m, from the least, which is tried too, to the most or the end of the soft soil. */
    public static List<Double> thicknesses(Setting setting, Grid grid, double least, double most) {
        double base = UnderlyingLayer.base(setting.section());
        double soft = setting.section().foundation() == null ? setting.softBottom() : most + base;
        double useful = Math.min(Math.min(most, Math.max(least, soft + 0.5 - base)), setting.knownDepth() - base);
        NavigableSet<Double> values = new TreeSet<>(new Grid(Map.of()).range(Dimension.THICKNESS, least, useful, 0.5));
        values.add(least);
        return grid.values(Dimension.THICKNESS, List.copyOf(values));
    }

    public double area() {
        Foundation foundation = setting.section().foundation();
        return width
                * (foundation == null ? setting.section().length() : foundation.length() + width - foundation.width());
    }

    public double volume() {
        return area() * thickness;
    }

    public Element element(Text label) {
        return Element.layer(label, bottom - thickness, bottom, width);
    }

    /** By how much, in kPa, a material of this unit weight outweighs the lightest ground that it replaces. */
    public double heavier(double unitWeight) {
        double most = 0;
        for (Site site : setting.sites()) {
            double extra = 0;
            for (Profile.Bed bed : site.profile().beds()) {
                double natural = bed.layer().find(SoilParameter.UNIT_WEIGHT).orElse(unitWeight);
                extra += bed.within(bottom - thickness, bottom) * (unitWeight - natural);
            }
            most = Math.max(most, extra);
        }
        return most;
    }

    /**
     * The section with this layer in its ground. The soil's own weight, drainage and pile friction are kept; any extra
     * weight joins the embankment's load.
     *
     * @param kind null keeps the soil's
     * @param modulus in MPa
     */
    public Setting madeOf(
            @Nullable SoilKind kind, double modulus, double cohesion, double frictionDegrees, double heavier) {
        Map<SoilParameter, Double> values = Map.of(
                SoilParameter.COMPRESSION_MODULUS, modulus,
                SoilParameter.UNDRAINED_MODULUS, modulus,
                SoilParameter.QUICK_COHESION, cohesion,
                SoilParameter.QUICK_FRICTION, frictionDegrees,
                SoilParameter.CONSOLIDATED_QUICK_FRICTION, frictionDegrees,
                SoilParameter.EFFECTIVE_COHESION, cohesion,
                SoilParameter.EFFECTIVE_FRICTION, frictionDegrees);
        return setting.altered(
                -heavier,
                profile -> profile.altered(
                        bottom - thickness,
                        bottom,
                        layer -> layer.improved(
                                kind == null ? layer.kind() : kind, values, Set.of(SoilParameter.VANE_STRENGTH))));
    }
}
