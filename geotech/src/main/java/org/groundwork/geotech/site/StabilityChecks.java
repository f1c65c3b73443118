package org.groundwork.geotech.site;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.stability.Arc;
import org.groundwork.geotech.stability.Circle;
import org.groundwork.geotech.stability.Slip;

/**
 * The checks on overall stability (DB33/T 904 4.4.3, 4.5.4.5) for the sizes of a section at one site: the end of each
 * stage of filling, service, and an earthquake where the project has one.
 */
public final class StabilityChecks {
    private static final Requirement FIRST_STAGE =
            slip("stability.first-stage", "第一级填筑末稳定", "stability after the first stage");
    private static final Requirement FILLED =
            slip("stability.filled", "填筑（预压）至顶时稳定", "stability at the top of the fill");
    private static final Requirement SERVICE = slip("stability.service", "运营期稳定", "stability in service");
    private static final Requirement SEISMIC = slip("stability.seismic", "地震工况稳定", "stability in an earthquake");
    private static final Requirement RELIABLE = Standard.DB33.atLeast(
            Obligation.ADVISORY, "4.5.4.6", "stability.convergence", "条分法迭代可靠", "the method of slices converges", "");

    /** A size whose known circles clear the limit by this much is looked at no further until it is proposed. */
    private static final double CLEAR = 1.02;

    private static final int REMEMBERED = 3;

    /** The last critical circles of a load case. */
    private final Map<String, Deque<Circle>> known = new HashMap<>();

    private final Site site;

    /** How far to look beyond the known circles, unless they already fail. Without any, there is always a search. */
    enum Look {
        NO_FURTHER,
        NEAR_IF_CLOSE,
        EVERYWHERE
    }

    private record Case(Requirement requirement, LoadCase load) {}

    public StabilityChecks(Site site) {
        this.site = site;
    }

    private static Requirement slip(String id, String zh, String en) {
        return Standard.DB33.atLeast(Obligation.SHALL, "4.4.3", id, zh, en, "");
    }

    /** Whether a check is one of these. */
    public static boolean isSlip(Check check) {
        return check.clause().equals(SERVICE.clause()) && check.id().startsWith("stability.");
    }

    private List<Case> cases(Forecast forecast) {
        List<Case> cases = new ArrayList<>();
        if (site.profile().beds().isEmpty()) {
            return cases;
        }
        List<Programme.Fill> fills = forecast.programme().fills();
        for (int i = 0; i < fills.size(); i++) {
            cases.add(new Case(i + 1 < fills.size() ? FIRST_STAGE : FILLED, LoadCase.filled(forecast, fills.get(i))));
        }
        cases.add(new Case(SERVICE, LoadCase.inService(forecast, 0)));
        double seismic = site.basis().get(Factor.SEISMIC_COEFFICIENT);
        if (seismic > 0) {
            cases.add(new Case(SEISMIC, LoadCase.inService(forecast, seismic)));
        }
        return cases;
    }

    /**
     * The least safety factor over its limit, found quickly. Any circle bounds the critical one from above, so a value
     * below 1 is certain; a value well above 1 may come from earlier sizes' circles, and {@link #check} has the last
     * word. The first stage, which is safe by its choice of height, is left to it too.
     */
    public double screen(Forecast forecast, Improvement improvement) {
        double least = Double.POSITIVE_INFINITY;
        for (Case next : cases(forecast)) {
            if (next.requirement.equals(FIRST_STAGE)) {
                continue;
            }
            SlipModel model = new SlipModel(forecast.site(), next.load, improvement);
            least = Math.min(least, screen(next.requirement.id() + improvement.piled(), model, Look.NEAR_IF_CLOSE));
            if (least < 1) {
                break;
            }
        }
        return least;
    }

    /** The least safety factor found, over its limit. */
    double screen(String key, SlipModel model, Look look) {
        Deque<Circle> circles = known.computeIfAbsent(key, id -> new ArrayDeque<>());
        double ratio = Double.POSITIVE_INFINITY;
        Arc weakest = null;
        for (Circle circle : circles) {
            Optional<Arc> arc = model.arcOf(circle);
            double found = arc.isEmpty() ? Double.NaN : model.safetyFactor(arc.get()) / model.required();
            if (found < ratio) {
                ratio = found;
                weakest = arc.get();
            }
        }
        boolean enough = look == Look.NO_FURTHER || (look == Look.NEAR_IF_CLOSE && ratio > CLEAR);
        if (weakest != null && (ratio < 1 || enough)) {
            return ratio;
        }
        Optional<Arc> arc = weakest == null || look == Look.EVERYWHERE
                ? model.criticalArc()
                : Optional.of(model.criticalNear(weakest));
        if (arc.isEmpty()) {
            return 0;
        }
        circles.addFirst(arc.get().circle());
        if (circles.size() > REMEMBERED) {
            circles.removeLast();
        }
        return Math.min(ratio, model.safetyFactor(arc.get()) / model.required());
    }

    /**
     * Searches every load case, and returns their figures if the assessment is recording. If it is not, the first stage
     * is left out, as in screening.
     */
    public List<Figures.Slip> check(Forecast forecast, Improvement improvement, Assessment assessment) {
        List<Figures.Slip> figures = new ArrayList<>();
        for (Case next : cases(forecast)) {
            if (next.requirement.equals(FIRST_STAGE) && !assessment.recording()) {
                continue;
            }
            assessment.attempt(next.requirement, () -> {
                SlipModel model = new SlipModel(site, next.load, improvement);
                Optional<Slip> found = model.criticalArc().flatMap(model::critical);
                if (found.isEmpty()) {
                    assessment.note("没有一个滑面的计算收敛。", "No slip surface converged.");
                    assessment.unmet(next.requirement);
                    return;
                }
                Slip slip = found.get();
                if (assessment.recording()) {
                    if (next.requirement.equals(FIRST_STAGE)) {
                        SlipWorking.explainLimit(site, forecast.programme().limitingHeight(), assessment);
                    }
                    SlipWorking.explain(site, next.load, model.consolidated(), improvement, slip, assessment);
                    figures.add(model.figure(next.requirement, slip));
                }
                assessment.check(next.requirement, slip.safetyFactor(), model.required());
                if (model.unconverged() > 0 || !slip.reliable()) {
                    assessment.note(
                            "%s：%s 个试算滑面未收敛，未计入最小值；或最危险滑面坡脚处 mα < 0.2。",
                            "%s: %s trial surfaces did not converge and are left out, or mα is below 0.2 at the toe.",
                            next.requirement.title(),
                            model.unconverged());
                    assessment.unmet(RELIABLE);
                }
            });
        }
        return figures;
    }

    /** For a site whose settlement, and so its load and gain of strength, is not known. */
    public void notEvaluated(List<MissingInput> forSettlement, Assessment assessment) {
        assessment.attempt(SERVICE, () -> {
            SlipModel.strengths(site);
            throw new NotEvaluated(forSettlement);
        });
    }
}
