package org.groundwork.geotech.method.piled;

import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.site.Embankment;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.ThinLayerSliding;

/** The caps and reinforced cushion that pass the fill to the piles (DB33/T 904 10.2.5 to 10.2.10), in m, kPa and kN. */
final class Platform {
    /** Of the reinforcement, as a fraction (equation 47). */
    private static final double STRAIN = 0.05;

    /** From a cap's face to the centre of its steel. */
    private static final double COVER = 0.05;

    /** The design strength of C30 concrete, in kPa, and the greatest moment coefficient with 400 MPa bars (GB 50010). */
    private static final double CONCRETE = 14_300;

    private static final double BALANCED = 0.384;

    private static final Requirement TENSION = Standard.DB33.atMost(
            Obligation.SHALL, "10.2.10", "reinforcement.tension", "水平加筋体拉力", "tension in the geogrid", "kN/m");
    private static final Requirement MOMENT =
            Standard.DB33.atMost(Obligation.SHALL, "10.2.8", "cap.moment", "桩帽弯矩", "bending of a cap", "kN·m");
    private static final Requirement ARCH_HEIGHT = Standard.DB33.atLeast(
            Obligation.SHOULD, "10.2.7", "detail.arch-height", "形成土拱的填高", "height for an arch to form", "m");
    private static final Requirement TABLE_RANGE = Standard.DB33.atMost(
            Obligation.SHOULD,
            "F.1",
            "detail.arching-range",
            "桩距与填高之比在表 F.1 范围内",
            "spacing over height within Table F.1",
            "");
    private static final Requirement CAP_RANGE = Standard.DB33.atLeast(
            Obligation.SHOULD, "10.2.8", "detail.cap-ratio", "桩帽边长与桩径之比", "cap width over pile diameter", "");

    private static final Formula SHARE = Formula.of("桩体荷载分担比", "share of the load on the piles", "F.1", "η", "", "");
    private static final Formula PILE_LOAD =
            Formula.of("桩帽上部荷载", "load on a cap", "10.2.7 (42)", "Q_u", "[η] × ([γH] + [q_c]) × [S_a]^2", "kN");
    private static final Formula SOIL_LOAD = Formula.of(
            "桩帽间土体荷载", "load between the caps", "10.2.10 (50)", "Q_s", "(1 − [η]) × ([γH] + [q_c]) × [S_a]", "kN/m");
    private static final Formula SAG = Formula.of(
            "差异沉降产生的拉力",
            "tension from sagging",
            "10.2.10 (47)",
            "T_rp",
            "[Q_s] × ([S_a] − [B]) / (2 × [B]) × √(1 + 1 / (6 × [ε]))",
            "kN/m");
    private static final Formula SPREAD = Formula.of(
            "侧向变形产生的拉力", "tension from spreading", "10.2.10 (48)", "T_ds", "0.5 × [K_a] × [γH] × [H]", "kN/m");
    private static final Formula TOTAL =
            Formula.of("总拉力", "total tension", "10.2.10 (46)", "T", "[T_rp] + [T_ds]", "kN/m");
    private static final Formula CORRECTION =
            Formula.of("弯矩修正系数", "moment factor", "10.2.8", "ξ", "3.8 − 0.55 × (min(4, max(2, [B] / [D_p])) − 2)", "");
    private static final Formula BENDING = Formula.of(
            "桩帽最大弯矩",
            "greatest moment in a cap",
            "10.2.8 (43)",
            "M_max",
            "[ξ] × [Q_u] / [B]^2 × [B] × ([B] − [D_p])^2 / 8",
            "kN·m");
    private static final Formula RESISTANCE = Formula.of(
            "单筋截面最大抗弯承载力（GB 50010）",
            "greatest moment of a singly reinforced section (GB 50010)",
            "10.2.8",
            "M_u",
            "0.384 × [f_c] × [B] × [h_0]^2",
            "kN·m");
    private static final Formula STEEL = Formula.of(
            "每个方向的钢筋面积",
            "steel in each direction",
            "10.2.8",
            "A_s",
            "max(1000 × [M_max] / (0.74 × [f_y] × [h_0]), 2000 × [B] × [t_p])",
            "mm²");

