package org.groundwork.reports.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Hole.Stratum;
import org.junit.jupiter.api.Test;

class StrataTest {
    private static Hole hole(double station, Stratum... strata) {
        return new Hole("ZK" + station, station, 0, null, null, List.of(strata));
    }

    @Test
    void aLayerThatOneHoleLacksPinchesOutThere() {
        Hole first = hole(0, new Stratum("crust", 2), new Stratum("peat", 5), new Stratum("clay", 10));
        Hole second = hole(100, new Stratum("crust", 3), new Stratum("clay", 12), new Stratum("sand", 15));
        assertThat(Strata.along(List.of(first, second), 0, 100))
                .containsExactly(
                        new Strata.Band("crust", 0, 100, 0, 2, 0, 3),
                        new Strata.Band("peat", 0, 100, 2, 5, 3, 3),
                        new Strata.Band("clay", 0, 100, 5, 10, 3, 12),
                        new Strata.Band("sand", 0, 100, 10, 10, 12, 15));
    }

    @Test
    void aLoneHoleRunsLevelToBothEnds() {
        assertThat(Strata.along(List.of(hole(40, new Stratum("clay", 8))), 0, 100))
                .containsExactly(
                        new Strata.Band("clay", 0, 40, 0, 8, 0, 8), new Strata.Band("clay", 40, 100, 0, 8, 0, 8));
    }
}
