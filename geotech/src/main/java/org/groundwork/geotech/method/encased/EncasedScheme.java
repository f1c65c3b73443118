package org.groundwork.geotech.method.encased;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.method.composite.CompositeGround;
import org.groundwork.geotech.method.composite.FlexiblePiles;
import org.groundwork.geotech.method.preload.DrainGrid;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.site.Drainage;
import org.groundwork.geotech.site.FinalSettlement;
import org.groundwork.geotech.site.Improvement;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.jspecify.annotations.Nullable;

/** One size of encased piles. Lengths are in m. */
final class EncasedScheme implements Scheme {
    private static final double CUSHION = 0.5;

    private static final Requirement BEARING = Standard.ENCASED.atLeast(
            Obligation.SHALL, "5.4.1", "bearing.composite", "复合地基承载力", "bearing of the composite ground", "kPa");
    private static final Requirement BUCKLING = Standard.ENCASED.atLeast(
            Obligation.ADVISORY, "5.4.4", "bearing.buckling", "桩体屈曲荷载", "buckling load of a pile", "kN");
    private static final Requirement SLEEVE = Standard.ENCASED.atLeast(
            Obligation.SHALL, "4.4.1", "detail.sleeve", "筒袋抗拉强度", "strength of the sleeve", "kN/m");
    private static final Requirement SPACING = Standard.ENCASED.atMost(
            Obligation.SHALL, "5.3.5", "detail.encased-spacing", "桩间距", "spacing of the piles", "m");
    private static final Requirement LENGTH = Standard.ENCASED.atMost(
            Obligation.SHOULD, "5.3.5", "detail.encased-length", "桩长", "length of the piles", "m");
    private static final Requirement LIQUEFIABLE = Standard.ENCASED.atLeast(
            Obligation.SHALL,
            "5.3.5",
            "ground.liquefiable",
            "桩长达到液化处理深度",
            "piles pass through the liquefiable soil",
            "m");
    private static final Requirement DRAINED = Standard.ENCASED.atLeast(
            Obligation.SHALL, "5.5.5", "detail.long-drains", "排水板达到压缩层底", "drains reach the compressible depth", "m");

    private final EncasedPiles kind;
    private final Cushion cushion;
    private final FlexiblePiles piles;
    private final EncasedPile pile;
    private final @Nullable DrainGrid drains;
    private final double surcharge;

    EncasedScheme(EncasedPiles kind, Setting setting, Treatment treatment) {
        this.kind = kind;
        cushion = Cushion.of(setting, CUSHION, treatment);
        piles = FlexiblePiles.of(treatment);
        pile = new EncasedPile(setting.basis(), kind.granular(), piles.diameter());
        drains = kind.drained() ? DrainGrid.of(setting, piles.spacing(), treatment.get(Dimension.DRAIN_LENGTH)) : null;
        surcharge = treatment.dimensions().getOrDefault(Dimension.SURCHARGE, 0.0);
    }

    /** 0 unless the section is flagged and the project gives it. */
    static double liquefiableDepth(Setting setting) {
        return flagged(setting, SiteZone.Flag.LIQUEFIABLE)
                ? setting.basis().find(Factor.LIQUEFIABLE_DEPTH).orElse(0)
                : 0;
    }

    private static boolean flagged(Setting setting, SiteZone.Flag flag) {
        return setting.section().flags().contains(flag);
    }

    /** The compressible depth, as far as the soil above it needs draining. */
    static double drainedDepth(Site site) {
        double depth = 0;
        for (Column.Sublayer slice : site.column().sublayers()) {
            if (slice.influence() * site.embankment().load() > Column.STRESS_RATIO * slice.initial()
                    && !slice.layer().kind().drainsFreely()) {
                depth = slice.bottom();
            }
        }
        return depth;
    }

    @Override
    public Setting setting() {
        return cushion.setting();
    }

    /** One more row beyond each toe, or on liquefiable ground a third of its depth and at least 5 m (5.3.5). */
    private double width() {
        boolean liquefiable = flagged(setting(), SiteZone.Flag.LIQUEFIABLE);
        return setting().treatedWidth()
                + 2 * (liquefiable ? Math.max(5, liquefiableDepth(setting()) / 3) : piles.spacing());
    }

