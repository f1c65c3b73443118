package org.groundwork.geotech.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Stationing;
import org.junit.jupiter.api.Test;

/** A very wide fill on one layer over rock, for which settlement has a closed form. */
class ForecastTest {
    private static final double THICKNESS = 10;
    private static final double COEFFICIENT = 1.2e-3 * 8.64;

    /** 4 m of fill and pavement, in kPa. */
    private static final double LOAD = 19 * 3.3 + 23 * 0.7;

    private static Setting setting(double height, DesignBasis basis) {
        Hole hole = new Hole("A", 0, 0, 0.0, 0.0, List.of(new Hole.Stratum("2", THICKNESS), new Hole.Stratum("4", 20)));
        List<RoutePoint> points =
                List.of(new RoutePoint(0, 0, height, 9000, 1.5), new RoutePoint(50, 0, height, 9000, 1.5));
        Route route = new Route(new Stationing("K", List.of()), points, List.of(), List.of());
        return Sample.setting(new DesignInput(Sample.ground(hole), route, basis.with(Factor.SETTLEMENT_FACTOR, 1.2)));
    }

    private static Forecast forecast(Setting setting, Programme programme, Drainage.Radial radial) {
        Site site = setting.sites().get(0);
        FinalSettlement settlement = site.naturalSettlement(0.9);
        return new Forecast(site, settlement, Drainage.of(site, settlement.depth(), radial), programme);
    }

    private static Programme programme(double height, boolean preloaded) {
        return new Programme(
                List.of(new Programme.Fill(100, height)), preloaded, 400, 490, 6000, 0, Programme.Vacuum.NONE);
    }

    /** Terzaghi's series, summed over 400 equal steps of a ramp. */
    private static double degree(double start, double end, double day) {
        double sum = 0;
        for (int i = 0; i < 400; i++) {
            double timeFactor = COEFFICIENT * (day - start - (end - start) * (i + 0.5) / 400) / (THICKNESS * THICKNESS);
            sum++;
            for (int m = 1; m < 600; m += 2) {
                sum -= 8 / Math.pow(Math.PI * m, 2) * Math.exp(-Math.pow(Math.PI * m / 2, 2) * timeFactor);
            }
        }
        return sum / 400;
    }

    /** S = m_s (p + γ' S) H / E_s, in mm. */
    private static double total(double load) {
        return 1.2 * 5 * load / (1 - 1.2 * 5 * (19 - 9.81) / 1000);
    }

    @Test
    void makeUpFillIsIteratedAndBuoyant() {
        assertThat(setting(4, Sample.basis())
                        .sites()
                        .get(0)
                        .naturalSettlement(0.9)
                        .total())
                .isCloseTo(total(LOAD), withinPercentage(0.05));
    }

    @Test
    void trafficSettlesALowFillOnly() {
        assertThat(setting(2.5, Sample.basis())
                        .sites()
                        .get(0)
                        .naturalSettlement(0.9)
                        .total())
                .isCloseTo(total(19 * 1.8 + 16.1 + 15.6), withinPercentage(0.05));
        assertThat(setting(2.51, Sample.basis())
                        .sites()
                        .get(0)
                        .naturalSettlement(0.9)
                        .total())
                .isCloseTo(total(19 * 1.81 + 16.1), withinPercentage(0.05));
    }

    @Test
    void postConstructionSettlementIsWhatFillAndPavementHaveLeft() {
        double fill = 5 * (19 * 3.3 + 9.19 * total(LOAD) / 1000);
        double pavement = 5 * 16.1;
        double expected = fill * (degree(0, 100, 6000) - degree(0, 100, 490))
                + pavement * (degree(400, 490, 6000) - degree(400, 490, 490));
        Forecast forecast = forecast(setting(4, Sample.basis()), programme(3.3, false), null);
        assertThat(forecast.postConstruction()).isCloseTo(expected, withinPercentage(0.1));
        assertThat(forecast.settlementOn(200)).isCloseTo(fill * (0.2 + degree(0, 100, 200)), withinPercentage(0.1));
    }

