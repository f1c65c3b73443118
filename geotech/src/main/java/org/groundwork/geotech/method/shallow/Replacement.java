package org.groundwork.geotech.method.shallow;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.SoilKind;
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

/** The top of the ground replaced by gravel or rock, or mixed with lime or cement (DB33/T 904 6.2). */
public enum Replacement implements Overlay {
    GRAVEL(PayItem.REPLACEMENT_GRAVEL, UnderlyingLayer.Material.GRANULAR, 21),
    STABILISED(PayItem.STABILISED_SOIL, UnderlyingLayer.Material.STABILISED, 19.5),
    /** Tipped until it has pushed all the soft soil aside. */
    ROCK(PayItem.DISPLACEMENT_ROCK, UnderlyingLayer.Material.GRANULAR, 21);

    /** In m (6.2.3). */
    private static final double THICKEST = 3;

    /** The low end of Table 7 for each of them, in kPa. */
    private static final double OWN_BEARING = 200;

    private static final Requirement THICKNESS = Standard.DB33.atMost(
            Obligation.SHOULD,
            "6.2.3",
            "detail.replacement-thickness",
            "浅层处理厚度",
            "thickness of shallow treatment",
            "m");
    private static final Requirement BEARING = Standard.DB33.atMost(
            Obligation.SHALL, "6.2.4.7", "bearing.layer", "置换层承载力", "bearing of the replaced layer", "kPa");
    private static final Requirement DISPLACED = Standard.DB33.atLeast(
            Obligation.SHALL, "6.1.2", "detail.displaced", "抛石到达软土层底", "rock reaches the bottom of the soft soil", "m");

    private final PayItem item;
    private final UnderlyingLayer.Material material;
    private final double unitWeight;

    Replacement(PayItem item, UnderlyingLayer.Material material, double unitWeight) {
        this.item = item;
        this.material = material;
        this.unitWeight = unitWeight;
    }

    public static List<TreatmentMethod> methods() {
        return List.of(
                GRAVEL.method("replacement", new Text("浅层置换", "replacement"), Set.of(TreatmentMethod.Load.values())),
                STABILISED.method(
                        "stabilised-soil",
                        new Text("掺灰土浅层加固", "stabilised soil"),
                        Set.of(TreatmentMethod.Load.values())),
                ROCK.method(
                        "rock-displacement",
                        new Text("抛石挤淤", "rock displacement"),
                        Set.of(TreatmentMethod.Load.EMBANKMENT)));
    }

    private TreatmentMethod method(String id, Text name, Set<TreatmentMethod.Load> loads) {
        TreatmentMethod.Info info = new TreatmentMethod.Info(
                id,
                name,
                Standard.DB33,
                loads,
                List.of("6.1.2", "6.2.3", "6.2.4.1", "6.2.4.2", "6.2.4.3", "6.2.4.6", "6.2.4.7"),
                List.of(Dimension.THICKNESS, Dimension.SURCHARGE, Dimension.GEOGRID_LAYERS),
                List.of(
                        Phrases.reading(
                                "6.2.4.1",
                                "下卧层承载力不自动作深度修正，修正系数由项目设定。掺灰土的扩散角算应力取 28°，算宽度取 30°。",
                                "The underlying layer's bearing has no depth correction unless the project sets one."
                                        + " Stabilised soil spreads at 28° for stress and 30° for width."),
                        Phrases.reading(
                                "6.2.4.6",
                                "式 (8) 的厚度以 m 计（标准印为 mm）；表 6 按布辛奈斯克解计算；处理层与其下土层一并分层求和。",
                                "Thickness in equation 8 is in m (printed as mm); Table 6 is Boussinesq's solution; the"
                                        + " treated layer is summed with those below it.")));
        // Rock needs a reinforced layer over it (6.3.5 d).
        return new Combination(info, this, new PlainFill(this == ROCK ? 1 : 0));
    }

    @Override
    public List<Map<Dimension, Double>> sizes(Setting setting, Grid grid) {
        return TopLayer.thicknesses(setting, grid, 0.5, THICKEST).stream()
                .map(thickness -> Map.of(Dimension.THICKNESS, thickness))
                .toList();
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.thickness(treatment);
    }

    @Override
    public Works on(Setting setting, Map<Dimension, Double> size) {
        TopLayer layer = TopLayer.of(setting, Objects.requireNonNull(size.get(Dimension.THICKNESS)), 1, material);
        double heavier = layer.heavier(unitWeight);
        DesignBasis basis = setting.basis();
        Setting treated = this == STABILISED
                ? layer.madeOf(
                        null, basis.get(Factor.STABILISED_MODULUS), basis.get(Factor.STABILISED_COHESION), 0, heavier)
                : layer.madeOf(
                        SoilKind.GRAVEL,
                        basis.get(Factor.GRAVEL_MODULUS),
                        0,
                        basis.get(Factor.GRAVEL_FRICTION),
                        heavier);
        return new Placed(this, layer, heavier, treated);
    }

    private record Placed(Replacement kind, TopLayer layer, double heavier, Setting setting) implements Works {
        @Override
        public void checkLayout(Assessment assessment) {
            assessment.check(THICKNESS, layer.thickness(), THICKEST);
            assessment.check(
                    BEARING, UnderlyingLayer.pressure(layer.setting().sites().get(0)), OWN_BEARING);
        }

        @Override
        public void checkGround(Site site, double soilShare, Assessment assessment) {
            if (kind == ROCK) {
                assessment.check(DISPLACED, layer.bottom(), site.softBottom());
            }
            double spread = kind.material.spread(layer.thickness() / UnderlyingLayer.width(site));
            UnderlyingLayer.check(site, layer.bottom(), spread, heavier, assessment);
        }

        @Override
        public SurveyChecks.Family family() {
            return SurveyChecks.Family.SHALLOW;
        }

        @Override
        public void measure(Bill bill) {
            bill.add(PayItem.EXCAVATION, kind == ROCK ? 0 : layer.volume());
            bill.add(kind.item, layer.volume());
        }

        @Override
        public List<Element> elements() {
            return List.of(layer.element(kind.item.label()));
        }
    }
}
