package org.groundwork.geotech.method.piled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class MindlinTest {
    @Test
    void aLoadAtTheSurfaceIsBoussinesqs() {
        assertThat(Mindlin.point(0, 3, 4)).isCloseTo(3 * 64 / (2 * Math.PI * Math.pow(5, 5)), withinPercentage(1e-9));
    }

    @Test
    void theSurfaceIsFree() {
        assertThat(Mindlin.point(7, 2, 0)).isCloseTo(0, within(1e-15));
    }

    @Test
    void aPlaneBelowAPileCarriesItsWholeLoad() {
        double force = 0;
        for (double r = 0.005; r < 2000; r += 0.01) {
            force += 2 * Math.PI * r * 0.01 * Mindlin.pile(10, 0.3, r, 12);
        }
        assertThat(force).isCloseTo(1, within(1e-3));
    }

    @Test
    void aVeryWideGroupPassesItsPressureDown() {
        assertThat(Mindlin.group(300, 2, 0.4, 10, 0.2, 16)).isCloseTo(1, within(0.02));
    }
}
