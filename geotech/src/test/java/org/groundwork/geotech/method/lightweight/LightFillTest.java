package org.groundwork.geotech.method.lightweight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.optimise.Progress;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.junit.jupiter.api.Test;

class LightFillTest {
    private static SectionDesign eps(double flood) {
        SectionEdits.Pin pin = new SectionEdits.Pin(5, "eps", Map.of(Dimension.LIGHT_FILL, 2.0));
        DesignBasis basis = Sample.basis(new SectionEdits(List.of(), List.of(), List.of(pin)))
                .with(Factor.FLOOD_DEPTH, flood);
        return new RouteDesigner(Sample.with(Sample.input(3.5, 4), basis))
                .design(Sample.allowing("eps"), Progress.NONE)
                .sections()
                .get(0);
    }

    @Test
    void aThousandCubicMetresTakesTheLargerOfItsTwoRows() {
        assertThat(LightBody.samples(1000)).isEqualTo(5);
        assertThat(LightBody.samples(2000)).isEqualTo(8);
    }

    @Test
    void submergedBlocksAreHeldDownByWhatLiesOnThem() {
        Check flotation = Sample.check(eps(3).checks(), "sliding.flotation");
        assertThat(flotation.value()).isCloseTo((0.7 * 23 + 0.15 * 25 + 2 * 0.2) / 20, within(0.025));
        assertThat(flotation.verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aWheelSpreadsAt40DegreesOntoHalfTheStrength() {
        Check wheel = Sample.check(eps(0).checks(), "bearing.eps");
        assertThat(wheel.value()).isCloseTo(91 / (1.6265 * 2.0265) + 19.85, within(0.01));
        assertThat(wheel.limit()).isEqualTo(55);
    }
}
