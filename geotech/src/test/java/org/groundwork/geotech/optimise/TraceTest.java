package org.groundwork.geotech.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Arithmetic;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.Step;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.Structure;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A checker who redoes any line of the working by hand gets the printed result. */
class TraceTest {

    private static DesignInput pinned(String method, double depth) {
        DesignBasis basis = Sample.basis(
                new SectionEdits(List.of(), List.of(), List.of(new SectionEdits.Pin(5, method, Map.of()))));
        Route route = Sample.route(19, 3.4, 3.4, new Structure("culvert", Structure.Kind.CULVERT, 5, 9));
        if (method.contains("loess")) {
            return new DesignInput(Sample.loess(depth), route, basis.under(Standard.NINGXIA, Standard.ENCASED));
        }
        List<Layer> layers = Stream.of(Sample.crust(), Sample.mud(), Sample.sand())
                .map(layer -> Sample.with(layer, SoilParameter.WATER_CONTENT, 52, SoilParameter.COMPACTED_MODULUS, 6))
                .toList();
        return new DesignInput(
                new GroundModel(layers, List.of(Sample.hole("A", 0, depth))),
                route,
                basis.under(Standard.DB33, Standard.SOLIDIFICATION, Standard.ENCASED));
    }

    static Stream<Named<SectionDesign>> designs() {

        Stream<DesignInput> methods = Methods.all().stream()
                .filter(method -> method.standard() != Standard.SHANGHAI)
                .flatMap(method -> Stream.of(2.5, 9.0).map(depth -> pinned(method.id(), depth)));
        Stream<DesignInput> analyses = Stream.of(Analysis.Stability.values())
                .map(stability -> new Analysis(
                        stability,
                        Analysis.Settlement.COMPONENTS,
                        Analysis.Consolidation.ONE_TERM,
                        Analysis.Staging.TERZAGHI))
                .map(analysis -> new DesignBasis(
                        RoadClass.CLASS_1,
                        analysis,
                        Map.of(Factor.SEISMIC_COEFFICIENT, 0.02),
                        Map.of(),
                        SectionEdits.NONE))
                .map(basis -> Sample.with(Sample.input(2.4, 3), basis));
        return Stream.concat(methods, analyses).map(input -> {
            String[] pinned = input.basis().edits().pins().stream()
                    .map(SectionEdits.Pin::method)
                    .toArray(String[]::new);
            MethodSelector selector = Sample.allowing(pinned.length > 0 ? pinned : new String[] {"preloading"});
            SectionDesign design = new RouteDesigner(input)
                    .design(selector, Progress.NONE)
                    .sections()
                    .get(0);
            return Named.of(String.valueOf(design.method()), design);
        });
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everySubstitutionAndSumGivesItsValue(SectionDesign design) {
        assertThat(design.missing()).as(design.method()).isEmpty();
        List<Step> worked = design.checks().stream()
                .flatMap(check -> check.steps().stream())
                .filter(step -> !step.formula().isEmpty())
                .toList();
        boolean loess = design.method().contains("loess");
        assertThat(worked).hasSizeGreaterThan(loess ? 0 : 8);
        for (Step step : worked) {
            assertThat(Arithmetic.evaluate(step.substitution()))
                    .as("%s = %s = %s", step.symbol(), step.formula(), step.substitution())
                    .isCloseTo(step.value(), within(Arithmetic.rounding(step.substitution()) + 1e-9));
        }
        if (!loess) {
            assertTablesAddUp(design);
        }
    }

    private static void assertTablesAddUp(SectionDesign design) {
        Check settlement = Sample.check(design.checks(), "settlement.post-construction");
        assertThat(lastColumn(settlement, 1))
                .as(design.method())
                .isCloseTo(Sample.step(settlement, "S_c"), withinPercentage(0.1));
        Check slip = Sample.check(design.checks(), "stability.filled");
        if (slip.steps().stream()
                .anyMatch(step -> step.substitution().contains("+ 0) /")
                        && !step.formula().contains("f_0"))) {
            assertThat(lastColumn(slip, 2) / lastColumn(slip, 1))
                    .as(design.method())
                    .isCloseTo(slip.value(), withinPercentage(0.5));
        }
    }

    private static double lastColumn(Check check, int fromEnd) {
        return check.tables().get(0).rows().stream()
                .mapToDouble(row -> Double.parseDouble(row.get(row.size() - fromEnd)))
                .sum();
    }
}
