package org.groundwork.geotech.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Safety factors that are known in closed form, or by an identity. */
class ClosedFormTest {
    private static final Polyline FLAT = Polyline.of("ground", -40, 0, 40, 0);
    private static final Polyline BANK = Polyline.of("ground", -30, 0, 0, 0, 20, 10, 50, 10);

    private static SlopeLayer soil(Polyline top, double weight, double cohesion, double friction) {
        return SlopeLayer.of("soil", top, weight, SlopeLayer.Strength.of(cohesion, friction));
    }

    private static SlopeStudy study(Polyline ground, Slope.Water water, Slope.Actions actions, SlopeLayer... layers) {
        Slope slope = new Slope(ground, List.of(layers), Polyline.level(-60, 60, -25), water, actions);
        return new SlopeStudy(slope, List.of(SlopeStudy.Side.LEFT), -1e3, 1e3);
    }

    private static Slope.Actions load(double pressure, List<Reinforcement> sheets, TreatedZone... zones) {
        return new Slope.Actions(List.of(new Surcharge(0, 10, pressure)), 0, sheets, List.of(zones), Slope.Crack.NONE);
    }

    private static double critical(SlopeStudy study, SlipMethod method) {
        return study.critical(method).orElseThrow().safetyFactor();
    }

    /** A half circle about the edge of the load: F = π c r² / (q r² / 2). */
    private static double onHalfCircle(SlopeStudy study, SlipMethod method) {
        return study.on(new Circle(0, 0, 10), method).orElseThrow().safetyFactor();
    }

    @Test
    void aStripLoadOnClayFailsAtFelleniusBearingFactor() {
        SlopeStudy study = study(FLAT, Slope.Water.NONE, load(100, List.of()), soil(FLAT, 18, 20, 0));
        assertThat(critical(study, SlipMethod.BISHOP)).isCloseTo(5.52 * 20 / 100, withinPercentage(0.3));
    }

