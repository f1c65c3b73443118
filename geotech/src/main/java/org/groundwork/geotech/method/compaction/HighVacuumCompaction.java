package org.groundwork.geotech.method.compaction;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Combination;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Overlay;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.TopLayer;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.method.UnderlyingLayer;
import org.groundwork.geotech.method.untreated.PlainFill;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.SurveyChecks;
import org.groundwork.geotech.text.Text;

/** Vacuum dewatering with tamping (高真空击密法), DB33/T 904 12.2.2. Strength is left as it was surveyed. */
public final class HighVacuumCompaction implements Overlay {
    public static final TreatmentMethod METHOD = new Combination(
            new TreatmentMethod.Info(
                    "high-vacuum-compaction",
                    new Text("高真空击密", "high-vacuum compaction"),
                    Standard.DB33,
                    Set.of(TreatmentMethod.Load.EMBANKMENT),
                    List.of("12.1.2", "12.2.2.2", "12.2.2.3", "12.2.2.4"),
                    List.of(Dimension.ENERGY, Dimension.SURCHARGE, Dimension.GEOGRID_LAYERS),
                    List.of()),
            new HighVacuumCompaction(),
            new PlainFill(0));

    /** Beyond each toe, in m (12.2.2.2 g). */
    private static final double MARGIN = 2;

    /** Of the well points that ring the treated ground, in m (12.2.2.3 a). */
    private static final double RING = 4;

    private static final double TAMPER = 2.5;
    private static final Requirement ENERGY = Standard.DB33.atMost(
            Obligation.SHOULD, "12.2.2.2", "detail.tamping-energy", "单击夯击能", "energy of a blow", "kN·m");
    private static final Requirement TESTED = Standard.DB33.atLeast(
            Obligation.SHALL, "12.2.2.4", "ground.tamped-modulus", "夯后压缩模量", "modulus after tamping", "MPa");
    private static final Formula DEPTH = Formula.of(
            "有效加固深度（表 18 的低值）",
            "effective depth (the low end of Table 18)",
            "12.2.2.2",
            "h",
            "2 + min([E], 3000) / 1000",
            "m");

    private HighVacuumCompaction() {}

    @Override
    public List<Map<Dimension, Double>> sizes(Setting setting, Grid grid) {
        return grid.range(Dimension.ENERGY, 1000, 3000, 500).stream()
                .map(energy -> Map.of(Dimension.ENERGY, energy))
                .toList();
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.energy(treatment);
    }

    @Override
    public Works on(Setting setting, Map<Dimension, Double> size) {
        double energy = Objects.requireNonNull(size.get(Dimension.ENERGY));
        TopLayer layer = TopLayer.of(setting, 2 + Math.min(energy, 3000) / 1000, MARGIN, UnderlyingLayer.Material.CLAY);
        return new Tamped(
                energy,
                layer,
                setting.altered(0, profile -> profile.altered(0, layer.bottom(), HighVacuumCompaction::tamped)));
    }

    private static Layer tamped(Layer layer) {
        OptionalDouble modulus = layer.find(SoilParameter.COMPACTED_MODULUS);
        return modulus.isEmpty()
                ? layer
                : layer.stiffened(Map.of(SoilParameter.COMPRESSION_MODULUS, modulus.getAsDouble()));
    }

    private record Tamped(double energy, TopLayer layer, Setting setting) implements Works {
        @Override
        public void checkLayout(Assessment assessment) {
            assessment.step(DEPTH, layer.thickness(), energy);
            assessment.check(ENERGY, energy, 3000);
        }

        @Override
        public void checkGround(Site site, double soilShare, Assessment assessment) {
            assessment.attempt(TESTED, () -> {
                Needs needs = new Needs();
                site.profile().beds().stream()
                        .filter(bed -> bed.top() < layer.bottom())
                        .forEach(bed -> needs.of(bed.layer(), SoilParameter.COMPACTED_MODULUS));
                needs.verify();
            });
        }

        @Override
        public SurveyChecks.Family family() {
            return SurveyChecks.Family.COMPACTION;
        }

        @Override
        public void measure(Bill bill) {
            bill.add(PayItem.TAMPING, layer.area() * energy / 1000);
            bill.add(PayItem.DEWATERING, layer.area() * (layer.width() + 2 * RING) / layer.width());
        }

        /** The first pass is at 2.5 tamper diameters, the close end of 12.2.2.2 f. */
        @Override
        public List<Element> elements() {
            return List.of(
                    layer.element(new Text("有效加固深度", "effective depth")),
                    new Element(
                            Element.Kind.TAMPING_POINT,
                            new Text("第一遍夯点", "first-pass points"),
                            0,
                            0,
                            layer.width(),
                            TAMPER,
                            2.5 * TAMPER,
                            GridPattern.SQUARE));
        }
    }
}
