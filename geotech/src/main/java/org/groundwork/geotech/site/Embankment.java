package org.groundwork.geotech.site;

import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.settlement.Trapezoid;
import org.groundwork.geotech.text.InputException;

/**
 * A section's embankment and its loads, in m, kN/m³ and kPa. Where an old road is widened on both sides, the load is
 * the difference of the two outlines.
 *
 * @param height to the road surface; at least the pavement and a levelling course
 * @param oldCrestWidth 0 for a new road
 * @param relief what lightweight fill takes off the load; negative where replaced ground is the heavier
 */
public record Embankment(
        double height,
        double crestWidth,
        double sideSlope,
        double oldCrestWidth,
        double fillWeight,
        double pavementThickness,
        double pavementWeight,
        double traffic,
        double relief) {

    /** Traffic adds to settlement up to this height (DB33/T 904 4.5.4.3). */
    private static final double LOW_FILL = 2.5;

    private static final Formula LOAD = Formula.of(
            "路堤与路面荷载", "load of fill and pavement", "4.5.4.5", "p_0", "[γ] × ([H] − [h_p]) + [γ_p] × [h_p]", "kPa");

    private static final Formula RELIEVED = Formula.of(
            "路堤与路面荷载（Δp 为轻质填料的减载，或置换增重的负值）",
            "load of fill and pavement (Δp is saved by light fill, or is minus the extra weight of replaced ground)",
            "4.5.4.5",
            "p_0",
            "[γ] × ([H] − [h_p]) + [γ_p] × [h_p] − [Δp]",
            "kPa");

    static Embankment of(Section section, DesignBasis basis) {
        double pavement = basis.get(Factor.PAVEMENT_THICKNESS);
        double old = section.flags().contains(SiteZone.Flag.WIDENING)
                ? basis.find(Factor.EXISTING_CREST_WIDTH).orElse(0)
                : 0;
        if (old >= section.crestWidth()) {
            throw new InputException(
                    "%s～%s：原有路基顶宽 %s m 不小于拼宽后的顶宽 %s m",
                    "%s to %s: the old crest, %s m, is no narrower than the widened one, %s m",
                    section.fromLabel(),
                    section.toLabel(),
                    old,
                    section.crestWidth());
        }
        return new Embankment(
                Math.max(section.fillHeight(), pavement + 0.1),
                section.crestWidth(),
                section.sideSlope(),
                old,
                basis.get(Factor.FILL_UNIT_WEIGHT),
                pavement,
                basis.get(Factor.PAVEMENT_UNIT_WEIGHT),
                basis.get(Factor.TRAFFIC_LOAD),
                0);
    }

    Embankment relieved(double more) {
        return new Embankment(
                height,
                crestWidth,
                sideSlope,
                oldCrestWidth,
                fillWeight,
                pavementThickness,
                pavementWeight,
                traffic,
                relief + more);
    }

    /** Of the fill at a height. Relief comes in proportion, up to the subgrade. */
    double weight(double fill) {
        return fillWeight * fill - relief * Math.min(1, fill / subgradeHeight());
    }

    public double baseWidth() {
        return crestWidth + 2 * sideSlope * height;
    }

    /** The width of the uniform strip that weighs as much as the new fill, or as one side of a widening. */
    public double loadedWidth() {
        return widened() ? (crestWidth - oldCrestWidth) / 2 : crestWidth + sideSlope * height;
    }

    public boolean widened() {
        return oldCrestWidth > 0;
    }

    /** Where settlement is calculated: on the centre line, or under the new shoulder of a widening. */
    public double governingOffset() {
        return widened() ? crestWidth / 2 : 0;
    }

    public double subgradeHeight() {
        return height - pavementThickness;
    }

    /** The height of fill that weighs as much as the finished embankment. */
    public double equalLoadHeight() {
        return subgradeHeight() + pavementWeight * pavementThickness / fillWeight;
    }

    /** Fill and pavement. */
    public double load() {
        return weight(subgradeHeight()) + pavementWeight * pavementThickness;
    }

    public double load(Assessment assessment) {
        return relief == 0
                ? assessment.step(LOAD, load(), fillWeight, height, pavementThickness, pavementWeight)
                : assessment.step(RELIEVED, load(), fillWeight, height, pavementThickness, pavementWeight, relief);
    }

    public double settlingTraffic() {
        return height <= LOW_FILL ? traffic : 0;
    }

    /** The share of the load that reaches a point. */
    public double influence(double offset, double depth) {
        return new Trapezoid(crestWidth, baseWidth()).vertical(offset, depth) - oldInfluence(offset, depth);
    }

    double oldInfluence(double offset, double depth) {
        return widened() ? old().vertical(offset, depth) : 0;
    }

    /** The share of the load by which vertical stress exceeds horizontal. */
    double deviator(double offset, double depth) {
        double horizontal = new Trapezoid(crestWidth, baseWidth()).horizontal(offset, depth)
                - (widened() ? old().horizontal(offset, depth) : 0);
        return influence(offset, depth) - horizontal;
    }

    private Trapezoid old() {
        return new Trapezoid(oldCrestWidth, oldCrestWidth + 2 * sideSlope * height);
    }
}
