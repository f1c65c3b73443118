package org.groundwork.geotech.method.shanghai.preloading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.consolidation.Ramp;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.SlipCase;
import org.groundwork.geotech.method.shanghai.general.SlipReach;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.settlement.Trapezoid;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/** One size of preloading, by fill, a vacuum or both, with or without drains (chapter 5). */
final class PreloadedGround implements Remedy {
    static final GridPattern PATTERN = GridPattern.TRIANGULAR;

    /** The drainage blanket (5.2.13), and the margin of a vacuum (5.2.22) and of a heap's crest (5.2.3), in m. */
    private static final double BLANKET = 0.5;

    private static final double VACUUM_MARGIN = 2;
    private static final double HEAP_MARGIN = 1;
    private static final double HEAP_SLOPE = 1.5;

    /** One pump set serves this many m² (5.2.26). */
    private static final double PUMP_AREA = 1000;

    /** Prandtl's bearing factor for undrained clay. */
    private static final double BEARING_FACTOR = 5.14;

    private static final Requirement PAST_SLIP = Standard.SHANGHAI.atLeast(
            Obligation.SHOULD,
            "5.2.7",
            "detail.drains-past-slip",
            "排水体超过潜在滑动面 2 m",
            "drains 2 m below the slip surface",
            "m");
    private static final Requirement RATE = Standard.SHANGHAI.atMost(
            Obligation.SHOULD,
            "5.3.6",
            "settlement.loading-rate",
            "加载期沉降速率",
            "rate of settlement during loading",
            "mm/d");
    private static final Requirement DEGREE = Standard.SHANGHAI.atLeast(
            Obligation.SHALL,
            "5.2.23",
            "settlement.vacuum-degree",
            "真空预压平均固结度",
            "mean degree of consolidation under the vacuum",
            "");
    private static final Requirement SEALED = Standard.SHANGHAI.atMost(
            Obligation.SHOULD,
            "5.2.25",
            "ground.sealed",
            "真空区内须切断的透水层厚度",
            "permeable soil in the vacuum zone, to be cut off",
            "m");

    private static final Formula GAINED_BEARING =
            Formula.of("预压后的承载力", "bearing after preloading", "5.1.3", "f_d0", "[f_n] + 5.14 × [ηΔτ] / [γ_R]", "kPa");
    private static final Formula STAGE_RATE =
            Formula.of("一级加载的平均沉降速率", "mean rate over a stage", "5.3.6", "v", "[Δs] / [Δt]", "mm/d");

    /** Drains on a triangular grid. */
    record Drains(Drain drain, double spacing, PayItem item) {}

    private record Key(String hole, @Nullable Drains drains) {}

    private final Works works;
    private final LoadPlan plan;
    private final @Nullable Drains drains;
    private final Map<Subsoil, PreloadResponse> responses = new HashMap<>();

    PreloadedGround(Works works, LoadPlan plan, @Nullable Drains drains) {
        this.works = works;
        this.plan = plan;
        this.drains = drains;
    }

    private PreloadResponse response(Subsoil soil) {
        return responses.computeIfAbsent(soil, key -> {
            Dissipation dissipation = works.setting()
                    .shared(
                            new Key(soil.profile().hole().id(), drains),
                            Dissipation.class,
                            () -> new Dissipation(soil, drains == null ? null : drains.drain));
            return new PreloadResponse(soil, plan, dissipation, reach());
        });
    }

    @Override
    public Works works() {
        return works;
    }

    @Override
    public double reach() {
        return drains == null ? 0 : drains.drain.length();
    }

    @Override
    public boolean preloaded() {
        return true;
    }

