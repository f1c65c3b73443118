package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundwork.intake.Fixtures.errors;
import static org.groundwork.intake.Fixtures.read;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.ground.SoilParameter;
import org.junit.jupiter.api.Test;

class ColumnMappingTest {
    private static Survey mapped(String text, ColumnMapping... mappings) {
        return Intake.read(Fixtures.files(text), List.of(mappings));
    }

    @Test
    void anAmbiguousColumnIsAQuestionWhoseAnswerHoldsForItsLayoutAlone() {
        String text = "孔号,孔口高程,水位\n,m,m\nZK1,3.5,2.7";
        Survey asked = read(text);
        assertThat(asked.refused()).isTrue();
        Survey.Table table = asked.tables().get(0);
        Survey.Column water = table.columns().get(2);
        assertThat(water.question()).isNotNull();
        assertThat(water.choices()).contains("WATER_DEPTH", "WATER_LEVEL");
        assertThat(water.examples()).containsExactly("2.7");

        ColumnMapping answer = new ColumnMapping(table.layout(), water.heading(), "WATER_LEVEL", null);
        assertThat(mapped(text, answer).waterLevels())
                .extracting(Survey.WaterLevel::level)
                .containsExactly(2.7);
        assertThat(mapped("孔号,水位\n,m\nZK1,2.7", answer).refused()).isTrue();
        Survey ignored = mapped(text, new ColumnMapping(table.layout(), water.heading(), ColumnMapping.IGNORE, null));
        assertThat(ignored.problems()).isEmpty();
        assertThat(ignored.waterLevels()).isEmpty();
    }

    @Test
    void aTableOfUnknownHeadingsCanBeMappedAndKeepsItsUnits() {
        String text = "某表\n点名,分层,到底(cm)\nZK1,1,250";
        Survey.Table table = read(text).tables().get(0);
        assertThat(table.columns()).extracting(Survey.Column::heading).containsExactly("点名", "分层", "到底(cm)");
        assertThat(mapped(
                                text,
                                new ColumnMapping(table.layout(), "点名", "HOLE", null),
                                new ColumnMapping("1.csv", "分层", "层号", null),
                                new ColumnMapping(null, "到底(cm)", "bottom depth", null))
                        .strata())
                .extracting(Survey.Stratum::bottomDepth)
                .containsExactly(2.5);
    }

    @Test
    void twinsAreToldApartByNumber() {
        String text = "土样编号,取样深度,固结系数,固结系数\nZK1-1,2,1.5,2.5";
        assertThat(read(text).tables().get(0).columns())
                .filteredOn(column -> column.question() != null)
                .hasSize(2);
        Survey survey = mapped(
                text,
                new ColumnMapping(null, "固结系数", "Cv", "1e-3 cm2/s"),
                new ColumnMapping(null, "固结系数 #2", "Ch", "1e-3 cm2/s"));
        assertThat(survey.samples().get(0).values())
                .isEqualTo(Map.of(
                        SoilParameter.VERTICAL_CONSOLIDATION, 0.0015, SoilParameter.HORIZONTAL_CONSOLIDATION, 0.0025));
    }

    @Test
    void everyMeaningAndUnitOnOfferIsAccepted() {
        assertThat(ColumnMapping.meanings())
                .extracting(ColumnMapping.Meaning::id)
                .doesNotHaveDuplicates();
        for (ColumnMapping.Meaning meaning : ColumnMapping.meanings()) {
            new ColumnMapping(null, "x", meaning.id(), null).check();
            meaning.units().forEach(unit -> new ColumnMapping(null, "x", meaning.id(), unit).check());
        }
        assertThat(errors(mapped(
                                Fixtures.HOLES,
                                new ColumnMapping(null, "x", "颜色", null),
                                new ColumnMapping(null, "y", "孔深", "kPa"))
                        .problems()))
                .satisfiesExactly(
                        error -> assertThat(error).contains("not known"),
                        error -> assertThat(error).contains("does not fit"));
    }
}
