package org.groundwork.geotech.method.loess;

import java.util.stream.Stream;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.UnderlyingLayer;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** One size of a treatment for collapsible loess, on one section. Lengths are in m. */
interface LoessWorks {
    /** Of lime soil, over a treatment that is not itself a cushion (5.1.7). */
    double CAP = 0.5;

    /** Beyond each toe or edge: the least of 5.1.4, as the ditch is not known. */
    double MARGIN = 3;

    /** How far below the base collapse is removed. */
    double depth();

    default void checkLayout(Assessment assessment) {}

    /** The base is the depth from which it works. */
    default void checkGround(Site site, double base, Assessment assessment) {}

    void measure(Bill bill);

    Layout layout();

    static double width(Setting setting) {
        Foundation foundation = setting.section().foundation();
        return (foundation == null ? setting.treatedWidth() : foundation.width()) + 2 * MARGIN;
    }

    static double area(Setting setting) {
        Foundation foundation = setting.section().foundation();
        return width(setting) * (foundation == null ? setting.section().length() : foundation.length());
    }

    /** With its cap, above the parts given. */
    static Layout capped(Setting setting, @Nullable GridPattern pattern, Element... parts) {
        double base = UnderlyingLayer.base(setting.section());
        Element cap = Element.layer(new Text("石灰土垫层", "lime-soil cap"), base - CAP, base, width(setting));
        return new Layout(
                width(setting),
                pattern,
                CAP,
                null,
                null,
                null,
                Stream.concat(Stream.of(parts), Stream.of(cap)).toList());
    }
}
