package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.project.NewProject;
import org.groundwork.contracts.project.ProjectView;
import org.groundwork.contracts.project.SurveyRevision;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Reply;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.WholePlatform;
import org.groundwork.intake.ColumnMapping;
import org.groundwork.intake.Differences;
import org.groundwork.intake.Intake;
import org.groundwork.intake.Site;
import org.groundwork.intake.SourceFile;
import org.groundwork.intake.Survey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Real files, previews, column mappings and differences, over the API. */
@ExtendWith(WholePlatform.class)
class SurveyFilesIT {
    private static final String DOUBTFUL = "孔号,孔口高程,水位\nZK1,3.5,2.7\n";

    private static String project(Api designer) {
        return "/projects/"
                + designer.post("/projects", new NewProject("survey files", RoadClass.EXPRESSWAY, List.of()))
                        .as(ProjectView.class)
                        .id();
    }

    private static Reply offer(Api designer, String path, List<ColumnMapping> columns) {
        String body = String.join(
                "\r\n",
                "--part",
                "Content-Disposition: form-data; name=\"files\"; filename=\"holes.csv\"",
                "",
                DOUBTFUL,
                "--part",
                "Content-Disposition: form-data; name=\"columns\"",
                "Content-Type: application/json",
                "",
                JsonMapper.shared().writeValueAsString(columns),
                "--part--",
                "");
        return Api.send(designer.request(path)
                .header("Content-Type", "multipart/form-data; boundary=part")
                .POST(BodyPublishers.ofString(body)));
    }

    @ParameterizedTest
    @CsvSource({
        "ags4/portadown_fas1.ags, 39, 324, 751",
        "ags4/a112794-36.ags, 5, 28, 67",
        "ags4/20-0089.ags, 3, 17, 22",
        "lizheng/interface_G1-G10.txt, 10, 50, 17",
        "lab-sheet.xls, 0, 0, 5"
    })
    void eachSampleIsReadAndKept(String name, int holes, int strata, int samples, Installation platform)
            throws IOException {
        String shared = System.getenv("GROUNDWORK_SHARED");
        assumeTrue(shared != null, "GROUNDWORK_SHARED is not set");
        Api designer = platform.as(Role.DESIGNER);
        String project = project(designer);
        SourceFile file = SourceFile.read(
                Path.of(shared, "samples", name), Path.of(name).getFileName().toString());
        designer.upload(project + "/files", List.of(file)).orThrow();
        Survey survey = designer.get(project + "/surveys/latest/contents").as(Survey.class);
        assertThat(List.of(
                        survey.holes().size(),
                        survey.strata().size(),
                        survey.samples().size()))
                .containsExactly(holes, strata, samples);
        assertThat(survey).isEqualTo(Intake.read(List.of(file)));
        assertThat(designer.get(project + "/surveys/latest/files/" + file.name())
                        .bytes())
                .isEqualTo(file.bytes());
    }

    @Test
    void theAnswerToAQuestionIsKeptForTheInstituteAlone(Installation platform) {
        Api designer = platform.newUser("mapping", Role.DESIGNER);
        String project = project(designer);
        JsonNode preview =
                offer(designer, project + "/files/preview", List.of()).json();
        assertThat(preview.get("refused").asBoolean()).isTrue();
        assertThat(preview.at("/tables/0/columns/2/question/en").asString()).contains("depth or a level");
        String layout = preview.at("/tables/0/layout").asString();
        ColumnMapping level = new ColumnMapping(layout, "水位", "WATER_LEVEL", null);
        assertThat(offer(designer, project + "/files/preview", List.of(level))
                        .json()
                        .get("refused")
                        .asBoolean())
                .isFalse();
        assertThat(designer.get("/column-mappings").asList(ColumnMapping.class)).isEmpty();
        assertThat(offer(designer, project + "/files", List.of(new ColumnMapping(layout, "水位", "COLOUR", null)))
                        .status())
                .isEqualTo(422);
        assertThat(offer(designer, project + "/files", List.of(level))
                        .as(SurveyRevision.class)
                        .revision())
                .isEqualTo(2);

        String next = project(designer);
        offer(designer, next + "/files", List.of()).orThrow();
        assertThat(water(designer, next).level()).isEqualTo(2.7);
        Api stranger = platform.as(Role.DESIGNER);
        assertThat(offer(stranger, project(stranger) + "/files", List.of()).status())
                .isEqualTo(422);
        assertThat(offer(stranger, project + "/files/preview", List.of()).status())
                .isEqualTo(404);

        designer.post(next + "/columns", List.of(new ColumnMapping(layout, "水位", "WATER_DEPTH", null)))
                .orThrow();
        assertThat(water(designer, next).depth()).isEqualTo(2.7);
        assertThat(designer.delete("/column-mappings/" + layout).asList(ColumnMapping.class))
                .isEmpty();
        assertThat(water(designer, project).level()).isEqualTo(2.7);
    }

    @Test
    void twoRevisionsAreCompared(Installation platform) {
        Api designer = platform.as(Role.DESIGNER);
        String project = ShortRoad.create(designer).path();
        int before = designer.get(project + "/surveys/latest")
                .as(SurveyRevision.class)
                .revision();
        designer.upload(
                        project + "/files",
                        List.of(ShortRoad.route(5), ShortRoad.csv("deep.csv", "土样编号,取样深度,含水率", "ZK1-90,900,30")))
                .orThrow();
        Differences differences =
                designer.get(project + "/surveys/latest/differences/" + before).as(Differences.class);
        assertThat(differences.changes())
                .extracting(change -> change.what().en())
                .contains("design level (m)", "water content (%)");
        assertThat(differences.sections()).isNotEmpty();
        assertThat(designer.get(project + "/surveys/latest/left-out").asList(Site.LeftOut.class))
                .extracting(Site.LeftOut::sample)
                .contains("ZK1-90");
    }

    private static Survey.WaterLevel water(Api designer, String project) {
        return designer.get(project + "/surveys/latest/contents")
                .as(Survey.class)
                .waterLevels()
                .get(0);
    }
}
