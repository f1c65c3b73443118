package org.groundwork.geotech.method;

import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.site.FoundationSettlement;
import org.groundwork.geotech.site.Site;

/** The bearing of the soil under a replaced or strengthened layer (DB33/T 904 6.2.4.1 to 6.2.4.3), in m and kPa. */
public final class UnderlyingLayer {

    /** The columns of Table 5. */
    public enum Material {
        GRANULAR(20, 30),
        CLAY(6, 23),
        /** The table gives 30° and its note 28°: the smaller spreads stress and the larger sets the width. */
        STABILISED(28, 28);

        private final double shallow;
        private final double deep;

        Material(double shallow, double deep) {
            this.shallow = shallow;
            this.deep = deep;
        }

        /** θ in degrees, for the layer's thickness over the footing's width. */
        public double spread(double ratio) {
            return ratio < 0.25 && this != STABILISED
                    ? 0
                    : shallow + (deep - shallow) * Math.min(1, (ratio - 0.25) / 0.25);
        }

        /** The width that the layer needs at its bottom (equation 6), and at least 0.3 m beyond each edge. */
        public double width(double footing, double thickness) {
            double ratio = thickness / footing;
            double angle = this == STABILISED && ratio >= 0.25 ? 30 : spread(ratio);
            return footing + Math.max(0.6, 2 * thickness * Math.tan(Math.toRadians(angle)));
        }
    }

    private static final Requirement BEARING = Standard.DB33.atMost(
            Obligation.SHALL, "6.2.4.1", "bearing.underlying", "下卧层承载力", "bearing of the underlying layer", "kPa");
    private static final Formula ADDED = Formula.of(
            "处理层底面的附加应力",
            "added stress under the layer",
            "6.2.4.2 (5)",
            "P_z",
            "[b] × ([p_k] − [p_c]) / ([b] + 2 × [z] × tan([θ]))",
            "kPa");
    private static final Formula TOTAL =
            Formula.of("附加应力与自重应力之和", "added and self-weight stress", "6.2.4.1 (4)", "P", "[P_z] + [P_cz]", "kPa");
    private static final Formula CORRECTED = Formula.of(
            "下卧层承载力（深度修正系数由项目设定）",
            "its bearing, with the project's depth correction",
            "6.2.4.1",
            "f_a",
            "[f_ak] + [η_d] × [γ_m] × max(0, [d] − 0.5)",
            "kPa");

    private UnderlyingLayer() {}

    /** The pressure on the ground in service. */
    public static double pressure(Site site) {
        Foundation foundation = site.section().foundation();
        return foundation == null ? site.embankment().load() + site.embankment().traffic() : foundation.pressure();
    }

    /** The width that it acts on. */
    public static double width(Site site) {
        Foundation foundation = site.section().foundation();
        return foundation == null ? site.embankment().loadedWidth() : foundation.width();
    }

    /** The depth that it acts at. */
    public static double base(Section section) {
        Foundation foundation = section.foundation();
        return foundation == null ? 0 : foundation.depth();
    }

    /**
     * Makes no check on bedrock.
     *
     * @param depth of the layer's bottom
     * @param heavier by how much the layer outweighs the soil that it replaced
     */
    public static void check(Site site, double depth, double spreadDegrees, double heavier, Assessment assessment) {
        Layer under = site.profile().below(depth).layer();
        if (under.kind() == SoilKind.ROCK) {
            return;
        }
        assessment.attempt(BEARING, () -> {
            Needs needs = site.needs();
            double base = base(site.section());
            double removed = FoundationSettlement.overburden(site, base, needs);
            double natural = FoundationSettlement.overburden(site, depth, needs);
            double bearing = needs.of(under, SoilParameter.BEARING_CAPACITY);
            needs.verify();
            double width = width(site);
            double thickness = depth - base;
            double added = width
                    * (pressure(site) - removed)
                    / (width + 2 * thickness * Math.tan(Math.toRadians(spreadDegrees)));
            assessment.step(ADDED, added, width, pressure(site), removed, thickness, spreadDegrees);
            double stress = assessment.step(TOTAL, added + natural + heavier, added, natural + heavier);
            double correction = site.basis().get(Factor.DEPTH_CORRECTION);
            double allowed = bearing + correction * natural / depth * Math.max(0, depth - 0.5);
            assessment.check(
                    BEARING, stress, assessment.step(CORRECTED, allowed, bearing, correction, natural / depth, depth));
        });
    }
}
