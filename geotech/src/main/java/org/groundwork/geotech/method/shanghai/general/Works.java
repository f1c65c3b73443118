package org.groundwork.geotech.method.shanghai.general;

import java.util.Objects;
import java.util.OptionalDouble;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.settlement.Footing;
import org.groundwork.geotech.site.Embankment;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/**
 * What loads the ground of a section: an embankment, a yard or a footing. Units are m and kPa.
 *
 * @param width in plan; for an embankment, at its mean height
 * @param depth of the base
 * @param pressure the permanent load on the base, before any storeys are added
 * @param design p_d of 3.0.4, with any added storeys or traffic
 */
public record Works(
        Setting setting, double width, double length, double depth, double pressure, double added, double design) {
    /** Of a footing and the soil on it, in kN/m³ (4.2.2). */
    private static final double FOOTING_WEIGHT = 20;

    public static Works of(Setting setting) {
        Foundation base = setting.section().foundation();
        if (base == null) {
            double load = setting.embankment().load();
            double design = load + setting.basis().get(Factor.SH_TRAFFIC);
            return new Works(setting, setting.treatedWidth(), setting.section().length(), 0, load, 0, design);
        }
        double added = Objects.requireNonNullElse(base.addedPressure(), 0.0);
        double design = Objects.requireNonNullElse(base.designPressure(), base.pressure()) + added;
        return new Works(setting, base.width(), base.length(), base.depth(), base.pressure(), added, design);
    }

    public boolean embankment() {
        return setting.section().foundation() == null;
    }

    public boolean is(Foundation.Kind kind) {
        Foundation base = setting.section().foundation();
        return base != null && base.kind() == kind;
    }

    /** Whether it is fill or goods on open ground, which can slide on a circle. */
    public boolean heaped() {
        return embankment() || is(Foundation.Kind.YARD);
    }

    /** Whether it is an isolated or a strip footing, and not a loaded area. */
    public boolean footing() {
        return !heaped() && !is(Foundation.Kind.TANK);
    }

    public boolean strip() {
        Foundation base = setting.section().foundation();
        return base == null || base.strip();
    }

    /** Whether it stands already and takes added storeys. */
    public boolean existing() {
        return added > 0;
    }

    public boolean liquefiable() {
        return setting.section().flags().contains(SiteZone.Flag.LIQUEFIABLE);
    }

    /** In m², with a margin on every free side. */
    public double area(double margin) {
        return (width + 2 * margin) * (embankment() ? length : length + 2 * margin);
    }

    /** The share of the base's pressure that reaches a distance below it. */
    public double influence(double below) {
        if (embankment()) {
            Embankment fill = setting.embankment();
            return fill.influence(fill.governingOffset(), Math.max(below, 1e-3));
        }
        return new Footing(width, strip() ? Double.POSITIVE_INFINITY : length).vertical(below);
    }

    /** The same load from above on a base that is wider on each side; the new concrete adds its weight. */
    public Works enlarged(double margin) {
        double wider = width + 2 * margin;
        double longer = strip() ? length : length + 2 * margin;
        double own = FOOTING_WEIGHT * depth;
        double spread = own + (design - own) * width * length / (wider * longer);
        return new Works(setting, wider, Math.max(wider, longer), depth, pressure, added, spread);
    }

    /** The value of a factor that has a default. */
    public double factor(Factor factor) {
        return setting.basis().get(factor);
    }

    /** The value of a factor without a default, or NaN after noting that it is missing. */
    public double factor(Factor factor, Needs needs) {
        OptionalDouble value = setting.basis().find(factor);
        if (value.isEmpty()) {
            Text message = new Text("请填写设计参数“%s”（%s）", "set the factor “%s” (%s)");
            needs.add(new MissingInput(null, null, message.with(factor.label(), factor)));
        }
        return value.orElse(Double.NaN);
    }

    /** In mm, or NaN after noting that it is missing. */
    double allowableSettlement(Needs needs) {
        Foundation base = setting.section().foundation();
        if (base == null) {
            boolean general = setting.section().kind() == SectionKind.GENERAL;
            return factor(general ? Factor.SH_ROAD_SETTLEMENT : Factor.SH_APPROACH_SETTLEMENT, needs);
        }
        Double allowed = base.allowableSettlement();
        if (allowed == null) {
            Text message =
                    new Text("基础“%s”缺少容许沉降（按 DGJ08-11）", "foundation “%s” lacks its allowable settlement (DGJ08-11)");
            needs.add(new MissingInput(null, null, message.with(base.name())));
            return Double.NaN;
        }
        return allowed;
    }

    /** How far below the base the holes tell the ground, up to a limit, in m. */
    public double explored(double most) {
        return Math.min(most, setting.knownDepth() - depth);
    }
}
