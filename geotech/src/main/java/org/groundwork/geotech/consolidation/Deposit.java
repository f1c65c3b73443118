package org.groundwork.geotech.consolidation;

import java.util.List;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Require;
import org.jspecify.annotations.Nullable;

/**
 * Layers that consolidate together, from the top down. Units are m, days and kPa.
 *
 * @param drain it discharges at the top, and at the bottom if it reaches a drained one
 */
public record Deposit(
        List<Bed> beds,
        boolean topDrained,
        boolean bottomDrained,
        @Nullable Drain drain,
        double waterWeight) {

    /**
     * One layer. Its permeability is coefficient × compressibility × the unit weight of water.
     *
     * @param vertical c_v in m²/day
     * @param horizontal c_h in m²/day
     * @param compressibility m_v in 1/kPa, on first loading
     * @param swelling m_v on unloading and reloading
     * @param influence the share of the surface load that reaches it
     */
    public record Bed(
            double thickness,
            double vertical,
            double horizontal,
            double compressibility,
            double swelling,
            double influence) {}

    public Deposit {
        beds = List.copyOf(beds);
        if (beds.isEmpty()) {
            throw new InputException("layers 至少需要一层土", "layers needs at least one soil");
        }
        Require.between("gammaW", waterWeight, 5, 15);
        for (int i = 0; i < beds.size(); i++) {
            Bed bed = beds.get(i);
            String name = "layers[" + i + "].";
            Require.between(name + "h", bed.thickness, 1e-6, 1e4);
            Require.between(name + "cv", bed.vertical, 0, 1e9);
            Require.between(name + "ch", bed.horizontal, 0, 1e9);
            Require.positive(name + "mv", bed.compressibility);
            Require.between(name + "mvUnload", bed.swelling, 1e-4 * bed.compressibility, bed.compressibility);
            Require.notNegative(name + "influence", bed.influence);
        }
    }

    public double thickness() {
        return beds.stream().mapToDouble(Bed::thickness).sum();
    }
}
