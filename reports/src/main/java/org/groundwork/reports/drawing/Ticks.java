package org.groundwork.reports.drawing;

import java.util.ArrayList;
import java.util.List;

/** Round values along an axis. */
public final class Ticks {
    private Ticks() {}

    /** The least of 1, 2 and 5 times a power of ten that cuts a range into no more than so many parts. */
    public static double step(double range, double parts) {
        double least = Math.max(range, 1e-3) / parts;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        for (int multiple : new int[] {1, 2, 5}) {
            if (multiple * power >= least) {
                return multiple * power;
            }
        }
        return 10 * power;
    }

    /** The multiples of a step from one value to another, both included. */
    public static List<Double> between(double from, double to, double step) {
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(from / step - 1e-9); i <= to / step + 1e-9; i++) {
            ticks.add(i * step);
        }
        return ticks;
    }
}
