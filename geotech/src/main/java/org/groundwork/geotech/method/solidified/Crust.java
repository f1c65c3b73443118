package org.groundwork.geotech.method.solidified;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Combination;
import org.groundwork.geotech.method.EmbankmentMethod;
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

/** The top of the ground solidified throughout (就地固化硬壳层), by the Zhejiang guide of 2018. */
public enum Crust implements Overlay {
    /** 5.3: on its own. */
    ALONE(5),
    /** 5.4: over piles, and 5.3.2.1 b and c: over walls or spots. */
    OVER_PILES(3),
    /** 5.5: dug out, solidified and compacted back, so that no spoil leaves and no fill comes in. */
    REUSED(3);

    private static final List<RouteSummary.Reading> READINGS = List.of(
            Phrases.reading(
                    "5.2.2",
                    "表 1 按含水率 50 %～90 % 五组读取，取较湿的一列和掺量的高值；以其 28 d 强度代替 90 d 强度。",
                    "Table 1 is read as five pairs for water contents of 50 to 90 %, in the wetter column and at the high"
                            + " end; its 28-day strength stands for that at 90 days."),
            Phrases.reading(
                    "5.3.3.4",
                    "附录 B、C 缺失：表面承载力按太沙基公式；指南未规定安全系数，由项目设定，并同时按 DB33/T 904 式 (4) 验算下卧层。沉降按分层总和法，不计式 (3) 的扩散。",
                    "Appendices B and C are lost: the surface bears by Terzaghi's formula. The safety factors are the"
                            + " project's, and the layer below is also checked by DB33/T 904 equation 4. Settlement is"
                            + " summed by layers without the spread of equation 3."));
    private static final RouteSummary.Reading OVER_RIGID = Phrases.reading(
            "5.4.3.7",
            "只计桩端以下的压缩，不计桩身压缩和桩端刺入；不带盖板的形式未实现。",
            "Only the ground below the tips compresses, not the shaft, and the tips do not punch; piles without caps are"
                    + " not covered.");
    private static final RouteSummary.Reading AS_FILL = Phrases.reading(
            "5.5",
            "所据文本止于 5.5.3.1：作为填料的 CBR、回弹模量、压实和检验要求均未涵盖，须由试验确定。",
            "The text at hand stops in 5.5.3.1: the CBR, resilient modulus, compaction and inspection of the fill are not"
                    + " covered, and must come from tests.");

    private static final double THINNEST = 0.8;
    private static final Requirement THIN = Standard.SOLIDIFICATION.atLeast(
            Obligation.SHOULD, "5.3.3.1", "detail.least-crust", "固化最小厚度", "least thickness solidified", "m");
    private static final Requirement THICK = Standard.SOLIDIFICATION.atMost(
            Obligation.SHOULD, "5.3.3.1", "detail.most-crust", "固化最大厚度", "greatest thickness solidified", "m");

    private final double thickest;

    Crust(double thickest) {
        this.thickest = thickest;
    }

    public static List<TreatmentMethod> methods(EmbankmentMethod flexible, EmbankmentMethod rigid) {
        List<String> shallow = List.of("5.2.2", "5.3.3.1", "5.3.3.3", "5.3.3.4", "5.3.3.5", "5.3.3.6");
        List<String> piled = List.of("5.2.2", "5.4.3.2", "5.4.3.6", "5.4.3.7", "5.4.3.8");
        return List.of(
                ALONE.method("solidified-full", "就地固化（全部）", "in-situ solidification, full", shallow, new PlainFill(0))
                        .forEveryLoad(),
                OVER_PILES.method(
                        "solidified-grid",
                        "就地固化（格栅式）",
                        "in-situ solidification, grid",
                        shallow,
                        PartialSolidification.GRID),
                OVER_PILES.method(
                        "solidified-spots",
                        "就地固化（点式）",
                        "in-situ solidification, spots",
                        shallow,
                        PartialSolidification.SPOTS),
                REUSED.method(
                        "solidified-fill",
                        "软土固化后回填利用",
                        "solidified soil reused as fill",
                        List.of("5.2.2", "5.5"),
                        new PlainFill(0),
                        AS_FILL),
                OVER_PILES.method("crust-mixing-piles", "固化硬壳层结合搅拌桩", "crust over mixing piles", piled, flexible),
                OVER_PILES.method(
                        "crust-rigid-piles", "固化硬壳层结合刚性桩", "crust over rigid piles", piled, rigid, OVER_RIGID));
    }

