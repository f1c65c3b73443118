package org.groundwork.geotech.method.solidified;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.method.UnderlyingLayer;
import org.groundwork.geotech.method.composite.CompositeGround;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;

/**
 * Walls or spots of solidified soil through shallow soft ground, under a full crust of the same mix (5.3.2.1 b and c of
 * the guide). They are calculated as composite ground, which the guide leaves to DB33/T 904.
 */
record PartialSolidification(Info info, boolean walls) implements EmbankmentMethod {
    private static final Info INFO = new Info(
            "partial-solidification",
            Text.verbatim(""),
            Standard.SOLIDIFICATION,
            Set.of(Load.EMBANKMENT),
            List.of("5.3.2.2"),
            List.of(Dimension.SPACING, Dimension.LENGTH, Dimension.SURCHARGE, Dimension.GEOGRID_LAYERS),
            List.of());

    static final PartialSolidification GRID = new PartialSolidification(INFO, true);
    static final PartialSolidification SPOTS = new PartialSolidification(INFO, false);

    private static final Requirement DEPTH = Standard.SOLIDIFICATION.atMost(
            Obligation.SHOULD, "5.3.3.1", "detail.solidified-depth", "就地固化处理深度", "depth of solidification", "m");
    private static final Requirement BEARING = Standard.SOLIDIFICATION.atLeast(
            Obligation.SHALL,
            "5.3.3.2",
            "bearing.partly-solidified",
            "部分固化地基承载力",
            "bearing of the partly solidified ground",
            "kPa");
    private static final Formula WALL_SHARE =
            Formula.of("置换率", "replacement ratio", "5.3.2.2", "m", "1 − (1 − [w] / [S])^2", "");
    private static final Formula SPOT_SHARE =
            Formula.of("置换率", "replacement ratio", "5.3.2.2", "m", "([w] / [S])^2", "");
    private static final Formula COMPOSITE = Formula.of(
            "承载力（固化土按太沙基公式，桩间土取一半）",
            "bearing (solidified soil by Terzaghi, and half of the soil's own)",
            "5.3.3.2",
            "f_spk",
            "[m] × 5.7 × [f_a] / 2 / [K] + 0.5 × (1 − [m]) × [f_sk]",
            "kPa");
    private static final Formula MODULUS =
            Formula.of("固化土压缩模量", "modulus of solidified soil", "5.3.3.5", "E_p", "", "MPa");

    private record Key(double strength, double length) {}

    /** Through the soft soil, from just apart to four widths. */
    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        double width = setting.basis().get(Factor.SOLIDIFIED_WIDTH);
        double through = Math.max(1.5, Math.ceil(2 * setting.softBottom() - 1e-9) / 2);
        List<Treatment> sizes = new ArrayList<>();
        for (double spacing : grid.range(Dimension.SPACING, width + 0.2, 4 * width, 0.1)) {
            for (double length : grid.values(Dimension.LENGTH, List.of(through))) {
                double layers = grid.pinned().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0);
                sizes.addAll(grid.withOptionalPreload(
                        info.id(),
                        Map.of(
                                Dimension.SPACING,
                                spacing,
                                Dimension.LENGTH,
                                length,
                                Dimension.GEOGRID_LAYERS,
                                layers)));
            }
        }
        return sizes;
    }

    @Override
    public int mostGeogridLayers() {
        return 2;
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.summary(
                treatment,
                List.of(new Text("间距 %s m，深 %s m", "at %s m, %s m deep")
                        .with(treatment.get(Dimension.SPACING), treatment.get(Dimension.LENGTH))));
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        double strength = treatment.get(Dimension.STRENGTH);
        double length = treatment.get(Dimension.LENGTH);
        SolidifiedSoil soil = setting.shared(
                new Key(strength, length), SolidifiedSoil.class, () -> SolidifiedSoil.of(setting, strength, 0, length));
        double spacing = treatment.get(Dimension.SPACING);
        double width = Math.min(spacing, setting.basis().get(Factor.SOLIDIFIED_WIDTH));
        return new Parts(
                walls,
                Cushion.of(setting, 0, treatment),
                soil,
                width,
                spacing,
                treatment.get(Dimension.THICKNESS),
                length);
    }

    private record Parts(
            boolean walls,
            Cushion cushion,
            SolidifiedSoil soil,
            double width,
            double spacing,
            double crust,
            double length)
            implements Scheme {

        @Override
        public Setting setting() {
            return cushion.setting();
        }

        private double replacement() {
            return walls ? 1 - Math.pow(1 - width / spacing, 2) : Math.pow(width / spacing, 2);
        }

        @Override
        public void checkLayout(Assessment assessment) {
            soil.check(assessment);
            assessment.check(DEPTH, length, 5);
            cushion.check(assessment);
        }

        @Override
        public void checkGround(Site site, Assessment assessment) {
            assessment.attempt(BEARING, () -> {
                Needs needs = new Needs();
                double weakest = site.profile().beds().stream()
                        .filter(bed -> bed.top() < length)
                        .mapToDouble(bed -> needs.of(bed.layer(), SoilParameter.BEARING_CAPACITY))
                        .min()
                        .orElse(0);
                needs.verify();
                double share = assessment.step(walls ? WALL_SHARE : SPOT_SHARE, replacement(), width, spacing);
                double safety = site.basis().get(Factor.SOLIDIFIED_SAFETY);
                double bearing = share * 5.7 * soil.fieldStrength() / 2 / safety + 0.5 * (1 - share) * weakest;
                assessment.step(COMPOSITE, bearing, share, soil.fieldStrength(), safety, weakest);
                assessment.check(BEARING, bearing, UnderlyingLayer.pressure(site));
            });
            UnderlyingLayer.check(site, length, site.basis().get(Factor.SOLIDIFIED_SPREAD), 0, assessment);
        }

        /** The block is given no friction on its sides. */
        @Override
        public FinalSettlement settlement(Site site) {
            Profile profile = site.profile();
            Shaft block = new Shaft(Math.min(length, profile.depth()), 0, profile.below(length));
            return FinalSettlement.treated(
                    site,
                    new CompositeGround(
                            site, block, replacement(), (stress, working) -> working.step(MODULUS, soil.modulus())));
        }

        @Override
        public Improvement improvement() {
            return new Improvement(cushion.reinforcement(), replacement(), soil.fieldStrength() / 2, length, 0);
        }

        @Override
        public void measure(Bill bill) {
            soil.measure(replacement() * setting().treatedArea() * Math.max(0, length - crust), bill);
            cushion.measure(bill);
        }

        @Override
        public Layout layout() {
            Text label = walls ? new Text("格栅式固化体", "solidified walls") : new Text("点式固化体", "solidified spots");
            return cushion.layout(new Element(
                    walls ? Element.Kind.WALL : Element.Kind.PILE,
                    label,
                    crust,
                    length,
                    setting().treatedWidth(),
                    width,
                    spacing,
                    GridPattern.SQUARE));
        }
    }
}
