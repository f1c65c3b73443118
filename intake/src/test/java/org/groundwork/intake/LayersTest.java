package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.groundwork.intake.Fixtures.HOLES;
import static org.groundwork.intake.Fixtures.ROUTE;
import static org.groundwork.intake.Fixtures.STRATA;
import static org.groundwork.intake.Fixtures.build;
import static org.groundwork.intake.Fixtures.errors;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;
import org.junit.jupiter.api.Test;

class LayersTest {
    private static final String LAB =
            "土样编号,取样深度,含水率,孔隙比,e100,e200\nZK1-1,1,30,0.85,0.8,0.76\nZK1-2,2,60,1.6,1.35,1.2\nZK1-3,6,56,1.5,1.25,1.1\n";

    private static Site site(ProjectSettings.LayerEntry... layers) {
        return Intake.build(Fixtures.files(HOLES, STRATA, LAB, ROUTE), Fixtures.with(List.of(layers), List.of()));
    }

    private static ProjectSettings.LayerEntry group(
            String code, List<String> strata, ProjectSettings.Interval... parts) {
        return new ProjectSettings.LayerEntry(code, null, null, null, strata, List.of(parts), Map.of());
    }

    @Test
    void givesStatisticsBeforeThereIsARoute() {
        Site site = build(HOLES, STRATA, LAB);
        assertThat(site.input()).isNull();
        assertThat(site.refused()).isFalse();
        assertThat(site.lacking()).singleElement().matches(text -> text.en().contains("route"));
        assertThat(site.ground().layers())
                .extracting(Layer::code, Layer::kind, layer -> layer.softness().soft())
                .containsExactly(
                        tuple("1", SoilKind.CLAY, false),
                        tuple("2-1", SoilKind.CLAY, true),
                        tuple("3", SoilKind.SAND, false));
        assertThat(site.ground().layer("2-1").find(SoilParameter.WATER_CONTENT)).hasValue(58);
        assertThat(site.ground().layer("2-1").curve().voidRatio(200)).isCloseTo(1.15, within(1e-9));
    }

    @Test
    void anIntervalTakesItsSamplesWithIt() {
        Site site =
                site(group("A", List.of("①", "②1")), group("B", List.of(), new ProjectSettings.Interval("zk1", 5, 12)));
        Hole hole = site.input().ground().holes().get(0);
        assertThat(hole.strata())
                .containsExactly(new Hole.Stratum("A", 5), new Hole.Stratum("B", 12), new Hole.Stratum("3", 20));
        assertThat(hole.waterDepth()).isEqualTo(0.8);
        assertThat(site.ground().layer("A").find(SoilParameter.WATER_CONTENT)).hasValue(45);
        assertThat(site.ground().layer("B").find(SoilParameter.WATER_CONTENT)).hasValue(56);
    }

    @Test
    void anEnteredModulusIsMarkedAndSetsTheCurveAside() {
        Site site = site(new ProjectSettings.LayerEntry(
                "②1",
                null,
                null,
                false,
                List.of(),
                List.of(),
                Map.of(SoilParameter.COMPRESSION_MODULUS, new ProjectSettings.Entered(2, "report"))));
        Layer layer = site.ground().layer("2-1");
        assertThat(layer.parameters().get(SoilParameter.COMPRESSION_MODULUS))
                .isEqualTo(new ParameterValue(2, ParameterValue.Origin.ENTERED, null, Text.verbatim("report")));
        assertThat(layer.curve()).isNull();
        assertThat(layer.softness().reason().en()).contains("against Table 1");
    }

    @Test
    void refusesEntriesThatFitNothing() {
        assertThat(errors(site(group("9", List.of())).problems()))
                .singleElement()
                .asString()
                .contains("no stratum belongs");
        assertThat(errors(site(group("A", List.of("1")), group("B", List.of("1", "3")))
                        .problems()))
                .anyMatch(error -> error.contains("in both"));
        assertThat(site(group("A", List.of(), new ProjectSettings.Interval("ZK1", 5, 25)))
                        .input())
                .isNull();
        assertThat(errors(build(HOLES, STRATA + "ZK7,①,黏土,3\n").problems()))
                .singleElement()
                .asString()
                .contains("row 5", "ZK7 is not in the table of holes");
    }
}