    @Override
    public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
        return response(soil).settle(assessment);
    }

    @Override
    public void checkGround(Subsoil soil, Assessment assessment) {
        if (plan.vacuum() > 0) {
            assessment.attempt(
                    DEGREE,
                    () -> assessment.check(
                            DEGREE, response(soil).vacuumDegree(assessment), works.factor(Factor.SH_VACUUM_DEGREE)));
            double permeable = soil.beds(0, reach()).stream()
                    .filter(bed -> bed.layer().kind().drainsFreely())
                    .mapToDouble(bed -> bed.within(0, reach()))
                    .sum();
            if (permeable > 0) {
                assessment.check(SEALED, permeable, 0);
            }
        } else if (!plan.stages().isEmpty()) {
            assessment.attempt(RATE, () -> checkRate(response(soil), assessment));
        }
        if (drains != null) {
            SlipReach.check(PAST_SLIP, soil, reach(), assessment);
        }
        DesignBearing.Capacity gained = (bed, depth, needs, working) -> {
            double natural = needs.of(bed.layer(), SoilParameter.DESIGN_BEARING);
            double within = Math.min(depth + 1, (depth + bed.bottom()) / 2);
            double influence = works.influence(within - works.depth());
            double gain =
                    response(soil).gain(bed, within, influence, plan.end(), works.design() * influence, needs, working);
            double factor = DesignBearing.RESISTANCE_FACTOR;
            return working.step(GAINED_BEARING, natural + BEARING_FACTOR * gain / factor, natural, gain, factor);
        };
        DesignBearing.checkGround(soil, works, gained, List.of(reach()), assessment);
    }

    private void checkRate(PreloadResponse response, Assessment assessment) {
        double most = 0;
        for (Ramp stage : plan.stages()) {
            most = Math.max(most, response.settlement(stage.end()) - response.settlement(stage.start()));
        }
        double days = plan.stages().get(0).end() - plan.stages().get(0).start();
        assessment.check(RATE, assessment.step(STAGE_RATE, most / days, most, days), 10);
    }

    private double height(double fill) {
        return fill / works.factor(Factor.FILL_UNIT_WEIGHT);
    }

    private double slope() {
        return works.embankment() ? Math.max(0.01, works.setting().embankment().sideSlope()) : HEAP_SLOPE;
    }

    private double toe() {
        return works.embankment()
                ? works.setting().embankment().baseWidth() / 2
                : works.width() / 2 + HEAP_MARGIN + HEAP_SLOPE * height(plan.fill());
    }

    private double crest(double fill) {
        return Math.max(toe() / 10, toe() - slope() * height(fill));
    }

    @Override
    public List<SlipCase> slipCases(Subsoil soil) {
        List<SlipCase> cases = new ArrayList<>();
        for (Ramp stage : plan.stages()) {
            double fill = plan.fill(stage.end());
            SlipCase.Zone zone = consolidated(soil, stage.end(), Double.POSITIVE_INFINITY);
            cases.add(new SlipCase(SlipCase.LOADING, fill, height(fill), toe(), crest(fill), 0, zone));
        }
        if (works.heaped()) {
            cases.add(SlipCase.inService(works, consolidated(soil, plan.end(), works.pressure())));
        }
        return cases;
    }

    /** From the middle of the side slope inwards, with the stress under the shoulder. */
    private SlipCase.Zone consolidated(Subsoil soil, double day, double most) {
        PreloadResponse response = response(soil);
        double shoulder = crest(plan.fill());
        Trapezoid heap = new Trapezoid(2 * shoulder, 2 * toe());
        return new SlipCase.Zone(
                (toe() + shoulder) / 2, soil.compressibleDepth(), true, (bed, natural, depth, needs) -> {
                    double gain = response.gain(
                            bed, depth, heap.vertical(shoulder, depth), day, most, needs, Assessment.silent());
                    return new SlipCase.Shear(natural.cohesion() + gain, natural.friction(), natural.loadFriction());
                });
    }

    /** Drains and the blanket reach the toes of the heap, and the margin of a vacuum. */
    private double margin() {
        return Math.max(plan.vacuum() > 0 ? VACUUM_MARGIN : 0, works.embankment() ? 0 : toe() - works.width() / 2);
    }

    @Override
    public void measure(Bill bill) {
        double area = works.area(margin());
        bill.add(PayItem.SH_SAND_CUSHION, BLANKET * area);
        if (drains != null) {
            int count = (int) Math.ceil(area / PATTERN.cellArea(drains.spacing));
            bill.add(drains.item, count * (reach() + BLANKET), count);
        }
        if (plan.vacuum() > 0) {
            int pumps = (int) Math.ceil(area / PUMP_AREA);
            bill.add(PayItem.MEMBRANE, area);
            bill.add(PayItem.SH_VACUUM_PUMP, pumps * plan.end() / LoadPlan.MONTH, pumps);
        }
        double volume;
        if (works.embankment()) {
            double kept = works.setting().embankment().subgradeHeight();
            double rise = Math.max(0, height(plan.fill()) - kept);
            volume = rise * (crest(plan.fill()) + toe() - slope() * kept) * works.length();
        } else {
            volume = height(plan.fill()) * works.area(HEAP_MARGIN + HEAP_SLOPE * height(plan.fill()) / 2);
        }
        bill.add(PayItem.PRELOAD_FILL, volume);
        bill.add(PayItem.UNLOADING, volume);
    }

    @Override
    public Layout layout() {
        double width = works.width() + 2 * margin();
        List<Element> parts = new ArrayList<>();
        if (drains != null) {
            parts.add(new Element(
                    Element.Kind.DRAIN,
                    drains.item.label(),
                    -BLANKET,
                    reach(),
                    width,
                    drains.drain.diameter(),
                    drains.spacing,
                    PATTERN));
        }
        parts.add(Element.layer(new Text("排水砂垫层", "drainage blanket"), -BLANKET, 0, width));
        if (plan.vacuum() > 0) {
            parts.add(Element.sheet(new Text("密封膜", "membrane"), -BLANKET, width));
        }
        List<Ramp> stages = plan.stages();
        double held = plan.end()
                - (plan.vacuum() > 0 || stages.isEmpty()
                        ? 0
                        : stages.get(stages.size() - 1).end());
        return Remedy.layoutOf(BLANKET, parts)
                .preloaded(stages.isEmpty() ? null : height(plan.fill()), held / LoadPlan.MONTH);
    }
}
