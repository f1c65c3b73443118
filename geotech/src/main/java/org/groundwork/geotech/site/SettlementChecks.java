package org.groundwork.geotech.site;

import java.util.List;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.check.WorkTable;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.text.Numbers;

/** The checks on settlement: DB33/T 904 4.4.1, 4.4.2 and 4.5.4. */
public final class SettlementChecks {
    public static final Requirement POST_CONSTRUCTION = Standard.DB33.atMost(
            Obligation.SHALL, "4.4.1", "settlement.post-construction", "工后沉降", "post-construction settlement", "mm");

    private static final Requirement WIDENED = Standard.DB33.atMost(
            Obligation.SHALL, "4.4.2", POST_CONSTRUCTION.id(), "拼宽部分工后沉降", "settlement of the widening", "mm");
    private static final Requirement CROSS_FALL = Standard.DB33.atMost(
            Obligation.SHALL, "4.4.2", "settlement.cross-fall", "路拱横坡工后增大值", "growth of the cross-fall", "%");
    private static final Requirement HOLE_DEPTH = Standard.DB33.atLeast(
            Obligation.ADVISORY,
            "5.2.6",
            "detail.hole-depth",
            "钻孔深度达到压缩层底",
            "hole reaches the compressible depth",
            "m");
    private static final Requirement CURVE_RANGE = Standard.DB33.atMost(
            Obligation.ADVISORY, "4.5.4.4", "detail.curve-range", "应力在 e–p 曲线范围内", "stress within the e–p curve", "");

    private static final String ON_A_DAY = "max(0, [k] × [S_c'] + [ΣS_t] + [S_s])";
    private static final Formula SHARE = Formula.of(
            "加荷即发生的沉降与主固结沉降之比", "settlement that comes at once, over primary", "4.5.4.4", "k", "[S] / [S_c] − 1", "");
    private static final Formula HANDOVER_DAY = Formula.of("交工时间", "day of handover", "4.5.4.4", "t_d", "", "d");
    private static final Formula LAST_DAY =
            Formula.of("路面使用年限末", "end of the pavement's life", "4.5.4.4", "t_p", "", "d");
    private static final Formula AT_HANDOVER = Formula.of(
            "交工时沉降（Sc' 为已加最大荷载的主固结沉降）",
            "settlement at handover (Sc' is the primary settlement of the greatest load so far)",
            "4.5.4.4",
            "S_td",
            ON_A_DAY,
            "mm");
    private static final Formula AT_END =
            Formula.of("使用年限末沉降", "settlement at the end of that life", "4.5.4.4", "S_tp", ON_A_DAY, "mm");
    private static final Formula REMAINING =
            Formula.of("工后沉降", "post-construction settlement", "4.5.4.4 (3)", "S_p", "max(0, [S_tp] − [S_td])", "mm");
    private static final Formula TILT = Formula.of(
            "新路肩与原路中线的工后沉降差引起的横坡",
            "cross-fall from the old centre line to the new shoulder",
            "4.4.2",
            "Δi",
            "[S_p] × (1 − [S_0/S]) / (10 × [x])",
            "%");

    private SettlementChecks() {}

    /**
     * Checks a forecast and returns its post-construction settlement.
     *
     * @param stiffened whether piles carry the new fill, so that it is not known to drag the old road down with it
     */
    public static double check(Forecast forecast, boolean stiffened, Assessment assessment) {
        Site site = forecast.site();
        Embankment embankment = site.embankment();
        double remaining = forecast.postConstruction();
        if (assessment.recording()) {
            explain(forecast, assessment, remaining);
        }
        assessment.check(
                embankment.widened() ? WIDENED : POST_CONSTRUCTION,
                remaining,
                Limits.settlement(site.basis().roadClass(), site.section().kind(), embankment.widened()));
        FinalSettlement settlement = forecast.settlement();
        if (embankment.widened()) {
            double follows = stiffened || settlement.total() == 0 ? 0 : settlement.at(0) / settlement.total();
            double offset = embankment.governingOffset();
            double tilt = assessment.step(TILT, remaining * (1 - follows) / (10 * offset), remaining, follows, offset);
            assessment.check(CROSS_FALL, tilt, Limits.CROSS_FALL);
        }
        if (assessment.recording()) {
            checkSurvey(settlement, site.profile(), assessment);
        }
        return remaining;
    }

