package org.groundwork.geotech.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationingTest {
    /** 20 m of chainage occur twice at K1, and 50 m are skipped at K2. */
    private static final Stationing BROKEN =
            new Stationing("ZK", List.of(new Stationing.ChainBreak(1000, 980), new Stationing.ChainBreak(2000, 2050)));

    @ParameterizedTest
    @CsvSource({"0, ZK0+000", "40.5, ZK0+040.5", "999.9996, ZK1+000", "1010, ZK0+990", "2020, ZK2+000", "2030, ZK2+060"
    })
    void labels(double station, String label) {
        assertThat(BROKEN.label(station)).isEqualTo(label);
    }

    @Test
    void aLongChainHasTwoStationsAndAShortChainNone() {
        assertThat(BROKEN.stations(990)).containsExactly(990.0, 1010.0);
        assertThat(BROKEN.stations(2025)).isEmpty();
        assertThat(BROKEN.stations(2060)).containsExactly(2030.0);
    }
}
