package org.groundwork.geotech.route;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Turns stations into chainages (桩号) and back. A station is a true distance along the route in metres; it equals the
 * chainage up to the first broken chain (断链).
 *
 * @param prefix the letters of a chainage, such as {@code K} or {@code ZK}
 * @param breaks in order along the route
 */
public record Stationing(String prefix, List<ChainBreak> breaks) {

    /** The point at which chainage {@code arriving} is renamed {@code onward}. */
    public record ChainBreak(double arriving, double onward) {}

    public Stationing {
        breaks = List.copyOf(breaks);
    }

    /** The chainage at a station, such as {@code K12+340.5}. At a break it is the arriving one. */
    public String label(double station) {
        double shift = 0;
        for (ChainBreak chainBreak : breaks) {
            if (station <= chainBreak.arriving + shift) {
                break;
            }
            shift += chainBreak.arriving - chainBreak.onward;
        }
        long millimetres = Math.round((station - shift) * 1000);
        long size = Math.abs(millimetres);
        String decimals = String.format(Locale.ROOT, ".%03d", size % 1000).replaceAll("\\.?0+$", "");
        return String.format(
                Locale.ROOT,
                "%s%s%d+%03d%s",
                millimetres < 0 ? "-" : "",
                prefix,
                size / 1_000_000,
                size / 1000 % 1000,
                decimals);
    }

    /** The stations that bear a chainage: none in the gap of a short chain (短链), two on a long chain (长链). */
    public List<Double> stations(double chainage) {
        Set<Double> found = new LinkedHashSet<>();
        double shift = 0;
        double start = Double.NEGATIVE_INFINITY;
        for (ChainBreak chainBreak : breaks) {
            if (chainage >= start && chainage <= chainBreak.arriving) {
                found.add(chainage + shift);
            }
            shift += chainBreak.arriving - chainBreak.onward;
            start = chainBreak.onward;
        }
        if (chainage >= start) {
            found.add(chainage + shift);
        }
        return List.copyOf(found);
    }
}
