package org.groundwork.infra.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.groundwork.infra.cli.Groundwork;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code slope} and {@code consolidate}, against the published cases of docs/verification.md and on bad input. */
class AnalysisCommandsTest {
    private static final JsonMapper JSON = JsonMapper.shared();

    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {}

    private Run run(String command, String content) throws IOException {
        Path file = Files.writeString(folder.resolve("problem.json"), content);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Groundwork.run(out, err, command, file.toString(), "--json", "--lang", "en");
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private JsonNode result(String command, JsonNode problem) throws IOException {
        Run run = run(command, problem.toString());
        assertThat(run.status).as(run.err).isZero();
        return JSON.readTree(run.out);
    }

    private static Stream<Named<JsonNode>> published(String name) {
        return JSON.readTree(AnalysisCommandsTest.class.getResourceAsStream("/published/" + name + ".json"))
                .valueStream()
                .map(found -> Named.of(found.get("id").asString(), found));
    }

    static Stream<Named<JsonNode>> slopes() {
        return published("slope");
    }

    static Stream<Named<JsonNode>> deposits() {
        return published("consolidation");
    }

    @ParameterizedTest
    @MethodSource("slopes")
    void aPublishedSlopeAndItsMirrorImage(JsonNode found) throws IOException {
        for (JsonNode problem : List.of(found.get("problem"), mirrored(found.get("problem")))) {
            JsonNode result = result("slope", problem);
            found.get("converged")
                    .properties()
                    .forEach(expected -> assertThat(
                                    result.get(expected.getKey()).get("fs").asDouble())
                            .as(expected.getKey())
                            .isCloseTo(
                                    expected.getValue().asDouble(),
                                    withinPercentage(found.get("tolerancePct").asDouble())));
            assertThat(result.get("bishop").get("circle").get("r").asDouble()).isPositive();
            assertThat(result.get("bishop").get("slidesToward")).isEqualTo(problem.get("slidesToward"));
        }
    }

    private static JsonNode mirrored(JsonNode original) {
        ObjectNode problem = (ObjectNode) original.deepCopy();
        Stream.of("ground", "bottom", "waterTable").forEach(key -> mirrorLine(problem, key));
        problem.get("layers").forEach(layer -> mirrorLine((ObjectNode) layer, "top"));
        Stream.of("surcharges", "reinforcement")
                .flatMap(key -> problem.get(key).valueStream())
                .forEach(item -> {
                    double left = item.get("x1").asDouble();
                    ((ObjectNode) item).put("x1", -item.get("x2").asDouble()).put("x2", -left);
                });
        if (problem.get("circle") instanceof ObjectNode circle) {
            circle.put("xc", -circle.get("xc").asDouble());
        }
        if (problem.hasNonNull("arcXMin")) {
            problem.put("arcXMax", -problem.remove("arcXMin").asDouble());
        }
        return problem.put(
                "slidesToward", problem.get("slidesToward").asString().equals("left") ? "right" : "left");
    }

    private static void mirrorLine(ObjectNode owner, String key) {
        if (owner.get(key) instanceof ArrayNode line) {
            ArrayNode turned = owner.putArray(key);
            line.forEach(point -> turned.insertArray(0)
                    .add(-point.get(0).asDouble())
                    .add(point.get(1).asDouble()));
        }
    }

    @ParameterizedTest
    @MethodSource("deposits")
    void aPublishedDeposit(JsonNode found) throws IOException {
        assertThat(JSON.treeToValue(result("consolidate", found.get("problem")).get("degree"), double[].class))
                .containsExactly(
                        JSON.treeToValue(found.get("degree"), double[].class),
                        within(found.get("tolerance").asDouble()));
    }

    @Test
    void aDepositThatDrainsBothWaysIsTheSameUpsideDown() throws IOException {
        JsonNode found = deposits().findFirst().orElseThrow().getPayload();
        ObjectNode problem = (ObjectNode) found.get("problem").deepCopy();
        ArrayNode layers = problem.putArray("layers");
        found.get("problem").get("layers").forEach(layer -> layers.insert(0, layer));
        assertThat(JSON.treeToValue(result("consolidate", problem).get("degree"), double[].class))
                .containsExactly(JSON.treeToValue(found.get("degree"), double[].class), within(0.002));
    }

    @Test
    void withoutASideBothAreSearched() throws IOException {
        ObjectNode problem = (ObjectNode)
                mirrored(slopes().findFirst().orElseThrow().getPayload().get("problem"));
        problem.remove("slidesToward");
        assertThat(result("slope", problem).get("bishop").get("fs").asDouble()).isCloseTo(0.985, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slope | "phi":19.6 | "phi":95 | layers[0]: soil.phi is 95
            slope | "gamma":20 | "gamma":-20 | gamma is -20
            slope | "gamma":20 | "gamma":"20" | layers[0].gamma must be a number
            slope | "c":3 | "cohesion":3 | layers[0].cohesion is not a known key
            slope | "c":3, | "c":3,"c":4, | line 1
            slope | "cGradient":0 | "cGradient":2 | layers[0].cDatumY is missing
            slope | "ground":[[20,25],[30,25] | "ground":[[31,25],[30,25] | ground must run left to right
            slope | [[20,20],[70,20]] | [[20,40],[70,40]] | bottom is nowhere below ground
            slope | "top":[[20,25],[30,25] | "top":[[20,22],[30,22] | below no layer's top
            slope | "circle":null | "circle":{"xc":30,"yc":90,"r":5} | circle cuts off nothing
            slope | "circle":null | "circle":{"xc":40,"yc":40,"r":21} | circle cuts off nothing
            slope | "circle":null | "surface":[[30,25],[45,26],[55,33]] | surface[2] must be on the ground
            slope | "left" | "right" | no soil can slide the way of slidesToward
            slope | "kh":0 | "kh":1e999 | kh must be a number
            consolidate | "h":3.048 | "h":0 | layers[0].h is 0
            consolidate | "mv":6.41183E-5 | "mv":-1 | layers[0].mv is -1
            consolidate | "drain":null | "drain":{"rw":0.03,"re":0.5} | layers[0].ch is missing
            consolidate | "drain":null | "drain":{"rw":0.3,"re":0.2} | re − rw
            consolidate | [[0,0],[0,100]] | [[5,0],[2,100]] | load[1] must be
            consolidate | [0,100]] | [0,100],[9,0]] | load ends at 0
            consolidate | "topDrained":true,"bottomDrained":true | "topDrained":false,"bottomDrained":false | no way out
            """)
    void whatIsImpossibleIsNamed(String command, String good, String bad, String message) throws IOException {
        String problem = (command.equals("slope") ? slopes() : deposits())
                .findFirst()
                .orElseThrow()
                .getPayload()
                .get("problem")
                .toString();
        assertThat(problem).contains(good);
        Run run = run(command, problem.replace(good, bad));
        assertThat(run.status).isEqualTo(2);
        assertThat(run.out).isEmpty();
        assertThat(run.err).contains("problem.json", message).doesNotContain("Exception");
    }
}
