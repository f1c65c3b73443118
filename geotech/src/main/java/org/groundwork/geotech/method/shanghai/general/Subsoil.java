package org.groundwork.geotech.method.shanghai.general;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.stability.Circle;
import org.groundwork.geotech.stability.Slip;
import org.jspecify.annotations.Nullable;

/** The ground of one hole under the works. Depths are in m below the ground. It caches, and is for one thread. */
public final class Subsoil {
    /** Compression is summed until the added stress falls to this share of the self-weight stress (5.2.12). */
    public static final double CUT_OFF = 0.1;

    /** From this degree of consolidation an existing building has stopped settling (13.0.3). */
    private static final double SETTLED = 0.85;

    /**
     * A sublayer below the base.
     *
     * @param influence its mean share of the base's pressure
     * @param stress what is still to compress it, in kPa
     * @param natural its compression if left untreated, in mm
     */
    public record Lamina(Column.Sublayer soil, double top, double influence, double stress, double natural) {
        public double bottom() {
            return soil.bottom();
        }

        public double thickness() {
            return soil.bottom() - top;
        }

        /** The share of it that lies between two depths. */
        public double share(double from, double to) {
            return Math.max(0, Math.min(bottom(), to) - Math.max(top, from)) / thickness();
        }
    }

    private record Key(String hole) {}

    private final Site site;
    private final Works works;
    private final Column column;
    private final Map<Integer, List<Circle>> circles = new HashMap<>();
    private @Nullable List<Lamina> laminae;
    private double weakDepth = Double.NaN;

    private Subsoil(Site site, Works works) {
        this.site = site;
        this.works = works;
        column = new Column(site.profile(), site.waterDepth(), depth -> 0, depth -> 0);
    }

    /** One for each hole of the section. */
    public static List<Subsoil> under(Works works) {
        Setting setting = works.setting();
        return setting.sites().stream()
                .map(site -> setting.shared(
                        new Key(site.profile().hole().id()), Subsoil.class, () -> new Subsoil(site, works)))
                .toList();
    }

    public Site site() {
        return site;
    }

    public Profile profile() {
        return site.profile();
    }

    public Works works() {
        return works;
    }

    public Column column() {
        return column;
    }

    /** Those that lie, in part at least, between two depths. */
    public List<Profile.Bed> beds(double from, double to) {
        List<Profile.Bed> found = new ArrayList<>();
        for (Profile.Bed bed : profile().beds()) {
            if (bed.within(from, to) > 1e-9) {
                found.add(bed);
            }
        }
        return found;
    }

    /** Σ l × a parameter between two depths. */
    public double sum(SoilParameter parameter, double from, double to, Needs needs) {
        double sum = 0;
        for (Profile.Bed bed : beds(from, to)) {
            sum += bed.within(from, to) * needs.of(bed.layer(), parameter);
        }
        return sum;
    }

    /** The effective self-weight stress γ_0 d, in kPa. */
    public double overburden(double depth, Needs needs) {
        double soil = Math.min(depth, profile().depth());
        return sum(SoilParameter.UNIT_WEIGHT, 0, soil, needs)
                - Column.WATER_WEIGHT * Math.max(0, soil - site.waterDepth());
    }

    /** The base's permanent pressure less the soil that it replaces, in kPa. */
    public double netPressure(Needs needs) {
        return Math.max(0, works.pressure() - overburden(works.depth(), needs));
    }

    /** The share of an existing building's settlement that counts as over: 1 once it has settled, 0 for new works. */
    public double settledShare(Needs needs) {
        double degree = works.existing() ? works.factor(Factor.SH_OLD_DEGREE, needs) : 0;
        return degree >= SETTLED ? 1 : degree;
    }

    /** The pressure on the base that is still to cause settlement, in kPa. */
    public double drivingPressure(Needs needs) {
        return works.added() + (1 - settledShare(needs)) * netPressure(needs);
    }

    /**
     * From the base to the compressible depth.
     *
     * @throws NotEvaluated if a layer above that depth lacks its weight or compressibility
     */
    public List<Lamina> laminae() {
        if (laminae == null) {
            laminae = below(works.depth(), true);
        }
        return laminae;
    }

    /** The same for the load moved down to a depth, where piles end. Earlier loads have not compressed that soil. */
    public List<Lamina> laminaeBelow(double depth) {
        return below(depth, false);
    }

    private List<Lamina> below(double base, boolean precompressed) {
        Needs needs = site.needs();
        double driving = drivingPressure(needs);
        double old = precompressed ? netPressure(needs) : driving;
        double whole = precompressed ? old + works.added() : driving;
        double over = precompressed ? settledShare(needs) : 0;
        needs.verify();
        List<Lamina> found = new ArrayList<>();
        for (Column.Sublayer soil : column.sublayers()) {
            double top = Math.max(base, soil.top());
            double height = soil.bottom() - top;
            if (height > 1e-6) {
                double upper = works.influence(top - base);
                if (upper * whole <= CUT_OFF * soil.initial()) {
                    return found;
                }
                double influence =
                        (upper + 4 * works.influence(top + height / 2 - base) + works.influence(soil.bottom() - base))
                                / 6;
                double natural =
                        soil.compress(influence * whole, height) - over * soil.compress(influence * old, height);
                found.add(new Lamina(soil, top, influence, influence * driving, natural));
            }
        }
        if (!column.missing().isEmpty()) {
            throw new NotEvaluated(column.missing());
        }
        return found;
    }

    /** @throws NotEvaluated as {@link #laminae} does */
    public double compressibleDepth() {
        List<Lamina> all = laminae();
        return all.isEmpty() ? works.depth() : all.get(all.size() - 1).bottom();
    }

    /** The circles on which earlier sizes failed in one of their load cases. */
    List<Circle> failedCircles(int loadCase) {
        return circles.computeIfAbsent(loadCase, key -> new ArrayList<>());
    }

    /**
     * The depth of the critical circle where untreated ground would slide, and otherwise 0.
     *
     * @throws NotEvaluated if a strength or the safety factor is missing
     */
    double weakDepth() {
        if (Double.isNaN(weakDepth)) {
            CircleCheck bare = new CircleCheck(this, SlipCase.inService(works, SlipCase.Zone.NONE), 0);
            weakDepth = bare.critical()
                    .filter(slip -> slip.safetyFactor() < bare.required())
                    .map(Slip::arc)
                    .map(arc -> -arc.lowest())
                    .orElse(0.0);
        }
        return weakDepth;
    }
}
