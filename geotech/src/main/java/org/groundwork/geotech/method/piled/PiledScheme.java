package org.groundwork.geotech.method.piled;

import java.util.List;
import java.util.Objects;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Limits;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.UntreatedSlip;

/** Pipe piles on a square grid. Lengths are in m. */
final class PiledScheme implements Scheme {
    /** Length over diameter: the stricter of the two limits of 10.1.3. */
    static final double SLENDERNESS = 80;

    /** γ_0 of equation 54. */
    private static final double IMPORTANCE = 1.1;

    /** γ_s and γ_p for pipe piles (Table 15). */
    private static final double RESISTANCE_FACTOR = 1.65;

    private static final GridPattern PATTERN = GridPattern.SQUARE;
    private static final Requirement CAPACITY =
            Standard.DB33.atMost(Obligation.SHALL, "10.2.12", "bearing.pile", "单桩竖向承载力", "bearing of a pile", "kN");
    private static final Requirement TIP_SOIL = Standard.DB33.atLeast(
            Obligation.SHALL, "10.1.2", "detail.tip-resistance", "持力层锥尖阻力", "cone resistance at the tip", "MPa");
    private static final Requirement PENETRATION = Standard.DB33.atLeast(
            Obligation.SHALL, "10.2.2", "detail.pile-penetration", "桩长穿透软土层", "piles pass through the soft soil", "m");
    private static final Requirement EMBEDMENT = Standard.DB33.atLeast(
            Obligation.SHOULD, "10.2.2", "detail.embedment", "桩端进入持力层深度", "depth into the bearing layer", "m");
    private static final Requirement COVER = Standard.DB33.atLeast(
            Obligation.SHOULD, "10.2.2", "detail.below-tip", "桩端至下卧软土的厚度", "firm soil between tip and soft soil", "m");
    private static final Requirement LEAST_LENGTH = Standard.DB33.atLeast(
            Obligation.SHOULD, "10.1.2", "detail.least-pile-length", "管桩处理深度", "depth of pipe piles", "m");
    private static final Requirement SLENDER =
            Standard.DB33.atMost(Obligation.SHOULD, "10.1.3", "detail.slenderness", "长径比", "length over diameter", "");
    private static final Requirement WITHOUT_PILES = Standard.DB33.atLeast(
            Obligation.ADVISORY, "10.2.13", "detail.pile-bending", "不计桩时的稳定", "stability without the piles", "");

    private static final Formula SHAFT =
            Formula.of("总侧阻力标准值", "standard shaft resistance", "10.2.12 (57)", "Q_sk", "π × [d] × [Σq_skl]", "kN");
    private static final Formula TIP = Formula.of(
            "总端阻力标准值（闭口桩尖）",
            "standard tip resistance, closed end",
            "10.2.12 (58)",
            "Q_pk",
            "[q_pk] × π × [d]^2 / 4",
            "kN");
    private static final Formula RESISTANCE = Formula.of(
            "单桩承载力设计值", "design capacity of a pile", "10.2.12 (56)", "R", "[Q_sk] / [γ_s] + [Q_pk] / [γ_p]", "kN");
    private static final Formula DEMAND =
            Formula.of("单桩荷载设计值", "design load on a pile", "10.2.12 (54)", "N", "[γ_0] × [Q_u]", "kN");

    private final Setting setting;
    private final Platform platform;
    private final double diameter;
    private final double spacing;
    private final double cap;
    private final double length;
    private final double layers;

    PiledScheme(Setting setting, Treatment treatment) {
        this.setting = setting;
        diameter = treatment.get(Dimension.DIAMETER);
        spacing = treatment.get(Dimension.SPACING);
        cap = treatment.get(Dimension.CAP_WIDTH);
        length = treatment.get(Dimension.LENGTH);
        layers = treatment.get(Dimension.GEOGRID_LAYERS);
        platform = Platform.of(
                setting, diameter, spacing, cap, treatment.dimensions().getOrDefault(Dimension.SURCHARGE, 0.0));
    }

    /** The bottom of the uppermost run of soft layers. */
    static double firstSoftBottom(Profile profile) {
        double bottom = 0;
        for (Profile.Bed bed : profile.beds()) {
            if (bed.soft() && (bottom == 0 || bed.top() == bottom)) {
                bottom = bed.bottom();
            }
        }
        return bottom;
    }

    @Override
    public void checkLayout(Assessment assessment) {
        platform.check(improvement().reinforcement(), assessment);
        assessment.check(LEAST_LENGTH, length, 10);
        assessment.check(SLENDER, length / diameter, SLENDERNESS);
    }

