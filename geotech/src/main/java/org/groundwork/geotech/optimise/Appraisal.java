package org.groundwork.geotech.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.site.FastestFilling;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Forecast;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.NumericalCheck;
import org.groundwork.geotech.site.Programme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.SettlementChecks;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.StabilityChecks;
import org.groundwork.geotech.site.ThinLayerSliding;
import org.jspecify.annotations.Nullable;

/**
 * One size of one method, checked at every hole of its section. Each check is reported from the hole where it is
 * worst. Slips, which cost the most, are checked only when asked for.
 */
final class Appraisal {
    private static final Requirement FILL_TIME = Standard.DB33.atMost(
            Obligation.SHALL, "13.7.1", "detail.fill-time", "按 0.25 m/7 d 填筑所需时间", "time to fill at 0.25 m in 7 days", "d");

    /** How much of an appraisal is wanted. */
    enum Depth {
        /** Stop at the first check that blocks. */
        UNTIL_BLOCKED,
        ALL_CHECKS,
        WITH_WORKING
    }

    private final Setting setting;
    private final Treatment treatment;
    private final Scheme scheme;
    private final Programme programme;
    private final List<Assessment> assessments = new ArrayList<>();
    private final List<Forecast> forecasts = new ArrayList<>();
    private final List<Figures.Slip> slips = new ArrayList<>();
    private @Nullable Forecast governing;
    private double settlement = -1;

    Appraisal(Setting setting, TreatmentMethod method, Treatment treatment, Depth depth) {
        this.setting = setting;
        this.treatment = treatment;
        scheme = method.scheme(setting, treatment);
        programme = Programme.of(setting, treatment.dimensions().get(Dimension.SURCHARGE));
        boolean recording = depth == Depth.WITH_WORKING;
        Assessment layout = new Assessment(null, recording);
        assessments.add(layout);
        scheme.checkLayout(layout);
        double height = programme.top().height();
        layout.check(FILL_TIME, height / Programme.FILL_RATE, setting.basis().get(Factor.FILL_MONTHS) * Programme.MONTH);
        Improvement improvement = scheme.improvement();
        List<Site> sites = setting.sites();
        for (int i = 0; i < sites.size() && (depth != Depth.UNTIL_BLOCKED || !blocked()); i++) {
            Site site = sites.get(i);
            Assessment ground = new Assessment(site.profile().hole().id(), recording);
            assessments.add(ground);
            site.checkClassified(ground);
            scheme.checkGround(site, ground);
            if (!improvement.piled()) {
                ThinLayerSliding.check(
                        site, Math.max(height, setting.embankment().height()), improvement.reinforcement(), ground);
            }
        }
        for (int i = 0; i < sites.size() && (depth != Depth.UNTIL_BLOCKED || !blocked()); i++) {
            checkSettlement(sites.get(i), improvement.piled(), assessments.get(i + 1));
        }
    }

    private void checkSettlement(Site site, boolean piled, Assessment assessment) {
        assessment.attempt(SettlementChecks.POST_CONSTRUCTION, () -> {
            FinalSettlement total = scheme.settlement(site);
            Forecast forecast = new Forecast(site, total, scheme.drainage(site, total.depth(), assessment), programme);
            double remaining = SettlementChecks.check(forecast, piled, assessment);
            forecasts.add(forecast);
            if (remaining > settlement) {
                settlement = remaining;
                governing = forecast;
            }
        });
    }

    

    boolean blocked() {
        for (Assessment assessment : assessments) {
            if (assessment.blocked()) {
                return true;
            }
        }
        return false;
    }

