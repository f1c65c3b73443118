package org.groundwork.geotech.method.shanghai.tamping;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.TestedZone;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.text.Text;

/** Dynamic compaction, alone or at a low energy with vacuum dewatering (6.2.2 to 6.2.4, 6.2.7). */
public final class HeavyTamping extends ShanghaiMethod {
    private static final double GRAVITY = 9.81;

    /** Of the points of the first pass, in m (6.2.4). */
    private static final double POINT_SPACING = 5;

    private static final double TAMPER = 2.4;

    /** The ring of well points stands this far outside the tamped area, in m (6.2.7). */
    private static final double RING = 3;

    private static final Requirement ENERGY = Standard.SHANGHAI.atMost(
            Obligation.SHOULD, "6.2.3", "detail.tamping-energy", "主夯能级", "energy of a blow", "kN·m");
    private static final Requirement BELOW_BASE = Standard.SHANGHAI.atLeast(
            Obligation.SHALL,
            "6.2.2",
            "detail.tamped-depth",
            "有效加固深度达到基底以下",
            "effective depth reaching below the base",
            "m");

    private static final Formula DEPTH = Formula.of(
            "有效加固深度（锤重以吨计）", "effective depth, with the tamper in tonnes", "6.2.2", "h", "[α] × √([E] / 9.81)", "m");
    private static final Formula MARGIN =
            Formula.of("每边超出宽度", "margin on each side", "6.2.4", "b_e", "max(3, [h] / 2)", "m");

    private static final List<RouteSummary.Reading> READINGS = List.of(
            Phrases.reading(
                    "6.2.8",
                    "夯后承载力和模量须填入试夯值。加固深度自地面算起，止于第一层不适用的土（强夯：黏性土和有机质土；降水强夯：有机质土）。稳定验算不计夯后强度的提高。",
                    "Bearing and modulus after tamping are entered from trials. The effective depth runs from the ground and stops at the first unsuited layer: clay or organic soil, or with dewatering organic soil alone. Slips count no gain in strength."));

    private final boolean dewatered;

    public HeavyTamping(boolean dewatered) {
        super(
                dewatered ? "sh-dewatered-tamping" : "sh-tamping",
                dewatered
                        ? new Text("降水联合低能级强夯", "Dewatering with low-energy tamping")
                        : new Text("强夯", "Dynamic compaction"),
                ANY_LOAD,
                dewatered ? List.of("6.2.2", "6.2.4", "6.2.7", "6.2.8") : List.of("6.2.2", "6.2.3", "6.2.4", "6.2.8"),
                List.of(Dimension.ENERGY),
                READINGS);
        this.dewatered = dewatered;
    }

    /** In m, for the energy of a blow in kN·m. */
    public static double effectiveDepth(double energy, double factor) {
        return factor * Math.sqrt(energy / GRAVITY);
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        return grid.range(Dimension.ENERGY, dewatered ? 500 : 1000, dewatered ? 3000 : 6000, 500).stream()
                .map(energy -> Map.of(Dimension.ENERGY, energy))
                .toList();
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        return List.of(new Text("单击夯击能 %s kN·m", "blows of %s kN·m").with(treatment.get(Dimension.ENERGY)));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        return new Tamped(works, dewatered, treatment.get(Dimension.ENERGY));
    }

    private record Tamped(Works works, boolean dewatered, double energy) implements Remedy {
        @Override
        public double reach() {
            return effectiveDepth(energy, works.factor(Factor.SH_TAMPING_FACTOR));
        }

        private double margin() {
            return Math.max(3, reach() / 2);
        }

        private TestedZone zone(Subsoil soil) {
            Set<SoilKind> unsuited = dewatered
                    ? EnumSet.of(SoilKind.ORGANIC, SoilKind.ROCK)
                    : EnumSet.of(SoilKind.ORGANIC, SoilKind.ROCK, SoilKind.CLAY, SoilKind.UNKNOWN);
            return new TestedZone(0, reach(), SoilParameter.TAMPED_BEARING, SoilParameter.COMPACTED_MODULUS)
                    .until(soil, layer -> !unsuited.contains(layer.kind()));
        }

        @Override
        public void checkGround(Subsoil soil, Assessment assessment) {
            TestedZone zone = zone(soil);
            assessment.step(DEPTH, reach(), works.factor(Factor.SH_TAMPING_FACTOR), energy);
            assessment.step(MARGIN, margin(), reach());
            assessment.check(BELOW_BASE, zone.bottom(), works.depth() + 0.5);
            boolean coarse = soil.beds(0, zone.bottom()).stream()
                    .allMatch(bed -> bed.layer().kind().drainsFreely());
            assessment.note(
                    "最后两击的平均夯沉量不宜大于 %s mm（6.2.4）。",
                    "The last two blows should average no more than %s mm (6.2.4).", energy < 4000 ? 50 : 100);
            assessment.check(ENERGY, energy, coarse ? 6000 : 3000);
            zone.checkBearing(soil, DesignBearing.Capacity.NATURAL, assessment);
        }

        @Override
        public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
            return zone(soil).settle(soil, needs, assessment);
        }

        @Override
        public void measure(Bill bill) {
            bill.add(PayItem.TAMPING, works.area(margin()) * energy / 1000);
            if (dewatered) {
                bill.add(PayItem.DEWATERING, works.area(margin() + RING));
            }
            if (works.setting().section().flags().contains(SiteZone.Flag.NEAR_STRUCTURE)) {
                bill.add(
                        PayItem.VIBRATION_TRENCH,
                        2 * works.length() + (works.embankment() ? 0 : 2 * works.width() + 8 * margin()));
            }
        }

        @Override
        public Layout layout() {
            double width = works.width() + 2 * margin();
            List<Element> parts = new ArrayList<>(List.of(
                    new Element(
                            Element.Kind.TAMPING_POINT,
                            new Text("第一遍夯点", "points of the first pass"),
                            0,
                            reach(),
                            width,
                            TAMPER,
                            POINT_SPACING,
                            GridPattern.SQUARE),
                    Element.layer(new Text("有效加固范围", "tamped ground"), 0, reach(), width)));
            if (dewatered) {
                parts.add(new Element(
                        Element.Kind.DRAIN,
                        new Text("真空井点", "vacuum well points"),
                        0,
                        reach(),
                        width + 2 * RING,
                        null,
                        POINT_SPACING,
                        GridPattern.SQUARE));
            }
            return Remedy.layoutOf(null, parts);
        }
    }
}