    @Override
    public void checkGround(Site site, Assessment assessment) {
        Profile profile = site.profile();
        Shaft.checkExplored(profile, length, assessment);
        assessment.attempt(CAPACITY, () -> checkCapacity(profile, assessment));
        Profile.Bed tip = profile.below(length);
        double softAbove = tip.soft() ? tip.bottom() : Math.max(firstSoftBottom(profile), profile.softBottom(length));
        if (softAbove > 0) {
            assessment.check(PENETRATION, length, softAbove);
        }
        if (tip.layer().kind() != SoilKind.ROCK) {
            assessment.attempt(TIP_SOIL, () -> {
                Needs needs = new Needs();
                double resistance = needs.of(tip.layer(), SoilParameter.CONE_RESISTANCE);
                needs.verify();
                assessment.check(TIP_SOIL, resistance, 1);
            });
        }
        if (!tip.soft()) {
            double diameters =
                    tip.layer().kind() == SoilKind.GRAVEL ? 1 : tip.layer().kind() == SoilKind.SAND ? 1.5 : 2;
            assessment.check(
                    EMBEDMENT, Math.min(length, profile.depth()) - softAbove, diameters * Math.max(1, diameter));
            for (Profile.Bed bed : profile.beds()) {
                if (bed.soft() && bed.top() > length) {
                    assessment.check(COVER, bed.top() - length, 4 * Math.max(1, diameter));
                    break;
                }
            }
        }
        if (assessment.recording()) {
            assessment.attempt(WITHOUT_PILES, () -> checkWithoutPiles(site, assessment));
        }
    }

    private void checkCapacity(Profile profile, Assessment assessment) {
        Needs needs = new Needs();
        Shaft shaft = Shaft.of(profile, length, SoilParameter.RIGID_PILE_FRICTION, needs);
        // A tip in soft soil fails 10.2.2 in any case, so nobody is asked for its resistance.
        double unit = shaft.tip().soft() ? 0 : needs.of(shaft.tip().layer(), SoilParameter.RIGID_PILE_TIP);
        needs.verify();
        assessment.table(() -> shaft.table(profile, SoilParameter.RIGID_PILE_FRICTION));
        double side = assessment.step(SHAFT, Math.PI * diameter * shaft.friction(), diameter, shaft.friction());
        double base = assessment.step(TIP, unit * Math.PI * diameter * diameter / 4, unit, diameter);
        double capacity = (side + base) / RESISTANCE_FACTOR;
        assessment.step(RESISTANCE, capacity, side, RESISTANCE_FACTOR, base, RESISTANCE_FACTOR);
        double load = platform.pileLoad(assessment);
        assessment.check(CAPACITY, assessment.step(DEMAND, IMPORTANCE * load, IMPORTANCE, load), capacity);
    }

    private void checkWithoutPiles(Site site, Assessment assessment) {
        UntreatedSlip slip = site.untreatedSlip();
        if (Double.isFinite(slip.safetyFactor())) {
            assessment.note(
                    "10.2.13 只计桩体抗剪，未验算抗弯。此值不足时，路堤的稳定依赖于桩，宜另行复核桩的抗弯。",
                    "10.2.13 counts the piles' shear and not their bending. Where this falls short the embankment"
                            + " relies on them, and their bending should be checked apart.");
            assessment.check(
                    WITHOUT_PILES,
                    slip.safetyFactor(),
                    Limits.safetyFactor(setting.basis().analysis().stability(), false));
        }
    }

    @Override
    public FinalSettlement settlement(Site site) {
        Needs needs = new Needs();
        Shaft shaft = Shaft.of(site.profile(), length, SoilParameter.RIGID_PILE_FRICTION, needs);
        needs.verify();
        return FinalSettlement.treated(site, new GroundBelowPiles(site, shaft, platform.share()));
    }

    @Override
    public Improvement improvement() {
        DesignBasis basis = setting.basis();
        return new Improvement(
                layers * basis.get(Factor.GEOGRID_STRENGTH),
                PATTERN.replacementRatio(diameter, spacing),
                1000 * basis.get(Factor.PILE_STRENGTH) / 2,
                length);
    }

    @Override
    public void measure(Bill bill) {
        bill.addCushion(platform.cushionThickness(), layers);
        int count = bill.addGrid(Objects.requireNonNull(PiledEmbankment.STOCK.get(diameter)), PATTERN, spacing, length);
        bill.add(PayItem.CAP_CONCRETE, count * cap * cap * platform.capThickness());
        bill.add(PayItem.CAP_STEEL, count * platform.steelMass());
    }

    @Override
    public Layout layout() {
        return new Layout(
                setting.treatedWidth(),
                PATTERN,
                platform.cushionThickness(),
                platform.capThickness(),
                null,
                null,
                List.of());
    }
}
