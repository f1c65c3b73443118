package org.groundwork.geotech.method.shanghai.general;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.TableBuilder;
import org.groundwork.geotech.check.WorkTable;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.stability.Circle;
import org.groundwork.geotech.stability.CircleSearch;
import org.groundwork.geotech.stability.Polyline;
import org.groundwork.geotech.stability.SearchLimits;
import org.groundwork.geotech.stability.Slice;
import org.groundwork.geotech.stability.Slip;
import org.groundwork.geotech.stability.SlipMethod;
import org.groundwork.geotech.stability.Slope;
import org.groundwork.geotech.stability.SlopeAnalysis;
import org.groundwork.geotech.stability.SlopeLayer;
import org.groundwork.geotech.stability.Surcharge;

/**
 * The slip circle of one load case on the level layers of one hole, by the ordinary method of slices. Clay has its
 * undrained strength, and gains nothing under the load but what the treated zone gives it.
 */
final class CircleCheck {
    private static final SlipMethod METHOD = SlipMethod.ORDINARY_EFFECTIVE_WEIGHT;
    private static final int SLICES = 20;
    private static final double DEEPEST = 35;

    /** Graded strength is taken in bands no thicker than this, in m. */
    private static final double BAND = 4;

    private static final Formula SAFETY =
            Formula.of("圆弧滑动安全系数", "safety factor on the circle", "3.0.4", "F", "([R_s] + [R_T]) / [S]", "");

    private final Subsoil soil;
    private final SlipCase load;
    private final double required;
    private final double depth;
    private final double edge;
    private final SlopeAnalysis analysis;
    private final SearchLimits limits;

    /**
     * @param layers of reinforcement under a heap
     * @throws NotEvaluated if a layer within reach lacks its weight or strength, or no safety factor is set
     */
    CircleCheck(Subsoil soil, SlipCase load, double layers) {
        this.soil = soil;
        this.load = load;
        Works works = soil.works();
        Needs needs = soil.site().needs();
        required = works.factor(Factor.SH_SAFETY, needs);
        double wanted = Math.max(soil.profile().softBottom(DEEPEST) + 2, Math.max(5, 2 * load.height()));
        depth = Math.max(0.1, Math.min(Math.min(wanted, DEEPEST), soil.profile().depth()));
        double toe = load.toe();
        double crest = load.crest();
        edge = Math.max(toe, load.zone().halfWidth()) + 1.5 * depth + 2 * load.height() + 5;
        boolean heap = load.fill() > 0;
        Polyline ground = heap
                ? Polyline.of("ground", -edge, 0, -toe, 0, -crest, load.height(), crest, load.height(), toe, 0, edge, 0)
                : Polyline.of("ground", -edge, 0, -toe, 0, toe, 0, edge, 0);
        List<SlopeLayer> strata = new ArrayList<>();
        if (heap) {
            SlopeLayer.Strength fill =
                    SlopeLayer.Strength.of(works.factor(Factor.FILL_COHESION), works.factor(Factor.FILL_FRICTION));
            strata.add(new SlopeLayer("填土", ground, load.fill() / load.height(), fill, 0, true, null));
        }
        soil.beds(0, depth).forEach(bed -> addBed(strata, bed, needs));
        needs.verify();
        Slope.Actions actions = new Slope.Actions(
                load.live() > 0 ? List.of(new Surcharge(-crest, crest, load.live())) : List.of(),
                0,
                heap && layers > 0 ? List.of(BasalSheets.inCircle(works, load, layers)) : List.of(),
                List.of(),
                Slope.Crack.NONE);
        Slope.Water water =
                new Slope.Water(Polyline.level(-edge, edge, -soil.site().waterDepth()), Column.WATER_WEIGHT);
        analysis = new SlopeAnalysis(new Slope(ground, strata, Polyline.level(-edge, edge, -depth), water, actions));
        limits = new SearchLimits(-edge, toe, -toe, -(toe + crest) / 2, -Math.min(heap ? 0.3 : 1, depth / 2));
    }

    private static SlipCase.Shear natural(Profile.Bed bed, Needs needs) {
        Layer layer = bed.layer();
        if (layer.kind().drainsFreely()) {
            double friction = Math.tan(Math.toRadians(needs.of(layer, SoilParameter.EFFECTIVE_FRICTION)));
            return new SlipCase.Shear(0, friction, friction);
        }
        if (bed.soft() || layer.has(SoilParameter.VANE_STRENGTH)) {
            return new SlipCase.Shear(needs.of(layer, SoilParameter.VANE_STRENGTH), 0, 0);
        }
        double friction = Math.tan(Math.toRadians(needs.of(layer, SoilParameter.QUICK_FRICTION)));
        return new SlipCase.Shear(needs.of(layer, SoilParameter.QUICK_COHESION), friction, 0);
    }

