package org.groundwork.geotech.method.preload;

import java.util.List;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;

/** A drainage blanket, any geogrid in it, and a preload (DB33/T 904 8.1, 8.3.2). */
class PreloadScheme implements Scheme {
    /** The least thickness of the blanket, in m (8.3.2 a). */
    static final double BLANKET = 0.5;

    static final int MOST_GEOGRID = 3;

    private static final double THETA = 0.9;
    private static final Requirement ENOUGH_SURCHARGE = Standard.DB33.atLeast(
            Obligation.SHOULD,
            "8.1.2",
            "detail.least-surcharge",
            "构造物相邻路段超载比下限",
            "least surcharge beside a structure",
            "%");
    private static final Requirement LIMITED_SURCHARGE = Standard.DB33.atMost(
            Obligation.SHOULD,
            "8.1.2",
            "detail.most-surcharge",
            "构造物相邻路段超载比上限",
            "most surcharge beside a structure",
            "%");

    final Setting setting;
    final Treatment treatment;

    PreloadScheme(Setting setting, Treatment treatment) {
        this.setting = setting;
        this.treatment = treatment;
    }

    /** 20 to 40 % of the fill's height beside a structure (8.1.2 b); elsewhere none, or up to 2 m. */
    static List<Double> surcharges(Setting setting, Grid grid) {
        double height = setting.embankment().height();
        if (!setting.section().kind().adjoinsStructure()) {
            return grid.range(Dimension.SURCHARGE, 0, 2, 0.5);
        }
        return grid.values(
                Dimension.SURCHARGE,
                Stream.of(Math.ceil(2 * height - 1e-9), Math.rint(3 * height), Math.floor(4 * height + 1e-9))
                        .map(decimetres -> decimetres / 10)
                        .distinct()
                        .toList());
    }

    @Override
    public void checkLayout(Assessment assessment) {
        if (setting.section().kind().adjoinsStructure()) {
            double share = 100
                    * treatment.get(Dimension.SURCHARGE)
                    / setting.embankment().height();
            assessment.check(ENOUGH_SURCHARGE, share, 20);
            assessment.check(LIMITED_SURCHARGE, share, 40);
        }
    }

    @Override
    public FinalSettlement settlement(Site site) {
        return site.naturalSettlement(THETA);
    }

    @Override
    public Improvement improvement() {
        return Improvement.geogrid(
                treatment.get(Dimension.GEOGRID_LAYERS) * setting.basis().get(Factor.GEOGRID_STRENGTH));
    }

    @Override
    public void measure(Bill bill) {
        bill.addCushion(BLANKET, treatment.get(Dimension.GEOGRID_LAYERS));
    }

    @Override
    public Layout layout() {
        return new Layout(setting.treatedWidth(), null, BLANKET, null, null, null, List.of());
    }
}
