package org.groundwork.geotech.optimise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.design.Sectioning;
import org.junit.jupiter.api.Test;

class RecalculationTest {
    private static final MethodSelector SELECTOR = Sample.allowing("none", "band-drains");
    private static final List<Double> SPLITS = List.of(100.0, 200.0);

    private static DesignInput input(double lastMud, DesignBasis basis) {
        return new DesignInput(
                Sample.ground(
                        Sample.hole("A", 0, 3),
                        Sample.hole("B", 100, 3),
                        Sample.hole("C", 150, 3),
                        Sample.hole("D", 200, 3),
                        Sample.hole("E", 250, 3),
                        Sample.hole("F", 300, lastMud)),
                Sample.route(300, 2.5, 2.5),
                basis);
    }

    private static DesignBasis pinning(SectionEdits.Pin... pins) {
        return Sample.basis(new SectionEdits(SPLITS, List.of(), List.of(pins)));
    }

    /** The numbers of the sections that are sized anew; all must be what a fresh start gives. */
    private static List<Integer> resized(DesignInput changed) {
        SizingMemory memory = new SizingMemory(10);
        List<SizedSection> before = size(input(3, pinning()), memory);
        List<SizedSection> after = size(changed, memory);
        assertThat(after).isEqualTo(size(changed, new SizingMemory(10)));
        return after.stream()
                .filter(section -> before.stream().noneMatch(old -> old.methods() == section.methods()))
                .map(section -> section.section().number())
                .toList();
    }

    private static List<SizedSection> size(DesignInput input, SizingMemory memory) {
        RouteDesigner designer = new RouteDesigner(input);
        return Sectioning.cut(input).stream()
                .map(section -> memory.size(input, section, SELECTOR.select(designer.facts(section))))
                .toList();
    }

    @Test
    void aChangedHoleOrPinResizesOnlyItsSection() {
        assertThat(resized(input(4, pinning()))).containsExactly(3);
        assertThat(resized(input(3, pinning(new SectionEdits.Pin(150, "preloading", Map.of())))))
                .containsExactly(2);
    }

    @Test
    void aSplitLeavesTheSectionsAfterItThoughTheyAreRenumbered() {
        SectionEdits split = new SectionEdits(List.of(50.0, 100.0, 200.0), List.of(), List.of());
        assertThat(resized(input(3, Sample.basis(split)))).containsExactly(1, 2);
    }

    @Test
    void aChangedFactorResizesEverySection() {
        assertThat(resized(input(3, pinning().with(Factor.PRELOAD_MONTHS, 6)))).containsExactly(1, 2, 3);
    }
}