    private Combination method(
            String id,
            String zh,
            String en,
            List<String> clauses,
            EmbankmentMethod base,
            RouteSummary.Reading... more) {
        return Combination.of(
                id,
                new Text(zh, en),
                Standard.SOLIDIFICATION,
                clauses,
                List.of(Dimension.THICKNESS, Dimension.STRENGTH),
                Stream.concat(READINGS.stream(), Stream.of(more)).toList(),
                this,
                base);
    }

    /** Over piles a thin crust of the strongest mix is the working platform; more of it gains the piles nothing. */
    @Override
    public List<Map<Dimension, Double>> sizes(Setting setting, Grid grid) {
        List<Map<Dimension, Double>> sizes = new ArrayList<>();
        for (double thickness :
                TopLayer.thicknesses(setting, grid, THINNEST, this == OVER_PILES ? THINNEST : thickest)) {
            for (double strength :
                    grid.values(Dimension.STRENGTH, this == OVER_PILES ? List.of(200.0) : Mix.STRENGTHS)) {
                sizes.add(Map.of(Dimension.THICKNESS, thickness, Dimension.STRENGTH, strength));
            }
        }
        return sizes;
    }

    @Override
    public Text summary(Treatment treatment) {
        return new Text("固化厚 %s m，强度 %s kPa", "%s m solidified to %s kPa")
                .with(treatment.get(Dimension.THICKNESS), treatment.get(Dimension.STRENGTH));
    }

    @Override
    public Works on(Setting setting, Map<Dimension, Double> size) {
        double thickness = Objects.requireNonNull(size.get(Dimension.THICKNESS));
        TopLayer layer = TopLayer.of(setting, thickness, 1, UnderlyingLayer.Material.STABILISED);
        SolidifiedSoil soil = SolidifiedSoil.of(
                setting,
                Objects.requireNonNull(size.get(Dimension.STRENGTH)),
                layer.bottom() - thickness,
                layer.bottom());
        return new Solidified(
                this,
                layer,
                soil,
                layer.madeOf(null, soil.modulus(), soil.fieldStrength() / 2, 0, soil.heavier(thickness)));
    }

    private record Solidified(Crust kind, TopLayer layer, SolidifiedSoil soil, Setting setting) implements Works {
        @Override
        public void checkLayout(Assessment assessment) {
            soil.check(assessment);
            assessment.check(THIN, layer.thickness(), THINNEST);
            assessment.check(THICK, layer.thickness(), kind.thickest);
        }

        @Override
        public void checkGround(Site site, double soilShare, Assessment assessment) {
            if (kind != OVER_PILES) {
                CrustBearing.checkSurface(site, layer, soil.fieldStrength() / 2, assessment);
                double spread = site.basis().get(Factor.SOLIDIFIED_SPREAD);
                UnderlyingLayer.check(site, layer.bottom(), spread, soil.heavier(layer.thickness()), assessment);
            }
            if (soilShare > 0) {
                CrustBearing.checkBelow(site, layer, soilShare, assessment);
            }
        }

        @Override
        public SurveyChecks.Family family() {
            return SurveyChecks.Family.SHALLOW;
        }

        @Override
        public void measure(Bill bill) {
            bill.add(PayItem.EXCAVATION, kind == REUSED ? layer.volume() : 0);
            soil.measure(layer.volume(), bill);
        }

        @Override
        public List<Element> elements() {
            return List.of(layer.element(new Text("就地固化土", "solidified soil")));
        }
    }
}
