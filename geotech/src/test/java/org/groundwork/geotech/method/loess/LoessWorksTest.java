package org.groundwork.geotech.method.loess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.check.Check;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.check.Verdict;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.optimise.Progress;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.route.Structure;
import org.junit.jupiter.api.Test;

class LoessWorksTest {
    /** 12 m of loess that collapses 30 mm a metre before β0, under a 3 m fill. */
    private static List<SectionDesign> design(String method, Map<Dimension, Double> size, Structure... structures) {
        DesignBasis basis = Sample.basis(
                        new SectionEdits(List.of(), List.of(), List.of(new SectionEdits.Pin(5, method, size))))
                .under(Standard.NINGXIA);
        return new RouteDesigner(new DesignInput(Sample.loess(12), Sample.route(200, 3, 3, structures), basis))
                .design(Sample.allowing(method, "loess-lime-piles"), Progress.NONE)
                .sections();
    }

    @Test
    void l03SpacingOfCompactionPiles() {
        assertThat(CompactionPiles.widestSpacing(0.3, 0.94, 18.1, 16.3 / 1.11)).isCloseTo(0.77, within(0.005));
    }

    @Test
    void soilThatIsDenseEnoughSetsNoSpacing() {
        assertThat(CompactionPiles.widestSpacing(0.4, 0.93, 17, 16)).isInfinite();
    }

    @Test
    void theSoilBetweenPilesMustReach88PercentOfItsMaximum() {
        SectionDesign piled = design("loess-lime-piles", Map.of()).get(0);
        assertThat(Sample.step(Sample.check(piled.checks(), "collapse.pile-spacing"), "γ_dmin"))
                .isCloseTo(0.88 * 17.5, within(1e-9));
    }

    @Test
    void aGapInTables9And10TakesTheLesserDepthAndTheGreaterDistance() {
        assertThat(LoessTamping.depth(6500, false)).isEqualTo(9);
        assertThat(LoessTamping.depth(4000, true)).isZero();
        assertThat(LoessTamping.safeDistance(3000)).isEqualTo(50);
        assertThat(LoessTamping.safeDistance(3500)).isEqualTo(60);
    }

    @Test
    void theResidualOfClassBFailsUnder6MetresOfTreatmentAndWarnsFrom6() {
        Check shallow = Sample.check(
                design("loess-tamping", Map.of(Dimension.ENERGY, 2000.0)).get(0).checks(), "collapse.residual");
        assertThat(shallow.value()).isCloseTo(1.4 * 30 * (12 - 5), within(1e-6));
        assertThat(shallow.verdict()).isEqualTo(Verdict.FAIL);
        Check deep = Sample.check(
                design("loess-tamping", Map.of(Dimension.ENERGY, 5000.0)).get(0).checks(), "collapse.residual");
        assertThat(deep.value()).isCloseTo(1.4 * 30 * (12 - 8), within(1e-6));
        assertThat(deep.verdict()).isEqualTo(Verdict.WARN);
    }

    @Test
    void anApproachIs8HPlus10AndKeepsNoCollapse() {
        SectionDesign approach = design("loess-tamping", Map.of(), new Structure("b", Structure.Kind.BRIDGE, 180, 200))
                .get(1);
        assertThat(approach.to() - approach.from()).isEqualTo(34);
        Check residual = Sample.check(approach.checks(), "collapse.residual");
        assertThat(residual.limit()).isZero();
        assertThat(residual.value()).isZero();
    }

    @Test
    void aWallOver6MetresIsOfClassAOnAMinorRoad() {
        Foundation wall = new Foundation("wall", Foundation.Kind.WALL, 50, 2, 30, 1, 100, null, null, 6.5, null);
        Section section =
                new Section(1, 35, 65, "", "", SectionKind.GENERAL, null, List.of(), 0, 0, 8, 1.5, List.of(), wall);
        assertThat(WorksClass.of(section, RoadClass.CLASS_3)).isEqualTo(WorksClass.A);
    }
}