    /** Whether it fails by sliding on a thin layer, which geogrid can cure. */
    boolean slides() {
        for (Assessment assessment : assessments) {
            for (int i = 0; assessment.blocked() && i < assessment.checks().size(); i++) {
                if (ThinLayerSliding.fails(assessment.checks().get(i))) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean discouraged() {
        return assessments.stream().anyMatch(Assessment::discouraged);
    }

    /**
     * The least safety factor over its limit, as {@link StabilityChecks#screen} finds it.
     *
     * @param stability for each hole
     * @throws NotEvaluated if a layer lacks a strength
     */
    double screenSlips(List<StabilityChecks> stability) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < forecasts.size() && least >= 1; i++) {
            least = Math.min(least, stability.get(i).screen(forecasts.get(i), scheme.improvement()));
        }
        return least;
    }

    /** Adds the slip checks and, with the working, the numerical check of the governing hole. */
    Appraisal complete() {
        for (int i = 0; i < setting.sites().size(); i++) {
            Site site = setting.sites().get(i);
            Assessment assessment = assessments.get(i + 1);
            Optional<Forecast> forecast =
                    forecasts.stream().filter(found -> found.site().equals(site)).findFirst();
            if (forecast.isEmpty()) {
                new StabilityChecks(site).notEvaluated(List.copyOf(assessment.missing()), assessment);
                continue;
            }
            slips.addAll(new StabilityChecks(site).check(forecast.get(), scheme.improvement(), assessment));
            if (assessment.recording() && forecast.get().equals(governing)) {
                NumericalCheck.check(forecast.get(), assessment);
            }
        }
        return this;
    }

    /** Settlement first, then stability and bearing, then detailing. */
    List<Check> checks() {
        Map<String, Check> worst = new LinkedHashMap<>();
        for (Assessment assessment : assessments) {
            for (Check check : assessment.checks()) {
                worst.merge(check.id(), check, (a, b) -> Checks.WORST_FIRST.compare(b, a) < 0 ? b : a);
            }
        }
        return worst.values().stream().sorted(Checks.AS_READ).toList();
    }

    List<MissingInput> missing() {
        return assessments.stream()
                .flatMap(assessment -> assessment.missing().stream())
                .distinct()
                .toList();
    }

    private boolean evaluated() {
        return forecasts.size() == setting.sites().size();
    }

    /** Post-construction, in mm, at the hole where it is greatest. */
    @Nullable
    Double settlement() {
        return evaluated() ? settlement : null;
    }

    /** The hole whose settlement governs. */
    Site site() {
        return governing == null ? setting.sites().get(0) : governing.site();
    }

    /** The make-up fill is measured for the mean settlement of the holes, and left out while that is unknown. */
    Bill bill() {
        Bill bill = new Bill(setting);
        scheme.measure(bill);
        double sunk = 0;
        for (int i = 0; evaluated() && i < forecasts.size(); i++) {
            sunk += forecasts.get(i).atHandover() / forecasts.size();
        }
        bill.addEarthworks(programme, sunk);
        return bill;
    }

    SizedSection.Option option() {
        return new SizedSection.Option(treatment, bill().cost(), settlement(), scheme.tapered());
    }

    @Nullable
    Double cost() {
        return evaluated() ? bill().cost() : null;
    }

    Performance performance() {
        Double total = evaluated() && governing != null ? governing.total() : null;
        Optional<Check> slip = checks().stream().filter(StabilityChecks::isSlip).min(Checks.WORST_FIRST);
        return new Performance(total, settlement(), slip.map(Check::value).orElse(null));
    }

    Layout layout() {
        Layout own = scheme.layout();
        return !programme.preloaded()
                ? own
                : new Layout(
                        own.treatedWidth(),
                        own.pattern(),
                        own.cushionThickness(),
                        own.capThickness(),
                        programme.top().height(),
                        setting.basis().get(Factor.PRELOAD_MONTHS));
    }

    /** Of a completed appraisal with its working; null if settlement was not evaluated. */
    @Nullable
    Figures figures() {
        Forecast forecast = governing;
        if (forecast == null || !evaluated()) {
            return null;
        }
        List<Check> checks = checks();
        List<Figures.Slip> shown = slips.stream()
                .filter(slip -> checks.stream()
                        .anyMatch(check -> check.id().equals(slip.check()) && slip.hole().equals(check.hole())))
                .sorted(Comparator.comparingInt(slip -> checks.stream().map(Check::id).toList().indexOf(slip.check())))
                .toList();
        double shoulder = setting.embankment().crestWidth() / 2;
        double toe = setting.embankment().baseWidth() / 2;
        FinalSettlement total = forecast.settlement();
        double creep = total.total() > 0 ? forecast.total() / total.total() : 1;
        return new Figures(
                forecast.history(),
                programme.handover(),
                DoubleStream.of(0, shoulder / 2, shoulder, (shoulder + toe) / 2, toe, toe + 5)
                        .mapToObj(offset -> new Figures.Offset(offset, creep * total.at(offset)))
                        .toList(),
                shown,
                missing().isEmpty() ? FastestFilling.of(forecasts, scheme.improvement()) : List.of());
    }
}
