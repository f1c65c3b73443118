package org.groundwork.geotech.site;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.consolidation.ConsolidationRate;
import org.groundwork.geotech.consolidation.Ramp;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;

/**
 * Settlement against time under a programme, in mm and days. Each change of load adds its own share of the primary
 * settlement at the rate of each part of the ground. Nothing is credited for rebound when a preload comes off.
 */
public final class Forecast {
    /** Secondary compression is counted from this degree of consolidation. */
    private static final double END_OF_PRIMARY = 0.9;

    /** A change of the load and the vacuum, in kPa, and of the fill's height, in m, that ends at these values. */
    record Stage(double start, double end, double height, double load, double vacuum) {}

    private final Site site;
    private final FinalSettlement settlement;
    private final Drainage drainage;
    private final Programme programme;
    private final Analysis analysis;
    private final List<Stage> stages;

    /** For each part and stage, the primary settlement that the load at the stage's end would cause. */
    private final double[][] primary;

    /** For each part and stage, the most that it has settled when the stage starts. */
    private final double[][] peak;

    private final double[] atHandover;

    public Forecast(Site site, FinalSettlement settlement, Drainage drainage, Programme programme) {
        this(site, settlement, drainage, programme, programme.top().height());
    }

    /** The make-up fill is placed in proportion to the height, up to {@code fullHeight}. */
    private Forecast(Site site, FinalSettlement settlement, Drainage drainage, Programme programme, double fullHeight) {
        this.site = site;
        this.settlement = settlement;
        this.drainage = drainage;
        this.programme = programme;
        analysis = site.basis().analysis();
        stages = stages(site.embankment(), programme, settlement.makeUp(), fullHeight);
        primary = new double[drainage.parts().size()][stages.size()];
        peak = new double[primary.length][stages.size()];
        atHandover = new double[primary.length];
        for (int p = 0; p < primary.length; p++) {
            Drainage.Part part = drainage.parts().get(p);
            for (int s = 0; s < stages.size(); s++) {
                Stage stage = stages.get(s);
                double load = stage.load + (part.rate().radial() > 0 ? stage.vacuum : 0);
                primary[p][s] = part.share() * settlement.primary(load, part.zoneTop(), part.zoneBottom());
                if (s > 0) {
                    boolean unloads = primary[p][s] < primary[p][s - 1];
                    peak[p][s] = Math.max(peak[p][s - 1], unloads ? superposed(p, stage.start) : 0);
                }
            }
            atHandover[p] = reached(p, programme.handover());
        }
    }

    private static List<Stage> stages(Embankment embankment, Programme programme, double makeUp, double fullHeight) {
        List<Stage> stages = new ArrayList<>();
        Programme.Vacuum vacuum = programme.vacuum();
        if (vacuum.pressure() > 0) {
            stages.add(new Stage(0, 1, 0, 0, vacuum.pressure()));
            if (programme.vacuumUnderFill() == 0) {
                stages.add(new Stage(vacuum.end(), vacuum.end(), 0, 0, 0));
            }
        }
        double day = vacuum.fillStart();
        for (Programme.Fill fill : programme.fills()) {
            double load = embankment.weight(fill.height()) + makeUp * fill.height() / fullHeight;
            stages.add(new Stage(day, fill.day(), fill.height(), load, programme.vacuumUnderFill()));
            day = fill.day();
        }
        if (programme.preloaded()) {
            double subgrade = embankment.subgradeHeight();
            stages.add(new Stage(
                    programme.paving(), programme.paving(), subgrade, embankment.weight(subgrade) + makeUp, 0));
        }
        double handover = programme.handover();
        stages.add(new Stage(programme.paving(), handover, embankment.height(), embankment.load() + makeUp, 0));
        if (embankment.settlingTraffic() > 0) {
            double load = embankment.load() + makeUp + embankment.settlingTraffic();
            stages.add(new Stage(handover, handover + 1, embankment.height(), load, 0));
        }
        return stages;
    }

    /** The same ground, filled another way and perhaps only part of the way. */
    Forecast refilled(List<Programme.Fill> fills) {
        return new Forecast(
                site,
                settlement,
                drainage,
                programme.withFills(fills),
                programme.top().height());
    }

    public Site site() {
        return site;
    }

    public FinalSettlement settlement() {
        return settlement;
    }

    public Drainage drainage() {
        return drainage;
    }

    public Programme programme() {
        return programme;
    }

    List<Stage> stages() {
        return stages;
    }

    private double superposed(int p, double day) {
        ConsolidationRate rate = drainage.parts().get(p).rate();
        double sum = 0;
        for (int s = 0; s < stages.size() && stages.get(s).start < day; s++) {
            double change = primary[p][s] - (s == 0 ? 0 : primary[p][s - 1]);
            sum += change * rate.degree(new Ramp(stages.get(s).start, stages.get(s).end, change), day, analysis);
        }
        return sum;
    }

