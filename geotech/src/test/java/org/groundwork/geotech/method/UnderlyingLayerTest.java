package org.groundwork.geotech.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.site.Setting;
import org.junit.jupiter.api.Test;

class UnderlyingLayerTest {
    @Test
    void b01WidthOfACushion() {
        assertThat(UnderlyingLayer.Material.STABILISED.width(12, 2.5)).isCloseTo(14.66, within(0.01));
    }

    @Test
    void limeSoilSpreadsStressAt28DegreesAndIsLaidAt30() {
        assertThat(UnderlyingLayer.Material.STABILISED.spread(0.5)).isEqualTo(28);
        assertThat(UnderlyingLayer.Material.STABILISED.width(2, 1)).isCloseTo(2 + 2 / Math.sqrt(3), within(1e-9));
    }

    @Test
    void gravelSpreadsNothingWhenThinAndIsInterpolatedInTable5() {
        assertThat(UnderlyingLayer.Material.GRANULAR.spread(0.24)).isZero();
        assertThat(UnderlyingLayer.Material.GRANULAR.spread(0.375)).isCloseTo(25, within(1e-9));
        assertThat(UnderlyingLayer.Material.CLAY.spread(2)).isEqualTo(23);
    }

    @Test
    void bearingIsEquation4WithNoDepthCorrectionUnlessOneIsSet() {
        Foundation wall = new Foundation("wall", Foundation.Kind.WALL, 50, 2, 30, 0, 100, null, null, 3.0, null);
        Section section = new Section(
                1, 35, 65, "", "", SectionKind.GENERAL, null, List.of(), 0, 0, 26, 1.5, List.of("ZK1"), wall);
        Assessment assessment = Assessment.silent();
        UnderlyingLayer.check(new Setting(Sample.input(2, 8), section).sites().get(0), 1, 45, 0, assessment);
        assertThat(assessment.checks().get(0).value()).isCloseTo(100 * 2 / 4.0 + 18.5, within(1e-9));
        assertThat(assessment.checks().get(0).limit()).isEqualTo(90);
    }
}
