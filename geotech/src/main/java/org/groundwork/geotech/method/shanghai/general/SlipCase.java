package org.groundwork.geotech.method.shanghai.general;

import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.site.Embankment;

/**
 * A load on the ground, for a slip circle. Units are m and kPa, and widths are from the centre line.
 *
 * @param fill the weight of a heap of fill; 0 for level ground
 * @param live on the crest or, without a heap, between the toes
 */
public record SlipCase(
        Requirement check, double fill, double height, double toe, double crest, double live, Zone zone) {
    public static final Requirement LOADING = Standard.SHANGHAI.atLeast(
            Obligation.SHALL,
            "5.2.3",
            "stability.filled",
            "各级加载结束时的抗滑稳定",
            "stability at the end of each loading stage",
            "");
    public static final Requirement SERVICE = Standard.SHANGHAI.atLeast(
            Obligation.SHALL, "3.0.4", "stability.service", "使用期抗滑稳定", "stability in service", "");

    /**
     * Strength on a slip surface.
     *
     * @param friction tan φ, on the ground's own effective weight
     * @param loadFriction the same on the weight of the fill
     */
    public record Shear(double cohesion, double friction, double loadFriction) {}

    /** How a treatment changes the strength of a layer at a depth. */
    @FunctionalInterface
    public interface Change {
        Shear of(Profile.Bed bed, Shear natural, double depth, Needs needs);
    }

    /**
     * Treated ground, from the surface down.
     *
     * @param graded whether its strength varies with depth within a layer
     */
    public record Zone(double halfWidth, double depth, boolean graded, Change change) {
        public static final Zone NONE = new Zone(0, 0, false, (bed, natural, depth, needs) -> natural);

        /** Under the works and a margin beyond them. */
        public static Zone under(Works works, double margin, double depth, Change change) {
            return new Zone(toe(works) + margin, depth, false, change);
        }
    }

    private static double toe(Works works) {
        return (works.embankment() ? works.setting().embankment().baseWidth() : works.width()) / 2;
    }

    /** The finished embankment with its traffic, or the loaded yard. */
    public static SlipCase inService(Works works, Zone zone) {
        double toe = toe(works);
        if (!works.embankment()) {
            return new SlipCase(SERVICE, 0, 0, toe, toe, works.design(), zone);
        }
        Embankment fill = works.setting().embankment();
        return new SlipCase(
                SERVICE, fill.load(), fill.height(), toe, fill.crestWidth() / 2, works.design() - fill.load(), zone);
    }
}
