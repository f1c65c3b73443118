package org.groundwork.geotech.site;

import java.util.List;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.jspecify.annotations.Nullable;

/**
 * When the embankment is filled, unloaded, paved and handed over, in days from the start of work.
 *
 * <p>Filling is in at most two stages: at the greatest rate of DB33/T 904 13.7.1 to a height that needs no gain of
 * strength, then evenly over the rest of the time allowed. A design is checked on this, and may be built faster where
 * its fastest safe schedule says so.
 *
 * @param fills the stages of filling
 * @param preloaded whether the fill rests at or above its final load before it is paved
 * @param paving the day on which any preload comes off and paving starts
 * @param end of the pavement's design life
 * @param limitingHeight that the stages follow from, in m; 0 if it is not known
 */
public record Programme(
        List<Fill> fills,
        boolean preloaded,
        double paving,
        double handover,
        double end,
        double limitingHeight,
        Vacuum vacuum) {

    public static final double MONTH = 365.25 / 12;

    /** m a day. */
    public static final double FILL_RATE = 0.25 / 7;

    /** The first stage is this share of the height that is just safe with no gain, which leaves room for make-up. */
    private static final double FAST_SHARE = 0.85;

    /** Days of steady vacuum before filling on it starts (8.3.3 e). */
    private static final double VACUUM_LEAD = 10;

    /** Filling that ends on a day at a height in m. It starts where the one before ended. */
    public record Fill(double day, double height) {}

    /** A suction in kPa from day 0 to a day, and the day on which filling starts. */
    public record Vacuum(double pressure, double end, double fillStart) {
        public static final Vacuum NONE = new Vacuum(0, 0, 0);
    }

    /**
     * How a method loads the ground.
     *
     * @param surcharge in m above the equal load; null if the fill stops at the subgrade
     * @param restMonths between the time allowed for filling and the start of paving
     * @param vacuum in kPa
     * @param vacuumFirst months of vacuum that end before filling; 0 keeps any vacuum on until paving
     */
    public record Plan(@Nullable Double surcharge, double restMonths, double vacuum, double vacuumFirst) {

        /** A preload for all the months allowed, or else paving as soon as the fill is done. */
        public static Plan of(DesignBasis basis, @Nullable Double surcharge) {
            return new Plan(surcharge, surcharge == null ? 0 : basis.get(Factor.PRELOAD_MONTHS), 0, 0);
        }
    }

    public static Programme of(Setting setting, Plan plan) {
        DesignBasis basis = setting.basis();
        Embankment embankment = setting.embankment();
        Double surcharge = plan.surcharge;
        double top = surcharge == null ? embankment.subgradeHeight() : embankment.equalLoadHeight() + surcharge;
        double start = plan.vacuum == 0 ? 0 : plan.vacuumFirst > 0 ? plan.vacuumFirst * MONTH : VACUUM_LEAD;
        double filled = start + Math.max(basis.get(Factor.FILL_MONTHS) * MONTH, top / FILL_RATE);
        double limit = setting.limitingHeight().orElse(0);
        double fast = FAST_SHARE * limit / Limits.safetyFactor(basis.analysis().stability(), true);
        List<Fill> fills;
        if (fast >= top) {
            fills = List.of(new Fill(start + top / FILL_RATE, top));
        } else if (fast < 0.5 || fast > top - 0.1) {
            fills = List.of(new Fill(filled, top));
        } else {
            fills = List.of(new Fill(start + fast / FILL_RATE, fast), new Fill(filled, top));
        }
        double paving = filled + plan.restMonths * MONTH;
        double handover = paving + basis.get(Factor.PAVING_MONTHS) * MONTH;
        double life = basis.find(Factor.PAVEMENT_LIFE).orElse(Limits.asphaltLife(basis.roadClass()));
        Vacuum vacuum =
                plan.vacuum == 0 ? Vacuum.NONE : new Vacuum(plan.vacuum, plan.vacuumFirst > 0 ? start : paving, start);
        return new Programme(fills, surcharge != null, paving, handover, handover + life * 365.25, limit, vacuum);
    }

    public Fill top() {
        return fills.get(fills.size() - 1);
    }

    /** The suction that acts while the fill is placed, in kPa. */
    double vacuumUnderFill() {
        return vacuum.end > vacuum.fillStart ? vacuum.pressure : 0;
    }

    Programme withFills(List<Fill> other) {
        double delay = Math.max(0, other.get(other.size() - 1).day - paving);
        return new Programme(other, preloaded, paving + delay, handover + delay, end + delay, limitingHeight, vacuum);
    }
}
