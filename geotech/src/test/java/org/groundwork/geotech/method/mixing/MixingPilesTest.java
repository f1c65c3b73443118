package org.groundwork.geotech.method.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.EquivalentBlock;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.method.composite.CompositeGround;
import org.groundwork.geotech.method.composite.FlexiblePiles;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ids are those of the published cases in docs/verification.md. */
class MixingPilesTest {

    @Test
    void b02CapacityOfAPile() {
        FlexiblePiles pile = new FlexiblePiles(0.6, 1.5, 14);
        assertThat(pile.bySoil(8 * 6 + 3 * 15 + 3 * 12, 0.4, 200, Assessment.silent()))
                .isCloseTo(265.6, within(0.3));
        assertThat(pile.byBody(0.3, 800, Assessment.silent())).isCloseTo(67.8, within(0.1));
    }

    @Test
    void s05ReplacementRatio() {
        assertThat(GridPattern.SQUARE.replacementRatio(1, 1.75)).isCloseTo(0.256, within(0.001));
        assertThat(GridPattern.SQUARE.replacementRatio(1, 2.8)).isCloseTo(0.1, within(0.001));
    }

    @Test
    void t05CompositeGroundSettlesInMillimetres() {
        assertThat(CompositeGround.modulus(0.2, 80, 2.5)).isCloseTo(18, within(0.01));
        // Under a very wide fill the stress is the case's mean, 75 kPa, through all 12 m.
        Layer mud = Sample.with(Sample.mud(), SoilParameter.COMPRESSION_MODULUS, 2.5);
        Hole hole = new Hole("A", 0, 0, 0.0, 1.0, List.of(new Hole.Stratum("2", 12), new Hole.Stratum("4", 20)));
        List<RoutePoint> points = List.of(new RoutePoint(0, 0, 4, 5000, 1.5), new RoutePoint(50, 0, 4, 5000, 1.5));
        Route route = new Route(new Stationing("K", List.of()), points, List.of(), List.of());
        Site site = Sample.setting(new DesignInput(Sample.ground(mud, hole), route, Sample.basis()))
                .sites()
                .get(0);
        CompositeGround ground =
                new CompositeGround(site, new Shaft(12, 0, site.profile().below(12)), 0.2, (stress, working) -> 80);
        assertThat(IntStream.range(0, site.column().sublayers().size())
                        .mapToDouble(i -> ground.compress(i, 75))
                        .sum())
                .isCloseTo(50, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        // length, Σ q l, f_ak at the tip, β
        "7, 56.5, 55, 0.5",
        "10, 89, 260, 0.1"
    })
    void bearingIsEquation39(double length, double friction, double tip, double beta) {
        Setting setting = Sample.setting(Sample.input(3, 8));
        Treatment size = new Treatment(
                "mixing-piles",
                Map.of(
                        Dimension.DIAMETER,
                        0.5,
                        Dimension.SPACING,
                        1.2,
                        Dimension.LENGTH,
                        length,
                        Dimension.GEOGRID_LAYERS,
                        1.0));
        Assessment assessment = Assessment.silent();
        MixingPiles.WET.scheme(setting, size).checkGround(setting.sites().get(0), assessment);
        double area = Math.PI / 16;
        double capacity = Math.min(Math.PI * 0.5 * friction + 0.4 * tip * area, 0.25 * 1800 * area);
        double m = 0.25 / (1.26 * 1.26);
        Check check = Sample.check(assessment.checks(), "bearing.composite");
        assertThat(check.value()).isCloseTo(m * capacity / area + beta * (1 - m) * 55, within(1e-6));
        assertThat(check.limit()).isCloseTo(19 * 2.3 + 23 * 0.7 + 15.6, within(1e-9));
    }

    @Test
    void frictionOnTheBlockNeverLiftsTheGround() {
        assertThat(new EquivalentBlock(30, 10, 9).pressure(70)).isEqualTo(64);
        assertThat(new EquivalentBlock(5, 20, 30).pressure(70)).isZero();
    }

    @Test
    void aPileShearsAtThreeTenthsOfItsLaboratoryStrength() {
        Treatment size = new Treatment(
                "mixing-piles", Map.of(Dimension.DIAMETER, 0.5, Dimension.SPACING, 1.2, Dimension.LENGTH, 8.0));
        assertThat(new MixingScheme(MixingPiles.WET, Sample.setting(Sample.input(3, 6)), size)
                        .improvement()
                        .pileShear())
                .isCloseTo(0.3 * 1800, within(1e-9));
    }
}
