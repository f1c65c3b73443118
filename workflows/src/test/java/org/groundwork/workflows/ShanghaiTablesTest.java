package org.groundwork.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.SectionFacts;
import org.groundwork.geotech.method.shanghai.ShanghaiCode;
import org.groundwork.geotech.optimise.MethodSelector;
import org.groundwork.geotech.route.SectionKind;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShanghaiTablesTest {
    private static final MethodSelector TABLES = SelectionTables.load();

    /** A tank on 10 m of soft clay whose index tests are not known, with one fact changed. */
    private static List<MethodDecision> select(List<String> methods, String fact, String value) {
        Map<String, @Nullable Object> more = new HashMap<>(Map.of(
                "works",
                "TANK",
                "existing",
                false,
                "liquefiable",
                false,
                "softThickness",
                10.0,
                "shallowClay",
                true,
                "shallowSand",
                false,
                "softOrganic",
                false));
        List.of("softStrength", "driest", "wettest", "softPlasticity").forEach(name -> more.put(name, null));
        more.put(
                fact,
                value.matches("[0-9.]+")
                        ? Double.valueOf(value)
                        : value.matches("true|false") ? (Object) Boolean.valueOf(value) : value);
        return TABLES.select(new SectionFacts(
                methods, SectionKind.FOUNDATION, List.of(), 0, 0, null, 12, null, null, false, false, more));
    }

    @ParameterizedTest
    @CsvSource({
        "sh-none, liquefiable, true, CAUTION, 3.0.4",
        "sh-sand-cushion, softThickness, 3, RECOMMENDED, 4.1.1",
        "sh-sand-cushion, softThickness, 3.1, ALLOWED, 4.1.1",
        "sh-preloading, softThickness, 4.9, ALLOWED, 5.1.1",
        "sh-preloading, softThickness, 5, EXCLUDED, 5.2.1",
        "sh-band-drains, works, YARD, RECOMMENDED, 5.2.1",
        "sh-band-drains, works, BUILDING, EXCLUDED, 5.1.1",
        "sh-band-drains, softThickness, 0, EXCLUDED, 5.1.1",
        "sh-vacuum, shallowSand, true, CAUTION, 5.2.25",
        "sh-tamping, shallowClay, true, EXCLUDED, 6.1.1",
        "sh-tamping, shallowClay, false, ALLOWED, 6.1.1",
        "sh-stone-columns, softStrength, 15, CAUTION, 7.1.1",
        "sh-stone-columns, softStrength, 25, CAUTION, 7.1.1",
        "sh-stone-columns, softThickness, 0, ALLOWED, 7.1.1",
        "sh-vibro-compaction, shallowSand, false, EXCLUDED, 7.1.1",
        "sh-grouting, existing, true, RECOMMENDED, 13.0.7",
        "sh-wet-mixing, softPlasticity, 25, ALLOWED, 10.1.2",
        "sh-wet-mixing, softPlasticity, 25.1, CAUTION, 10.1.3",
        "sh-dry-mixing, works, YARD, ALLOWED, 10.1.2",
        "sh-dry-mixing, works, BUILDING, EXCLUDED, 10.1.3",
        "sh-jacked-piles, works, YARD, EXCLUDED, 12.1.1",
        "sh-enlarged-footing, existing, false, EXCLUDED, 13.0.1"
    })
    void decidesByTheClause(String method, String fact, String value, MethodDecision.Standing standing, String clause) {
        MethodDecision decision = select(List.of(method), fact, value).get(0);
        assertThat(decision.standing()).isEqualTo(standing);
        assertThat(decision.reasons().get(0).clause()).isEqualTo(clause);
    }

    @Test
    void onlyTheMethodsOfChapter13ReachUnderAnExistingFooting() {
        List<String> all = new ShanghaiCode()
                .methods().stream().map(method -> method.info().id()).toList();
        assertThat(select(all, "existing", "true"))
                .filteredOn(decision -> decision.standing() != MethodDecision.Standing.EXCLUDED)
                .extracting(MethodDecision::method)
                .containsExactly(
                        "sh-none",
                        "sh-grouting",
                        "sh-jet-grouting",
                        "sh-root-piles",
                        "sh-jacked-piles",
                        "sh-enlarged-footing");
    }
}
