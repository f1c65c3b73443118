package org.groundwork.geotech.method.loess;

import java.util.ArrayList;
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
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.UnderlyingLayer;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;

/**
 * Piles rammed into loess to compact the soil between them (挤密桩, Ningxia 5.4), with no pre-boring. Lengths are in m.
 *
 * @param item what their volume is paid as
 */
record CompactionPiles(Info info, PayItem item, List<Double> diameters) implements LoessMethod {
    private static final List<Double> USUAL = List.of(0.4, 0.5, 0.6);

    static final List<CompactionPiles> ALL = List.of(
            of("loess-plain-piles", PayItem.PLAIN_SOIL_PILE, USUAL),
            of("loess-lime-piles", PayItem.LIME_SOIL_PILE, USUAL),
            of("loess-cement-piles", PayItem.CEMENT_SOIL_PILE, USUAL),
            of("loess-gravel-piles", PayItem.CEMENT_GRAVEL_PILE, List.of(0.3)),
            new CompactionPiles(
                    new Info(
                            "encased-loess",
                            new Text("土工合成材料约束固化土挤密桩", "encased solidified-soil compaction piles"),
                            Standard.ENCASED,
                            Set.of(Load.values()),
                            List.of("3.0.1"),
                            List.of(Dimension.DIAMETER, Dimension.SPACING, Dimension.LENGTH),
                            List.of(Phrases.reading(
                                    "3.0.1",
                                    "征求意见稿允许用于湿陷性黄土而未给出算法：按沉管挤密桩，以宁夏规范式 (6) 定桩距。",
                                    "The draft allows loess and gives no method for it: the piles are spaced as driven"
                                            + " compaction piles, by Ningxia equation 6."))),
                    PayItem.ENCASED_SOIL,
                    List.of(0.4, 0.5)));

    private static final GridPattern PATTERN = GridPattern.TRIANGULAR;
    private static final Requirement SPACING = Standard.NINGXIA.atMost(
            Obligation.SHALL, "5.4.5", "collapse.pile-spacing", "挤密桩间距", "spacing of compaction piles", "m");
    private static final Requirement DEPTH = Standard.NINGXIA.atMost(
            Obligation.SHOULD, "5.1.8", "detail.compaction-depth", "挤密桩处理深度", "depth of compaction piles", "m");
    private static final Formula WIDEST = Formula.of(
            "最大桩距",
            "greatest spacing",
            "5.4.5 (6)",
            "S",
            "0.952 × [D] × √([η_c] × [γ_dmax] / ([η_c] × [γ_dmax] − [γ_d0]))",
            "m");
    private static final Formula CENTROID = Formula.of(
            "三孔形心处应达到的干重度",
            "dry unit weight needed midway between three piles",
            "5.4.6 (7)",
            "γ_dmin",
            "0.88 × [γ_dmax]",
            "kN/m³");

    private static CompactionPiles of(String id, PayItem item, List<Double> diameters) {
        return new CompactionPiles(
                LoessMethod.info(
                        id,
                        item.label(),
                        List.of("5.1.4", "5.1.8", "5.4.4", "5.4.5", "5.4.6", "5.4.9", "5.4.10"),
                        List.of(Dimension.DIAMETER, Dimension.SPACING, Dimension.LENGTH),
                        Phrases.reading(
                                "5.4.6",
                                "式 (7) 按实测干密度与最大干密度之比读取（原文分子分母颠倒）。",
                                "Equation 7 is read as measured over maximum dry density; the text has it upside down.")),
                item,
                diameters);
    }

    /** Equation 6, in any one unit of density; infinite if the soil is already as dense as it need be. */
    static double widestSpacing(double diameter, double compaction, double maximum, double natural) {
        double target = compaction * maximum;
        return target <= natural ? Double.POSITIVE_INFINITY : 0.952 * diameter * Math.sqrt(target / (target - natural));
    }

    /** From 1.5 diameters, closer than is usual, to the 2.5 of 5.4.5. */
    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        List<Treatment> sizes = new ArrayList<>();
        for (double diameter : grid.diameters(diameters)) {
            for (double spacing : grid.range(Dimension.SPACING, 1.5 * diameter, 2.5 * diameter, 0.05)) {
                for (double length : grid.range(Dimension.LENGTH, 5, 15, 0.5)) {
                    sizes.add(new Treatment(
                            info.id(),
                            Map.of(
                                    Dimension.DIAMETER,
                                    diameter,
                                    Dimension.SPACING,
                                    spacing,
                                    Dimension.LENGTH,
                                    length)));
                }
            }
        }
        return sizes;
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.piles(treatment);
    }

    @Override
    public LoessWorks works(Setting setting, Treatment treatment) {
        return new Rammed(
                this,
                setting,
                treatment.get(Dimension.DIAMETER),
                treatment.get(Dimension.SPACING),
                treatment.get(Dimension.LENGTH));
    }

    private record Rammed(CompactionPiles kind, Setting setting, double diameter, double spacing, double depth)
            implements LoessWorks {
        @Override
        public void checkLayout(Assessment assessment) {
            assessment.check(DEPTH, depth, 15);
        }

        @Override
        public void checkGround(Site site, double base, Assessment assessment) {
            LoessCode.checkAboveWater(site, base + depth, assessment);
            assessment.attempt(SPACING, () -> {
                Needs needs = new Needs();
                double thickness = 0;
                double natural = 0;
                double maximum = 0;
                for (Profile.Bed bed : site.profile().beds()) {
                    double height = bed.within(base, base + depth);
                    if (height > 0 && !bed.layer().kind().drainsFreely()) {
                        thickness += height;
                        natural += height
                                * needs.of(bed.layer(), SoilParameter.UNIT_WEIGHT)
                                / (1 + needs.of(bed.layer(), SoilParameter.WATER_CONTENT) / 100);
                        maximum += height * needs.of(bed.layer(), SoilParameter.MAX_DRY_UNIT_WEIGHT);
                    }
                }
                needs.verify();
                double compaction = site.basis().get(Factor.LOESS_COMPACTION);
                double widest = thickness == 0
                        ? Double.POSITIVE_INFINITY
                        : widestSpacing(diameter, compaction, maximum, natural);
                if (Double.isFinite(widest)) {
                    assessment.step(WIDEST, widest, diameter, compaction, maximum / thickness, natural / thickness);
                    assessment.step(CENTROID, 0.88 * maximum / thickness, maximum / thickness);
                }
                assessment.check(SPACING, spacing, Double.isFinite(widest) ? widest : 2.5 * diameter);
            });
        }

        @Override
        public void measure(Bill bill) {
            double area = LoessWorks.area(setting);
            int count = (int) Math.ceil(area / PATTERN.cellArea(spacing) - 1e-9);
            bill.add(kind.item, count * depth * Math.PI * diameter * diameter / 4, count);
            bill.add(PayItem.SLEEVE, kind.item == PayItem.ENCASED_SOIL ? count * depth * Math.PI * diameter : 0);
            bill.add(PayItem.STABILISED_SOIL, area * CAP);
        }

        @Override
        public Layout layout() {
            double base = UnderlyingLayer.base(setting.section());
            return LoessWorks.capped(
                    setting,
                    PATTERN,
                    new Element(
                            Element.Kind.PILE,
                            kind.info.name(),
                            base,
                            base + depth,
                            LoessWorks.width(setting),
                            diameter,
                            spacing,
                            PATTERN));
        }
    }
}
