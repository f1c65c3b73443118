package org.groundwork.geotech.optimise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.Alternative;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.Quantity;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.site.StabilityChecks;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.junit.jupiter.api.Test;

class RouteDesignerTest {
    private static final DesignInput APPROACH = new DesignInput(
            Sample.ground(Sample.hole("A", 0, 12), Sample.hole("B", 200, 9)),
            Sample.route(200, 4.4, 3, new Structure("bridge", Structure.Kind.BRIDGE, -50, 0)),
            Sample.basis());

    private static Design design(DesignInput input, String... methods) {
        return new RouteDesigner(input).design(Sample.allowing(methods), Progress.NONE);
    }

    private static SectionDesign only(DesignInput input, String... methods) {
        return design(input, methods).sections().get(0);
    }

    private static DesignInput on(Layer mud, Hole hole, double height) {
        return new DesignInput(Sample.ground(mud, hole), Sample.route(100, height, height), Sample.basis());
    }

    private static DesignInput pinned(String method, Map<Dimension, Double> dimensions) {
        SectionEdits edits =
                new SectionEdits(List.of(), List.of(), List.of(new SectionEdits.Pin(50, method, dimensions)));
        return Sample.with(Sample.input(3.2, 10), Sample.basis(edits));
    }

    @Test
    void theCheapestMethodThatPassesIsProposed() {
        SectionDesign section = only(Sample.input(3.2, 10), "none", "band-drains", "mixing-piles", "piled-embankment");
        assertThat(section.method()).isEqualTo("band-drains");
        assertThat(section.alternatives())
                .filteredOn(Alternative::passed)
                .hasSizeGreaterThan(2)
                .allMatch(other -> other.cost() >= section.cost());
        assertThat(section.alternatives().get(0).governing().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(only(Sample.input(2, 1)).method()).isEqualTo("none");
    }

    @Test
    void quantitiesFollowTheGridAndCostFollowsThePrices() {
        Map<Dimension, Double> size = Map.of(Dimension.SPACING, 1.2, Dimension.LENGTH, 12.0, Dimension.SURCHARGE, 0.0);
        SectionDesign section = only(pinned("band-drains", size), "band-drains");
        Quantity drains = section.quantities().stream()
                .filter(found -> found.item() == PayItem.BAND_DRAIN)
                .findFirst()
                .orElseThrow();
        int count = (int) Math.ceil(100 * (26 + 3 * 3.2) / (Math.sqrt(3) / 2 * 1.44));
        assertThat(drains.count()).isEqualTo(count);
        assertThat(drains.cost()).isCloseTo(count * 12.5 * 4.5, within(0.01));
        assertThat(section.cost())
                .isCloseTo(
                        section.quantities().stream()
                                .mapToDouble(Quantity::cost)
                                .sum(),
                        within(0.01));
    }

    @Test
    void theRouteIsGradedFromItsAbutmentAndTheSameInBatches() {
        Design design = design(APPROACH);
        assertThat(design.summary().passed()).isTrue();
        List<SectionDesign> sections = design.sections();
        assertThat(sections.get(0).performance().postConstructionSettlement()).isLessThanOrEqualTo(100);
        assertThat(Math.abs(sections.get(1).performance().postConstructionSettlement()
                        - sections.get(0).performance().postConstructionSettlement()))
                .isLessThanOrEqualTo(0.004 * 25_000);
        assertThat(design.summary().singleMethod().saving()).isNotNegative();

        RouteDesigner designer = new RouteDesigner(APPROACH);
        List<SizedSection> batches = new ArrayList<>();
        Sectioning.cut(APPROACH)
                .forEach(next ->
                        batches.add(0, designer.size(next, Sample.allowing().select(designer.facts(next)))));
        assertThat(designer.assemble(batches, Progress.NONE)).isEqualTo(design);

        RuntimeException cancelled = new IllegalStateException("cancelled");
        assertThatThrownBy(() -> designer.assemble(batches, (done, total) -> {
                    throw cancelled;
                }))
                .isSameAs(cancelled);
    }

    @Test
    void eachCheckComesFromItsWorstHole() {
        GroundModel ground = Sample.ground(Sample.hole("thin", 10, 2), Sample.hole("thick", 90, 4));
        SectionDesign section = only(new DesignInput(ground, Sample.route(100, 2.8, 2.8), Sample.basis()), "none");
        assertThat(Sample.check(section.checks(), "stability.service").hole()).isEqualTo("thick");
        assertThat(Sample.check(section.checks(), "sliding.thin-layer").hole()).isEqualTo("thin");
    }

    @Test
    void everyMissingParameterIsNamedAtOnceAndNothingIsGuessed() {
        Layer bare = Sample.layer("2", SoilKind.CLAY, null);
        Hole dry = new Hole("A", 0, 0, 0.0, null, Sample.hole("A", 0, 8).strata());
        Design design = design(on(bare, dry, 3.5));
        SectionDesign section = design.sections().get(0);
        assertThat(section.method()).isNull();
        assertThat(section.cost()).isNull();
        assertThat(design.summary().passed()).isFalse();
        assertThat(Sample.check(section.checks(), "settlement.post-construction")
                        .verdict())
                .isEqualTo(Verdict.NOT_EVALUATED);
        assertThat(design.summary().missing())
                .extracting(MissingInput::parameter)
                .contains(
                        SoilParameter.UNIT_WEIGHT,
                        SoilParameter.COMPRESSION_MODULUS,
                        SoilParameter.VERTICAL_CONSOLIDATION,
                        SoilParameter.QUICK_COHESION,
                        SoilParameter.QUICK_FRICTION,
                        SoilParameter.MIXING_PILE_FRICTION);
        assertThat(design.summary().missing())
                .extracting(input -> input.message().en())
                .anyMatch(message -> message.contains("hole A lacks a water level"))
                .anyMatch(message -> message.contains("layer 2 (soil 2) cannot be classified"));
    }

    @Test
    void aMethodThatLacksItsOwnParameterGivesWayToAnother() {
        Layer mud = Sample.with(Sample.mud(), SoilParameter.HORIZONTAL_CONSOLIDATION, null);
        SectionDesign section = only(on(mud, Sample.hole("A", 0, 10), 3.2));
        assertThat(section.passed()).isTrue();
        assertThat(section.method()).isNotEqualTo("band-drains");
        assertThat(section.missing())
                .extracting(MissingInput::parameter)
                .containsExactly(SoilParameter.HORIZONTAL_CONSOLIDATION);
    }

    @Test
    void withoutAConsolidatedTestStrengthIsNotGained() {
        Layer mud = Sample.with(Sample.mud(), SoilParameter.CONSOLIDATED_QUICK_FRICTION, null);
        Check with = Sample.check(only(Sample.input(2.6, 3), "preloading").checks(), "stability.service");
        Check without = Sample.check(
                only(on(mud, Sample.hole("A", 0, 3), 2.6), "preloading").checks(), "stability.service");
        assertThat(List.of(with.limit(), without.limit())).containsExactly(1.2, 1.1);
        assertThat(without.value()).isLessThan(with.value());
    }

    @Test
    void aShallowHoleWarnsAndAHoleOfRockNeedsNothing() {
        Hole shallow = new Hole("A", 0, 0, 0.0, 1.0, List.of(new Hole.Stratum("1", 6)));
        assertThat(Sample.check(only(on(Sample.mud(), shallow, 3), "none").checks(), "detail.hole-depth")
                        .verdict())
                .isEqualTo(Verdict.WARN);
        SectionDesign onRock =
                only(on(Sample.mud(), new Hole("A", 0, 0, 0.0, 1.0, List.of(new Hole.Stratum("4", 6))), 3));
        assertThat(onRock.passed()).isTrue();
        assertThat(onRock.performance().totalSettlement()).isZero();
    }

    @Test
    void whereNothingPassesTheNearestDesignShowsWhatGoverns() {
        SectionDesign section = only(Sample.with(Sample.input(6, 16), Sample.basis()), "none", "band-drains");
        assertThat(section.passed()).isFalse();
        assertThat(section.method()).isEqualTo("band-drains");
        assertThat(section.checks())
                .anyMatch(check -> check.verdict() == Verdict.FAIL && StabilityChecks.isSlip(check));
    }

    @Test
    void aPinHoldsEvenWhenItFailsAndAnImpossibleOneIsRefused() {
        SectionDesign section = only(pinned("mixing-piles", Map.of(Dimension.SPACING, 2.5)));
        assertThat(section.pinned()).isTrue();
        assertThat(section.dimensions()).containsEntry(Dimension.SPACING, 2.5);
        assertThat(Sample.check(section.checks(), "bearing.composite").verdict())
                .isEqualTo(Verdict.FAIL);
        assertThatThrownBy(() -> design(pinned("magic", Map.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("magic");
        assertThatThrownBy(() -> design(pinned("preloading", Map.of(Dimension.LENGTH, 5.0))))
                .hasMessageContaining("K0+050");
        assertThatThrownBy(() -> design(pinned("mixing-piles", Map.of(Dimension.DIAMETER, 0.55))))
                .hasMessageContaining("0.55");
    }

    @Test
    void aRecommendationAgainstTheOnlyPassingMethodIsAWarningAndARequirementIsFinal() {
        for (boolean binding : new boolean[] {false, true}) {
            MethodDecision.Reason reason = new MethodDecision.Reason(
                    MethodDecision.Standing.EXCLUDED, "DB33", "8.1.1 d", binding, Text.verbatim("no"));
            MethodSelector selector = facts -> List.of(
                    Sample.allowing("none").select(facts).get(0),
                    new MethodDecision("band-drains", Text.verbatim("drains"), reason.standing(), List.of(reason)));
            SectionDesign section = new RouteDesigner(Sample.input(3.2, 10))
                    .design(selector, Progress.NONE)
                    .sections()
                    .get(0);
            assertThat(section.method()).isEqualTo(binding ? "none" : "band-drains");
            assertThat(section.checks().stream()
                            .filter(check -> check.clause().equals("8.1.1 d"))
                            .map(Check::verdict))
                    .containsExactlyElementsOf(binding ? List.of() : List.of(Verdict.WARN));
        }
    }

    @Test
    void theFastestFillingKeepsToTheRatesAndSlowsNearTheTop() {
        SectionDesign section = only(Sample.input(3.9, 10), "band-drains");
        List<Figures.Lift> lifts = section.figures().fastestFilling();
        assertThat(lifts.get(lifts.size() - 1).height())
                .isCloseTo(section.layout().preloadHeight(), within(1e-9));
        double lift = lifts.get(0).height();
        assertThat(lifts)
                .allMatch(next -> next.safetyFactor() >= 1.2 && lift / (next.endDay() - next.startDay()) <= 0.25 / 7);
        Figures.Lift last = lifts.get(lifts.size() - 1);
        assertThat(last.endDay() - last.startDay()).isGreaterThan(lifts.get(0).endDay());
        assertThat(last.safetyFactor()).isLessThan(1.21);
    }

    @Test
    void aWideningHasItsOwnLimitsAndTreatsOnlyTheNewGround() {
        Route plain = Sample.route(100, 3.5, 3.5);
        Route widened = new Route(
                plain.stationing(), plain.points(), List.of(), List.of(new SiteZone(SiteZone.Flag.WIDENING, 0, 100)));
        DesignInput input = new DesignInput(Sample.ground(Sample.hole("A", 0, 8)), widened, Sample.basis());
        assertThat(design(input, "none").summary().missing().get(0).message().en())
                .contains("EXISTING_CREST_WIDTH");
        SectionDesign section = only(Sample.with(input, Sample.basis().with(Factor.EXISTING_CREST_WIDTH, 12)), "none");
        assertThat(Sample.check(section.checks(), "settlement.post-construction")
                        .limit())
                .isEqualTo(150);
        List<Figures.Offset> profile = section.figures().profile();
        double difference = section.performance().postConstructionSettlement()
                * (1 - profile.get(0).settlement() / profile.get(2).settlement());
        assertThat(Sample.check(section.checks(), "settlement.cross-fall").value())
                .isCloseTo(difference / 13_000 * 100, within(1e-9));
        assertThat(profile.get(0).settlement()).isLessThan(profile.get(2).settlement() / 2);
    }

    @Test
    void withNoTimeToPreloadTheRouteCostsMore() {
        List<RouteDesigner.PreloadCost> costs = new RouteDesigner(Sample.input(3.2, 10))
                .costByPreload(List.of(0.0, 12.0), Sample.allowing("band-drains", "mixing-piles"), Progress.NONE);
        assertThat(costs.get(0).cost()).isGreaterThan(costs.get(1).cost());
        assertThat(costs.get(1).cost())
                .isEqualTo(design(Sample.input(3.2, 10), "band-drains", "mixing-piles")
                        .summary()
                        .cost());
    }

    @Test
    void progressIsHeardAndCanCancel() {
        AtomicInteger heard = new AtomicInteger();
        Progress cancelling = (done, total) -> {
            heard.incrementAndGet();
            throw new CancellationException();
        };
        assertThatThrownBy(() -> new RouteDesigner(APPROACH).design(Sample.allowing("none"), cancelling))
                .isInstanceOf(CancellationException.class);
        assertThat(heard.get()).isBetween(1, Sectioning.cut(APPROACH).size());
    }
}
