package org.groundwork.geotech.site;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.route.SectionKind;

/**
 * The quickest safe way to fill. Each lift takes the fewest whole days that keep, at every hole, the rate of filling
 * and of settlement within DB33/T 904 13.7.1 and the safety factor on reaching it within Table 3, given the strength
 * gained so far.
 */
public final class FastestFilling {
    private static final double LIFT = 0.5;

    /** A lift that needs longer than this, in days, cannot be built. */
    private static final int LONGEST = 730;

    private final List<Forecast> forecasts;
    private final List<StabilityChecks> stability;
    private final Improvement improvement;
    private final List<Programme.Fill> fills = new ArrayList<>();
    private final double settlementRate;

    private FastestFilling(List<Forecast> forecasts, Improvement improvement) {
        this.forecasts = forecasts;
        this.improvement = improvement;
        stability = forecasts.stream()
                .map(forecast -> new StabilityChecks(forecast.site()))
                .toList();
        Forecast first = forecasts.get(0);
        boolean drained = first.programme().preloaded() && !improvement.piled();
        double usual = drained && first.site().section().kind() != SectionKind.BRIDGE_APPROACH ? 15 : 10;
        settlementRate = first.programme().vacuumUnderFill() > 0 ? 20 : usual;
    }

    /** For one treatment's forecast at each hole; empty if the top cannot be reached safely. */
    public static List<Figures.Lift> of(List<Forecast> forecasts, Improvement improvement) {
        List<Forecast> onSoil = forecasts.stream()
                .filter(forecast -> !forecast.site().profile().beds().isEmpty())
                .toList();
        return onSoil.isEmpty() ? List.of() : new FastestFilling(onSoil, improvement).plan();
    }

    private List<Figures.Lift> plan() {
        double top = forecasts.get(0).programme().top().height();
        int count = (int) Math.ceil(top / LIFT - 1e-9);
        List<Figures.Lift> lifts = new ArrayList<>();
        double day = forecasts.get(0).programme().vacuum().fillStart();
        for (int i = 1; i <= count; i++) {
            double height = top * i / count;
            int safe = (int) Math.ceil(top / count / Programme.FILL_RATE - 1e-9) - 1;
            double factor = Double.NaN;
            while (Double.isNaN(factor)) {
                safe = fewestDays(day, safe, height);
                if (safe > LONGEST) {
                    return List.of();
                }
                factor = safetyFactor(day, safe, height, true);
            }
            lifts.add(new Figures.Lift(day, day + safe, height, factor));
            day += safe;
            fills.add(new Programme.Fill(day, height));
        }
        return lifts;
    }

    /** The fewest days, above a number that is too few, that the circles known so far allow; it may pass the longest. */
    private int fewestDays(double start, int tooFew, double height) {
        int unsafe = tooFew;
        int safe = tooFew + 1;
        while (safe <= LONGEST && Double.isNaN(safetyFactor(start, safe, height, false))) {
            unsafe = safe;
            safe = safe == LONGEST ? LONGEST + 1 : Math.min(LONGEST, 2 * safe);
        }
        while (safe - unsafe > 1) {
            int middle = (safe + unsafe) / 2;
            if (Double.isNaN(safetyFactor(start, middle, height, false))) {
                unsafe = middle;
            } else {
                safe = middle;
            }
        }
        return safe;
    }

    /** On reaching a height over so many days; NaN if that breaks a limit. */
    private double safetyFactor(double start, int days, double height, boolean search) {
        List<Programme.Fill> trial = new ArrayList<>(fills);
        Programme.Fill lift = new Programme.Fill(start + days, height);
        trial.add(lift);
        StabilityChecks.Look look = search ? StabilityChecks.Look.EVERYWHERE : StabilityChecks.Look.NO_FURTHER;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < forecasts.size(); i++) {
            Forecast forecast = forecasts.get(i).refilled(trial);
            double lastDay = forecast.settlementOn(lift.day() - 1e-3) - forecast.settlementOn(lift.day() - 1.001);
            if (lastDay > settlementRate) {
                return Double.NaN;
            }
            SlipModel model = new SlipModel(forecast.site(), LoadCase.filled(forecast, lift), improvement);
            double ratio = stability.get(i).screen("lift", model, look);
            if (ratio < 1) {
                return Double.NaN;
            }
            least = Math.min(least, ratio * model.required());
        }
        return least;
    }
}
