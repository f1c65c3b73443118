package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.groundwork.infra.services.ShortRoad.assertRefused;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.groundwork.contracts.error.FileProblem;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.project.FileEntry;
import org.groundwork.contracts.project.Settings;
import org.groundwork.contracts.project.SurveyRevision;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.client.Reply;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.WholePlatform;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.SourceFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Files, settings and survey revisions. */
@ExtendWith(WholePlatform.class)
class InputsIT {
    private Api designer;
    private Job job;

    @BeforeEach
    void create(Installation platform) {
        designer = platform.as(Role.DESIGNER);
        job = ShortRoad.create(designer);
    }

    @Test
    void aBadFileRefusesTheWholeUploadWithEveryProblem() {
        SurveyRevision before = latest();
        SourceFile bad = ShortRoad.csv("more.csv", "孔号,层号,岩土名称,层底深度(m)", "ZK90,1,黏土,9.7.4", "ZK90,2,黏土,深");

        Reply reply = designer.upload(job.path() + "/files", List.of(ShortRoad.route(5), bad));

        assertRefused(reply, 422, "files-refused");
        assertThat(reply.problem().problems())
                .filteredOn(
                        problem -> problem.column() != null && problem.column().startsWith("D"))
                .extracting(FileProblem::file, FileProblem::row)
                .contains(tuple("more.csv", 2), tuple("more.csv", 3));
        assertThat(latest()).isEqualTo(before);
    }

    @Test
    void earlierRevisionsKeepTheirFiles() {
        int first = latest().revision();
        designer.upload(job.path() + "/files", List.of(ShortRoad.route(5))).orThrow();
        SurveyRevision removed =
                designer.delete(job.path() + "/files/route.csv").as(SurveyRevision.class);

        assertThat(removed.revision()).isEqualTo(first + 2);
        assertThat(removed.usable()).isFalse();
        assertThat(route(first).bytes()).isEqualTo(ShortRoad.route(4).bytes());
        assertThat(route(first + 1).bytes()).isEqualTo(ShortRoad.route(5).bytes());
        assertRefused(route(first + 2), 404, "not-found");
    }

    @Test
    void uploadsAtTheSameTimeAreAllKept() {
        List<String> names = List.of("a.csv", "b.csv", "c.csv");

        names.stream()
                .map(name -> CompletableFuture.runAsync(() -> designer.upload(
                                job.path() + "/files",
                                List.of(ShortRoad.csv(name, "孔号,层号,岩土名称,层底深度(m)", "X" + name.charAt(0) + ",①,粉质黏土,2")))
                        .orThrow()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(latest().files()).extracting(FileEntry::name).containsAll(names);
    }

    @Test
    void settingsFromAnOldRevisionConflict() {
        Settings<ProjectSettings> edit = new Settings<>(
                latest().revision(), ShortRoad.with(ShortRoad.SETTINGS.basis().with(Factor.FILL_MONTHS, 9)));
        designer.put(job.path() + "/settings", edit).orThrow();

        assertRefused(designer.put(job.path() + "/settings", edit), 409, "conflict");
        assertThat(designer.get(job.path() + "/settings")
                        .json()
                        .at("/settings/basis/factors/FILL_MONTHS")
                        .asDouble())
                .isEqualTo(9);
    }

    @Test
    void impossibleOrMisspeltSettingsAreNamed() {
        JsonNode settings = designer.get(job.path() + "/settings").json();
        ObjectNode basis = (ObjectNode) settings.at("/settings/basis");

        basis.withObjectProperty("factors").put("FILL_MONTHS", 900);
        Reply impossible = designer.put(job.path() + "/settings", settings);
        assertRefused(impossible, 422, "invalid");
        assertThat(impossible.problem().detail()).contains("FILL_MONTHS");

        basis.withObjectProperty("factors").removeAll();
        basis.put("roadClas", "CLASS_1");
        Reply misspelt = designer.put(job.path() + "/settings", settings);
        assertRefused(misspelt, 400, "bad-request");
        assertThat(misspelt.problem().detail()).contains("roadClas");
    }

    private SurveyRevision latest() {
        return designer.get(job.path() + "/surveys/latest").as(SurveyRevision.class);
    }

    private Reply route(int revision) {
        return designer.get(job.path() + "/surveys/" + revision + "/files/route.csv");
    }
}
