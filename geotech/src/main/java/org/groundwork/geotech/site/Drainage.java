package org.groundwork.geotech.site;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.consolidation.ConsolidationRate;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.jspecify.annotations.Nullable;

/**
 * The compressible depth as parts that each consolidate at one rate, by DB33/T 904 8.2.7.
 *
 * <p>Sand that is thick enough divides the ground into deposits. In each, the soft soil is taken on its own thickness
 * and the firmer soil beneath it on that of the whole deposit: one mean degree for both would spread the soft soil's
 * settlement over a drainage path that it does not have, and understate what happens in the pavement's life.
 */
public record Drainage(List<Part> parts, @Nullable Drain drain) {
    /** From cm²/s to m²/day. */
    public static final double PER_DAY = 8.64;

    private static final ConsolidationRate AT_ONCE = new ConsolidationRate(1e6, 0);

    /**
     * Ground between two depths, in m. It takes {@code share} of the settlement between {@code zoneTop} and {@code
     * zoneBottom}: λ or 1 − λ of equation 24 where drains stop inside soft soil, otherwise all of it.
     *
     * @param coefficient the C_v of a uniform layer that is as slow, in m²/day
     * @param path the vertical drainage path, in m; 0 in sand
     */
    public record Part(
            double top,
            double bottom,
            double zoneTop,
            double zoneBottom,
            double coefficient,
            double path,
            ConsolidationRate rate) {

        double share() {
            return (bottom - top) / (zoneBottom - zoneTop);
        }
    }

    /** The ground between two draining layers. */
    record Span(double top, double bottom, boolean drainsBelow) {}

    /** What a drain serves: mean horizontal coefficient in m²/day and permeability in m/day. */
    public record Radial(Drain drain, double coefficient, double permeability) {
        double rate() {
            return drain.radialRate(coefficient, permeability);
        }
    }

    /** Down to a depth, with drains or without. */
    public static Drainage of(Site site, double depth, @Nullable Radial radial) {
        Needs needs = new Needs();
        List<Part> parts = new ArrayList<>();
        double reached = 0;
        for (Span span : spans(site, depth)) {
            addSand(parts, reached, span.top);
            addDeposit(parts, site, span, radial, needs);
            reached = span.bottom;
        }
        addSand(parts, reached, depth);
        needs.verify();
        return new Drainage(parts, radial == null ? null : radial.drain);
    }

    static void noteNeeds(Profile profile, Needs needs) {
        profile.beds().stream()
                .filter(bed -> !bed.layer().kind().drainsFreely())
                .forEach(bed -> needs.of(bed.layer(), SoilParameter.VERTICAL_CONSOLIDATION));
    }

    static List<Span> spans(Site site, double depth) {
        double least = site.basis().get(Factor.DRAINING_THICKNESS);
        List<Profile.Bed> beds = site.profile().beds();
        List<Span> spans = new ArrayList<>();
        double top = 0;
        for (int i = 0; i < beds.size() && beds.get(i).top() <= depth; ) {
            int next = i;
            while (next < beds.size() && beds.get(next).layer().kind().drainsFreely()) {
                next++;
            }
            if (next > i && (i == 0 || beds.get(next - 1).bottom() - beds.get(i).top() >= least)) {
                if (beds.get(i).top() > top) {
                    spans.add(new Span(top, beds.get(i).top(), true));
                }
                top = next == beds.size() ? depth : beds.get(next - 1).bottom();
            }
            i = Math.max(next, i + 1);
        }
        if (depth > top) {
            spans.add(new Span(top, depth, false));
        }
        return spans;
    }

    private static void addSand(List<Part> parts, double top, double bottom) {
        if (bottom > top) {
            parts.add(new Part(top, bottom, top, bottom, 0, 0, AT_ONCE));
        }
    }

    private static void addDeposit(List<Part> parts, Site site, Span span, @Nullable Radial radial, Needs needs) {
        double tip = radial == null ? span.top : Math.max(span.top, Math.min(span.bottom, radial.drain.length()));
        double soft = Math.max(tip, Math.min(span.bottom, site.profile().softBottom(span.bottom)));
        double rate = radial == null ? 0 : radial.rate();
        if (soft > span.top) {
            double coefficient = coefficient(site.profile(), span.top, soft, needs);
            double path = (soft - span.top) / (span.drainsBelow && soft == span.bottom ? 2 : 1);
            if (tip > span.top) {
                parts.add(new Part(
                        span.top,
                        tip,
                        span.top,
                        soft,
                        coefficient,
                        path,
                        ConsolidationRate.of(coefficient, path, rate)));
            }
            if (soft > tip) {
                parts.add(below(tip, soft, span.top, coefficient, path, (tip - span.top) / (soft - span.top), rate));
            }
        }
        if (span.bottom > soft) {
            double thickness = span.bottom - span.top;
            double coefficient = coefficient(site.profile(), span.top, span.bottom, needs);
            double path = thickness / (span.drainsBelow ? 2 : 1);
            parts.add(below(soft, span.bottom, soft, coefficient, path, (tip - span.top) / thickness, rate));
        }
    }

    /** Below drains the path is shortened by CECS 5.6.2-9 and -10, which errata.md supplies for equation 24. */
    private static Part below(
            double top, double bottom, double zoneTop, double coefficient, double path, double drained, double radial) {
        double vertical = ConsolidationRate.of(coefficient, path, 0).vertical();
        double shortened = path * (1 - drained * (1 - Math.sqrt(vertical / (vertical + radial))));
        return new Part(
                top, bottom, zoneTop, bottom, coefficient, shortened, ConsolidationRate.of(coefficient, shortened, 0));
    }

    /** By equivalent thickness: (H / Σ(h / √C_v))². A thin sand offers no resistance. */
    private static double coefficient(Profile profile, double top, double bottom, Needs needs) {
        double slowness = 0;
        for (Profile.Bed bed : profile.beds()) {
            double height = bed.within(top, bottom)
                    + (bed.bottom() == profile.depth() ? Math.max(0, bottom - Math.max(top, bed.bottom())) : 0);
            if (height > 0 && !bed.layer().kind().drainsFreely()) {
                slowness += height / Math.sqrt(PER_DAY * needs.of(bed.layer(), SoilParameter.VERTICAL_CONSOLIDATION));
            }
        }
        double root = (bottom - top) / Math.max(slowness, 1e-3);
        return root * root;
    }
}
