package org.groundwork.geotech.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groundwork.geotech.Sample;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.InputException;
import org.junit.jupiter.api.Test;

class SectioningTest {
    private static final GroundModel GROUND =
            Sample.ground(Sample.hole("A", 0, 8), Sample.hole("B", 400, 8), Sample.hole("C", 900, 8));

    private static List<String> cut(SectionEdits edits, Structure... structures) {
        return Sectioning.cut(new DesignInput(GROUND, Sample.route(600, 3, 3, structures), Sample.basis(edits)))
                .stream()
                .map(section -> (int) section.from() + " " + section.kind() + " " + (int) section.to())
                .toList();
    }

    private static Structure bridge(double from, double to) {
        return new Structure("bridge", Structure.Kind.BRIDGE, from, to);
    }

    private static Structure culvert(double at) {
        return new Structure("culvert", Structure.Kind.CULVERT, at, at + 4);
    }

    @Test
    void aBridgeHasAnApproachAndATransitionOnEachSide() {
        assertThat(cut(SectionEdits.NONE, bridge(200, 300)))
                .containsExactly(
                        "0 GENERAL 150",
                        "150 TRANSITION 170",
                        "170 BRIDGE_APPROACH 200",
                        "300 BRIDGE_APPROACH 330",
                        "330 TRANSITION 350",
                        "350 GENERAL 600");
    }

    @Test
    void aGapOfUnder50MetresIsOneSection() {
        assertThat(cut(SectionEdits.NONE, bridge(-50, 0), culvert(85)))
                .startsWith("0 BRIDGE_APPROACH 30", "30 GENERAL 75", "75 CULVERT 99", "99 TRANSITION 114");
    }

    @Test
    void aCulvertInAnApproachTakesTheStricterKind() {
        assertThat(cut(SectionEdits.NONE, bridge(-50, 0), culvert(25))).startsWith("0 BRIDGE_APPROACH 39");
    }

    @Test
    void sectionsFollowTheFillAndTakeTheirGreatestHeightAndBoundingHoles() {
        List<Section> sections = Sectioning.cut(new DesignInput(GROUND, Sample.route(600, 2, 3.8), Sample.basis()));
        assertThat(sections).extracting(Section::to).containsExactly(200.0, 400.0, 600.0);
        assertThat(sections).extracting(Section::fillHeight).containsExactly(2.6, 3.2, 3.8);
        assertThat(sections).extracting(Section::meanFillHeight).containsExactly(2.3, 2.9, 3.5);
        assertThat(sections)
                .extracting(Section::holes)
                .containsExactly(List.of("A", "B"), List.of("A", "B"), List.of("B", "C"));
    }

    @Test
    void sectionsFollowTheSoftSoil() {
        GroundModel deepening = Sample.ground(Sample.hole("A", 0, 4), Sample.hole("B", 600, 10));
        assertThat(Sectioning.cut(new DesignInput(deepening, Sample.route(600, 3, 3), Sample.basis())))
                .extracting(Section::to)
                .containsExactly(300.0, 600.0);
    }

    @Test
    void theDesignerSplitsAndMerges() {
        SectionEdits edits = new SectionEdits(List.of(500.0), List.of(new SectionEdits.Merge(120, 200)), List.of());
        assertThat(cut(edits, bridge(200, 300)))
                .startsWith("0 GENERAL 120", "120 BRIDGE_APPROACH 200")
                .endsWith("350 GENERAL 500", "500 GENERAL 600");
    }

    @Test
    void editsOnABridgeAreRefusedByChainage() {
        assertThatThrownBy(() -> cut(new SectionEdits(List.of(250.0), List.of(), List.of()), bridge(200, 300)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("K0+250");
        SectionEdits across = new SectionEdits(List.of(), List.of(new SectionEdits.Merge(180, 320)), List.of());
        assertThatThrownBy(() -> cut(across, bridge(200, 300))).hasMessageContaining("K0+180 to K0+320");
    }

    @Property(tries = 200, seed = "71")
    void sectionsCoverExactlyWhatIsNotBridge(@ForAll long seed) {
        Random random = new Random(seed);
        List<Structure> structures = new ArrayList<>();
        double bridged = 0;
        for (double at = 1 + 80 * random.nextDouble(); at < 520; at += 1 + 150 * random.nextDouble()) {
            Structure.Kind kind = List.of(Structure.Kind.values()).get(random.nextInt(3));
            double length = 2 + 50 * random.nextDouble();
            structures.add(new Structure("s", kind, at, at + length));
            bridged += kind == Structure.Kind.BRIDGE ? length : 0;
            at += length;
        }
        Route route = Sample.route(600, 1, 6, structures.toArray(Structure[]::new));
        List<Section> sections = Sectioning.cut(new DesignInput(GROUND, route, Sample.basis()));
        assertThat(sections.stream().mapToDouble(Section::length).sum()).isCloseTo(600 - bridged, within(1e-6));
        assertThat(sections)
                .allMatch(section -> section.length() > 0.5 && !section.holes().isEmpty());
        for (int i = 1; i < sections.size(); i++) {
            double end = sections.get(i - 1).to();
            assertThat(end == sections.get(i).from() || structures.stream().anyMatch(bridge -> bridge.from() == end))
                    .isTrue();
        }
    }
}
