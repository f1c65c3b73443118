package org.groundwork.geotech.method.loess;

import java.util.List;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;

/** A treatment of collapsible loess, checked to 5.1.3 of the Ningxia code. */
final class LoessAppraisal extends Appraisal {
    private static final Requirement RESIDUAL =
            Standard.NINGXIA.atMost(Obligation.SHALL, "5.1.3", "collapse.residual", "剩余湿陷量", "residual collapse", "mm");
    private static final Requirement DEEP_RESIDUAL =
            Standard.NINGXIA.atMost(Obligation.SHOULD, "5.1.3", RESIDUAL.id(), "剩余湿陷量", "residual collapse", "mm");
    private static final Requirement TWO_THIRDS = Standard.NINGXIA.atLeast(
            Obligation.SHALL,
            "5.1.3",
            "collapse.two-thirds",
            "处理厚度达到湿陷性土层的 2/3",
            "two thirds of the collapsible soil is treated",
            "m");
    private static final Requirement LEAST_DEPTH = Standard.NINGXIA.atLeast(
            Obligation.SHALL, "5.1.3", "collapse.least-depth", "最小处理深度（表 7）", "least depth treated (Table 7)", "m");
    private static final Requirement GRADE = Standard.NINGXIA.atMost(
            Obligation.SHALL,
            "5.1.3",
            "collapse.grade",
            "丙类工程可不处理的湿陷等级",
            "grade that class C works may leave untreated",
            "");
    private static final Requirement HOLE_DEPTH = Standard.NINGXIA.atLeast(
            Obligation.ADVISORY, "4.2.7", "detail.loess-hole-depth", "基底以下的勘探深度", "depth explored below the base", "m");
    private static final Formula DEPTH = Formula.of("处理深度", "depth treated", "5.1.3", "h", "", "m");
    private static final Formula LEFT = Formula.of("其下的剩余湿陷量", "collapse left below it", "5.1.3", "Δ_r", "", "mm");
    private static final Formula THICKNESS =
            Formula.of("所需厚度", "thickness needed", "5.1.3", "h_min", "2 × [H_c] / 3", "m");

    private final Setting setting;
    private final LoessWorks works;
    private Site governing;
    private double total = -1;
    private double residual;

    LoessAppraisal(Setting setting, LoessWorks works, Depth depth) {
        super(depth);
        this.setting = setting;
        this.works = works;
        governing = setting.sites().get(0);
        works.checkLayout(assess(null));
        for (Site site : setting.sites()) {
            Assessment assessment = assess(site);
            assessment.attempt(RESIDUAL, () -> check(site, LoessCode.collapse(setting, site), assessment));
        }
    }

    private void check(Site site, Collapse collapse, Assessment assessment) {
        Section section = setting.section();
        WorksClass rank = WorksClass.of(section, setting.basis().roadClass());
        double depth = works.depth();
        double left = collapse.below(collapse.base() + depth);
        collapse.explain(assessment);
        assessment.note(
                "%s类工程。",
                "Class %s works.", new Text(List.of("甲", "乙", "丙").get(rank.compareTo(WorksClass.A)), rank.name()));
        assessment.step(DEPTH, depth);
        assessment.step(LEFT, left);
        if (rank == WorksClass.C && depth == 0) {
            assessment.check(GRADE, collapse.grade(), 2);
        } else if (rank == WorksClass.B) {
            assessment.check(depth >= 6 ? DEEP_RESIDUAL : RESIDUAL, left, 150);
        } else {
            assessment.check(RESIDUAL, left, rank == WorksClass.A ? 0 : 200);
        }
        double thickness = collapse.thickness();
        if (rank == WorksClass.B && thickness > 0) {
            assessment.check(TWO_THIRDS, depth, assessment.step(THICKNESS, 2 * thickness / 3, thickness));
            double least = WorksClass.leastDepth(
                    collapse.grade(), section.fillHeight(), section.flags().contains(SiteZone.Flag.PONDING));
            assessment.check(LEAST_DEPTH, depth, Math.min(least, thickness));
        }
        if (!site.profile().endsOnRock()) {
            assessment.check(
                    HOLE_DEPTH,
                    site.profile().depth() - collapse.base(),
                    collapse.selfWeightSite() ? Math.max(15, thickness + 1) : 10);
        }
        works.checkGround(site, collapse.base(), assessment);
        residual = Math.max(residual, left);
        if (collapse.total() > total) {
            total = collapse.total();
            governing = site;
        }
    }

    @Override
    public Site site() {
        return governing;
    }

    @Override
    public Bill bill() {
        Bill bill = new Bill(setting);
        works.measure(bill);
        return bill;
    }

    /** The total collapse, and what is left of it. */
    @Override
    public Performance performance() {
        return total < 0 ? new Performance(null, null, null) : new Performance(total, residual, null);
    }

    @Override
    public Layout layout() {
        return works.layout();
    }
}