    private static void checkSurvey(FinalSettlement settlement, Profile profile, Assessment assessment) {
        if (settlement.depth() > profile.depth() + 1e-6) {
            assessment.note(
                    "孔底以下按最后一层（%s）向下延伸计算。",
                    "Below the hole its last layer, %s, is taken to continue.",
                    profile.below(profile.depth()).layer().code());
            assessment.check(HOLE_DEPTH, profile.depth(), settlement.depth());
        }
        if (settlement.curveUse() > 1) {
            assessment.note(
                    "计算应力与试验最大压力之比；超出部分按曲线末段延长，沉降偏大。",
                    "The stress over the greatest pressure tested. The curve's last segment is continued, which"
                            + " overstates settlement.");
            assessment.check(CURVE_RANGE, settlement.curveUse(), 1);
        }
    }

    private static void explain(Forecast forecast, Assessment assessment, double remaining) {
        FinalSettlement settlement = forecast.settlement();
        Programme programme = forecast.programme();
        settlement.explain(assessment);
        double share = settlement.immediateShare();
        if (share != 0) {
            assessment.step(SHARE, share, settlement.total(), settlement.total() / (1 + share));
        }
        assessment.table(() -> stages(forecast));
        assessment.table(() -> parts(forecast));
        double before = onDay(forecast, assessment.step(HANDOVER_DAY, programme.handover()), AT_HANDOVER, assessment);
        double after = onDay(forecast, assessment.step(LAST_DAY, programme.end()), AT_END, assessment);
        assessment.step(REMAINING, remaining, after, before);
    }

    private static double onDay(Forecast forecast, double day, Formula formula, Assessment assessment) {
        return assessment.step(
                formula,
                forecast.settlementOn(day),
                forecast.settlement().immediateShare(),
                forecast.greatestPrimary(day),
                forecast.consolidated(day),
                forecast.secondary(day));
    }

    private static WorkTable stages(Forecast forecast) {
        TableBuilder table = new TableBuilder("加荷过程（含补方）", "Loading, with make-up fill")
                .column("起 (d)", "From (d)")
                .column("止 (d)", "To (d)")
                .symbols("H (m)", "p (kPa)", "P_v (kPa)", "S_c (mm)");
        for (int s = 0; s < forecast.stages().size(); s++) {
            Forecast.Stage stage = forecast.stages().get(s);
            double primary = 0;
            for (int part = 0; part < forecast.drainage().parts().size(); part++) {
                primary += forecast.primary(part, s);
            }
            table.row(stage.start(), stage.end(), stage.height(), stage.load(), stage.vacuum(), primary);
        }
        return table.build();
    }

    private static WorkTable parts(Forecast forecast) {
        TableBuilder table = new TableBuilder("固结分区（8.2.7）", "Consolidation by depth (8.2.7)")
                .column("深度 (m)", "Depth (m)")
                .symbols("C_v (m²/d)", "H (m)", "β_z (1/d)", "β_r (1/d)", "S_c (mm)", "S_t(t_d) (mm)", "S_t(t_p) (mm)");
        List<Drainage.Part> parts = forecast.drainage().parts();
        for (int p = 0; p < parts.size(); p++) {
            Drainage.Part part = parts.get(p);
            boolean sand = part.path() == 0;
            table.row(
                    Numbers.shown(part.top()) + "～" + Numbers.shown(part.bottom()),
                    sand ? "—" : part.coefficient(),
                    sand ? "—" : part.path(),
                    sand ? "—" : part.rate().vertical(),
                    sand ? "—" : part.rate().radial(),
                    forecast.primary(p, forecast.stages().size() - 1),
                    forecast.consolidated(p, forecast.programme().handover()),
                    forecast.consolidated(p, forecast.programme().end()));
        }
        return table.build();
    }
}
