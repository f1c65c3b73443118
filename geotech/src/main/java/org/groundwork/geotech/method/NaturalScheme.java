package org.groundwork.geotech.method;

import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;

/** Ground that carries the fill itself, under any cushion and geogrid. */
public class NaturalScheme implements Scheme {
    /** θ of the settlement factor, without drains. */
    private static final double THETA = 0.9;

    protected final Cushion cushion;

    public NaturalScheme(Cushion cushion) {
        this.cushion = cushion;
    }

    @Override
    public final Setting setting() {
        return cushion.setting();
    }

    @Override
    public void checkLayout(Assessment assessment) {
        cushion.check(assessment);
    }

    @Override
    public FinalSettlement settlement(Site site) {
        return site.naturalSettlement(THETA);
    }

    @Override
    public Improvement improvement() {
        return Improvement.geogrid(cushion.reinforcement());
    }

    @Override
    public void measure(Bill bill) {
        cushion.measure(bill);
    }

    @Override
    public Layout layout() {
        return cushion.layout();
    }
}
