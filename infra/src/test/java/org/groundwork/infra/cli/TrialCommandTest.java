package org.groundwork.infra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class TrialCommandTest {
    private static final String PLATES = """
            {"test": "composite", "material": "cement", "width": 1, "overburden": 10, "tests": [
              {"id": "T1", "stages": [[100, 10], [200, 30], [300, 70]]},
              {"id": "T2", "stages": [[100, 10], [200, 30], [300, 70]], "inflection": 220},
              {"id": "T3", "stages": [[100, 5], [190, 10], [280, 18]]}]}""";

    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    @TempDir
    Path folder;

    private int run(String command, String content, String option) throws IOException {
        output.reset();
        return Groundwork.run(
                output,
                output,
                command,
                Files.writeString(folder.resolve("in.json"), content).toString(),
                option);
    }

    private String printed() {
        return output.toString(StandardCharsets.UTF_8);
    }

    @Test
    void readsPlateTests() throws IOException {
        assertThat(run("load-test", PLATES, "--json")).isZero();
        JsonNode report = JsonMapper.shared().readTree(printed());
        assertThat(report.get("tests").findValuesAsString("criterion"))
                .containsExactly("SETTLEMENT", "INFLECTION", "NOT_REACHED");
        assertThat(report.at("/series/design").asDouble()).isCloseTo(135, within(1e-9));
        assertThat(run("load-test", PLATES, "--lang=en")).isZero();
        assertThat(printed()).contains("T1: ultimate 250 kPa", "Design value 135 kPa");
    }

    @Test
    void worksUpAMixAndItsCubes() throws IOException {
        String batch = """
                {"mix": {"soil": 10, "naturalWater": 0.5, "airDriedWater": 0.05, "cementRatio": 0.15, "waterCementRatio": 0.5},
                 "groups": [{"id": "A", "age": 28, "loads": [5, 5, 6.5]}, {"id": "B", "age": 28, "loads": [4, 5, 6]}]}""";
        assertThat(run("cement-soil", batch, "--lang=en")).isZero();
        assertThat(printed())
                .contains(
                        "water 5.357 kg",
                        "A: at 28 days, 1000 kPa",
                        "cube 3 is left out",
                        "90 days: 1630 kPa",
                        "B: fewer than two");
        assertThat(run("cement-soil", batch.replace("\"naturalWater\": 0.5", "\"naturalWater\": 50"), "--lang=en"))
                .isEqualTo(ExitStatus.REFUSED);
        assertThat(printed()).contains("mix: naturalWater is 50");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[190, 10]|[190, 4]|tests[2]: stage 2",
                "\"material\": \"cement\",|''|material is missing",
                "inflection|inflexion|tests[1].inflexion is not a known key",
                "composite|pile|overburden is only for a composite test"
            })
    void refusesBadRecordsByPlace(String good, String bad, String message) throws IOException {
        assertThat(run("load-test", PLATES.replace(good, bad), "--lang=en")).isEqualTo(ExitStatus.REFUSED);
        assertThat(printed()).contains(message);
    }
}
