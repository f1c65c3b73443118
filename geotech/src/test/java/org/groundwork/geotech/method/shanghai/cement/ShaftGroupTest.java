package org.groundwork.geotech.method.shanghai.cement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShaftGroupTest {
    @ParameterizedTest
    @CsvSource({"0.7, 0.5, 2, 0.71", "0.65, 0.45, 3, 0.87", "0.85, 0.6, 3, 1.5"})
    void s06AreaOfOverlappingShafts(double diameter, double centres, int shafts, double area) {
        assertThat(new ShaftGroup(diameter, centres, shafts).area()).isCloseTo(area, within(0.01));
    }

    /** Circles through each other's centres each lose a third of their outline. */
    @Test
    void theOverlapHasNoFriction() {
        assertThat(new ShaftGroup(1, 0.5, 2).perimeter()).isCloseTo(4 * Math.PI / 3, within(1e-12));
    }
}
