package org.groundwork.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.SectionFacts;
import org.groundwork.geotech.optimise.MethodSelector;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.route.SiteZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTablesTest {
    private static final MethodSelector TABLES = SelectionTables.load();

    private static MethodDecision decide(String method, SectionFacts facts) {
        return TABLES.select(facts).stream()
                .filter(decision -> decision.method().equals(method))
                .findFirst()
                .orElseThrow();
    }

    /** Each limit of the standard, from both sides. */
    @ParameterizedTest
    @CsvSource({
        // method, kind, flag, fill, soft depth, over limiting height, months, vane, Ip, standing, strongest clause
        "none, BRIDGE_APPROACH, , 9, 30, 4, 0, , , ALLOWED, 4.4.1",
        "preloading, GENERAL, , 3, 5, 1, 8, 15, 20, RECOMMENDED, 4.5.3.1 a",
        "preloading, GENERAL, , 3, 5.1, 1, 12, 15, 20, EXCLUDED, 8.1.1 a",
        "preloading, GENERAL, , 3, 4, 1, 7.9, 15, 20, EXCLUDED, 8.1.1 c",
        "band-drains, GENERAL, , 5, 12, 1, 12, 15, 20, RECOMMENDED, 4.5.3.1 a",
        "band-drains, GENERAL, , 5.1, 12, 1, 12, 15, 20, EXCLUDED, 8.1.1 d",
        "band-drains, GENERAL, , 3, 12, 1, 11.9, 15, 20, EXCLUDED, 8.1.1 c",
        "band-drains, GENERAL, , 3, 0, 1, 12, , , EXCLUDED, 8.1.1 a",
        "band-drains, CULVERT, , 2.99, 12, 1, 12, 15, 20, RECOMMENDED, 4.5.3.2 a",
        "band-drains, CULVERT, , 3, 12, 1, 12, 15, 20, EXCLUDED, 4.5.3.2 b",
        "band-drains, GENERAL, NEAR_STRUCTURE, 3, 12, 1, 12, 15, 20, EXCLUDED, 4.5.3.4 d",
        "band-drains, GENERAL, WATERSIDE, 3, 12, 1, 12, 15, 20, CAUTION, 4.5.3.4 b",
        "mixing-piles, GENERAL, , 6, 12, , 12, 10, 25, RECOMMENDED, 4.5.3.1 a",
        "mixing-piles, GENERAL, , 6.1, 12, 1, 12, 15, 20, EXCLUDED, 9.1.1 c",
        "mixing-piles, GENERAL, , 4, 12, 1, 12, 9.9, 20, EXCLUDED, 9.1.1 a",
        "mixing-piles, GENERAL, , 4, 12, 1, 12, 15, 25.1, EXCLUDED, 9.1.1 a",
        "mixing-piles, GENERAL, , 4, 12, 1, 12, , 20, CAUTION, 9.1.1 a",
        "mixing-piles, UNDERPASS, , 4, 12, 2, 12, 15, 20, RECOMMENDED, 4.5.3.2 b",
        "mixing-piles, UNDERPASS, , 4, 12, 2.1, 12, 15, 20, EXCLUDED, 4.5.3.2 c",
        "piled-embankment, BRIDGE_APPROACH, , 3, 12, 1, 12, 15, 20, EXCLUDED, 10.1.2",
        "piled-embankment, BRIDGE_APPROACH, , 3.01, 12, 1, 12, 15, 20, RECOMMENDED, 4.5.3.2 b",
        "piled-embankment, GENERAL, LOW_HEADROOM, 4, 12, 1, 12, 15, 20, EXCLUDED, 4.5.3.4 c"
    })
    void decidesByTheClause(
            String method,
            SectionKind kind,
            SiteZone.Flag flag,
            double fill,
            double soft,
            Double overLimit,
            double months,
            Double vane,
            Double plasticity,
            MethodDecision.Standing standing,
            String clause) {
        List<SiteZone.Flag> flags = flag == null ? List.of() : List.of(flag);
        MethodDecision decision = decide(
                method,
                new SectionFacts(
                        List.of(method),
                        kind,
                        flags,
                        fill,
                        soft,
                        overLimit,
                        months,
                        vane,
                        plasticity,
                        false,
                        false,
                        Map.of()));
        assertThat(decision.standing()).isEqualTo(standing);
        assertThat(decision.reasons().get(0).clause()).isEqualTo(clause);
    }

    @Test
    void onlyWeakSoilBindsMixingPilesAndOrganicSoilCautionsDrains() {
        SectionFacts peat = new SectionFacts(
                List.of("mixing-piles", "band-drains"),
                SectionKind.GENERAL,
                List.of(),
                3,
                8,
                1.0,
                12,
                8.0,
                20.0,
                true,
                false,
                Map.of());
        assertThat(decide("mixing-piles", peat).reasons())
                .extracting(MethodDecision.Reason::binding)
                .containsExactly(true, false);
        assertThat(decide("band-drains", peat).standing()).isEqualTo(MethodDecision.Standing.CAUTION);
    }
}
