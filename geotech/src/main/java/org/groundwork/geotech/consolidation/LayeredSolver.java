package org.groundwork.geotech.consolidation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One-dimensional consolidation of layers with a drain at equal strain, under any history of load and vacuum. Space is
 * in finite volumes; time is stepped by a two-stage L-stable method, in steps that grow from each change of rate.
 */
public final class LayeredSolver {

    /** How finely to divide depth and time. */
    public enum Accuracy {
        /** To about 0.0002 of the final settlement. */
        FINE(300, 1.12),
        /** To about 0.005 of it. */
        ROUGH(40, 1.5);

        private final int cells;
        private final double growth;

        Accuracy(int cells, double growth) {
            this.cells = cells;
            this.growth = growth;
        }
    }

    private static final double STAGE = 1 - Math.sqrt(0.5);

    private final Cells cells;
    private final List<Ramp> load;
    private final List<Ramp> vacuum;
    private final Accuracy accuracy;
    private final double[] effective;
    private final double[] greatest;
    private final double[] modulus;
    private final double[] storage;
    private final double[] start;
    private final double[] first;
    private final double[] second;
    private final boolean swellsLess;

    private LayeredSolver(Deposit deposit, List<Ramp> load, List<Ramp> vacuum, Accuracy accuracy) {
        this.load = load;
        this.vacuum = vacuum;
        this.accuracy = accuracy;
        cells = new Cells(deposit, accuracy.cells);
        effective = new double[cells.count];
        greatest = new double[cells.count];
        storage = new double[cells.count];
        start = new double[cells.count];
        first = new double[cells.count];
        second = new double[cells.count];
        modulus = Arrays.stream(cells.bed)
                .mapToDouble(Deposit.Bed::compressibility)
                .toArray();
        swellsLess = deposit.beds().stream().anyMatch(bed -> bed.swelling() < bed.compressibility());
    }

    /**
     * The settlement in m on each day, in the order given.
     *
     * @param load changes of the surface load, in kPa
     * @param vacuum changes of the suction at the surface and the head of the drain, in kPa
     */
    public static double[] settlement(
            Deposit deposit, List<Ramp> load, List<Ramp> vacuum, double[] days, Accuracy accuracy) {
        return new LayeredSolver(deposit, load, vacuum, accuracy).run(days);
    }

    /**
     * The settlement in m that first loading to a load and a vacuum, in kPa, ends with. A vacuum seeps away towards a
     * drained bottom, so its part is the steady state of the flow.
     */
    public static double finalSettlement(Deposit deposit, double load, double vacuum) {
        Cells cells = new Cells(deposit, Accuracy.FINE.cells);
        double[] storage = new double[cells.count];
        Arrays.setAll(storage, i -> 1e-15 * cells.bed[i].compressibility() * cells.thickness[i]);
        double[] pressure = new double[cells.count];
        cells.solve(storage, new double[cells.count], -vacuum, pressure);
        double sum = 0;
        for (int i = 0; i < cells.count; i++) {
            sum += (load * cells.bed[i].influence() - pressure[i])
                    * cells.bed[i].compressibility()
                    * cells.thickness[i];
        }
        return sum;
    }

    private double[] run(double[] days) {
        NavigableSet<Double> changes = new TreeSet<>();
        Stream.concat(load.stream(), vacuum.stream())
                .forEach(ramp -> changes.addAll(List.of(ramp.start() + 0.0, ramp.end() + 0.0)));
        NavigableSet<Double> stops = new TreeSet<>(changes);
        Arrays.stream(days).forEach(stops::add);
        double lastDay = Arrays.stream(days).max().orElse(0);
        Map<Double, Double> found = new HashMap<>();
        double now = stops.first();
        for (double stop : stops.headSet(lastDay, true)) {
            Double change = changes.floor(now);
            if (change != null) {
                double least = (stop - change) / accuracy.cells / 4;
                while (now < stop) {
                    double step = Math.max(least, (now - change) * (accuracy.growth - 1));
                    double next = now + 1.2 * step >= stop || now + step == now ? stop : now + step;
                    advance(now, next);
                    now = next;
                }
            }
            now = stop;
            found.put(stop, settlement());
        }
        return Arrays.stream(days).map(day -> found.getOrDefault(day, 0.0)).toArray();
    }

    /** Loads are taken just inside the step, so that a sudden change at either end falls on the right side of it. */
    private void advance(double from, double to) {
        double step = to - from;
        double middle = from + STAGE * step;
        double middleLoad = total(load, middle);
        double endLoad = total(load, Math.nextDown(to));
        for (int pass = 0; pass < (swellsLess ? 6 : 1); pass++) {
            for (int i = 0; i < cells.count; i++) {
                storage[i] = modulus[i] * cells.thickness[i] / (STAGE * step);
                start[i] = middleLoad * cells.bed[i].influence() - effective[i];
            }
            cells.solve(storage, start, -total(vacuum, middle), first);
            for (int i = 0; i < cells.count; i++) {
                double gained = (start[i] - first[i]) * (1 - STAGE) / STAGE;
                start[i] = endLoad * cells.bed[i].influence() - effective[i] - gained;
            }
            cells.solve(storage, start, -total(vacuum, Math.nextDown(to)), second);
            for (int i = 0; i < cells.count && swellsLess; i++) {
                double next = endLoad * cells.bed[i].influence() - second[i];
                if (Math.abs(next - effective[i]) > 1e-9) {
                    modulus[i] = (strain(i, next) - strain(i, effective[i])) / (next - effective[i]);
                }
            }
        }
        for (int i = 0; i < cells.count; i++) {
            effective[i] = endLoad * cells.bed[i].influence() - second[i];
            greatest[i] = Math.max(greatest[i], effective[i]);
        }
    }

    private double strain(int i, double stress) {
        double peak = Math.max(greatest[i], stress);
        return cells.bed[i].compressibility() * peak - cells.bed[i].swelling() * (peak - stress);
    }

    private double settlement() {
        double sum = 0;
        for (int i = 0; i < cells.count; i++) {
            sum += strain(i, effective[i]) * cells.thickness[i];
        }
        return sum;
    }

    private static double total(List<Ramp> ramps, double day) {
        double sum = 0;
        for (Ramp ramp : ramps) {
            sum += ramp.amount() * ramp.placed(day);
        }
        return sum;
    }
}
