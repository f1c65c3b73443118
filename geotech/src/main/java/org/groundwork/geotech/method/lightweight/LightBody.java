package org.groundwork.geotech.method.lightweight;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Overlay;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.site.Embankment;
import org.groundwork.geotech.site.Forecast;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.SurveyChecks;
import org.groundwork.geotech.site.ThinLayerSliding;
import org.groundwork.geotech.text.Text;

/** One thickness of lightweight fill in one embankment, in m, kN and kPa. */
final class LightBody implements Overlay.Works {
    /** Vertically, on each slope (11.2.2.4). */
    private static final double COVER = 0.5;

    private static final double BEDDING = 0.2;
    private static final double TOP_SLAB = 0.15;

    /** A slab of this thickness follows every 3 m of blocks. */
    private static final double INNER_SLAB = 0.1;

    private static final double CONCRETE = 25;

    /** The lightest EPS of 11.2.2.1, dry, which is what floats. */
    private static final double DRY_EPS = 0.2;

    private static final Requirement FITS = Standard.DB33.atMost(
            Obligation.SHALL,
            "11.1.3",
            "detail.light-fill-room",
            "轻质填料位于地面与路面之间",
            "light fill fits under the pavement",
            "m");
    private static final Requirement FLOTATION =
            Standard.DB33.atLeast(Obligation.SHALL, "11.1.3", "sliding.flotation", "抗浮", "flotation", "");
    private static final Requirement SUBMERGED = Standard.DB33.atLeast(
            Obligation.SHOULD,
            "11.2.1.3",
            "detail.submerged-foam",
            "地下水位以下泡沫混凝土的重度",
            "weight of foam below the water table",
            "kN/m³");
    private static final Requirement BASE_WIDTH = Standard.DB33.atLeast(
            Obligation.SHALL, "11.2.1.3", "detail.foam-width", "浇筑体底宽", "width of the cast body", "m");
    private static final Requirement FOAM_SLIDING = Standard.DB33.atLeast(
            Obligation.SHALL, "11.2.1.3", "sliding.foam", "泡沫混凝土底面抗滑", "sliding of the foamed concrete", "");
    private static final Requirement FOAM_STRENGTH = Standard.DB33.atMost(
            Obligation.SHALL, "11.2.1.2", "bearing.foam", "泡沫混凝土抗压", "compression of the foamed concrete", "kPa");
    private static final Requirement EPS_SLIDING =
            Standard.DB33.atLeast(Obligation.SHALL, "11.2.2.3", "sliding.eps", "EPS 基底抗滑", "sliding of the EPS", "");
    private static final Requirement EPS_STRENGTH = Standard.DB33.atMost(
            Obligation.SHALL, "11.2.2.3", "bearing.eps", "EPS 抗压", "compression of the EPS", "kPa");

    private static final Formula WHEEL = Formula.of(
            "轮压与上覆结构产生的压应力",
            "stress from a wheel and what lies above",
            "11.2.2.3 (68)",
            "σ_z",
            "[P] × 1.3 / ((0.2 + 2 × [h] × tan(40)) × (0.6 + 2 × [h] × tan(40))) + [σ_g]",
            "kPa");
    private static final Formula ALLOWED =
            Formula.of("容许抗压强度", "allowable compression", "11.2.2.3 (67)", "σ_allow", "[σ_a] / 2", "kPa");
    private static final Formula ON_STEPS = Formula.of(
            "抗滑安全系数",
            "safety factor against sliding",
            "11.2.1.3 (65)",
            "F_s",
            "0.5 × ([W_1] + [W_2] × cos([θ])^2) / ([W_2] × sin([θ]) × cos([θ]))",
            "");
    private static final Formula THRUST = Formula.of(
            "填土的侧向总压力", "thrust of the earth fill", "11.2.2.3", "P_h", "[K_a] × [t] × (0.5 × [γ] × [t] + [q])", "kN/m");
    private static final Formula ON_BASE =
            Formula.of("抗滑安全系数", "safety factor against sliding", "11.2.2.3 (70)", "F_s", "[W+P_v] × 0.3 / [P_h]", "");
    private static final Formula SAMPLES =
            Formula.of("抽检块数（表 17）", "blocks to sample (Table 17)", "11.4.2", "n", "", "");
    private static final Formula AFLOAT =
            Formula.of("抗浮安全系数", "safety factor against flotation", "11.1.3", "F_f", "[G] / ([γ_w] × [h_w])", "");

