package org.groundwork.geotech.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.stability.Arc;
import org.groundwork.geotech.stability.Circle;
import org.groundwork.geotech.stability.CircleSearch;
import org.groundwork.geotech.stability.Polyline;
import org.groundwork.geotech.stability.SearchLimits;
import org.groundwork.geotech.stability.Slice;
import org.groundwork.geotech.stability.SlipMethod;
import org.groundwork.geotech.stability.Slope;
import org.groundwork.geotech.stability.SlopeAnalysis;
import org.groundwork.geotech.stability.SlopeLayer;
import org.groundwork.geotech.stability.Surcharge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ids are those of the published cases in docs/verification.md. */
class EmbankmentStabilityTest {

    @Test
    void f01LimitingHeightByHand() {
        assertThat(LimitingHeight.estimate(15, 20, 2)).isCloseTo(5.14, within(0.005));
        assertThat(LimitingHeight.estimate(8.5, 18.6, 2)).isCloseTo(3.52, within(0.005));
    }

    @Test
    void theLimitingHeightOnDeepUniformClayIsNearTheHandEstimate() {
        Layer clay = Sample.with(Sample.mud(), SoilParameter.QUICK_FRICTION, 0);
        Hole hole = new Hole("A", 0, 0, 0.0, 0.0, List.of(new Hole.Stratum("2", 40)));
        Setting setting =
                Sample.setting(new DesignInput(Sample.ground(clay, hole), Sample.route(50, 3, 3), Sample.basis()));
        assertThat(setting.limitingHeight().orElseThrow() / (5.52 * 11 / 19)).isBetween(0.99, 1.15);
    }

    @Test
    void c07StrengthGain() {
        // A level base slice under 120 kPa of fill, in clay of 20 kPa at 75 % consolidation with φ_cu = 15°.
        Polyline ground = Polyline.of("ground", -50, 6, 50, 6);
        SlopeLayer fill = new SlopeLayer("fill", ground, 20, SlopeLayer.Strength.of(0, 0), 0, true, null);
        SlopeLayer clay = new SlopeLayer(
                "clay",
                Polyline.level(-50, 50, 0),
                18,
                SlopeLayer.Strength.of(20, 0),
                0,
                false,
                new SlopeLayer.Consolidation(0.75, Math.tan(Math.toRadians(15))));
        Slope.Actions load =
                new Slope.Actions(List.of(new Surcharge(5, 20, 50)), 0, List.of(), List.of(), Slope.Crack.NONE);
        SlopeAnalysis analysis = new SlopeAnalysis(
                new Slope(ground, List.of(fill, clay), Polyline.level(-50, 50, -20), Slope.Water.NONE, load));
        Arc arc = analysis.arcs(new Circle(0, 10, 20), SearchLimits.NONE).get(0);
        Slice level = analysis.explain(arc, SlipMethod.ORDINARY_EFFECTIVE_WEIGHT, 400).orElseThrow().slices().stream()
                .min(Comparator.comparingDouble(slice -> Math.abs(slice.baseDegrees())))
                .orElseThrow();
        assertThat(level.resisting() / level.length()).isCloseTo(44.1, within(0.05));
    }

    @Property(tries = 150, seed = "61")
    void theQuickSearchIsWithinHalfAPercentOfTheThoroughOne(@ForAll long seed) {
        Random random = new Random(seed);
        double height = 1.5 + 5 * random.nextDouble();
        Layer mud = Sample.with(
                Sample.mud(),
                SoilParameter.QUICK_COHESION,
                4 + 16 * random.nextDouble(),
                SoilParameter.QUICK_FRICTION,
                8 * random.nextDouble());
        Hole hole = Sample.hole("A", 0, 0.5 + 24 * random.nextDouble());
        Site site = Sample.setting(
                        new DesignInput(Sample.ground(mud, hole), Sample.route(50, height, height), Sample.basis()))
                .sites()
                .get(0);
        double drained = 12 * random.nextDouble();
        double degree = random.nextDouble();
        LoadCase load = new LoadCase(
                height,
                20 * height,
                26 + 3 * height,
                15.6 * random.nextInt(2),
                0,
                0,
                depth -> depth < drained ? degree : 0.1 * degree,
                List.of(drained));
        Improvement improvement = random.nextInt(3) == 0
                ? new Improvement(80, 0.15, random.nextBoolean() ? 540 : 2500, 3 + 20 * random.nextDouble(), 0)
                : Improvement.geogrid(80 * random.nextInt(3));
        SlipModel model = new SlipModel(site, load, improvement);
        assertThat(model.safetyFactor(model.criticalArc().orElseThrow()))
                .isLessThan(1.005
                        * model.safetyFactor(
                                model.criticalArc(CircleSearch.Effort.THOROUGH).orElseThrow()));
    }

    @Test
    void thinLayerSlidingIsEquation14() {
        Assessment assessment = Assessment.silent();
        ThinLayerSliding.check(Sample.setting(Sample.input(4, 2)).sites().get(0), 4, 80, assessment);
        assertThat(assessment.checks().get(0).value()).isCloseTo(2 * (6 * 18 + 80) / (19 * 16 / 3.0), within(1e-9));
        ThinLayerSliding.check(Sample.setting(Sample.input(4, 9)).sites().get(0), 4, 80, assessment);
        assertThat(assessment.checks()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "EXPRESSWAY, 100, 150, 200, 300",
        "CLASS_1, 100, 150, 200, 300",
        "CLASS_2_TRUNK, 150, 200, 250, 400",
        "CLASS_2, 200, 250, 300, 500",
        "CLASS_4, 200, 250, 300, 500"
    })
    void table2(RoadClass road, double bridge, double underpass, double culvert, double general) {
        assertThat(Stream.of(SectionKind.values()).limit(5).map(kind -> Limits.settlement(road, kind, false)))
                .containsExactly(bridge, underpass, culvert, general, general);
        assertThat(Stream.of(SectionKind.values()).limit(5).map(kind -> Limits.settlement(road, kind, true)))
                .containsExactly(50.0, 100.0, 100.0, 150.0, 150.0);
    }
}
