package org.groundwork.geotech.method.shanghai.preloading;

import java.util.List;
import java.util.stream.IntStream;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.consolidation.Ramp;
import org.groundwork.geotech.method.shanghai.general.Works;

/**
 * When a preload is put on and taken off, in days and kPa.
 *
 * @param stages of the fill: equal ones, each followed by a rest as long as itself
 * @param vacuum from day 0; 0 for none
 */
record LoadPlan(List<Ramp> stages, double vacuum, double end) {
    static final double MONTH = 30;

    /** A vacuum is left this many days to steady before any fill goes on it (5.3.14). */
    private static final double STEADYING = 15;

    static LoadPlan ofFill(Works works, double fill) {
        double filling = works.factor(Factor.SH_FILL_MONTHS) * MONTH;
        return new LoadPlan(stages(works, fill, 0, filling), 0, filling + works.factor(Factor.SH_HOLD_MONTHS) * MONTH);
    }

    /** The fill takes the first half of the time that is left once the vacuum is steady. */
    static LoadPlan ofVacuum(Works works, double fill, double months) {
        double end = months * MONTH;
        return new LoadPlan(stages(works, fill, STEADYING, (end - STEADYING) / 2), works.factor(Factor.SH_VACUUM), end);
    }

    private static List<Ramp> stages(Works works, double fill, double start, double duration) {
        int count = fill > 0 ? (int) Math.round(works.factor(Factor.SH_STAGES)) : 0;
        double period = duration / (2 * count - 1);
        return IntStream.range(0, count)
                .mapToObj(i -> new Ramp(start + 2 * i * period, start + (2 * i + 1) * period, fill / count))
                .toList();
    }

    double fill() {
        return fill(end);
    }

    double fill(double day) {
        double placed = 0;
        for (Ramp stage : stages) {
            placed += stage.amount() * stage.placed(day);
        }
        return placed;
    }
}
