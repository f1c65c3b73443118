package org.groundwork.geotech.site;

import java.util.List;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.jspecify.annotations.Nullable;

/**
 * When the embankment is filled, unloaded, paved and handed over, in days from the start of filling.
 *
 * <p>Filling is in at most two stages: at the greatest rate of DB33/T 904 13.7.1 to a height that needs no gain of strength, then
 * evenly over the rest of the time allowed. A design is checked on this, and may be built faster where its fastest safe
 * schedule says so.
 *
 * @param fills the stages of filling
 * @param preloaded whether the fill rests at or above its final load before it is paved
 * @param paving the day on which any preload comes off and paving starts
 * @param end of the pavement's design life
 * @param limitingHeight that the stages follow from, in m; 0 if it is not known
 */
public record Programme(
        List<Fill> fills, boolean preloaded, double paving, double handover, double end, double limitingHeight) {
    public static final double MONTH = 365.25 / 12;

    /** m a day. */
    public static final double FILL_RATE = 0.25 / 7;

    /** The first stage is this share of the height that is just safe with no gain of strength, leaving room for make-up. */
    private static final double FAST_SHARE = 0.85;

    /** Filling that ends on a day at a height in m. It starts where the one before ended. */
    public record Fill(double day, double height) {}

    /** With a surcharge in m above the equal load, or with no preloading if that is null. */
    public static Programme of(Setting setting, @Nullable Double surcharge) {
        DesignBasis basis = setting.basis();
        Embankment embankment = setting.embankment();
        double top = surcharge == null ? embankment.subgradeHeight() : embankment.equalLoadHeight() + surcharge;
        double window = Math.max(basis.get(Factor.FILL_MONTHS) * MONTH, top / FILL_RATE);
        double limit = setting.limitingHeight().orElse(0);
        double fast = FAST_SHARE * limit / Limits.safetyFactor(basis.analysis().stability(), true);
        List<Fill> fills;
        if (fast >= top) {
            fills = List.of(new Fill(top / FILL_RATE, top));
        } else if (fast < 0.5 || fast > top - 0.1) {
            fills = List.of(new Fill(window, top));
        } else {
            fills = List.of(new Fill(fast / FILL_RATE, fast), new Fill(window, top));
        }
        double paving = window + (surcharge == null ? 0 : basis.get(Factor.PRELOAD_MONTHS) * MONTH);
        double handover = paving + basis.get(Factor.PAVING_MONTHS) * MONTH;
        double life = basis.find(Factor.PAVEMENT_LIFE).orElse(Limits.asphaltLife(basis.roadClass()));
        return new Programme(fills, surcharge != null, paving, handover, handover + life * 365.25, limit);
    }

    public Fill top() {
        return fills.get(fills.size() - 1);
    }

    Programme withFills(List<Fill> other) {
        double delay = Math.max(0, other.get(other.size() - 1).day - paving);
        return new Programme(other, preloaded, paving + delay, handover + delay, end + delay, limitingHeight);
    }
}
