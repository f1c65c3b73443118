package org.groundwork.geotech.method.piled;

import java.util.List;
import java.util.Objects;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Limits;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.SurveyChecks;
import org.groundwork.geotech.site.UntreatedSlip;
import org.groundwork.geotech.text.Text;

/** Capped rigid piles on a square grid. Lengths are in m. */
final class PiledScheme implements Scheme {
    /** Length over diameter: the stricter of the two limits of 10.1.3. */
    static final double SLENDERNESS = 80;

    /** γ_0 of equation 54. */
    static final double IMPORTANCE = 1.1;

    /** The side of a tie beam, for measuring it. */
    private static final double TIE = 0.3;

    private static final GridPattern PATTERN = GridPattern.SQUARE;
    private static final Requirement CAPACITY =
            Standard.DB33.atMost(Obligation.SHALL, "10.2.12", "bearing.pile", "单桩竖向承载力", "bearing of a pile", "kN");
    private static final Requirement LEAST_LENGTH = Standard.DB33.atLeast(
            Obligation.SHOULD, "10.1.2", "detail.least-pile-length", "刚性桩处理深度", "depth of rigid piles", "m");
    private static final Requirement SLENDER =
            Standard.DB33.atMost(Obligation.SHOULD, "10.1.3", "detail.slenderness", "长径比", "length over diameter", "");
    private static final Requirement WITHOUT_PILES = Standard.DB33.atLeast(
            Obligation.ADVISORY, "10.2.13", "detail.pile-bending", "不计桩时的稳定", "stability without the piles", "");
    private static final Formula DEMAND =
            Formula.of("单桩荷载设计值", "design load on a pile", "10.2.12 (54)", "N", "[γ_0] × [Q_u]", "kN");

    private final PileType type;
    private final Platform platform;
    private final Cushion cushion;
    private final double diameter;
    private final double spacing;
    private final double cap;
    private final double length;

    PiledScheme(PileType type, Setting setting, Treatment treatment) {
        this.type = type;
        diameter = treatment.get(Dimension.DIAMETER);
        spacing = treatment.get(Dimension.SPACING);
        cap = treatment.get(Dimension.CAP_WIDTH);
        length = treatment.get(Dimension.LENGTH);
        platform = Platform.of(
                setting, diameter, spacing, cap, treatment.dimensions().getOrDefault(Dimension.SURCHARGE, 0.0));
        cushion = Cushion.of(setting, platform.cushionThickness(), treatment);
    }

    @Override
    public Setting setting() {
        return cushion.setting();
    }

    private RigidPile pile(Site site) {
        return RigidPile.of(setting(), site, type, diameter, length);
    }

    @Override
    public void checkLayout(Assessment assessment) {
        platform.check(cushion.reinforcement(), assessment);
        assessment.check(LEAST_LENGTH, length, type.leastLength());
        assessment.check(SLENDER, length / diameter, SLENDERNESS);
        cushion.check(assessment);
    }

    @Override
    public void checkGround(Site site, Assessment assessment) {
        RigidPile pile = pile(site);
        assessment.attempt(CAPACITY, () -> {
            double capacity = pile.capacity(assessment);
            double load = platform.pileLoad(assessment);
            assessment.check(CAPACITY, assessment.step(DEMAND, IMPORTANCE * load, IMPORTANCE, load), capacity);
        });
        pile.checkTip(assessment);
        if (assessment.recording()) {
            assessment.attempt(WITHOUT_PILES, () -> checkWithoutPiles(site, assessment));
        }
    }

    private static void checkWithoutPiles(Site site, Assessment assessment) {
        UntreatedSlip slip = site.untreatedSlip();
        if (Double.isFinite(slip.safetyFactor())) {
            assessment.note(
                    "10.2.13 只计桩体抗剪，未验算抗弯。此值不足时，路堤的稳定依赖于桩，宜另行复核桩的抗弯。",
                    "10.2.13 counts the piles' shear and not their bending. Where this falls short the embankment"
                            + " relies on them, and their bending should be checked apart.");
            assessment.check(
                    WITHOUT_PILES,
                    slip.safetyFactor(),
                    Limits.safetyFactor(site.basis().analysis().stability(), false));
        }
    }

    @Override
    public FinalSettlement settlement(Site site) {
        RigidPile pile = pile(site);
        return FinalSettlement.treated(
                site,
                new GroundBelowPiles(
                        setting(), site, pile.shaft(), platform.share(), pile.tipShare(), diameter, spacing));
    }

    @Override
    public Improvement improvement() {
        double shear = 1000 * setting().basis().get(type.strength()) / 2;
        return new Improvement(
                cushion.reinforcement(), type.netArea(diameter) / PATTERN.cellArea(spacing), shear, length, 0);
    }

    @Override
    public double soilShare() {
        return 1 - platform.share();
    }

    @Override
    public SurveyChecks.Family family() {
        return SurveyChecks.Family.PILED;
    }

    private PayItem item() {
        return Objects.requireNonNull(type.stock().get(diameter));
    }

    /** By water and on a hillside the caps are tied both ways (10.1.3). */
    @Override
    public void measure(Bill bill) {
        cushion.measure(bill);
        int count = bill.addGrid(item(), PATTERN, spacing, length);
        List<SiteZone.Flag> flags = setting().section().flags();
        boolean tied = flags.contains(SiteZone.Flag.WATERSIDE) || flags.contains(SiteZone.Flag.HILLSIDE);
        bill.add(
                PayItem.CAP_CONCRETE,
                count * (cap * cap * platform.capThickness() + (tied ? 2 * (spacing - cap) * TIE * TIE : 0)));
        bill.add(PayItem.CAP_STEEL, count * platform.steelMass());
    }

    @Override
    public Layout layout() {
        return cushion.layout(
                cushion.grid(Element.Kind.PILE, item().label(), length, diameter, spacing, PATTERN),
                cushion.grid(
                        Element.Kind.CAP,
                        new Text("C30 桩帽", "C30 cap"),
                        platform.capThickness(),
                        cap,
                        spacing,
                        PATTERN));
    }
}