    private final LightFill kind;
    private final Setting original;
    private final Embankment embankment;
    private final double thickness;
    private final double unitWeight;
    private final double slabs;
    private final Setting lightened;

    LightBody(LightFill kind, Setting setting, double thickness) {
        this.kind = kind;
        this.thickness = thickness;
        original = setting;
        embankment = setting.embankment();
        unitWeight = setting.basis().get(kind == LightFill.FOAM ? Factor.FOAM_UNIT_WEIGHT : Factor.EPS_UNIT_WEIGHT);
        slabs = kind == LightFill.FOAM ? 0 : TOP_SLAB + INNER_SLAB * (Math.ceil(thickness / 3) - 1);
        double saved = Math.min(thickness, room(kind, setting)) * (embankment.fillWeight() - unitWeight)
                - slabs * (CONCRETE - embankment.fillWeight());
        double covered = (embankment.widened() ? 1 : 2) * COVER * embankment.sideSlope() / embankment.loadedWidth();
        lightened = setting.altered(Math.max(0, saved) * Math.max(0, 1 - covered), profile -> profile);
    }

    /** The greatest thickness that fits between the ground and the pavement. */
    static double room(LightFill kind, Setting setting) {
        double subgrade = setting.embankment().subgradeHeight();
        return subgrade - BEDDING - (kind == LightFill.FOAM ? 0 : TOP_SLAB + INNER_SLAB * Math.floor(subgrade / 3.5));
    }

    /** Table 17; 1,000 m³ lies in two of its rows, and takes the larger number. */
    static int samples(double volume) {
        return volume < 500 ? 3 : Math.max(5, (int) Math.ceil(volume / 250));
    }

    @Override
    public Setting setting() {
        return lightened;
    }

    private double pavement() {
        return embankment.pavementThickness() * embankment.pavementWeight();
    }

    /** Above the ground. */
    private double baseLevel() {
        return embankment.subgradeHeight() - slabs - thickness;
    }

    private double widthAt(double level) {
        double slopes = 2 * embankment.sideSlope() * (embankment.height() - level - COVER);
        return embankment.crestWidth() + (embankment.widened() ? -embankment.oldCrestWidth() : slopes);
    }

    private double volume() {
        return thickness
                * widthAt(baseLevel() + thickness / 2)
                * original.section().length();
    }

    @Override
    public void checkLayout(Assessment assessment) {
        assessment.check(FITS, thickness, room(kind, original));
        DesignBasis basis = original.basis();
        double slab = Math.min(slabs, TOP_SLAB);
        double depth = embankment.pavementThickness() + slab;
        double spread = 2 * depth * Math.tan(Math.toRadians(40));
        double wheel = basis.get(Factor.WHEEL_LOAD);
        double dead = pavement() + slab * CONCRETE;
        double stress =
                assessment.step(WHEEL, wheel * 1.3 / ((0.2 + spread) * (0.6 + spread)) + dead, wheel, depth, dead);
        double strength = basis.get(kind == LightFill.FOAM ? Factor.FOAM_STRENGTH : Factor.EPS_STRENGTH);
        double allowed = assessment.step(ALLOWED, strength / 2, strength);
        // It slides towards the abutment along a new road, and away from the old slope in a widening.
        double reach = embankment.widened()
                ? embankment.loadedWidth()
                : original.section().length();
        if (kind == LightFill.FOAM) {
            assessment.check(FOAM_STRENGTH, stress, allowed);
            assessment.check(BASE_WIDTH, Math.min(reach, embankment.loadedWidth()), Math.max(2, 0.2 * thickness));
            checkOnSteps(reach, assessment);
            return;
        }
        assessment.step(SAMPLES, samples(volume()));
        if (original.section().kind() == SectionKind.BRIDGE_APPROACH) {
            assessment.note(
                    "桥头搭板下的块体抗压强度不应小于 250 kPa（11.2.2.1）。", "Blocks under an approach slab need 250 kPa (11.2.2.1).");
        }
        assessment.check(EPS_STRENGTH, stress, allowed);
        double active = ThinLayerSliding.activePressure(basis.get(Factor.FILL_FRICTION), assessment);
        double above = pavement() + embankment.traffic();
        double thrust = active * thickness * (0.5 * embankment.fillWeight() * thickness + above);
        assessment.step(THRUST, thrust, active, thickness, embankment.fillWeight(), above);
        double weight = reach * (pavement() + slabs * CONCRETE + thickness * DRY_EPS);
        assessment.check(EPS_SLIDING, assessment.step(ON_BASE, weight * 0.3 / thrust, weight, thrust), 1.5);
    }

