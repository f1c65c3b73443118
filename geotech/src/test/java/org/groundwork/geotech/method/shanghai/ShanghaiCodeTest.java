package org.groundwork.geotech.method.shanghai;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Arithmetic;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.Step;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Appraisal;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.optimise.Progress;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.site.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every method, under every kind of load. */
class ShanghaiCodeTest {
    static Stream<String> methods() {
        return new ShanghaiCode().methods().stream().map(method -> method.info().id());
    }

    private static List<Setting> settings(TreatmentMethod method, Layer soil, DesignBasis basis) {
        List<Setting> settings = new ArrayList<>();
        for (Foundation base :
                List.of(ShanghaiSite.yard(30, 90), ShanghaiSite.footing(120, null), ShanghaiSite.footing(80, 40.0))) {
            settings.add(ShanghaiSite.on(soil, 20, base, basis));
        }
        if (method.info().loads().contains(TreatmentMethod.Load.EMBANKMENT)) {
            settings.add(ShanghaiSite.on(soil, 20, null, basis));
        }
        return settings;
    }

    private static Treatment middling(TreatmentMethod method, Setting setting) {
        Grid grid = new Grid(method.mostGeogridLayers() > 0 ? Map.of(Dimension.GEOGRID_LAYERS, 1.0) : Map.of());
        List<Treatment> sizes = method.sizes(setting, grid);
        return sizes.get(sizes.size() / 2);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everySubstitutionGivesItsValueAndEverySizeIsMeasuredAndDrawn(String id) {
        TreatmentMethod method = ShanghaiSite.method(id);
        List<Setting> settings = new ArrayList<>(settings(method, ShanghaiSite.clay(), ShanghaiSite.basis()));
        settings.addAll(
                settings(method, ShanghaiSite.sand(), ShanghaiSite.basis().with(Factor.SH_STRESS_RATIO, 3)));
        for (Setting setting : settings) {
            Treatment size = middling(method, setting);
            Appraisal appraisal = ShanghaiSite.appraise(setting, size);
            assertThat(appraisal.missing()).isEmpty();
            List<Step> steps = appraisal.checks().stream()
                    .flatMap(check -> check.steps().stream())
                    .toList();
            assertThat(steps).allMatch(step -> Double.isFinite(step.value())).hasSizeGreaterThan(3);
            steps.stream().filter(step -> !step.formula().isEmpty()).forEach(step -> {
                String sum = step.substitution();
                assertThat(Arithmetic.evaluate(sum))
                        .as(step.toString())
                        .isCloseTo(step.value(), within(Arithmetic.rounding(sum) + 1e-9));
            });
            Bill works = new Bill(setting);
            method.measure(setting, size, works);
            assertThat(appraisal.bill().cost()).isGreaterThanOrEqualTo(works.cost());
            assertThat(works.cost() > 0).isEqualTo(!id.equals("sh-none"));
            assertThat(appraisal.layout().elements().isEmpty()).isEqualTo(id.equals("sh-none"));
            assertThat(method.info().dimensions()).containsAll(size.dimensions().keySet());
            assertThat(appraisal.performance().totalSettlement()).isNotNegative();
        }
    }

    /** Taking a value away either changes nothing, or stops a check and names the value. */
    @ParameterizedTest
    @MethodSource("methods")
    void noSoilValueIsGuessed(String id) {
        TreatmentMethod method = ShanghaiSite.method(id);
        Foundation base = ShanghaiSite.yard(30, 90);
        Treatment size = middling(method, ShanghaiSite.on(base));
        List<Check> whole = ShanghaiSite.appraise(ShanghaiSite.on(base), size).checks();
        for (SoilParameter parameter : ShanghaiSite.clay().parameters().keySet()) {
            Layer lacking = Sample.with(ShanghaiSite.clay(), parameter, null);
            Appraisal appraisal = ShanghaiSite.appraise(ShanghaiSite.on(lacking, 20, base, ShanghaiSite.basis()), size);
            if (!appraisal.checks().equals(whole)) {
                assertThat(appraisal.checks())
                        .as(parameter.name())
                        .anyMatch(check -> check.verdict() == Verdict.NOT_EVALUATED);
                assertThat(appraisal.missing()).anyMatch(missing -> missing.parameter() == parameter);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void bareGroundAndAnEmptyBasisAreNotEvaluated(String id) {
        TreatmentMethod method = ShanghaiSite.method(id);
        for (Setting setting : settings(
                method, Sample.layer("c", SoilKind.CLAY, true), Sample.basis().under(Standard.SHANGHAI))) {
            Appraisal appraisal = ShanghaiSite.appraise(setting, middling(method, setting));
            assertThat(appraisal.checks())
                    .filteredOn(check -> check.id().startsWith("settlement."))
                    .isNotEmpty()
                    .allMatch(check -> check.verdict() == Verdict.NOT_EVALUATED);
            assertThat(appraisal.priced()).isFalse();
        }
    }

    @Test
    void theValuesOfDgj0811AreAskedFor() {
        Setting road =
                ShanghaiSite.on(ShanghaiSite.clay(), 20, null, Sample.basis().under(Standard.SHANGHAI));
        assertThat(ShanghaiSite.appraise(road, new Treatment("sh-none", Map.of()))
                        .missing()
                        .toString())
                .contains("SH_SETTLEMENT_FACTOR", "SH_ROAD_SETTLEMENT", "SH_SAFETY");
    }

    /** Sizing screens slips by remembered circles; what it offers must pass the whole search. */
    @Test
    void sizingOffersTheCheapestSizeThatPasses() {
        DesignBasis basis = ShanghaiSite.basis().with(Factor.SH_SAFETY, 1.75).with(Factor.SH_ROAD_SETTLEMENT, 2000);
        Layer clay = Sample.with(ShanghaiSite.clay(), SoilParameter.DESIGN_BEARING, 120.0);
        Setting setting = ShanghaiSite.on(clay, 8, null, basis);
        GroundModel ground = new GroundModel(
                List.of(clay, Sample.rock()),
                List.of(setting.sites().get(0).profile().hole()));
        SectionDesign design = new RouteDesigner(new DesignInput(ground, Sample.route(100, 4, 4), basis))
                .design(Sample.allowing("sh-none", "sh-wet-mixing"), Progress.NONE)
                .sections()
                .get(0);
        double cheapest = ShanghaiSite.method("sh-wet-mixing").sizes(setting, new Grid(Map.of())).stream()
                .map(size -> ShanghaiSite.appraise(setting, size))
                .filter(appraisal -> !appraisal.blocked())
                .mapToDouble(appraisal -> appraisal.bill().cost())
                .min()
                .orElseThrow();
        assertThat(design.passed()).isTrue();
        assertThat(design.method()).isEqualTo("sh-wet-mixing");
        assertThat(design.cost()).isLessThanOrEqualTo(cheapest);
    }
}
