package org.groundwork.geotech.method.preload;

import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.site.Drainage;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;

/** Band drains under a preload. Lengths are in m. */
final class DrainScheme extends PreloadScheme {
    /** Soft soil thinner than this should be fully penetrated (8.2.6). */
    static final double PENETRATED = 20;

    static final Requirement PENETRATION = Standard.DB33.atLeast(
            Obligation.SHOULD,
            "8.2.6",
            "detail.drain-penetration",
            "排水板打穿软土层",
            "drains pass through the soft soil",
            "m");

    /** The safe end of θ in the settlement factor for band drains. */
    private static final double THETA = 1.1;

    private final DrainGrid drains;

    DrainScheme(Setting setting, Treatment treatment) {
        super(setting, treatment);
        drains = DrainGrid.of(setting, treatment.get(Dimension.SPACING), treatment.get(Dimension.LENGTH));
    }

    /** In a transition the drains may be shortened, to grade the settlement between its neighbours (4.5.3.3). */
    static boolean isGraded(Setting setting) {
        return setting.section().kind() == SectionKind.TRANSITION;
    }

    @Override
    public void checkLayout(Assessment assessment) {
        drains.check(assessment);
        super.checkLayout(assessment);
    }

    @Override
    public void checkGround(Site site, Assessment assessment) {
        if (site.softBottom() > 0 && site.softBottom() < PENETRATED && !isGraded(setting())) {
            assessment.check(PENETRATION, drains.length(), site.softBottom());
        }
    }

    @Override
    public boolean tapered() {
        return isGraded(setting()) && drains.length() < Math.min(setting().softBottom(), PENETRATED);
    }

    @Override
    public FinalSettlement settlement(Site site) {
        return site.naturalSettlement(THETA);
    }

    @Override
    public Drainage drainage(Site site, double depth, Assessment assessment) {
        return drains.drainage(site, depth, assessment);
    }

    @Override
    public void measure(Bill bill) {
        super.measure(bill);
        drains.measure(bill);
    }

    @Override
    public Layout layout() {
        return cushion.layout(drains.element());
    }
}