    /** Each band is its natural soil, then the treated soil, whose top drops out of reach beyond the zone. */
    private void addBed(List<SlopeLayer> strata, Profile.Bed bed, Needs needs) {
        SlipCase.Zone zone = load.zone();
        SlipCase.Shear natural = natural(bed, needs);
        double weight = needs.of(bed.layer(), SoilParameter.UNIT_WEIGHT);
        double end = Math.min(Math.min(bed.bottom(), depth), zone.depth());
        double top = bed.top();
        int bands = end <= top + 1e-6 ? 0 : zone.graded() ? (int) Math.ceil((end - top) / BAND) : 1;
        add(strata, bed, Polyline.level(-edge, edge, -top), weight, natural);
        double x = zone.halfWidth();
        double out = -depth - 1;
        for (int i = 0; i < bands; i++) {
            double from = top + (end - top) * i / bands;
            SlipCase.Shear treated = zone.change().of(bed, natural, from + (end - top) / bands / 2, needs);
            add(
                    strata,
                    bed,
                    Polyline.of("zone", -edge, out, -x, out, -x, -from, x, -from, x, out, edge, out),
                    weight,
                    treated);
        }
        if (bands > 0 && end < Math.min(bed.bottom(), depth) - 1e-6) {
            add(strata, bed, Polyline.level(-edge, edge, -end), weight, natural);
        }
    }

    /** A soil with a value missing is skipped: the needs stop the check. */
    private static void add(
            List<SlopeLayer> strata, Profile.Bed bed, Polyline top, double weight, SlipCase.Shear shear) {
        if (!Double.isNaN(weight + shear.cohesion() + shear.friction() + shear.loadFriction())) {
            SlopeLayer.Strength strength =
                    SlopeLayer.Strength.of(shear.cohesion(), Math.toDegrees(Math.atan(shear.friction())));
            boolean drained = shear.friction() > 0 && shear.loadFriction() == shear.friction();
            SlopeLayer.Consolidation underLoad =
                    drained ? null : new SlopeLayer.Consolidation(1, Math.min(2, shear.loadFriction()));
            strata.add(new SlopeLayer(bed.layer().code(), top, weight, strength, 0, false, underLoad));
        }
    }

    double required() {
        return required;
    }

    /** The least safety factor on a given circle; infinite if it cannot slide here. */
    double on(Circle circle) {
        return analysis.arcs(circle, limits).stream()
                .filter(arc -> arc.toe() <= limits.lastToe() + 1e-6 && arc.head() >= limits.firstHead())
                .mapToDouble(arc -> analysis.safetyFactor(arc, METHOD, SLICES))
                .filter(Double::isFinite)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    Optional<Slip> critical() {
        return CircleSearch.critical(analysis, METHOD, limits, CircleSearch.Effort.EMBANKMENT)
                .flatMap(arc -> analysis.explain(arc, METHOD, SLICES));
    }

    /** Records the check of a critical circle, and returns its figure. */
    Figures.Slip record(Slip slip, Assessment assessment) {
        Circle circle = Objects.requireNonNull(slip.arc()).circle();
        assessment.note(
                "填土 %s kPa，活荷载 %s kPa；圆心 (%s, %s)，半径 %s m。",
                "Fill %s kPa and live load %s kPa; centre (%s, %s), radius %s m.",
                load.fill(),
                load.live(),
                circle.xc(),
                circle.yc(),
                circle.r());
        assessment.table(() -> slices(slip));
        assessment.step(
                SAFETY,
                slip.safetyFactor(),
                slip.resisting() - slip.reinforcement(),
                slip.reinforcement(),
                slip.driving());
        assessment.check(load.check(), slip.safetyFactor(), required);
        List<Figures.Point> surface = new ArrayList<>();
        for (int i = 0; i < slip.surface().size(); i++) {
            surface.add(new Figures.Point(slip.surface().x(i), slip.surface().y(i)));
        }
        List<Figures.Point> outline = DoubleStream.of(-load.toe(), -load.crest(), load.crest(), load.toe())
                .mapToObj(x -> new Figures.Point(x, Math.abs(x) < load.toe() ? load.height() : 0))
                .toList();
        List<Figures.Band> bands = new ArrayList<>();
        for (Profile.Bed bed : soil.profile().beds()) {
            bands.add(new Figures.Band(bed.layer().code(), bed.layer().name(), bed.bottom(), bed.soft()));
        }
        return new Figures.Slip(
                load.check().id(),
                load.check().title(),
                soil.profile().hole().id(),
                slip.safetyFactor(),
                outline,
                bands,
                soil.site().waterDepth(),
                surface,
                new Figures.Point(circle.xc(), circle.yc()));
    }

    private static WorkTable slices(Slip slip) {
        TableBuilder table = new TableBuilder("条分计算", "Slices")
                .column("地层", "Layer")
                .symbols("x (m)", "θ (°)", "l (m)", "W (kN/m)", "c (kPa)", "tan φ", "R (kN/m)", "S (kN/m)");
        for (Slice slice : slip.slices()) {
            table.row(
                    slice.layer(),
                    slice.x(),
                    slice.baseDegrees(),
                    slice.length(),
                    slice.weight(),
                    slice.cohesion(),
                    slice.tanFriction(),
                    slice.resisting(),
                    slice.driving());
        }
        return table.build();
    }
}
