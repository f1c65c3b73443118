package org.groundwork.infra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ProjectCommandsTest {
    @TempDir
    Path folder;

    private record Run(int status, String out, String err) {}

    private static Run run(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.concat(
                        Stream.of("--lang=en"), Arrays.stream(arguments).map(Object::toString))
                .toArray(String[]::new);
        int status = Groundwork.run(out, err, words);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private Path write(String path, String text) throws IOException {
        return Files.writeString(folder.resolve(path), text);
    }

    @Test
    void surveyGivesOneJsonValueEvenWhenItRefuses() throws IOException {
        Path lab = write("lab.csv", "土样编号,取样深度,含水率\nZK3-2,4.0～4.3,48.6\n");
        Path strata = write("strata.csv", "孔号,层号,层底深度\nZK3,②1,9.7.4\n");
        assertThat(run("survey", lab).status()).isZero();

        Run run = run("survey", lab, strata, folder.resolve("none.csv"), "--json");
        assertThat(run.status()).isEqualTo(2);
        JsonNode json = JsonMapper.shared().readTree(run.out());
        assertThat(json.at("/samples/0/hole").asString()).isEqualTo("ZK3");
        assertThat(json.at("/samples/0/waterContent").asDouble()).isEqualTo(48.6);
        assertThat(json.at("/samples/0/voidRatio").isNull()).isTrue();
        assertThat(json.at("/problems/0/message").asString()).isEqualTo("there is no such file");
        assertThat(json.at("/problems/1/row").asInt()).isEqualTo(2);
        assertThat(json.at("/problems/1/message").asString()).contains("9.7.4");
    }

    @Test
    void surveyAsksAboutAColumnAndTakesTheAnswerFromAFile() throws IOException {
        Path holes = write("holes.csv", "孔号,孔口高程,水位\nZK1,3.5,2.7\n");
        Run asked = run("survey", holes);
        assertThat(asked.status()).isEqualTo(2);
        assertThat(asked.out()).contains("? this could be a depth or a level");
        Run answered = run("survey", holes, "--json", "--columns", write("answers.csv", "表头,含义\n水位,稳定水位高程\n"));
        assertThat(JsonMapper.shared()
                        .readTree(answered.out())
                        .at("/waterLevels/0/level")
                        .asDouble())
                .isEqualTo(2.7);
    }

    @Test
    void aPinOffTheRouteIsNamedByItsRow() throws IOException {
        run("init", folder);
        write("holes.csv", "孔号,桩号\nZK1,K0+050\n");
        write("strata.csv", "孔号,层号,岩土名称,层底深度\nZK1,1,黏土,20\n");
        write("lab.csv", "土样编号,取样深度,含水率\nZK1-1,2,30\nZK1-2,25,31\n");
        write("route.csv", "桩号,填土高度,路基宽度,边坡坡率\nK0+000,3,26,1.5\nK0+200,3,26,1.5\n");
        write("entries/sections.csv", "操作,桩号,处理方法\n分段,K0+100,\n指定,K0+900,none\n");
        assertThat(run("survey", folder, "--layers").out()).contains("ZK1-2", "it lies in no layer");
        Run run = run("design", folder, "-o", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("entries/sections.csv, row 3", "K0+900");
    }

    @ParameterizedTest
    @CsvSource({
        "ags4/portadown_fas1.ags, 39, 324, 751",
        "ags4/a112794-36.ags, 5, 28, 67",
        "ags4/20-0089.ags, 3, 17, 22",
        "lizheng/interface_G1-G10.txt, 10, 50, 17",
        "lab-sheet.xls, 0, 0, 5"
    })
    void surveyReadsEachSample(String name, int holes, int strata, int samples) {
        String shared = System.getenv("GROUNDWORK_SHARED");
        assumeTrue(shared != null, "GROUNDWORK_SHARED is not set");
        Run run = run("survey", Path.of(shared, "samples", name), "--json");
        assertThat(run.status()).isZero();
        JsonNode json = JsonMapper.shared().readTree(run.out());
        assertThat(Stream.of("holes", "strata", "samples")
                        .map(key -> json.get(key).size()))
                .containsExactly(holes, strata, samples);
    }

    @Test
    void initNeverOverwritesAndAnEmptyProjectSaysWhatItNeeds() throws IOException {
        Path holes = write("holes.csv", "孔号,桩号\nZK1,K0+010\n");
        assertThat(run("init", folder, "--standard", "eurocode").status()).isEqualTo(2);
        assertThat(run("init", folder).status()).isZero();
        assertThat(Files.readString(holes)).contains("ZK1");

        Run run = run("design", folder, "-o", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("needs a route table", "needs the strata");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    /** The entered values are assumed, to exercise the path; they are no assessment of that site. */
    @Test
    void aRealAgsFileFirstListsWhatIsMissingAndThenGivesAPackage() throws IOException {
        String shared = System.getenv("GROUNDWORK_SHARED");
        assumeTrue(shared != null, "GROUNDWORK_SHARED is not set");
        Path out = folder.resolve("out");
        run("init", folder);
        Files.copy(Path.of(shared, "samples", "ags4", "portadown_fas1.ags"), folder.resolve("site.ags"));
        write("route.csv", "hole,fill height,crest width,side slope\nEBH01,3,26,1.5\nEBH02,3,26,1.5\n");

        Run first = run("design", folder, "-o", out);
        assertThat(first.status()).as(first.err()).isEqualTo(1);
        assertThat(first.out()).contains("entries/parameters.csv", "layer 101 (TOPSOIL) lacks its unit weight (kN/m³)");
        assertThat(Files.readString(out.resolve("missing-parameters.csv"))).contains("101,unit weight,,kN/m3,");

        write("entries/layers.csv", """
                layer,name,kind,soft,strata,hole,top depth (m),bottom depth (m)
                M,topsoil and made ground,fill,no,101;102;105,,,
                A,soft alluvial clay,clay,yes,,EBH01,0.3,1.9
                A,,,,,EBH01,2.3,4.7
                A,,,,,EBH02,1.0,2.9
                P,peat,,,601,,,
                T,glacial till,clay,no,,EBH01,4.7,11.3
                T,,,,,EBH02,2.9,15
                S,dense sand,,,410,,,
                """);
        write("entries/parameters.csv", """
                layer,parameter,value,unit
                M,γ,18,
                M,Es,4,
                M,Cv,0.002,cm2/s
                M,c_q,20,
                M,φ_q,0,
                M,Ch,0.002,cm2/s
                M,f_ak,80,
                M,q_s,8,
                M,q_sk,15,
                M,q_pk,0,
                M,q_c,0.8,MPa
                A,γ,20,
                A,Es,4,
                A,Cv,0.001,cm2/s
                A,c_q,30,
                A,φ_q,0,
                A,Ch,0.001,cm2/s
                A,f_ak,90,
                A,q_s,10,
                A,q_sk,25,
                A,q_pk,0,
                A,q_c,0.7,MPa
                P,Ch,0.001,cm2/s
                P,f_ak,30,
                P,q_s,3,
                P,q_sk,5,
                P,q_pk,0,
                P,q_c,0.2,MPa
                T,Ch,0.004,cm2/s
                T,f_ak,280,
                T,q_s,28,
                T,q_sk,70,
                T,q_pk,2500,
                T,q_c,3,MPa
                S,γ,20.5,
                S,Es,35,
                S,c_q,0,
                S,φ_q,33,
                S,f_ak,300,
                S,q_s,30,
                S,q_sk,75,
                S,q_pk,5000,
                S,q_c,12,MPa
                """);
        Run second = run("design", folder, "-o", out);
        assertThat(second.status()).as(second.out() + second.err()).isZero();
        assertThat(out.resolve("missing-parameters.csv")).doesNotExist();
        assertThat(out.resolve("package.pdf")).isNotEmptyFile();
        assertThat(out.resolve("calculations.pdf")).isNotEmptyFile();
        JsonNode section =
                JsonMapper.shared().readTree(out.resolve("design.json")).at("/sections/0");
        // The holes are 86.16 m apart in easting and 32.02 m in northing.
        assertThat(section.at("/to").asDouble()).isCloseTo(Math.hypot(86.16, 32.02), within(0.001));
        assertThat(section.at("/passed").asBoolean()).isTrue();
    }
}
