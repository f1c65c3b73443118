package org.groundwork.geotech.method.preload;

import java.util.List;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.NaturalScheme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.SurveyChecks;

/** A drainage blanket, any geogrid in it, and a preload (DB33/T 904 8.1, 8.3.2). */
class PreloadScheme extends NaturalScheme {
    /** The least thickness of the blanket, in m (8.3.2 a). */
    static final double BLANKET = 0.5;

    static final int MOST_GEOGRID = 3;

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

    private final double surcharge;

    PreloadScheme(Setting setting, Treatment treatment) {
        super(Cushion.of(setting, BLANKET, treatment));
        surcharge = treatment.get(Dimension.SURCHARGE);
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
        super.checkLayout(assessment);
        if (setting().section().kind().adjoinsStructure()) {
            double share = 100 * surcharge / setting().embankment().height();
            assessment.check(ENOUGH_SURCHARGE, share, 20);
            assessment.check(LIMITED_SURCHARGE, share, 40);
        }
    }

    @Override
    public SurveyChecks.Family family() {
        return SurveyChecks.Family.DRAINAGE;
    }
}