    private double reached(int part, double day) {
        int stage = 0;
        while (stage + 1 < stages.size() && stages.get(stage + 1).start < day) {
            stage++;
        }
        return Math.max(peak[part][stage], superposed(part, day));
    }

    /** The primary settlement of one part by a day. */
    double consolidated(int part, double day) {
        if (day == programme.handover()) {
            return atHandover[part];
        }
        return Math.max(day > programme.handover() ? atHandover[part] : 0, reached(part, day));
    }

    double consolidated(double day) {
        double sum = 0;
        for (int p = 0; p < primary.length; p++) {
            sum += consolidated(p, day);
        }
        return sum;
    }

    /** The primary settlement that one part ends with under the load of a stage. */
    double primary(int part, int stage) {
        return primary[part][stage];
    }

    /** The primary settlement that the greatest load placed by a day would cause. */
    double greatestPrimary(double day) {
        double greatest = 0;
        double before = 0;
        for (int s = 0; s < stages.size(); s++) {
            double after = 0;
            for (double[] part : primary) {
                after += part[s];
            }
            double placed = new Ramp(stages.get(s).start, stages.get(s).end, 1).placed(day);
            greatest = placed > 0 ? Math.max(greatest, before + placed * (after - before)) : greatest;
            before = after;
        }
        return greatest;
    }

    /** Σ C_α h lg(t / t_p) / (1 + e) over the soft layers, when settlement is by its components. */
    double secondary(double day) {
        if (!settlement.creeps()) {
            return 0;
        }
        Needs needs = new Needs();
        double sum = 0;
        for (Drainage.Part part : drainage.parts()) {
            double lag = Math.log(8 / (Math.PI * Math.PI) / (1 - END_OF_PRIMARY))
                    / part.rate().beta();
            double cycles = Math.log10(Math.max(1, day / (programme.top().day() + lag)));
            for (Profile.Bed bed : site.profile().beds()) {
                double height = bed.within(part.top(), part.bottom());
                if (height > 0 && bed.soft()) {
                    double index = needs.of(bed.layer(), SoilParameter.SECONDARY_COMPRESSION);
                    sum += 1000 * height * cycles * index / (1 + needs.of(bed.layer(), SoilParameter.VOID_RATIO));
                }
            }
        }
        needs.verify();
        return sum;
    }

    public double settlementOn(double day) {
        return Math.max(0, settlement.immediateShare() * greatestPrimary(day) + consolidated(day) + secondary(day));
    }

    public double atHandover() {
        return settlementOn(programme.handover());
    }

    /** Equation 1 or 2. */
    public double total() {
        return settlement.total() + secondary(programme.end());
    }

    /** Equation 3. */
    public double postConstruction() {
        return Math.max(0, settlementOn(programme.end()) - atHandover());
    }

    /** The share of the load in place on a day that a part carries as effective stress. */
    double degree(int part, double day) {
        ConsolidationRate rate = drainage.parts().get(part).rate();
        double carried = 0;
        double inPlace = 0;
        double before = 0;
        for (Stage stage : stages) {
            if (stage.start < day) {
                Ramp ramp = new Ramp(stage.start, stage.end, stage.load - before);
                carried += ramp.amount() * rate.degree(ramp, day, analysis);
                inPlace += ramp.amount() * ramp.placed(day);
            }
            before = stage.load;
        }
        Programme.Vacuum vacuum = programme.vacuum();
        if (rate.radial() > 0 && vacuum.pressure() > 0 && day > vacuum.end()) {
            // The ground keeps the strength that an earlier vacuum gave it.
            carried = Math.max(carried, vacuum.pressure() * rate.degree(vacuum.end()));
        }
        return inPlace > 0 ? Math.max(0, Math.min(1, carried / inPlace)) : 0;
    }

    /** Fill and settlement at every change of load and at growing steps between. */
    public List<Figures.Moment> history() {
        List<Figures.Moment> moments = new ArrayList<>();
        moments.add(new Figures.Moment(0, 0, 0));
        for (Stage stage : stages) {
            extend(moments, stage.start, moments.get(moments.size() - 1).fillHeight());
            extend(moments, stage.end, stage.height);
        }
        extend(moments, programme.end(), site.embankment().height());
        return moments;
    }

    private void extend(List<Figures.Moment> moments, double day, double height) {
        Figures.Moment from = moments.get(moments.size() - 1);
        double days = day - from.day();
        int steps = days > 0 ? (int) Math.min(10, Math.ceil(days / 20)) : height == from.fillHeight() ? 0 : 1;
        double reached = from.settlement();
        for (int i = 1; i <= steps; i++) {
            double share = Math.pow((double) i / steps, 1.5);
            double then = i == steps ? day : from.day() + share * days;
            reached = Math.max(reached, settlementOn(then));
            moments.add(new Figures.Moment(then, from.fillHeight() + share * (height - from.fillHeight()), reached));
        }
    }
}
