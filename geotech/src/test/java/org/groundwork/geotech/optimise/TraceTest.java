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
import org.groundwork.geotech.check.Step;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.route.Structure;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A checker who redoes any line of the working by hand gets the printed result. */
class TraceTest {

    static Stream<SectionDesign> designs() {
        Structure culvert = new Structure("culvert", Structure.Kind.CULVERT, 5, 9);
        Stream<DesignInput> methods = Methods.all().stream()
                .filter(method -> Sample.basis().uses(method.standard()))
                .flatMap(method -> Stream.of(2.5, 9.0)
                        .map(mud -> new DesignInput(
                                Sample.ground(Sample.hole("A", 0, mud)),
                                Sample.route(19, 3.4, 3.4, culvert),
                                Sample.basis(new SectionEdits(
                                        List.of(),
                                        List.of(),
                                        List.of(new SectionEdits.Pin(5, method.id(), Map.of())))))));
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
            return new RouteDesigner(input)
                    .design(selector, Progress.NONE)
                    .sections()
                    .get(0);
        });
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("designs")
    void everySubstitutionAndSumGivesItsValue(SectionDesign design) {
        assertThat(design.checks()).noneMatch(check -> check.verdict() == Verdict.NOT_EVALUATED);
        List<Step> worked = design.checks().stream()
                .flatMap(check -> check.steps().stream())
                .filter(step -> !step.formula().isEmpty())
                .toList();
        assertThat(worked).hasSizeGreaterThan(8);
        for (Step step : worked) {
            assertThat(Arithmetic.evaluate(step.substitution()))
                    .as("%s = %s = %s", step.symbol(), step.formula(), step.substitution())
                    .isCloseTo(step.value(), within(Arithmetic.rounding(step.substitution()) + 1e-9));
        }
        Check settlement = Sample.check(design.checks(), "settlement.post-construction");
        assertThat(lastColumn(settlement, 1)).isCloseTo(Sample.step(settlement, "S_c"), withinPercentage(0.1));
        Check slip = Sample.check(design.checks(), "stability.filled");
        if (slip.steps().stream()
                .anyMatch(step -> step.substitution().contains("+ 0) /")
                        && !step.formula().contains("f_0"))) {
            assertThat(lastColumn(slip, 2) / lastColumn(slip, 1)).isCloseTo(slip.value(), withinPercentage(0.5));
        }
    }

    private static double lastColumn(Check check, int fromEnd) {
        return check.tables().get(0).rows().stream()
                .mapToDouble(row -> Double.parseDouble(row.get(row.size() - fromEnd)))
                .sum();
    }
}
