package org.groundwork.geotech.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The ground at one hole. Depths are in metres below the embankment's base, which is taken at the hole's mouth. */
public final class Profile {

    /** A layer between two depths. */
    public record Bed(Layer layer, double top, double bottom) {
        public double thickness() {
            return bottom - top;
        }

        /** The thickness that lies between two depths. */
        public double within(double from, double to) {
            return Math.max(0, Math.min(bottom, to) - Math.max(top, from));
        }

        /** A layer that is not yet classified counts as soft; its design cannot be signed in any case. */
        public boolean soft() {
            return !Boolean.FALSE.equals(layer.softness().soft());
        }
    }

    private final Hole hole;
    private final List<Bed> beds;
    private final @Nullable Bed rock;

    public Profile(Hole hole, GroundModel ground) {
        this.hole = hole;
        List<Bed> soil = new ArrayList<>();
        Bed base = null;
        double top = 0;
        for (Hole.Stratum stratum : hole.strata()) {
            Layer layer = ground.layer(stratum.layer());
            boolean continues =
                    !soil.isEmpty() && soil.get(soil.size() - 1).layer.code().equals(layer.code());
            soil.add(new Bed(layer, continues ? soil.remove(soil.size() - 1).top : top, stratum.bottomDepth()));
            top = stratum.bottomDepth();
        }
        // Rock with soil beneath it is a boulder or a lens, and is calculated on its own parameters.
        while (!soil.isEmpty() && soil.get(soil.size() - 1).layer.kind() == SoilKind.ROCK) {
            base = soil.remove(soil.size() - 1);
        }
        beds = List.copyOf(soil);
        rock = base;
    }

    private Profile(Hole hole, List<Bed> beds, @Nullable Bed rock) {
        this.hole = hole;
        this.beds = beds;
        this.rock = rock;
    }

    /** With the soil between two depths changed. */
    public Profile altered(double from, double to, UnaryOperator<Layer> change) {
        List<Bed> parts = new ArrayList<>();
        for (Bed bed : beds) {
            double[] cuts = {
                bed.top,
                Math.max(bed.top, Math.min(bed.bottom, from)),
                Math.max(bed.top, Math.min(bed.bottom, to)),
                bed.bottom
            };
            for (int i = 0; i < 3; i++) {
                if (cuts[i + 1] > cuts[i]) {
                    parts.add(new Bed(i == 1 ? change.apply(bed.layer) : bed.layer, cuts[i], cuts[i + 1]));
                }
            }
        }
        return new Profile(hole, List.copyOf(parts), rock);
    }

    public Hole hole() {
        return hole;
    }

    /** The soil above any bedrock. */
    public List<Bed> beds() {
        return beds;
    }

    public boolean endsOnRock() {
        return rock != null;
    }

    /** Of the bedrock, or else of the hole. */
    public double depth() {
        return rock != null ? rock.top : hole.depth();
    }

    /** What lies just below a depth: the bedrock or the last layer, beyond the end of the soil. */
    public Bed below(double depth) {
        for (Bed bed : beds) {
            if (bed.bottom > depth + 1e-9) {
                return bed;
            }
        }
        return rock != null ? rock : beds.get(beds.size() - 1);
    }

    public double softThickness() {
        return beds.stream().filter(Bed::soft).mapToDouble(Bed::thickness).sum();
    }

    /** The bottom of the last soft layer that starts above a depth; 0 if there is none. */
    public double softBottom(double above) {
        double bottom = 0;
        for (Bed bed : beds) {
            bottom = bed.soft() && bed.top < above ? bed.bottom : bottom;
        }
        return bottom;
    }

    /** The thickness of the crust (硬壳层) above the first soft layer. */
    public double crust() {
        return beds.stream().filter(Bed::soft).mapToDouble(Bed::top).findFirst().orElse(0);
    }

    /** The least of a parameter over the soft layers that have it. */
    public OptionalDouble leastInSoft(SoilParameter parameter) {
        return inSoft(parameter).min();
    }

    public OptionalDouble mostInSoft(SoilParameter parameter) {
        return inSoft(parameter).max();
    }

    private DoubleStream inSoft(SoilParameter parameter) {
        return beds.stream().filter(Bed::soft).flatMapToDouble(bed -> bed.layer.find(parameter).stream());
    }
}
