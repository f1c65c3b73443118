package org.groundwork.geotech.consolidation;

import java.util.ArrayList;
import java.util.List;

/**
 * A deposit as finite volumes, and the flow between them. Each cell has the soil's mean pore pressure and, where a
 * drain passes, the drain's. Cells shrink towards every face, where gradients are steep.
 */
final class Cells {
    final int count;
    final double[] thickness;
    final Deposit.Bed[] bed;

    /** Conductance of the soil across the top of each cell, and the bottom of the last. */
    private final double[] soilFace;

    /** The same for the drain. */
    private final double[] drainFace;

    /** Conductance between each cell's soil and its drain. */
    private final double[] radial;

    private final boolean idealDrain;
    private final double[][] sweep;

    Cells(Deposit deposit, int resolution) {
        Drain drain = deposit.drain();
        double tip = drain == null ? 0 : Math.min(drain.length(), deposit.thickness());
        List<Double> sizes = new ArrayList<>();
        List<Deposit.Bed> beds = new ArrayList<>();
        double top = 0;
        for (Deposit.Bed next : deposit.beds()) {
            double drained = Math.max(0, Math.min(next.thickness(), tip - top));
            for (double part : new double[] {drained, next.thickness() - drained}) {
                int pieces = part < 1e-9 ? 0 : (int) Math.ceil(resolution * Math.max(0.02, part / deposit.thickness()));
                for (int i = 0; i < pieces; i++) {
                    sizes.add(part * (Math.cos(Math.PI * i / pieces) - Math.cos(Math.PI * (i + 1) / pieces)) / 2);
                    beds.add(next);
                }
            }
            top += next.thickness();
        }
        count = sizes.size();
        thickness = sizes.stream().mapToDouble(Double::doubleValue).toArray();
        bed = beds.toArray(Deposit.Bed[]::new);
        soilFace = new double[count + 1];
        drainFace = new double[count + 1];
        radial = new double[count];
        sweep = new double[count][6];
        idealDrain = drain == null || Double.isInfinite(drain.discharge());
        for (int i = 0; i <= count; i++) {
            boolean sealed = (i == 0 && !deposit.topDrained()) || (i == count && !deposit.bottomDrained());
            soilFace[i] = sealed ? 0 : 1 / (halfResistance(i - 1) + halfResistance(i));
        }
        if (drain != null) {
            connect(drain, tip, deposit);
        }
    }

    private double halfResistance(int i) {
        return i < 0 || i == count ? 0 : thickness[i] / (2 * bed[i].vertical() * bed[i].compressibility());
    }

    private void connect(Drain drain, double tip, Deposit deposit) {
        double cell = drain.cellDiameter() * drain.cellDiameter();
        double soilArea = Math.PI * (cell - drain.diameter() * drain.diameter()) / 4;
        double conductivity = idealDrain ? 0 : drain.discharge() / (deposit.waterWeight() * soilArea);
        double resistance = drain.exactResistance();
        double top = 0;
        for (int i = 0; i < count && top + thickness[i] / 2 < tip; i++) {
            radial[i] = 8 * bed[i].horizontal() * bed[i].compressibility() * thickness[i] / (resistance * cell);
            drainFace[i] = 2 * conductivity / (thickness[i] + (i == 0 ? 0 : thickness[i - 1]));
            if (i == count - 1 && deposit.bottomDrained()) {
                drainFace[count] = 2 * conductivity / thickness[i];
            }
            top += thickness[i];
        }
    }

    /**
     * One implicit step: solves storage × (u − start) = net inflow(u), a tridiagonal system of 2 × 2 blocks.
     *
     * @param storage m_v h / Δt of each cell
     * @param outlet the pressure at the top of the soil and of the drain: 0, or minus a vacuum
     */
    void solve(double[] storage, double[] start, double outlet, double[] pressure) {
        double[] above = {0, 0, 0, 0, outlet, outlet};
        for (int i = 0; i < count; i++) {
            double soil = soilFace[i];
            double well = drainFace[i];
            double a = storage[i] + soil + soilFace[i + 1] + radial[i] - soil * above[0];
            double b = -radial[i] - soil * above[1];
            double c = -radial[i] - well * above[2];
            double d = well + drainFace[i + 1] + radial[i] - well * above[3];
            double e = storage[i] * start[i] + soil * above[4];
            double f = well * above[5];
            if (well == 0) {
                c = 0;
                d = 1;
                f = outlet;
            }
            double inverse = 1 / (a * d - b * c);
            double[] row = sweep[i];
            row[0] = d * soilFace[i + 1] * inverse;
            row[1] = -b * drainFace[i + 1] * inverse;
            row[2] = -c * soilFace[i + 1] * inverse;
            row[3] = a * drainFace[i + 1] * inverse;
            row[4] = (d * e - b * f) * inverse;
            row[5] = (a * f - c * e) * inverse;
            above = row;
        }
        double soil = 0;
        double well = 0;
        for (int i = count - 1; i >= 0; i--) {
            double[] row = sweep[i];
            pressure[i] = row[0] * soil + row[1] * well + row[4];
            well = row[2] * soil + row[3] * well + row[5];
            soil = pressure[i];
        }
    }
}
