package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.groundwork.intake.Fixtures.errors;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

class ProjectFolderTest {
    @TempDir
    Path folder;

    private void write(String path, String text) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.writeString(folder.resolve(path), text);
    }

    @Test
    void theExampleBuildsWithoutAWarning() throws IOException {
        ProjectFolder project = ProjectFolder.read(Fixtures.EXAMPLE);
        assertThat(project.problems()).isEmpty();
        Site site = Intake.build(project.files(), project.settings());
        assertThat(site.problems()).isEmpty();
        assertThat(site.input().ground().layers())
                .filteredOn(layer -> layer.softness().soft())
                .extracting(Layer::code)
                .containsExactly("2-1", "2-2");
        JsonMapper json = JsonMapper.shared();
        assertThat(json.readValue(json.writeValueAsString(project.settings()), ProjectSettings.class))
                .isEqualTo(project.settings());
        assertThat(json.readValue(json.writeValueAsString(site), Site.class)).isEqualTo(site);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZH", "EN"})
    void everyColumnAndItemOfTheTemplatesIsUnderstood(Language language) throws IOException {
        for (Map.Entry<String, String> file :
                ProjectFolder.templates("甲", "db33", language).entrySet()) {
            write(file.getKey(), file.getValue());
        }
        ProjectFolder project = ProjectFolder.read(folder);
        assertThat(project.problems()).isEmpty();
        assertThat(project.settings()).isEqualTo(ProjectSettings.of("甲", "", RoadClass.EXPRESSWAY));
        Survey survey = Intake.read(project.files());
        assertThat(survey.problems()).isEmpty();
        assertThat(survey.tables()).extracting(Survey.Table::kind).hasSize(8).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZH", "EN"})
    void theFormReadsBackForEveryParameter(Language language) throws IOException {
        List<MissingInput> missing = Arrays.stream(SoilParameter.values())
                .map(parameter -> new MissingInput("2-1", parameter, Text.verbatim("")))
                .toList();
        List<String> form = new ArrayList<>(
                ProjectFolder.parameterForm(missing, language).lines().toList());
        Map<SoilParameter, ProjectSettings.Entered> expected = new EnumMap<>(SoilParameter.class);
        for (int i = 0; i < missing.size(); i++) {
            SoilParameter parameter = missing.get(i).parameter();
            form.set(i + 1, form.get(i + 1).replaceFirst(",,", "," + parameter.most() + ","));
            expected.put(parameter, new ProjectSettings.Entered(parameter.most(), null));
        }
        write("project.ini", "name = a\nroad_class = class_1");
        write(ProjectFolder.PARAMETERS, String.join("\n", form));
        assertThat(ProjectFolder.read(folder).settings().layers())
                .extracting(ProjectSettings.LayerEntry::code, ProjectSettings.LayerEntry::parameters)
                .containsExactly(tuple("2-1", expected));
    }

    @Test
    void readsTheBasisAndPlacesEditsAcrossABrokenChain() throws IOException {
        write("project.ini", "name = 1 #2 road  # a comment\nroad_class = 二级公路（干线）\nstability = bishop");
        write("route.csv", Fixtures.ROUTE + "K0+300=K0+400,3,26,1.5\nK0+600,3,26,1.5");
        write("entries/factors.csv", "项目,数值\n填料重度,20\n路面设计使用年限,30\n预压期,");
        write("entries/prices.csv", "item,price\ngeogrid,\"1,200.5\"");
        write(
                "entries/sections.csv",
                "操作,桩号,终点桩号,处理方法,间距\n分段,K0+100,,,\n合并,K0+200,K0+450,,\n指定,K0+500,,mixing-piles,1.3");
        ProjectSettings settings = ProjectFolder.read(folder).settings();
        assertThat(settings.name()).isEqualTo("1 #2 road");
        DesignBasis basis = settings.basis();
        assertThat(basis.roadClass()).isEqualTo(RoadClass.CLASS_2_TRUNK);
        assertThat(basis.analysis().stability()).isEqualTo(Analysis.Stability.BISHOP);
        assertThat(basis.factors()).isEqualTo(Map.of(Factor.FILL_UNIT_WEIGHT, 20.0, Factor.PAVEMENT_LIFE, 30.0));
        assertThat(basis.prices()).isEqualTo(Map.of(PayItem.GEOGRID, 1200.5));
        assertThat(basis.edits())
                .isEqualTo(new SectionEdits(
                        List.of(100.0),
                        List.of(new SectionEdits.Merge(200, 350)),
                        List.of(new SectionEdits.Pin(400, "mixing-piles", Map.of(Dimension.SPACING, 1.3)))));
    }

    @Test
    void anEntryThatTheSurveyContradictsIsNamedByItsRow() throws IOException {
        write("project.ini", "name = a\nroad_class = class_1");
        write("strata.csv", Fixtures.STRATA.replace("层底深度", "到底"));
        write("entries/columns.csv", "表头,含义\n到底,层底深度\n");
        write("entries/holes.csv", "孔号,是否采用\nZK1,是\nZK9,否\n");
        write("entries/layers.csv", "层号,包含地层,孔号,层顶深度,层底深度\nA,1,,,\nA,7,,,\nA,,ZK1,5,50\n");
        write("entries/parameters.csv", "层号,参数,数值\n3,重度,18\n8,重度,18\n");
        assertThat(ProjectFolder.read(folder).build().problems())
                .extracting(problem -> problem.file() + ":" + problem.row())
                .containsExactly(
                        "entries/holes.csv:3",
                        "entries/layers.csv:3",
                        "entries/layers.csv:4",
                        "entries/parameters.csv:3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ningxia", "DG/TJ08-40-2010, encased", "solidification"})
    void theTemplatesFollowTheStandards(String names) throws IOException {
        Map<String, String> files = ProjectFolder.templates("a", names, Language.ZH);
        write("project.ini", files.get("project.ini"));
        DesignBasis basis = ProjectFolder.read(folder).settings().basis();
        assertThat(basis.standard())
                .isEqualTo(Map.of('n', Standard.NINGXIA, 'D', Standard.SHANGHAI, 's', Standard.DB33)
                        .get(names.charAt(0)));
        assertThat(basis.additions()).hasSize(names.equals("ningxia") ? 0 : 1);
        assertThat(files.get(ProjectFolder.FACTORS).lines().skip(1))
                .hasSize((int) Arrays.stream(Factor.values())
                        .filter(factor -> factor.appliesTo(basis))
                        .count())
                .hasSizeLessThan(Factor.values().length);
    }

    @Test
    void whatIsNotKnownIsAnError() throws IOException {
        write("project.ini", "name = a\nroad_class = 高速公路\nroadclass = 1");
        write("entries/factor.csv", "项目,数值\n");
        write("entries/factors.csv", "项目,数值,颜色\n填料重量,20,\n");
        write("entries/parameters.csv", "层号,参数,数值,单位\n1,Cv,0.002,\n1,重度,18,\n1,γ,19,\n");
        ProjectFolder project = ProjectFolder.read(folder);
        assertThat(project.settings()).isNull();
        assertThat(errors(project.problems()))
                .satisfiesExactly(
                        error -> assertThat(error).contains("project.ini, row 3", "roadclass"),
                        error -> assertThat(error).contains("entries/factor.csv", "not known"),
                        error -> assertThat(error).contains("row 1", "颜色"),
                        error -> assertThat(error).contains("row 2", "填料重量"),
                        error -> assertThat(error).contains("row 2", "unit"),
                        error -> assertThat(error).contains("row 4", "already entered"));
    }
}
