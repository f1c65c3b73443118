package org.groundwork.geotech.method.solidified;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MixTest {
    @Test
    void betweenRowsAndColumnsTheRicherMixIsTaken() {
        assertThat(Mix.of(140, 61, false)).isEqualTo(Mix.of(160, 70, false)).isNotEqualTo(Mix.of(130, 60, false));
    }

    @Test
    void theWetMethodTakesAPointMoreCement() {
        assertThat(Mix.of(200, 90, false)).isEqualTo(new Mix(6, 4));
        assertThat(Mix.of(200, 90, true)).isEqualTo(new Mix(7, 4));
    }
}
