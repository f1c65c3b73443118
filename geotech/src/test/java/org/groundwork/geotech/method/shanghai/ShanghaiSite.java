package org.groundwork.geotech.method.shanghai;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.site.Setting;
import org.jspecify.annotations.Nullable;

/** Made-up ground and loads, with every value that DG/TJ08-40 can ask for. */
public final class ShanghaiSite {
    private ShanghaiSite() {}

    /** Uniform soft clay: γ 18, E_s 3 MPa, c_u 25 and f_d0 70 kPa. */
    public static Layer clay() {
        return soil("c", SoilKind.CLAY, true);
    }

    public static Layer sand() {
        return Sample.with(
                soil("s", SoilKind.SAND, false),
                SoilParameter.VOID_RATIO,
                0.78,
                SoilParameter.COMPRESSION_MODULUS,
                8.0);
    }

    private static Layer soil(String code, SoilKind kind, boolean soft) {
        return Sample.layer(
                code,
                kind,
                soft,
                SoilParameter.UNIT_WEIGHT,
                18.0,
                SoilParameter.COMPRESSION_MODULUS,
                3.0,
                SoilParameter.VANE_STRENGTH,
                25.0,
                SoilParameter.DESIGN_BEARING,
                70.0,
                SoilParameter.CU_FRICTION,
                15.0,
                SoilParameter.EFFECTIVE_FRICTION,
                30.0,
                SoilParameter.VERTICAL_CONSOLIDATION,
                0.0018,
                SoilParameter.HORIZONTAL_CONSOLIDATION,
                0.0018,
                SoilParameter.HORIZONTAL_PERMEABILITY,
                1e-7,
                SoilParameter.VOID_RATIO,
                1.2,
                SoilParameter.LOOSEST_VOID_RATIO,
                0.91,
                SoilParameter.DENSEST_VOID_RATIO,
                0.58,
                SoilParameter.TAMPED_BEARING,
                120.0,
                SoilParameter.COMPACTED_MODULUS,
                9.0,
                SoilParameter.DENSIFIED_BEARING,
                160.0,
                SoilParameter.DENSIFIED_MODULUS,
                16.0,
                SoilParameter.GROUTED_BEARING,
                100.0,
                SoilParameter.GROUTED_MODULUS,
                6.0,
                SoilParameter.MIXING_ULTIMATE_FRICTION,
                16.0,
                SoilParameter.BORED_ULTIMATE_FRICTION,
                20.0,
                SoilParameter.PRECAST_ULTIMATE_FRICTION,
                25.0,
                SoilParameter.PRECAST_ULTIMATE_TIP,
                400.0);
    }

    /** With a settlement factor of 1, and a building that has stood 25 years and settled. */
    public static DesignBasis basis() {
        return Sample.basis()
                .under(Standard.SHANGHAI)
                .with(Factor.SH_SETTLEMENT_FACTOR, 1)
                .with(Factor.SH_PILE_SETTLEMENT_FACTOR, 1)
                .with(Factor.SH_ROAD_SETTLEMENT, 300)
                .with(Factor.SH_SAFETY, 1.3)
                .with(Factor.SH_LIME_MODULUS, 15)
                .with(Factor.SH_PIER_BEARING, 300)
                .with(Factor.SH_BUILDING_AGE, 25)
                .with(Factor.SH_OLD_DEGREE, 0.9);
    }

    public static Foundation yard(double width, double pressure) {
        return new Foundation(
                "yard", Foundation.Kind.YARD, 50, width, 10 * width, 0, pressure, null, null, null, 200.0);
    }

    /** 2 m square and 1 m deep. */
    public static Foundation footing(double pressure, @Nullable Double added) {
        return new Foundation("pad", Foundation.Kind.BUILDING, 50, 2, 2, 1, pressure, null, added, null, 100.0);
    }

    /** On so many metres of one soil over rock, with water at the ground. Without a foundation it is a 4 m embankment. */
    public static Setting on(Layer soil, double depth, @Nullable Foundation base, DesignBasis basis) {
        Hole hole = new Hole(
                "A", 50, 0, null, 0.0, List.of(new Hole.Stratum(soil.code(), depth), new Hole.Stratum("4", depth + 5)));
        Route road = Sample.route(100, 4, 4);
        Route route = new Route(
                road.stationing(), road.points(), List.of(), List.of(), base == null ? List.of() : List.of(base));
        DesignInput input = new DesignInput(new GroundModel(List.of(soil, Sample.rock()), List.of(hole)), route, basis);
        List<Section> sections = Sectioning.cut(input);
        return new Setting(input, sections.get(sections.size() - 1));
    }

    /** On 20 m of the clay. */
    public static Setting on(@Nullable Foundation base) {
        return on(clay(), 20, base, basis());
    }

    public static TreatmentMethod method(String id) {
        return new ShanghaiCode()
                .methods().stream()
                        .filter(method -> method.info().id().equals(id))
                        .findFirst()
                        .orElseThrow();
    }

    /** Completed, with its working. */
    public static Appraisal appraise(Setting setting, Treatment treatment) {
        Appraisal appraisal = method(treatment.method()).appraise(setting, treatment, Appraisal.Depth.WITH_WORKING);
        appraisal.complete();
        return appraisal;
    }

    public static Check check(Setting setting, String method, Map<Dimension, Double> size, String id) {
        return Sample.check(appraise(setting, new Treatment(method, size)).checks(), id);
    }

    public static Map<Dimension, Double> piles(double diameter, double spacing, double length) {
        return Map.of(Dimension.DIAMETER, diameter, Dimension.SPACING, spacing, Dimension.LENGTH, length);
    }
}