    @Test
    void aSurchargeThatOvershootsLeavesNothingAndNeverRebounds() {
        Drain drain = new Drain(0.07, 1.05, 1, 1, Double.POSITIVE_INFINITY, THICKNESS);
        Forecast forecast =
                forecast(setting(4, Sample.basis()), programme(6, true), new Drainage.Radial(drain, 0.05, 0));
        assertThat(forecast.postConstruction()).isZero();
        assertThat(forecast.history().stream().map(Figures.Moment::settlement)).isSorted();
    }

    @Test
    void shortDrainsShareTheLayerByEquation24() {
        Drain drain = new Drain(0.07, 1.5, 1, 1, Double.POSITIVE_INFINITY, 6);
        List<Drainage.Part> parts = Drainage.of(
                        setting(4, Sample.basis()).sites().get(0), THICKNESS, new Drainage.Radial(drain, 0.02, 0))
                .parts();
        assertThat(parts).extracting(Drainage.Part::share).containsExactly(0.6, 0.4);
        double vertical = Math.PI * Math.PI * COEFFICIENT / 400;
        double xi = 1 - Math.sqrt(vertical / (vertical + 8 * 0.02 / (2.3220 * 2.25)));
        assertThat(parts.get(1).path()).isCloseTo((1 - xi * 0.6) * THICKNESS, withinPercentage(0.05));
    }

    @Test
    void sandBelowHalvesThePathOnlyIfItIsThickEnough() {
        for (double sand : new double[] {0.5, 2}) {
            Hole hole = new Hole(
                    "A",
                    0,
                    0,
                    0.0,
                    0.0,
                    List.of(new Hole.Stratum("2", 8), new Hole.Stratum("3", 8 + sand), new Hole.Stratum("1", 50)));
            Site site = Sample.setting(new DesignInput(Sample.ground(hole), Sample.route(50, 3, 3), Sample.basis()))
                    .sites()
                    .get(0);
            assertThat(Drainage.of(site, 30, null).parts().get(0).path()).isEqualTo(sand < 1 ? 8 : 4);
        }
    }

    @Test
    void creepAddsItsIndexForEachDecadeAfterPrimary() {
        Analysis components = new Analysis(
                Analysis.Stability.CONSOLIDATION_STRESS,
                Analysis.Settlement.COMPONENTS,
                Analysis.Consolidation.SERIES,
                Analysis.Staging.TAKAGI);
        DesignBasis basis = new DesignBasis(RoadClass.EXPRESSWAY, components, Map.of(), Map.of(), SectionEdits.NONE);
        Drain drain = new Drain(0.07, 1.05, 1, 1, Double.POSITIVE_INFINITY, THICKNESS);
        Forecast forecast = forecast(setting(4, basis), programme(4.2, true), new Drainage.Radial(drain, 0.05, 0));
        assertThat(forecast.secondary(5000) - forecast.secondary(500)).isCloseTo(0.012 / 2.4 * 10_000, within(1e-6));
        // A load this wide shears nothing, so nothing comes at once.
        assertThat(forecast.settlement().immediateShare()).isCloseTo(0, within(0.002));
    }

    @Test
    void theNumericalSolutionAgreesWhereTheFormulasAreExact() {
        Assessment assessment = Assessment.silent();
        Forecast forecast = forecast(setting(4, Sample.basis()), programme(3.3, false), null);
        NumericalCheck.check(forecast, assessment);
        assertThat(assessment.checks().get(0).value()).isCloseTo(forecast.postConstruction(), withinPercentage(1));
        assertThat(assessment.checks().get(0).verdict()).isEqualTo(Verdict.PASS);
    }

    @Property(tries = 30, seed = "51")
    void moreFillNeverSettlesLess(
            @ForAll @DoubleRange(min = 2.6, max = 7) double height,
            @ForAll @DoubleRange(min = 1, max = 25) double mud) {
        assertThat(Sample.setting(Sample.input(height + 0.1, mud))
                        .sites()
                        .get(0)
                        .naturalSettlement(0.9)
                        .total())
                .isGreaterThan(Sample.setting(Sample.input(height, mud))
                        .sites()
                        .get(0)
                        .naturalSettlement(0.9)
                        .total());
    }
}
