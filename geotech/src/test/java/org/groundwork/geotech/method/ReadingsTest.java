package org.groundwork.geotech.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.optimise.Progress;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.junit.jupiter.api.Test;

/** Readings of damaged or silent clauses, as they reach a design. */
class ReadingsTest {
    private static List<Check> checks(DesignBasis basis, String method, Map<Dimension, Double> size) {
        SectionEdits edits = new SectionEdits(List.of(), List.of(), List.of(new SectionEdits.Pin(5, method, size)));
        GroundModel ground = new GroundModel(
                List.of(Sample.with(Sample.crust(), SoilParameter.WATER_CONTENT, 30), Sample.mud(), Sample.sand()),
                List.of(Sample.hole("A", 0, 9)));
        DesignBasis pinned = new DesignBasis(
                basis.roadClass(),
                basis.analysis(),
                basis.factors(),
                Map.of(),
                edits,
                Standard.DB33,
                List.of(Standard.SOLIDIFICATION));
        return new RouteDesigner(new DesignInput(ground, Sample.route(100, 5, 5), pinned))
                .design(Sample.allowing(method), Progress.NONE)
                .sections()
                .get(0)
                .checks();
    }

    @Test
    void anEarthquakeLowersTheSafetyFactorRequiredByATenth() {
        List<Check> checks = checks(Sample.basis().with(Factor.SEISMIC_COEFFICIENT, 0.05), "none", Map.of());
        assertThat(Sample.check(checks, "stability.seismic").limit())
                .isCloseTo(Sample.check(checks, "stability.service").limit() - 0.1, within(1e-9));
    }

    @Test
    void rigidPilesThatPassByShearAloneWarnThatBendingIsUnchecked() {
        List<Check> checks = checks(Sample.basis(), "piled-embankment", Map.of());
        assertThat(Sample.check(checks, "stability.service").verdict()).isEqualTo(Verdict.PASS);
        assertThat(Sample.check(checks, "detail.pile-bending").verdict()).isEqualTo(Verdict.WARN);
    }

    @Test
    void aCrustSpreadsItsLoadAt28DegreesAndTheLayerBelowAlsoCarriesItsWeight() {
        List<Check> checks =
                checks(Sample.basis(), "solidified-full", Map.of(Dimension.THICKNESS, 1.5, Dimension.STRENGTH, 200.0));
        double pressure = 4.3 * 19 + 0.7 * 23 + 15.6;
        double binder = 0.10 * 18.5 * 1.5;
        double spread = pressure * 33.5 / (33.5 + 3 * 0.531709);
        assertThat(Sample.check(checks, "bearing.below-crust").value()).isCloseTo(55 / spread, within(1e-4));
        assertThat(Sample.check(checks, "bearing.underlying").value())
                .isCloseTo(spread + 1.5 * 18.5 - 0.5 * 9.81 + binder, within(0.01));
    }
}
