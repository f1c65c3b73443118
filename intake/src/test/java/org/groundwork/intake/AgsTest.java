package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.groundwork.intake.Fixtures.errors;
import static org.groundwork.intake.Fixtures.read;

import java.util.List;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.SoilParameter;
import org.junit.jupiter.api.Test;

class AgsTest {
    @Test
    void takesTheFirstLoadingOfAnOedometerTest() {
        Survey survey = read(Fixtures.AGS);
        assertThat(survey.problems()).isEmpty();
        assertThat(survey.strata().get(0))
                .extracting(Survey.Stratum::layer, Survey.Stratum::name, Survey.Stratum::description)
                .containsExactly("202", "Silty CLAY", "Soft CLAY, with 2\" bands of sand");
        Survey.Sample sample = survey.samples().get(0);
        assertThat(sample.curve().readings())
                .extracting(CompressionCurve.Reading::pressure, CompressionCurve.Reading::voidRatio)
                .containsExactly(tuple(0.0, 1.5), tuple(50.0, 1.406), tuple(100.0, 1.3), tuple(400.0, 1.0));
        assertThat(sample.values().get(SoilParameter.VERTICAL_CONSOLIDATION)).isCloseTo(0.001, within(1e-9));
    }

    @Test
    void refusesWhatItCannotTrust() {
        assertThat(errors(read(Fixtures.AGS.replace("\"kPa\"", "\"psi\"")).problems()))
                .singleElement()
                .asString()
                .contains("[CONS]", "CONS_INCF", "psi");
        assertThat(errors(read(Fixtures.AGS.substring(0, Fixtures.AGS.length() - 9))
                        .problems()))
                .singleElement()
                .asString()
                .contains("row 26", "cut short");
        assertThat(errors(read("\"**PROJ\"\n\"*PROJ_ID\"\n\"1\"\n").problems()))
                .singleElement()
                .asString()
                .contains("AGS3");
    }

    @Test
    void aGapStopsOnlyADesignThatUsesItsHole() {
        String gap = Fixtures.AGS.replace("\"B\",\"0\"", "\"B\",\"1\"");
        String route = "hole,fill height,crest width,side slope\nA,3,12,2\nB,3,12,2";
        assertThat(read(gap).refused()).isFalse();
        assertThat(errors(Fixtures.build(gap, route).problems()))
                .singleElement()
                .asString()
                .contains("hole B");
        ProjectSettings without =
                Fixtures.with(List.of(), List.of(new ProjectSettings.HoleEntry("B", false, null, null, null)));
        assertThat(Intake.build(Fixtures.files(gap, route), without)
                        .input()
                        .ground()
                        .holes())
                .extracting(Hole::id)
                .containsExactly("A");
    }
}
