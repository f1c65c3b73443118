package org.groundwork.geotech.method.piled;

import java.util.List;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;

/** One rigid pile in the ground of one hole (DB33/T 904 10.2.2, 10.2.12), in m, kPa and kN. */
final class RigidPile {
    private static final Requirement TIP_SOIL = Standard.DB33.atLeast(
            Obligation.SHALL, "10.1.2", "detail.tip-resistance", "持力层锥尖阻力", "cone resistance at the tip", "MPa");
    private static final Requirement PENETRATION = Standard.DB33.atLeast(
            Obligation.SHALL, "10.2.2", "detail.pile-penetration", "桩长穿透软土层", "piles pass through the soft soil", "m");
    private static final Requirement EMBEDMENT = Standard.DB33.atLeast(
            Obligation.SHOULD, "10.2.2", "detail.embedment", "桩端进入持力层深度", "depth into the bearing layer", "m");
    private static final Requirement COVER = Standard.DB33.atLeast(
            Obligation.SHOULD, "10.2.2", "detail.below-tip", "桩端至下卧软土的厚度", "firm soil between tip and soft soil", "m");

    private static final Formula SHAFT =
            Formula.of("总侧阻力标准值", "standard shaft resistance", "10.2.12 (57)", "Q_sk", "[u] × [Σq_skl]", "kN");
    private static final Formula TIP = Formula.of(
            "总端阻力标准值", "standard tip resistance", "10.2.12 (58)", "Q_pk", "[q_pk] × ([A_j] + [λ_p] × [A_p1])", "kN");
    private static final Formula RESISTANCE = Formula.of(
            "单桩承载力设计值", "design capacity of a pile", "10.2.12 (56)", "R", "[Q_sk] / [γ_s] + [Q_pk] / [γ_p]", "kN");

    private record Key(String hole, PileType type, double size, double length) {}

    private final Profile profile;
    private final PileType type;
    private final double size;
    private final double length;
    private final Shaft shaft;
    private final double softAbove;
    private final double unitTip;
    private final List<MissingInput> missing;

    private RigidPile(Profile profile, PileType type, double size, double length) {
        this.profile = profile;
        this.type = type;
        this.size = size;
        this.length = length;
        Needs needs = new Needs();
        shaft = Shaft.of(profile, length, SoilParameter.RIGID_PILE_FRICTION, needs);
        Profile.Bed tip = shaft.tip();
        softAbove = tip.soft() ? tip.bottom() : Math.max(firstSoftBottom(profile), profile.softBottom(length));
        // A tip in soft soil fails 10.2.2 in any case, so nobody is asked for its resistance.
        unitTip = tip.soft() ? 0 : needs.of(tip.layer(), SoilParameter.RIGID_PILE_TIP);
        missing = needs.missing();
    }

    static RigidPile of(Setting setting, Site site, PileType type, double size, double length) {
        return setting.shared(
                new Key(site.profile().hole().id(), type, size, length),
                RigidPile.class,
                () -> new RigidPile(site.profile(), type, size, length));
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

    /** @throws NotEvaluated if a layer lacks its resistance */
    Shaft shaft() {
        if (!missing.isEmpty()) {
            throw new NotEvaluated(missing);
        }
        return shaft;
    }

    private double side() {
        return type.perimeter(size) * shaft.friction();
    }

    private double plug() {
        return PileType.plug(shaft.length() - softAbove, size);
    }

    private double base() {
        return unitTip * (type.netArea(size) + plug() * type.openArea(size));
    }

    /** The share of its resistance that is at its tip; above a half it is end-bearing. */
    double tipShare() {
        return base() > 0 ? base() / (base() + side()) : 0;
    }

    /** NaN while a layer lacks its resistance. */
    double capacity() {
        return (side() + base()) / type.resistanceFactor();
    }

    double capacity(Assessment assessment) {
        Shaft known = shaft();
        assessment.table(() -> known.table(profile, SoilParameter.RIGID_PILE_FRICTION));
        assessment.step(SHAFT, side(), type.perimeter(size), known.friction());
        assessment.step(TIP, base(), unitTip, type.netArea(size), plug(), type.openArea(size));
        return assessment.step(
                RESISTANCE, capacity(), side(), type.resistanceFactor(), base(), type.resistanceFactor());
    }

    void checkTip(Assessment assessment) {
        Shaft.checkExplored(profile, length, assessment);
        Profile.Bed tip = shaft.tip();
        if (softAbove > 0) {
            assessment.check(PENETRATION, length, softAbove);
        }
        if (tip.soft()) {
            return;
        }
        SoilKind kind = tip.layer().kind();
        if (kind != SoilKind.ROCK) {
            assessment.attempt(TIP_SOIL, () -> {
                Needs needs = new Needs();
                double resistance = needs.of(tip.layer(), SoilParameter.CONE_RESISTANCE);
                needs.verify();
                assessment.check(TIP_SOIL, resistance, 1);
            });
        }
        double diameters = kind == SoilKind.GRAVEL ? 1 : kind == SoilKind.SAND ? 1.5 : 2;
        assessment.check(EMBEDMENT, shaft.length() - softAbove, diameters * Math.max(1, size));
        for (Profile.Bed bed : profile.beds()) {
            if (bed.soft() && bed.top() > length) {
                assessment.check(COVER, bed.top() - length, 4 * Math.max(1, size));
                break;
            }
        }
    }
}
