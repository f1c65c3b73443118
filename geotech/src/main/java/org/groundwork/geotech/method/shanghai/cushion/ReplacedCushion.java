package org.groundwork.geotech.method.shanghai.cushion;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.SlipCase;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Summation;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** The soil under the base dug out and replaced by a compacted cushion (chapter 4). */
public final class ReplacedCushion extends ShanghaiMethod {
    private static final Requirement THICKEST = Standard.SHANGHAI.atMost(
            Obligation.SHOULD, "4.2.3", "detail.cushion-thickest", "垫层最大厚度", "greatest thickness of a cushion", "m");
    private static final Requirement THINNEST = Standard.SHANGHAI.atLeast(
            Obligation.SHOULD,
            "4.2.3",
            "detail.cushion-thinnest",
            "持力层垫层最小厚度",
            "least thickness of a cushion under a base",
            "m");

    private static final Formula WIDTH =
            Formula.of("垫层底面宽度", "width of the cushion's base", "4.2.1", "b_s", "[b] + 2 × [h_s]", "m");
    private static final Formula LENGTH =
            Formula.of("垫层底面长度", "length of the cushion's base", "4.2.1", "l_s", "[l] + 2 × [h_s]", "m");
    private static final Formula BEARING =
            Formula.of("垫层承载力设计值", "design bearing of the cushion", "4.2.4", "f_spd", "", "kPa");

    private static final List<RouteSummary.Reading> READINGS = List.of(
            Phrases.reading(
                    "4.2.4",
                    "垫层的承载力和压缩模量取表 4.2.4 的下限；灰土的模量须填入试验值。垫层比原土重的部分计入下卧层的压力和沉降。",
                    "A cushion has the lower bearing and modulus of Table 4.2.4; lime soil needs a tested modulus. What it weighs more than the soil adds to the pressure and settlement below."));

    /** With the lower ends of Table 4.2.4, in kPa and MPa; the table gives lime soil no modulus. */
    public enum Infill {
        SAND("sh-sand-cushion", "砂石垫层", "Sand cushion", 150, 20, PayItem.SH_SAND_CUSHION),
        SLAG("sh-slag-cushion", "干渣垫层", "Slag cushion", 250, 25, PayItem.SH_SLAG_CUSHION),
        FLY_ASH("sh-fly-ash-cushion", "粉煤灰垫层", "Fly-ash cushion", 120, 8, PayItem.SH_FLY_ASH_CUSHION),
        LIME_SOIL("sh-lime-cushion", "灰土垫层", "Lime-soil cushion", 200, Double.NaN, PayItem.SH_LIME_CUSHION);

        private final String id;
        private final String zh;
        private final String en;
        private final double bearing;
        private final double modulus;
        private final PayItem item;

        Infill(String id, String zh, String en, double bearing, double modulus, PayItem item) {
            this.id = id;
            this.zh = zh;
            this.en = en;
            this.bearing = bearing;
            this.modulus = modulus;
            this.item = item;
        }
    }

    private final Infill infill;

    /** Only sand takes reinforcement (4.2.15). */
    public ReplacedCushion(Infill infill) {
        super(
                infill.id,
                new Text(infill.zh, infill.en),
                ANY_LOAD,
                infill == Infill.SAND
                        ? List.of("4.2.1", "4.2.2", "4.2.3", "4.2.4", "4.2.5", "4.2.13", "4.2.14", "4.2.15")
                        : List.of("4.2.1", "4.2.2", "4.2.3", "4.2.4", "4.2.5"),
                infill == Infill.SAND
                        ? List.of(Dimension.THICKNESS, Dimension.GEOGRID_LAYERS)
                        : List.of(Dimension.THICKNESS),
                READINGS);
        this.infill = infill;
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        return grid.range(Dimension.THICKNESS, works.heaped() ? 0.5 : 1, works.explored(3), 0.1).stream()
                .map(thickness -> Map.of(Dimension.THICKNESS, thickness))
                .toList();
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        return List.of(new Text("换填厚度 %s m", "%s m replaced").with(treatment.get(Dimension.THICKNESS)));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        return new Pad(works, infill, treatment.get(Dimension.THICKNESS));
    }

    private record Pad(Works works, Infill infill, double thickness) implements Remedy {
        @Override
        public double reach() {
            return works.depth() + thickness;
        }

        @Override
        public void checkLayout(Assessment assessment) {
            assessment.step(WIDTH, works.width() + 2 * thickness, works.width(), thickness);
            if (!works.strip()) {
                assessment.step(LENGTH, works.length() + 2 * thickness, works.length(), thickness);
            }
            assessment.check(THICKEST, thickness, 3);
            if (!works.heaped()) {
                assessment.check(THINNEST, thickness, 1);
            }
            DesignBearing.checkBase(works, assessment.step(BEARING, infill.bearing), assessment);
        }

        private double extraWeight(Subsoil soil, Needs needs) {
            return works.factor(Factor.SH_CUSHION_WEIGHT) * thickness
                    - soil.sum(SoilParameter.UNIT_WEIGHT, works.depth(), reach(), needs);
        }

        /** The check of the layers below reports a missing unit weight. */
        @Override
        public void checkGround(Subsoil soil, Assessment assessment) {
            DesignBearing.checkBelow(soil, reach(), extraWeight(soil, new Needs()), assessment);
        }

        @Override
        public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
            double modulus =
                    Double.isNaN(infill.modulus) ? works.factor(Factor.SH_LIME_MODULUS, needs) : infill.modulus;
            Summation.Treated cushion = new Summation.Treated(
                    works.depth(), reach(), extraWeight(soil, needs), (layer, natural, wanted) -> modulus);
            return Summation.of(soil, cushion, needs, assessment);
        }

        @Override
        public SlipCase.Zone strengthened(Subsoil soil) {
            double friction = Math.tan(Math.toRadians(works.factor(Factor.SH_CUSHION_FRICTION)));
            return SlipCase.Zone.under(
                    works,
                    thickness,
                    reach(),
                    (bed, natural, depth, needs) -> new SlipCase.Shear(0, friction, friction));
        }

        @Override
        public void measure(Bill bill) {
            bill.add(PayItem.EXCAVATION, works.area(thickness) * reach() - works.area(0) * works.depth());
            bill.add(infill.item, works.area(thickness) * thickness);
        }

        @Override
        public Layout layout() {
            Element pad = Element.layer(infill.item.label(), works.depth(), reach(), works.width() + 2 * thickness);
            return Remedy.layoutOf(null, List.of(pad));
        }
    }
}
