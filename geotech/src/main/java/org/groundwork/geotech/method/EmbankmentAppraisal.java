package org.groundwork.geotech.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Checks;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.design.Treatment;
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
import org.groundwork.geotech.site.SurveyChecks;
import org.groundwork.geotech.site.ThinLayerSliding;
import org.jspecify.annotations.Nullable;

/** An embankment on soft ground, checked to DB33/T 904. */
final class EmbankmentAppraisal extends Appraisal {
    private static final Requirement FILL_TIME = Standard.DB33.atMost(
            Obligation.SHALL,
            "13.7.1",
            "detail.fill-time",
            "按 0.25 m/7 d 填筑所需时间",
            "time to fill at 0.25 m in 7 days",
            "d");

    private final Setting original;
    private final Setting setting;
    private final double restMonths;

    private final Scheme scheme;
    private final Programme programme;
    private final List<Assessment> assessments = new ArrayList<>();
    private final List<Forecast> forecasts = new ArrayList<>();
    private final List<Figures.Slip> slips = new ArrayList<>();
    private @Nullable Forecast governing;
    private double settlement = -1;

    EmbankmentAppraisal(Setting original, Scheme scheme, Treatment treatment, Depth depth) {
        super(depth);
        this.original = original;
        setting = scheme.setting();
        this.scheme = scheme;
        Programme.Plan plan = scheme.plan(
                Programme.Plan.of(setting.basis(), treatment.dimensions().get(Dimension.SURCHARGE)));
        restMonths = plan.restMonths();
        programme = Programme.of(setting, plan);
        Assessment layout = assess(null);
        scheme.checkLayout(layout);
        double height = programme.top().height();
        layout.check(
                FILL_TIME, height / Programme.FILL_RATE, setting.basis().get(Factor.FILL_MONTHS) * Programme.MONTH);
        if (recording()) {
            SurveyChecks.check(original, scheme.family(), layout);
        }
        Improvement improvement = scheme.improvement();
        List<Site> sites = setting.sites();
        for (int i = 0; i < sites.size() && wanted(); i++) {
            Site site = sites.get(i);
            Assessment ground = assess(site);
            assessments.add(ground);
            site.checkClassified(ground);
            scheme.checkGround(site, ground);
            if (!improvement.piled()) {
                ThinLayerSliding.check(
                        site, Math.max(height, setting.embankment().height()), improvement.reinforcement(), ground);
            }
        }
        for (int i = 0; i < sites.size() && wanted(); i++) {
            checkSettlement(sites.get(i), improvement.piled(), assessments.get(i));
        }
    }

    private void checkSettlement(Site site, boolean piled, Assessment assessment) {
        assessment.attempt(SettlementChecks.POST_CONSTRUCTION, () -> {
            FinalSettlement total = scheme.settlement(site);
            Forecast forecast = new Forecast(site, total, scheme.drainage(site, total.depth(), assessment), programme);
            double remaining = SettlementChecks.check(forecast, piled, assessment);
            scheme.checkSettled(forecast, assessment);
            forecasts.add(forecast);
            if (remaining > settlement) {
                settlement = remaining;
                governing = forecast;
            }
        });
    }

    @Override
    public double screenSlips(List<StabilityChecks> stability) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < forecasts.size() && least >= 1; i++) {
            least = Math.min(least, stability.get(i).screen(forecasts.get(i), scheme.improvement()));
        }
        return least;
    }

    /** Adds the slip checks and, with the working, the numerical check of the governing hole. */
    @Override
    public void complete() {
        for (int i = 0; i < setting.sites().size(); i++) {
            Site site = setting.sites().get(i);
            Assessment assessment = assessments.get(i);
            Optional<Forecast> forecast = forecasts.stream()
                    .filter(found -> found.site().equals(site))
                    .findFirst();
            if (forecast.isEmpty()) {
                new StabilityChecks(site).notEvaluated(List.copyOf(assessment.missing()), assessment);
                continue;
            }
            slips.addAll(new StabilityChecks(site).check(forecast.get(), scheme.improvement(), assessment));
            if (assessment.recording() && forecast.get().equals(governing)) {
                NumericalCheck.check(forecast.get(), assessment);
            }
        }
    }

    private boolean evaluated() {
        return forecasts.size() == setting.sites().size();
    }

    @Override
    public @Nullable Double gradedSettlement() {
        return evaluated() ? settlement : null;
    }

    @Override
    public Site site() {
        return governing == null ? original.sites().get(0) : original.at(governing.site());
    }

    /** The make-up fill is measured for the mean settlement of the holes, and left out while that is unknown. */
    @Override
    public Bill bill() {
        Bill bill = new Bill(setting);
        scheme.measure(bill);
        double sunk = 0;
        for (int i = 0; evaluated() && i < forecasts.size(); i++) {
            sunk += forecasts.get(i).atHandover() / forecasts.size();
        }
        bill.addEarthworks(programme, sunk);
        return bill;
    }

    @Override
    public boolean tapered() {
        return scheme.tapered();
    }

    @Override
    public boolean priced() {
        return evaluated();
    }

    @Override
    public Performance performance() {
        Double total = evaluated() && governing != null ? governing.total() : null;
        Optional<Check> slip = checks().stream().filter(StabilityChecks::isSlip).min(Checks.WORST_FIRST);
        return new Performance(total, gradedSettlement(), slip.map(Check::value).orElse(null));
    }

    @Override
    public Layout layout() {
        Layout own = scheme.layout();
        return programme.preloaded() || restMonths > 0
                ? own.preloaded(programme.top().height(), restMonths)
                : own;
    }

    @Override
    public @Nullable Figures figures() {
        Forecast forecast = governing;
        if (forecast == null || !evaluated()) {
            return null;
        }
        List<Check> checks = checks();
        List<Figures.Slip> shown = slips.stream()
                .filter(slip -> checks.stream()
                        .anyMatch(check ->
                                check.id().equals(slip.check()) && slip.hole().equals(check.hole())))
                .sorted(Comparator.comparingInt(
                        slip -> checks.stream().map(Check::id).toList().indexOf(slip.check())))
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
