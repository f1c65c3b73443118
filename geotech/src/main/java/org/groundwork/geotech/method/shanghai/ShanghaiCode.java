package org.groundwork.geotech.method.shanghai;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.DesignCode;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.method.shanghai.cement.CementColumns;
import org.groundwork.geotech.method.shanghai.columns.GranularColumns;
import org.groundwork.geotech.method.shanghai.columns.VibroCompaction;
import org.groundwork.geotech.method.shanghai.cushion.ReplacedCushion;
import org.groundwork.geotech.method.shanghai.existing.EnlargedFooting;
import org.groundwork.geotech.method.shanghai.general.NaturalGround;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.method.shanghai.grouting.FractureGrouting;
import org.groundwork.geotech.method.shanghai.piles.Underpinning;
import org.groundwork.geotech.method.shanghai.preloading.StagedPreloading;
import org.groundwork.geotech.method.shanghai.tamping.HeavyTamping;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.site.Setting;
import org.jspecify.annotations.Nullable;

/** DG/TJ08-40-2010, for footings, tanks and yards as well as embankments. */
public final class ShanghaiCode implements DesignCode {
    private static final List<TreatmentMethod> METHODS = Stream.<Stream<? extends TreatmentMethod>>of(
                    Stream.of(new NaturalGround()),
                    Arrays.stream(ReplacedCushion.Infill.values()).map(ReplacedCushion::new),
                    Arrays.stream(StagedPreloading.Kind.values()).map(StagedPreloading::new),
                    Stream.of(new HeavyTamping(false), new HeavyTamping(true)),
                    Arrays.stream(GranularColumns.Kind.values()).map(GranularColumns::new),
                    Stream.of(new VibroCompaction(), new FractureGrouting()),
                    Arrays.stream(CementColumns.Kind.values()).map(CementColumns::new),
                    Stream.of(new Underpinning(false), new Underpinning(true), new EnlargedFooting()))
            .<TreatmentMethod>flatMap(methods -> methods)
            .toList();

    /** The soil within this distance of the base, in m, decides whether a shallow method suits. */
    private static final double SHALLOW = 3;

    private static final List<RouteSummary.Reading> READINGS = List.of(
            Phrases.reading(
                    "3.0.4",
                    "DGJ08-11 的承载力、摩阻力、沉降经验系数、容许沉降和稳定安全系数均由用户填写。各层承载力按无埋深的值填写，再按式 3.0.4-3 计入埋深。未给压力设计值时取基底压力（分项系数为 1.0）。路堤也验算承载力，活荷载不计入沉降。沉降算至附加应力为自重应力的 0.1 处；不预压时以最终沉降与容许值比较。稳定用瑞典条分法和十字板强度，不计地震。",
                    "Bearing, friction, settlement factors, allowable settlement and the safety factor come from DGJ08-11, and are entered. A layer's bearing is entered without embedment, which equation 3.0.4-3 adds. Without a design pressure the service pressure is used, as the partial factors are 1.0. Embankments are checked for bearing too, and their live load causes no settlement. Compression is summed to a stress ratio of 0.1, and without preloading the whole of it is held to the limit. Slips use the ordinary method of slices and vane strengths, with no earthquake."),
            Phrases.reading(
                    "3.0.9",
                    "表 3.0.9 的符号已错位，不予采用；适用范围取自各章的一般规定。",
                    "The marks of Table 3.0.9 are displaced and are not used: each method's scope comes from the general clauses of its chapter."),
            Phrases.reading(
                    "4.2.2",
                    "矩形基础的扩散系数读作 l b/((l + h)(b + h))。DGJ08-11 的软弱下卧层验算也用本式，对各种方法相同。",
                    "A rectangle's share of the pressure is l b/((l + h)(b + h)). The same equation stands in for DGJ08-11's check of an underlying layer, under every method."),
            Phrases.reading(
                    "4.2.14",
                    "本规范未给公式：筋材在滑弧中提供水平拉力，取设计强度与抗拔力的较小值；沿筋材滑动按朗肯主动土压力，薄层挤出按 (4.14 + 2L/D) c_u 验算。加筋只用于填土之下，不减少沉降，不提高承载力。",
                    "The standard gives no formulas. In a circle the sheets pull horizontally, with the lesser of their design strength and pull-out; sliding on them uses Rankine's thrust, and squeezing (4.14 + 2L/D) c_u. They act only under fill, and neither lessen settlement nor add bearing."),
            Phrases.reading(
                    "13.0.3",
                    "提高系数取表 13.0.3 各档的下限，只用于沉降已稳定的基底黏性土。原荷载下固结度不足 85 % 时计入其剩余沉降。已建时间和固结度对整个项目取同一值。",
                    "The gain is the lower end of each range of Table 13.0.3, and only for clay directly under a base that has settled. Below 85 % of consolidation, what the old load has still to cause is added. Age and degree are each one value for the project."));

    @Override
    public Standard standard() {
        return Standard.SHANGHAI;
    }

    @Override
    public List<TreatmentMethod> methods() {
        return METHODS;
    }

    @Override
    public Map<String, @Nullable Object> facts(Setting setting) {
        Works works = Works.of(setting);
        Foundation base = setting.section().foundation();
        List<Profile.Bed> shallow = beds(works, SHALLOW);
        List<Profile.Bed> soft =
                beds(works, 20).stream().filter(Profile.Bed::soft).toList();
        Map<String, @Nullable Object> facts = new HashMap<>();
        facts.put("works", base == null ? "EMBANKMENT" : base.kind().name());
        facts.put("existing", works.existing());
        facts.put("liquefiable", works.liquefiable());
        facts.put(
                "softThickness",
                setting.sites().stream()
                        .mapToDouble(site -> site.profile().softThickness())
                        .max()
                        .orElse(0));
        facts.put(
                "shallowClay",
                shallow.stream()
                        .map(bed -> bed.layer().kind())
                        .anyMatch(
                                kind -> kind == SoilKind.CLAY || kind == SoilKind.ORGANIC || kind == SoilKind.UNKNOWN));
        facts.put(
                "shallowSand",
                shallow.stream().allMatch(bed -> bed.layer().kind().drainsFreely()));
        facts.put("softStrength", extreme(soft, SoilParameter.VANE_STRENGTH, Comparator.naturalOrder()));
        facts.put("driest", extreme(soft, SoilParameter.WATER_CONTENT, Comparator.naturalOrder()));
        facts.put("wettest", extreme(soft, SoilParameter.WATER_CONTENT, Comparator.reverseOrder()));
        facts.put("softPlasticity", extreme(soft, SoilParameter.PLASTICITY_INDEX, Comparator.reverseOrder()));
        facts.put(
                "softOrganic",
                soft.stream()
                        .map(Profile.Bed::layer)
                        .anyMatch(layer -> layer.kind() == SoilKind.ORGANIC
                                || layer.find(SoilParameter.ORGANIC_CONTENT).orElse(0) > 5));
        return facts;
    }

    /** Of every hole, within a distance of the base. */
    private static List<Profile.Bed> beds(Works works, double below) {
        return Subsoil.under(works).stream()
                .flatMap(soil -> soil.beds(works.depth(), works.depth() + below).stream())
                .toList();
    }

    private static @Nullable Double extreme(List<Profile.Bed> beds, SoilParameter parameter, Comparator<Double> order) {
        return beds.stream()
                .flatMap(bed -> bed.layer().find(parameter).stream().boxed())
                .min(order)
                .orElse(null);
    }

    @Override
    public List<RouteSummary.Reading> readings(DesignBasis basis) {
        return READINGS;
    }
}