    @Test
    void aVerticalCutStandsToTaylorsHeight() {
        Polyline cut = Polyline.of("ground", -20, 0, 0, 0, 0, 5, 20, 5);
        SlopeStudy study = study(cut, Slope.Water.NONE, Slope.Actions.NONE, soil(cut, 20, 30, 0));
        assertThat(critical(study, SlipMethod.BISHOP)).isCloseTo(3.83 * 30 / (20 * 5), withinPercentage(0.3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.15})
    void sandSlidesAsAnInfiniteSlope(double seismic) {
        Slope.Actions quake = new Slope.Actions(List.of(), seismic, List.of(), List.of(), Slope.Crack.NONE);
        SlopeStudy study = study(BANK, Slope.Water.NONE, quake, soil(BANK, 20, 0, 35));
        double expected = Math.tan(Math.toRadians(35)) * (1 - seismic * 0.5) / (0.5 + seismic);
        for (SlipMethod method : List.of(SlipMethod.BISHOP, SlipMethod.ORDINARY, SlipMethod.JANBU_SIMPLIFIED)) {
            assertThat(critical(study, method)).as("%s", method).isCloseTo(expected, withinPercentage(0.3));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BISHOP", "JANBU_SIMPLIFIED"})
    void aSlopeUnderStillWaterIsADrySlopeOfBuoyantSoil(SlipMethod method) {
        Slope.Water lake = new Slope.Water(Polyline.level(-30, 50, 14), 10);
        assertThat(critical(study(BANK, lake, Slope.Actions.NONE, soil(BANK, 20, 8, 22)), method))
                .isCloseTo(
                        critical(study(BANK, Slope.Water.NONE, Slope.Actions.NONE, soil(BANK, 10, 8, 22)), method),
                        withinPercentage(0.2));
    }

    @Test
    void pilesAddTheirShareOfStrengthInsideTheirZone() {
        TreatedZone piles = new TreatedZone(0, 10, -15, 0.2, 300, 0);
        SlopeStudy study = study(FLAT, Slope.Water.NONE, load(100, List.of(), piles), soil(FLAT, 18, 20, 0));
        double composite = 0.2 * 300 + 0.8 * 20;
        assertThat(onHalfCircle(study, SlipMethod.ORDINARY))
                .isCloseTo(Math.PI * (20 + composite) / 100, withinPercentage(0.05));
    }

    @Test
    void aVacuumAddsTheMomentOfEquation26() {
        SlopeLayer clay = new SlopeLayer(
                "clay", FLAT, 18, SlopeLayer.Strength.of(20, 0), 0, false, new SlopeLayer.Consolidation(0.5, 0.25));
        TreatedZone vacuum = new TreatedZone(0, 10, -15, 0, 0, 80);
        SlopeStudy study = study(FLAT, Slope.Water.NONE, load(100, List.of(), vacuum), clay);
        assertThat(onHalfCircle(study, SlipMethod.ORDINARY_EFFECTIVE_WEIGHT))
                .isCloseTo(Math.PI * (2 * 20 + 80 * 0.5 * 0.25) / 100, withinPercentage(0.05));
    }

    @ParameterizedTest
    @CsvSource({
        // active, tangential, bond, resisting and driving moments over the radius
        "false, false, 1e9, 60, 0",
        "true, false, 1e9, 0, 60",
        "false, true, 1e9, 100, 0",
        "false, false, 5, 36, 0"
    })
    void reinforcementActsWhereItIsCut(boolean active, boolean tangential, double bond, double holds, double eases) {
        // Cut at x = 8, 6 m below the centre, with 12 m of anchorage.
        Reinforcement sheet = new Reinforcement(-20, 20, -6, 100, bond, tangential, active);
        SlopeStudy study = study(FLAT, Slope.Water.NONE, load(100, List.of(sheet)), soil(FLAT, 18, 20, 0));
        assertThat(onHalfCircle(study, SlipMethod.BISHOP))
                .isCloseTo((Math.PI * 10 * 20 + holds) / (500 - eases), withinPercentage(0.05));
    }

    @Test
    void clayGainsStrengthOnlyUnderTheFillAboveIt() {
        // A 3 m block of fill with no strength, right of the centre of a circle that only just passes under it.
        Polyline ground = Polyline.of("ground", -40, 0, 0, 0, 0, 3, 8, 3, 8, 0, 40, 0);
        SlopeLayer fill = new SlopeLayer("fill", ground, 20, SlopeLayer.Strength.of(0, 0), 0, true, null);
        SlopeLayer clay = new SlopeLayer(
                "clay", FLAT, 18, SlopeLayer.Strength.of(12, 0), 0, false, new SlopeLayer.Consolidation(0.6, 0.25));
        SlopeStudy study = study(ground, Slope.Water.NONE, Slope.Actions.NONE, fill, clay);
        double cosineIntegral = 10 * (0.8 * 0.6 + Math.asin(0.8)) / 2;
        double expected = (Math.PI * 10 * 12 + 60 * cosineIntegral * 0.6 * 0.25) / (60 * 8 * 4 / 10.0);
        assertThat(onHalfCircle(study, SlipMethod.ORDINARY_EFFECTIVE_WEIGHT))
                .isCloseTo(expected, withinPercentage(0.05));
    }

    @Test
    void aPlaneWithAWaterFilledCrackIsARigidBlock() {
        Slope.Actions cracked = new Slope.Actions(List.of(), 0, List.of(), List.of(), new Slope.Crack(2, 2));
        SlopeStudy study = study(BANK, Slope.Water.NONE, cracked, soil(BANK, 20, 10, 20));
        double angle = Math.atan2(8, 30);
        double weight = 20 * (20 * 10 / 2.0 + 10 * 10 - 30 * 8 / 2.0);
        double thrust = 9.81 * 2 * 2 / 2;
        double normal = weight * Math.cos(angle) - thrust * Math.sin(angle);
        double expected = (10 * Math.hypot(30, 8) + normal * Math.tan(Math.toRadians(20)))
                / (weight * Math.sin(angle) + thrust * Math.cos(angle));
        assertThat(study.on(Polyline.of("plane", 0, 0, 30, 8), SlipMethod.JANBU_CORRECTED)
                        .orElseThrow()
                        .safetyFactor())
                .isCloseTo(expected, withinPercentage(0.01));
    }

    @Test
    void aCrackWeakensAClaySlopeAndWaterInItMore() {
        double[] factors = Stream.of(Slope.Crack.NONE, new Slope.Crack(3, 0), new Slope.Crack(3, 3))
                .map(crack -> new Slope.Actions(List.of(), 0, List.of(), List.of(), crack))
                .mapToDouble(actions ->
                        critical(study(BANK, Slope.Water.NONE, actions, soil(BANK, 20, 30, 10)), SlipMethod.BISHOP))
                .toArray();
        assertThat(factors[1]).isLessThan(factors[0]);
        assertThat(factors[2]).isLessThan(factors[1]);
    }

    @Test
    void aNonCircularSurfaceFollowsAThinWeakLayer() {
        SlopeStudy study = study(
                BANK,
                Slope.Water.NONE,
                Slope.Actions.NONE,
                soil(BANK, 19, 28, 20),
                soil(Polyline.level(-30, 50, -1), 19, 0, 10),
                soil(Polyline.level(-30, 50, -1.5), 19, 28, 20));
        SlopeStudy.Outcome found =
                study.criticalSurface(SlipMethod.JANBU_CORRECTED).orElseThrow();
        Polyline wedge = Polyline.of("wedge", -2, 0, 1, -1.49, 17, -1.49, 25, 10);
        assertThat(found.safetyFactor())
                .isLessThan(study.on(wedge, SlipMethod.JANBU_CORRECTED)
                        .orElseThrow()
                        .safetyFactor())
                .isLessThan(0.95 * critical(study, SlipMethod.JANBU_CORRECTED));
        assertThat(found.surface().at(9)).isBetween(-1.5, -1.0);
    }

    @Test
    void circlesThatDoNotConvergeAreCounted() {
        // Water far above the ground's weight leaves a negative normal force, and so no positive safety factor.
        SlopeLayer light = soil(BANK, 5, 0, 30);
        Slope slope = new Slope(
                BANK, List.of(light), Polyline.level(-30, 50, -9), new Slope.Water(BANK, 10), Slope.Actions.NONE);
        SlopeAnalysis analysis = new SlopeAnalysis(slope);
        Arc arc = analysis.arcs(new Circle(5, 25, 27), SearchLimits.NONE).get(0);
        assertThat(analysis.safetyFactor(arc, SlipMethod.BISHOP, 30)).isNaN();
        assertThat(analysis.unconverged()).isEqualTo(1);
    }
}