    private final Setting setting;
    private final double diameter;
    private final double spacing;
    private final double cap;
    private final double share;
    private final double topLoad;

    private record Key(double diameter, double spacing, double cap, double surcharge) {}

    /** The surcharge is the height of any preload above the equal load. */
    static Platform of(Setting setting, double diameter, double spacing, double cap, double surcharge) {
        return setting.shared(
                new Key(diameter, spacing, cap, surcharge),
                Platform.class,
                () -> new Platform(setting, diameter, spacing, cap, surcharge));
    }

    private Platform(Setting setting, double diameter, double spacing, double cap, double surcharge) {
        this.setting = setting;
        this.diameter = diameter;
        this.spacing = spacing;
        this.cap = cap;
        Embankment embankment = setting.embankment();
        topLoad = Math.max(embankment.traffic(), surcharge * embankment.fillWeight());
        share = Arching.pileShare(
                setting.basis().get(Factor.FILL_FRICTION), cap / spacing, spacing / embankment.height());
    }

    double share() {
        return share;
    }

    /** The thick end of equation 41, to 50 mm. */
    double capThickness() {
        return Math.max(0.25, Math.ceil(20 * 0.6 * (cap - diameter) - 1e-9) / 20);
    }

    /** The thick end of equation 45, to 50 mm. */
    double cushionThickness() {
        return Math.max(0.3, Math.ceil(20 * 0.25 * spacing - 1e-9) / 20);
    }

    double pileLoad(Assessment assessment) {
        double fill = setting.embankment().load();
        assessment.step(SHARE, share);
        return assessment.step(PILE_LOAD, share * (fill + topLoad) * spacing * spacing, share, fill, topLoad, spacing);
    }

    double tension(Assessment assessment) {
        Embankment embankment = setting.embankment();
        double fill = embankment.load();
        assessment.step(SHARE, share);
        double between =
                assessment.step(SOIL_LOAD, (1 - share) * (fill + topLoad) * spacing, share, fill, topLoad, spacing);
        double sag = between * (spacing - cap) / (2 * cap) * Math.sqrt(1 + 1 / (6 * STRAIN));
        assessment.step(SAG, sag, between, spacing, cap, STRAIN);
        double active = ThinLayerSliding.activePressure(setting.basis().get(Factor.FILL_FRICTION), assessment);
        double height = embankment.height();
        double spread = assessment.step(SPREAD, 0.5 * active * fill * height, active, fill, height);
        return assessment.step(TOTAL, sag + spread, sag, spread);
    }

    private double moment(Assessment assessment) {
        double load = pileLoad(assessment);
        double factor = 3.8 - 0.55 * (Math.min(4, Math.max(2, cap / diameter)) - 2);
        assessment.step(CORRECTION, factor, cap, diameter);
        double overhang = cap - diameter;
        return assessment.step(BENDING, factor * load / cap * overhang * overhang / 8, factor, load, cap, diameter);
    }

    /** In mm², with the shortest lever arm of an under-reinforced section, and at least 0.2 %. */
    private double steelArea(double moment, Assessment assessment) {
        double depth = capThickness() - COVER;
        double strength = setting.basis().get(Factor.CAP_STEEL_STRENGTH);
        double area = Math.max(1000 * moment / (0.74 * strength * depth), 2000 * cap * capThickness());
        return assessment.step(STEEL, area, moment, strength, depth, cap, capThickness());
    }

    /** Of one cap, in kg. */
    double steelMass() {
        Assessment silent = Assessment.silent();
        return 2 * steelArea(moment(silent), silent) * 1e-6 * cap * 7850;
    }

    void check(double reinforcement, Assessment assessment) {
        assessment.check(TENSION, tension(assessment), reinforcement);
        double moment = moment(assessment);
        steelArea(moment, assessment);
        double depth = capThickness() - COVER;
        assessment.check(
                MOMENT,
                moment,
                assessment.step(RESISTANCE, BALANCED * CONCRETE * cap * depth * depth, CONCRETE, cap, depth));
        double height = setting.embankment().height();
        assessment.check(ARCH_HEIGHT, height, 1.4 * (spacing - cap));
        assessment.check(TABLE_RANGE, spacing / height, 0.9);
        assessment.check(CAP_RANGE, cap / diameter, 2);
    }
}
