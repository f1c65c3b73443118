package org.groundwork.geotech.method.composite;

import java.util.function.ToDoubleFunction;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.site.Embankment;
import org.groundwork.geotech.site.Site;

/** Round flexible piles on a triangular grid, and what they bear (DB33/T 904 9.2.7.6, 9.2.7.7), in m, kPa and kN. */
public record FlexiblePiles(double diameter, double spacing, double length) {
    public static final GridPattern PATTERN = GridPattern.TRIANGULAR;

    private static final Formula BY_SOIL = Formula.of(
            "由土阻力确定的单桩承载力",
            "capacity by the soil",
            "9.2.7.6 (37)",
            "R_a1",
            "[U_p] × [Σq_sl] + [α] × [q_p] × [A_p]",
            "kN");
    private static final Formula BY_BODY = Formula.of(
            "由桩身强度确定的单桩承载力", "capacity by the pile's strength", "9.2.7.6 (38)", "R_a2", "[η] × [f_cu] × [A_p]", "kN");
    private static final Formula REPLACEMENT =
            Formula.of("置换率", "replacement ratio", "9.2.7.1 (28)", "m", "[D]^2 / (1.05 × [d])^2", "");
    private static final Formula CAPACITY =
            Formula.of("单桩承载力特征值", "characteristic capacity of a pile", "9.2.7.6", "R_a", "min([R_a1], [R_a2])", "kN");
    private static final Formula COMPOSITE = Formula.of(
            "复合地基承载力特征值",
            "characteristic bearing of the composite ground",
            "9.2.7.7 (39)",
            "f_spk",
            "[m] × [R_a] / [A_p] + [β] × (1 − [m]) × [f_sk]",
            "kPa");
    private static final Formula PRESSURE = Formula.of(
            "路堤底面最大压力", "greatest pressure under the fill", "9.2.7", "p_k", "[p_0] + max([q], [γ] × [h_s])", "kPa");

    public static FlexiblePiles of(Treatment treatment) {
        return new FlexiblePiles(
                treatment.get(Dimension.DIAMETER), treatment.get(Dimension.SPACING), treatment.get(Dimension.LENGTH));
    }

    public double area() {
        return Math.PI * diameter * diameter / 4;
    }

    public double replacement() {
        return PATTERN.replacementRatio(diameter, spacing);
    }

    public double bySoil(double friction, double tipReduction, double tipBearing, Assessment assessment) {
        double perimeter = Math.PI * diameter;
        double capacity = perimeter * friction + tipReduction * tipBearing * area();
        return assessment.step(BY_SOIL, capacity, perimeter, friction, tipReduction, tipBearing, area());
    }

    public double byBody(double reduction, double strength, Assessment assessment) {
        return assessment.step(BY_BODY, reduction * strength * area(), reduction, strength, area());
    }

    /**
     * Checks the composite ground against the greatest pressure of the fill.
     *
     * @param body what the pile's own strength lets it carry
     * @param surcharge the height of any preload above the equal load
     */
    public void checkBearing(
            Requirement requirement,
            Site site,
            ToDoubleFunction<Assessment> body,
            double surcharge,
            Assessment assessment) {
        assessment.attempt(requirement, () -> {
            double bearing = bearing(site, body, assessment);
            Embankment embankment = site.embankment();
            double own = embankment.load(assessment);
            double pressure = own + Math.max(embankment.traffic(), embankment.fillWeight() * surcharge);
            assessment.step(PRESSURE, pressure, own, embankment.traffic(), embankment.fillWeight(), surcharge);
            assessment.check(requirement, bearing, pressure);
        });
    }

    private double bearing(Site site, ToDoubleFunction<Assessment> body, Assessment assessment) {
        DesignBasis basis = site.basis();
        Profile profile = site.profile();
        Needs needs = new Needs();
        Shaft shaft = Shaft.of(profile, length, SoilParameter.MIXING_PILE_FRICTION, needs);
        double tip = needs.of(shaft.tip().layer(), SoilParameter.BEARING_CAPACITY);
        double weakest = tip;
        double mean = 0;
        for (Profile.Bed bed : profile.beds()) {
            if (bed.top() < shaft.length()) {
                double bearing = needs.of(bed.layer(), SoilParameter.BEARING_CAPACITY);
                weakest = bed.top() == 0 ? bearing : Math.min(weakest, bearing);
                mean += bearing * bed.within(0, shaft.length()) / shaft.length();
            }
        }
        needs.verify();
        assessment.table(() -> shaft.table(profile, SoilParameter.MIXING_PILE_FRICTION));
        double replacement = assessment.step(REPLACEMENT, replacement(), diameter, spacing);
        double bySoil = bySoil(shaft.friction(), basis.get(Factor.MIXING_TIP_REDUCTION), tip, assessment);
        double byBody = body.applyAsDouble(assessment);
        double capacity = assessment.step(CAPACITY, Math.min(bySoil, byBody), bySoil, byBody);
        double share =
                basis.get(tip > mean + 1e-9 ? Factor.MIXING_SOIL_SHARE_END_BEARING : Factor.MIXING_SOIL_SHARE_FLOATING);
        double bearing = replacement * capacity / area() + share * (1 - replacement) * weakest;
        return assessment.step(COMPOSITE, bearing, replacement, capacity, area(), share, weakest);
    }
}
