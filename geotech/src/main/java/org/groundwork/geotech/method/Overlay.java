package org.groundwork.geotech.method;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.site.Forecast;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.site.SurveyChecks;
import org.groundwork.geotech.text.Text;

/**
 * A change to the top of the ground or to the fill, on which another method, or none, is then built: replacement,
 * solidification, compaction or lightweight fill.
 */
public interface Overlay {

    /** Its own dimensions, for each size. */
    List<Map<Dimension, Double>> sizes(Setting setting, Grid grid);

    Works on(Setting setting, Map<Dimension, Double> size);

    /** Its dimensions in words. */
    Text summary(Treatment treatment);

    /** One size of an overlay on one section. */
    interface Works {

        /** The section as the works leave it. */
        Setting setting();

        default void checkLayout(Assessment assessment) {}

        /**
         * @param site as it was before the works
         * @param soilShare of the load that reaches the ground beside any piles; 0 if their own checks cover it
         */
        default void checkGround(Site site, double soilShare, Assessment assessment) {}

        default void checkSettled(Forecast forecast, Assessment assessment) {}

        SurveyChecks.Family family();

        void measure(Bill bill);

        List<Element> elements();
    }
}
