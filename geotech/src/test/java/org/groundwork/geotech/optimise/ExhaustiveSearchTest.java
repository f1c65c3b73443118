package org.groundwork.geotech.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.site.Setting;

class ExhaustiveSearchTest {

    @Property(tries = 200, seed = "81")
    void theRoutesChoiceIsTheBestOfAllCombinations(@ForAll long seed) {
        Random random = new Random(seed);
        Structure culvert = new Structure("culvert", Structure.Kind.CULVERT, 70 + random.nextInt(40), 112);
        Route route = Sample.route(170, 3, 3, new Structure("bridge", Structure.Kind.BRIDGE, -9, 0), culvert);
        List<Section> sections =
                Sectioning.cut(new DesignInput(Sample.ground(Sample.hole("A", 0, 5)), route, Sample.basis()));
        List<List<SizedSection.Option>> offered = sections.stream()
                .map(section -> IntStream.rangeClosed(0, random.nextInt(3))
                        .mapToObj(i -> new SizedSection.Option(
                                new Treatment(List.of("none", "a", "b").get(random.nextInt(3)), Map.of()),
                                random.nextInt(80_000),
                                160 * random.nextDouble(),
                                random.nextInt(9) == 0))
                        .toList())
                .toList();
        RouteRules rules = new RouteRules(sections, Sample.basis());
        double[] best = exhaust(rules, offered, 0, null);
        RouteChoice choice = RouteChoice.best(rules, offered);
        assertThat(choice.breach()).isCloseTo(best[0], within(1e-5));
        assertThat(choice.cost()).isEqualTo(best[1]);
    }

    /** The breach and cost of the best way to finish the route. */
    private static double[] exhaust(
            RouteRules rules, List<List<SizedSection.Option>> offered, int index, SizedSection.Option before) {
        double[] best = {index == offered.size() ? 0 : Double.MAX_VALUE, 0};
        for (SizedSection.Option option :
                index == offered.size() ? List.<SizedSection.Option>of() : offered.get(index)) {
            double[] rest = exhaust(rules, offered, index + 1, option);
            rest[0] += rules.breach(index, option)
                    + (index == 0 ? 0 : rules.joint(index).breach(before, option));
            rest[1] += option.cost() + (index == 0 ? 0 : rules.joint(index).cost(before, option));
            best = rest[0] < best[0] - 1e-6 || (rest[0] < best[0] + 1e-6 && rest[1] < best[1]) ? rest : best;
        }
        return best;
    }

    /** Two sections, with every size of every method searched in full and every pair of them tried. */
    @Property(tries = 3, seed = "82", shrinking = ShrinkingMode.OFF)
    void theDesignCostsWhatTryingEverySizeCosts(@ForAll long seed) {
        Random random = new Random(seed);
        double height = 2.4 + 0.4 * random.nextDouble();
        DesignInput input = new DesignInput(
                Sample.ground(Sample.hole("A", 0, 3 + 2 * random.nextDouble())),
                Sample.route(60, height + 0.4, height - 1.2),
                Sample.basis(new SectionEdits(List.of(15.0 + random.nextInt(30)), List.of(), List.of()))
                        .with(Factor.MIXING_MAX_LENGTH, 5));
        String[] methods = {"none", "preloading", "band-drains", "mixing-piles"};
        List<Section> sections = Sectioning.cut(input);
        List<List<SizedSection.Option>> passing = sections.stream()
                .map(section -> Stream.of(methods)
                        .flatMap(method -> everyPassingSize(input, section, method))
                        .toList())
                .toList();
        double[] best = exhaust(new RouteRules(sections, input.basis()), passing, 0, null);
        RouteSummary summary = new RouteDesigner(input)
                .design(Sample.allowing(methods), Progress.NONE)
                .summary();
        assertThat(best[0]).as("some pair of sizes passes").isLessThan(RouteRules.FAILURE);
        assertThat(summary.passed()).isTrue();
        assertThat(summary.cost() + summary.methodChangeCost()).isCloseTo(best[1], within(0.02));
    }

    private static Stream<SizedSection.Option> everyPassingSize(DesignInput input, Section section, String id) {
        Setting setting = new Setting(input, section);
        TreatmentMethod method = Methods.named(id);
        return IntStream.rangeClosed(0, method.mostGeogridLayers())
                .mapToObj(layers -> new Grid(Map.of(Dimension.GEOGRID_LAYERS, (double) layers)))
                .flatMap(grid -> method.sizes(setting, grid).stream())
                .flatMap(size -> {
                    Appraisal appraisal = method.appraise(setting, size, Appraisal.Depth.ALL_CHECKS);
                    if (!appraisal.blocked() && !appraisal.discouraged()) {
                        appraisal.complete();
                    }
                    return appraisal.blocked() || appraisal.discouraged()
                            ? Stream.empty()
                            : Stream.of(SizedSection.Option.of(size, appraisal));
                });
    }
}
