package org.groundwork.geotech.method.preload;

import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.NaturalScheme;
import org.groundwork.geotech.site.Drainage;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Programme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.SurveyChecks;

/** A vacuum on wide band drains. Lengths are in m. */
final class VacuumScheme extends NaturalScheme {
    /** The safe end of 8.2.9 b. */
    private static final double SETTLEMENT_FACTOR = 1.2;

    /** 8.2.2 b. */
    private static final double BAND = 0.15;

    private static final Requirement LONG_ENOUGH = Standard.DB33.atLeast(
            Obligation.SHALL, "8.2.9", "detail.vacuum-months", "抽真空（联合预压）时间", "time under vacuum", "月");
    private static final Requirement IN_TIME = Standard.DB33.atMost(
            Obligation.SHALL, "8.2.9", "detail.vacuum-time", "不超过可用的预压期", "within the time for preloading", "月");
    private static final Requirement SUCTION = Standard.DB33.atLeast(
            Obligation.SHALL, "8.3.3", "detail.vacuum", "膜下真空度", "vacuum under the membrane", "kPa");
    private static final Requirement SEALED = Standard.DB33.atMost(
            Obligation.SHOULD,
            "8.2.6",
            "detail.vacuum-seal",
            "排水板止于透水层以上 1 m",
            "drains stop 1 m above a permeable layer",
            "m");

    private final DrainGrid drains;
    private final boolean combined;
    private final double months;
    private final double vacuum;

    VacuumScheme(Setting setting, Treatment treatment, boolean combined) {
        super(Cushion.of(setting, PreloadScheme.BLANKET, treatment));
        this.combined = combined;
        double band = Math.max(BAND, setting.basis().get(Factor.DRAIN_WIDTH) / 1000);
        drains = new DrainGrid(setting, treatment.get(Dimension.SPACING), treatment.get(Dimension.LENGTH), band);
        months = treatment.get(Dimension.MONTHS);
        vacuum = setting.basis().get(Factor.VACUUM);
    }

    /** 8.2.9 a: of vacuum and fill together, counting the months of filling towards the whole; or of vacuum alone. */
    static double leastMonths(DesignBasis basis, boolean combined) {
        boolean top = basis.roadClass().isTop();
        double whole = top ? 6 : 4;
        return combined ? Math.max(top ? 4 : 3, whole - basis.get(Factor.FILL_MONTHS)) : whole;
    }

    /** How deep drains may go without losing the vacuum to a sand under the surface. */
    static double sealedDepth(Site site) {
        return site.profile().beds().stream()
                .filter(bed -> bed.layer().kind().drainsFreely() && bed.top() > 0)
                .mapToDouble(bed -> bed.top() - 1)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public Programme.Plan plan(Programme.Plan usual) {
        return combined
                ? new Programme.Plan(usual.surcharge(), months, vacuum, 0)
                : new Programme.Plan(usual.surcharge(), Math.max(0, usual.restMonths() - months), vacuum, months);
    }

    @Override
    public void checkLayout(Assessment assessment) {
        DesignBasis basis = setting().basis();
        assessment.check(LONG_ENOUGH, months, leastMonths(basis, combined));
        assessment.check(IN_TIME, months, basis.get(Factor.PRELOAD_MONTHS));
        assessment.check(SUCTION, vacuum, 85);
        drains.check(assessment);
        super.checkLayout(assessment);
    }

    @Override
    public void checkGround(Site site, Assessment assessment) {
        double sealed = sealedDepth(site);
        if (sealed < drains.length() + 3) {
            assessment.check(SEALED, drains.length(), sealed);
        } else if (site.softBottom() > 0 && site.softBottom() < DrainScheme.PENETRATED) {
            assessment.check(DrainScheme.PENETRATION, drains.length(), site.softBottom());
        }
    }

    @Override
    public FinalSettlement settlement(Site site) {
        return site.factoredSettlement(SETTLEMENT_FACTOR);
    }

    @Override
    public Drainage drainage(Site site, double depth, Assessment assessment) {
        return drains.drainage(site, depth, assessment);
    }

    @Override
    public Improvement improvement() {
        return new Improvement(cushion.reinforcement(), 0, 0, drains.length(), 0);
    }

    @Override
    public SurveyChecks.Family family() {
        return SurveyChecks.Family.DRAINAGE;
    }

    @Override
    public void measure(Bill bill) {
        super.measure(bill);
        drains.measure(bill);
        double area = setting().treatedArea();
        bill.add(PayItem.MEMBRANE, area);
        bill.add(
                PayItem.VACUUM_PUMPING,
                area * (months + (combined ? setting().basis().get(Factor.FILL_MONTHS) : 0)));
    }

    @Override
    public Layout layout() {
        return cushion.layout(
                drains.element(),
                Element.sheet(
                        PayItem.MEMBRANE.label(),
                        -PreloadScheme.BLANKET,
                        setting().treatedWidth() + 1));
    }
}