    @Override
    public void checkLayout(Assessment assessment) {
        pile.resistingMoment(assessment);
        if (flagged(setting(), SiteZone.Flag.SALINE)) {
            assessment.note(
                    "盐渍土中不宜用聚酯、聚酰胺或玻璃纤维筒袋；垫层顶面设复合土工膜。",
                    "In saline soil, polyester, polyamide and glass sleeves are unsuitable; a geomembrane covers the cushion.");
        }
        assessment.check(SLEEVE, setting().basis().get(Factor.SLEEVE_STRENGTH), 30);
        assessment.check(SPACING, piles.spacing(), 3);
        assessment.check(LENGTH, piles.length(), kind.lengthLimit());
        if (flagged(setting(), SiteZone.Flag.LIQUEFIABLE)) {
            assessment.attempt(
                    LIQUEFIABLE,
                    () -> assessment.check(
                            LIQUEFIABLE, piles.length(), Needs.factor(setting().basis(), Factor.LIQUEFIABLE_DEPTH)));
        }
        cushion.check(assessment);
    }

    @Override
    public void checkGround(Site site, Assessment assessment) {
        Shaft.checkExplored(site.profile(), piles.length(), assessment);
        piles.checkBearing(BEARING, site, pile::capacity, surcharge, assessment);
        if (drains != null) {
            assessment.check(DRAINED, drains.length(), drainedDepth(site));
        }
        if (assessment.recording()) {
            assessment.attempt(BUCKLING, () -> {
                Needs needs = new Needs();
                Shaft shaft = Shaft.of(site.profile(), piles.length(), SoilParameter.MIXING_PILE_FRICTION, needs);
                needs.verify();
                double load = pile.bucklingLoad(piles.length(), shaft.meanFriction(), assessment);
                assessment.check(BUCKLING, load, pile.capacity(Assessment.silent()));
            });
        }
    }

    @Override
    public FinalSettlement settlement(Site site) {
        return CompositeGround.settlement(site, piles.length(), piles.replacement(), pile.modulus());
    }

    @Override
    public Drainage drainage(Site site, double depth, Assessment assessment) {
        if (drains != null) {
            return drains.drainage(site, depth, assessment);
        }
        if (!kind.granular()) {
            return Drainage.of(site, depth, null);
        }
        double cell = FlexiblePiles.PATTERN.cellDiameter(piles.spacing());
        Drain drain = new Drain(piles.diameter(), cell, 1, 1, Double.POSITIVE_INFINITY, piles.length());
        return DrainGrid.drainage(setting(), site, depth, drain, assessment);
    }

    @Override
    public Improvement improvement() {
        double moment = pile.resistingMoment(Assessment.silent()) / FlexiblePiles.PATTERN.cellArea(piles.spacing());
        return new Improvement(cushion.reinforcement(), 0, 0, piles.length(), moment);
    }

    @Override
    public void measure(Bill bill) {
        cushion.measure(bill);
        double area = width() * setting().section().length();
        int count = (int) Math.ceil(area / FlexiblePiles.PATTERN.cellArea(piles.spacing()) - 1e-9);
        bill.add(
                kind.granular() ? PayItem.ENCASED_GRAVEL : PayItem.ENCASED_SOIL,
                count * piles.area() * piles.length(),
                count);
        bill.add(PayItem.SLEEVE, count * Math.PI * piles.diameter() * piles.length());
        bill.add(PayItem.GEOMEMBRANE, flagged(setting(), SiteZone.Flag.SALINE) ? area : 0);
        if (drains != null) {
            drains.measure(bill);
        }
    }

    @Override
    public Layout layout() {
        List<Element> parts = new ArrayList<>();
        parts.add(new Element(
                Element.Kind.PILE,
                kind.info().name(),
                0,
                piles.length(),
                width(),
                piles.diameter(),
                piles.spacing(),
                FlexiblePiles.PATTERN));
        if (drains != null) {
            parts.add(drains.element());
        }
        if (flagged(setting(), SiteZone.Flag.SALINE)) {
            parts.add(Element.sheet(PayItem.GEOMEMBRANE.label(), -CUSHION, width()));
        }
        Layout layout = cushion.layout(parts.toArray(Element[]::new));
        return new Layout(width(), layout.pattern(), CUSHION, null, null, null, layout.elements());
    }
}
