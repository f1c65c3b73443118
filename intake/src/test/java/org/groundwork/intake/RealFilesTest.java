package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.SoilParameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from outside the project, against the counts that come with them. */
class RealFilesTest {
    private static Survey read(String path) throws IOException {
        String shared = System.getenv("GROUNDWORK_SHARED");
        assumeTrue(shared != null, "GROUNDWORK_SHARED is not set");
        Survey survey = Intake.read(List.of(SourceFile.read(Path.of(shared, "samples", path), path)));
        assertThat(Fixtures.errors(survey.problems())).isEmpty();
        return survey;
    }

    @ParameterizedTest
    @CsvSource({"portadown_fas1, 39, 324, 751, 0", "a112794-36, 5, 28, 67, 0", "20-0089, 3, 17, 22, 9"})
    void countsAgree(String name, int holes, int strata, int samples, int vanes) throws IOException {
        Survey survey = read("ags4/" + name + ".ags");
        assertThat(survey.holes()).hasSize(holes);
        assertThat(survey.strata()).hasSize(strata);
        assertThat(survey.samples()).hasSize(samples);
        assertThat(survey.fieldTests())
                .filteredOn(test -> test.parameter() == SoilParameter.VANE_STRENGTH)
                .hasSize(vanes);
    }

    @Test
    void readsLizhengText() throws IOException {
        Survey survey = read("lizheng/interface_G1-G10.txt");
        assertThat(Stream.of(
                                survey.holes(),
                                survey.strata(),
                                survey.samples(),
                                survey.fieldTests(),
                                survey.waterLevels())
                        .map(List::size))
                .containsExactly(10, 50, 17, 14, 20);
        assertThat(survey.strata().get(2).layer()).isEqualTo("3-1");
    }

    @Test
    void portadownKeepsEveryWaterContentAndOedometerTest() throws IOException {
        List<Survey.Sample> samples = read("ags4/portadown_fas1.ags").samples();
        assertThat(samples.stream()
                        .filter(sample -> sample.values().containsKey(SoilParameter.WATER_CONTENT))
                        .mapToInt(sample -> sample.repeats()
                                .getOrDefault(SoilParameter.WATER_CONTENT, List.of(0.0))
                                .size())
                        .sum())
                .isEqualTo(244);
        assertThat(samples).filteredOn(sample -> sample.curve() != null).hasSize(20);
    }

    @Test
    void readsALabSheetWithHeadingsDownSixRows() throws IOException {
        List<Survey.Sample> samples = read("lab-sheet.xls").samples();
        assertThat(samples).extracting(Survey.Sample::hole).containsExactly("ZK3", "ZK3", "ZK3", "ZK12", "ZK12");
        assertThat(samples.get(1))
                .extracting(Survey.Sample::depth, Survey.Sample::bottomDepth)
                .containsExactly(4.0, 4.3);
        assertThat(samples.get(1).values())
                .containsEntry(SoilParameter.WATER_CONTENT, 48.6)
                .containsEntry(SoilParameter.VOID_RATIO, 1.341)
                .containsEntry(SoilParameter.VERTICAL_CONSOLIDATION, 1.25e-3);
        assertThat(samples.get(2).values())
                .containsKey(SoilParameter.CONSOLIDATED_QUICK_COHESION)
                .doesNotContainKey(SoilParameter.QUICK_COHESION);
    }
}
