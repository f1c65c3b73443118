package org.groundwork.geotech.method;

import java.util.List;
import java.util.Objects;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.site.FoundationSettlement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** A wall or culvert on the ground as it is, or on a shallow treatment, checked to DB33/T 904 6.2.4. */
public final class FoundationAppraisal extends Appraisal {
    private static final Requirement BEARING = Standard.DB33.atMost(
            Obligation.SHALL, "6.2.4", "bearing.natural", "天然地基承载力", "bearing of the natural ground", "kPa");
    private static final Requirement SETTLEMENT = Standard.DB33.atMost(
            Obligation.SHALL, "6.2.4.6", "settlement.total", "基础沉降", "settlement of the foundation", "mm");

    private final Setting setting;
    private final Overlay.@Nullable Works works;
    private Site governing;
    private @Nullable Double settlement;

    public FoundationAppraisal(Setting setting, Overlay.@Nullable Works works, Depth depth) {
        super(depth);
        this.setting = setting;
        this.works = works;
        governing = setting.sites().get(0);
        Foundation foundation = Objects.requireNonNull(setting.section().foundation());
        if (works != null) {
            works.checkLayout(assess(null));
        }
        for (Site site : setting.sites()) {
            Assessment assessment = assess(site);
            if (works == null) {
                assessment.attempt(BEARING, () -> checkBearing(site, foundation, assessment));
            } else {
                works.checkGround(site, 1, assessment);
            }
            Site treated = works == null ? site : works.setting().at(site);
            assessment.attempt(SETTLEMENT, () -> checkSettlement(treated, foundation, assessment));
        }
    }

    /** The layer under the base, and every weaker one within two widths of it. */
    private static void checkBearing(Site site, Foundation foundation, Assessment assessment) {
        Needs needs = new Needs();
        double bearing = needs.of(site.profile().below(foundation.depth()).layer(), SoilParameter.BEARING_CAPACITY);
        needs.verify();
        assessment.check(BEARING, foundation.pressure(), bearing);
        for (Profile.Bed bed : site.profile().beds()) {
            double thickness = bed.top() - foundation.depth();
            if (bed.soft() && thickness > 0 && thickness < 2 * foundation.width()) {
                UnderlyingLayer.check(
                        site,
                        bed.top(),
                        UnderlyingLayer.Material.CLAY.spread(thickness / foundation.width()),
                        0,
                        assessment);
            }
        }
    }

    private void checkSettlement(Site site, Foundation foundation, Assessment assessment) {
        Double allowed = foundation.allowableSettlement();
        if (allowed == null) {
            throw new NotEvaluated(List.of(new MissingInput(
                    null,
                    null,
                    new Text("基础 %s 缺少容许沉降", "foundation %s lacks its allowable settlement").with(foundation.name()))));
        }
        double total = FoundationSettlement.of(site, foundation, assessment);
        assessment.check(SETTLEMENT, total, allowed);
        if (settlement == null || total > settlement) {
            settlement = total;
            governing = setting.at(site);
        }
    }

    @Override
    public Site site() {
        return governing;
    }

    @Override
    public Bill bill() {
        Bill bill = new Bill(setting);
        if (works != null) {
            works.measure(bill);
        }
        return bill;
    }

    @Override
    public Performance performance() {
        return new Performance(settlement, null, null);
    }

    @Override
    public Layout layout() {
        return works == null ? Layout.NONE : Layout.NONE.with(works.elements());
    }
}
