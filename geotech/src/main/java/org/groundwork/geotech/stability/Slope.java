package org.groundwork.geotech.stability;

import java.util.List;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Require;
import org.jspecify.annotations.Nullable;

/**
 * A cross-section with its loads. Units are m, kN and kPa, for each metre run; y is up. Slides move to the left:
 * {@link #mirrored} gives the other side.
 *
 * @param bottom no slip surface passes below it
 * @param water where it is above the ground, the water is ponded
 */
public record Slope(Polyline ground, List<SlopeLayer> layers, Polyline bottom, Water water, Actions actions) {

    /** A water table, if there is one, and the unit weight of water in kN/m³. */
    public record Water(@Nullable Polyline table, double unitWeight) {
        public static final Water NONE = new Water(null, 9.81);

        public Water {
            Require.between("gammaW", unitWeight, 5, 15);
        }
    }

    /** A tension crack at the head of every slide, and the depth of the water that stands in it. */
    public record Crack(double depth, double waterDepth) {
        public static final Crack NONE = new Crack(0, 0);

        public Crack {
            Require.notNegative("tensionCrack.depth", depth);
            Require.between("tensionCrack.waterDepth", waterDepth, 0, depth);
        }
    }

    /**
     * What acts on the soil besides its weight.
     *
     * @param seismic the share of the soil's weight that acts horizontally at each slice's centroid
     */
    public record Actions(
            List<Surcharge> surcharges,
            double seismic,
            List<Reinforcement> reinforcement,
            List<TreatedZone> zones,
            Crack crack) {

        public static final Actions NONE = new Actions(List.of(), 0, List.of(), List.of(), Crack.NONE);

        public Actions {
            surcharges = List.copyOf(surcharges);
            reinforcement = List.copyOf(reinforcement);
            zones = List.copyOf(zones);
            Require.between("kh", seismic, 0, 1);
        }
    }

    public Slope {
        layers = List.copyOf(layers);
        if (layers.isEmpty()) {
            throw new InputException("layers 至少需要一层土", "layers needs at least one soil");
        }
    }

    /** Reflected in x = 0, so that a slide to the right becomes one to the left. */
    public Slope mirrored() {
        Polyline table = water.table;
        return new Slope(
                ground.mirrored(),
                layers.stream().map(SlopeLayer::mirrored).toList(),
                bottom.mirrored(),
                new Water(table == null ? null : table.mirrored(), water.unitWeight),
                new Actions(
                        actions.surcharges.stream()
                                .map(s -> new Surcharge(-s.x2(), -s.x1(), s.pressure()))
                                .toList(),
                        actions.seismic,
                        actions.reinforcement.stream()
                                .map(r -> new Reinforcement(
                                        -r.x2(), -r.x1(), r.y(), r.force(), r.bond(), r.tangential(), r.active()))
                                .toList(),
                        actions.zones.stream()
                                .map(z -> new TreatedZone(
                                        -z.x2(),
                                        -z.x1(),
                                        z.bottom(),
                                        z.replacement(),
                                        z.pileShear(),
                                        z.vacuum(),
                                        z.pileMoment()))
                                .toList(),
                        actions.crack));
    }
}