    private void checkOnSteps(double reach, Assessment assessment) {
        double run = embankment.widened() ? embankment.sideSlope() : 2;
        double angle = Math.atan(1 / run);
        double onSlope = run * thickness * (unitWeight * thickness / 2 + pavement());
        double onFlat = Math.max(0, reach - run * thickness) * (unitWeight * thickness + pavement())
                + (embankment.widened() ? Math.min(reach, run * thickness) * unitWeight * thickness / 2 : 0);
        double cos = Math.cos(angle);
        double factor = 0.5 * (onFlat + onSlope * cos * cos) / (onSlope * Math.sin(angle) * cos);
        assessment.check(FOAM_SLIDING, assessment.step(ON_STEPS, factor, onFlat, onSlope, Math.toDegrees(angle)), 1.3);
    }

    /** The body sinks with the ground, towards the water table or any flood. */
    @Override
    public void checkSettled(Forecast forecast, Assessment assessment) {
        double base = baseLevel() - forecast.postConstruction() / 1000;
        double flood = original.basis().get(Factor.FLOOD_DEPTH);
        double water = flood > 0 ? flood : -forecast.site().waterDepth();
        double submerged = Math.min(thickness, water - base);
        if (submerged <= 0) {
            return;
        }
        double weight = pavement() + slabs * CONCRETE + thickness * (kind == LightFill.FOAM ? unitWeight : DRY_EPS);
        double factor = weight / (Column.WATER_WEIGHT * submerged);
        assessment.check(FLOTATION, assessment.step(AFLOAT, factor, weight, Column.WATER_WEIGHT, submerged), 1.2);
        if (kind == LightFill.FOAM && base < -forecast.site().waterDepth()) {
            assessment.check(SUBMERGED, unitWeight, 10);
        }
    }

    @Override
    public SurveyChecks.Family family() {
        return SurveyChecks.Family.LIGHTWEIGHT;
    }

    @Override
    public void measure(Bill bill) {
        bill.add(kind == LightFill.FOAM ? PayItem.FOAMED_CONCRETE : PayItem.EPS_BLOCK, volume());
        bill.add(PayItem.SLAB_CONCRETE, slabs * volume() / thickness);
        bill.add(
                PayItem.CUSHION,
                BEDDING * widthAt(baseLevel()) * original.section().length());
    }

    @Override
    public List<Element> elements() {
        double top = baseLevel() + thickness;
        Text label = kind == LightFill.FOAM ? new Text("泡沫混凝土", "foamed concrete") : new Text("EPS 块体", "EPS blocks");
        List<Element> elements = new ArrayList<>();
        elements.add(new Element(
                Element.Kind.LIGHT_FILL, label, -top, -baseLevel(), widthAt(baseLevel()), null, null, null));
        elements.add(Element.layer(PayItem.CUSHION.label(), -baseLevel(), BEDDING - baseLevel(), widthAt(baseLevel())));
        if (slabs > 0) {
            elements.add(Element.layer(PayItem.SLAB_CONCRETE.label(), -top - TOP_SLAB, -top, widthAt(top)));
        }
        return elements;
    }
}
