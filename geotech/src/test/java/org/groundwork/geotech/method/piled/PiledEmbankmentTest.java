package org.groundwork.geotech.method.piled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.method.Shaft;
import org.groundwork.geotech.settlement.Column;
import org.groundwork.geotech.settlement.Trapezoid;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class PiledEmbankmentTest {
    /** 5 m of fill at 19 kN/m³, of which 0.7 m is pavement at 23. */
    private static final double FILL = 97.8;

    /** Table F.1 at φ = 30°, s/h = 0.5 and b/s = 0.4. */
    private static final double SHARE = 0.686;

    @ParameterizedTest
    @CsvFileSource(resources = "/published/db33-table-f1.csv")
    void s02EveryCellOfTableF1(double friction, double spacing, double a, double b, double c, double d) {
        assertThat(DoubleStream.of(0.3, 0.4, 0.5, 0.6)
                        .map(cap -> Arching.pileShare(friction, cap, spacing))
                        .toArray())
                .containsExactly(new double[] {a, b, c, d}, within(0.0006));
    }

    private static List<Check> checks(double length) {
        Setting setting = Sample.setting(Sample.input(5, 12));
        Scheme scheme = PiledEmbankment.PIPE.scheme(
                setting,
                new Treatment(
                        "piled-embankment",
                        Map.of(
                                Dimension.DIAMETER,
                                0.4,
                                Dimension.SPACING,
                                2.5,
                                Dimension.CAP_WIDTH,
                                1.0,
                                Dimension.LENGTH,
                                length,
                                Dimension.GEOGRID_LAYERS,
                                2.0)));
        Assessment assessment = Assessment.silent();
        scheme.checkLayout(assessment);
        scheme.checkGround(setting.sites().get(0), assessment);
        return assessment.checks();
    }

    @Test
    void tensionTakesTheStrainAsAFraction() {
        Check check = Sample.check(checks(16), "reinforcement.tension");
        double sag = (1 - SHARE) * (FILL + 15.6) * 2.5 * 1.5 / 2 * 2.082;
        assertThat(check.value()).isCloseTo(sag + 0.5 / 3 * FILL * 5, withinPercentage(0.2));
        assertThat(check.verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aPileCarriesItsShareOfOneCell() {
        Check check = Sample.check(checks(16), "bearing.pile");
        assertThat(check.value()).isCloseTo(1.1 * SHARE * (FILL + 15.6) * 6.25, withinPercentage(0.1));
        double side = Math.PI * 0.4 * (1.5 * 26 + 12 * 13 + 2.5 * 75);
        assertThat(check.limit()).isCloseTo((side + 5000 * Math.PI * 0.04) / 1.65, within(1e-6));
    }

    @Test
    void theCapMomentIsEquation43() {
        assertThat(Sample.check(checks(16), "cap.moment").value())
                .isCloseTo(3.525 * SHARE * (FILL + 15.6) * 6.25 * 0.36 / 8, withinPercentage(0.1));
    }

    @Test
    void aTipInMudFailsAndAShallowOneInSandWarns() {
        assertThat(Sample.check(checks(12), "detail.pile-penetration").verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(Sample.check(checks(14.5), "detail.embedment").verdict()).isEqualTo(Verdict.WARN);
        assertThat(Sample.check(checks(15), "detail.embedment").verdict()).isEqualTo(Verdict.PASS);
        assertThat(Sample.check(checks(61), "detail.explored-depth").verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void onlyTheGroundBelowTheTipsCompresses() {
        Setting setting = Sample.setting(Sample.input(5, 12));
        Site site = setting.sites().get(0);
        GroundBelowPiles ground = new GroundBelowPiles(
                setting, site, new Shaft(13.5, 195, site.profile().below(13.5)), 0.7, 0.3, 0.4, 2.5);
        List<Column.Sublayer> slices = site.column().sublayers();
        int first =
                (int) slices.stream().filter(slice -> slice.bottom() <= 13.5).count();
        assertThat(ground.compress(first - 1, 100)).isZero();
        // Just under the tips the block's pressure has not yet spread.
        double stress = 70
                - 195 / 33.5
                + 30 * new Trapezoid(26, 41).vertical(0, slices.get(first).middle());
        assertThat(ground.compress(first, 100))
                .isCloseTo(1.4 * stress * slices.get(first).thickness() / 25, withinPercentage(0.1));
    }
}
