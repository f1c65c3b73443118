package org.groundwork.geotech.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Performance;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Softness;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.monitoring.Instrument.Kind;
import org.groundwork.geotech.monitoring.MonitoringSection.Purpose;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.route.SiteZone;
import org.groundwork.geotech.route.Stationing;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Made-up sections on 12.4 m of soft soil. What is expected is read from DB33/T 904 chapter 13. */
class MonitoringLayoutTest {
    private static final Text WORDS = Text.verbatim("made up");
    private static final List<SiteZone.Flag> DRY = List.of();
    private static final List<SiteZone.Flag> WET = List.of(SiteZone.Flag.WATERSIDE);

    @Test
    void eachEndOfABridgeGetsItsThreeCrossSections() {
        List<MonitoringSection> placed = place(
                3,
                section(0, 140, SectionKind.GENERAL, DRY),
                section(140, 170, SectionKind.TRANSITION, DRY),
                section(170, 200, SectionKind.BRIDGE_APPROACH, DRY),
                section(300, 330, SectionKind.BRIDGE_APPROACH, DRY),
                section(330, 360, SectionKind.TRANSITION, DRY),
                section(360, 460, SectionKind.GENERAL, DRY));

        assertThat(placed)
                .extracting(MonitoringSection::station)
                .containsExactly(70.0, 140.0, 155.0, 192.0, 308.0, 345.0, 360.0, 410.0);
        assertThat(placed.subList(4, 7))
                .extracting(MonitoringSection::purpose)
                .containsExactly(Purpose.ABUTMENT, Purpose.TRANSITION, Purpose.APPROACH_END);
    }

    @Property(tries = 100, seed = "13")
    void noGapExceedsItsSpacing(
            @ForAll @DoubleRange(min = 10, max = 300) double approach,
            @ForAll @DoubleRange(min = 1, max = 900) double general,
            @ForAll boolean waterside) {
        List<SiteZone.Flag> flags = waterside ? WET : DRY;
        double end = 300 + approach + general;
        List<MonitoringSection> placed = place(
                3,
                section(300, 300 + approach, SectionKind.BRIDGE_APPROACH, flags),
                section(300 + approach, end, SectionKind.GENERAL, flags),
                section(end, end + 77, SectionKind.GENERAL, flags));

        assertThat(placed.get(0).station()).isBetween(305.0, 310.0);
        for (int i = 1; i < placed.size(); i++) {
            assertThat(placed.get(i).station() - placed.get(i - 1).station())
                    .isBetween(1e-3, waterside ? 50.001 : 200.001);
        }
    }

    /** The crest is 26 m wide and the slopes 1:1.5, so 4 m of fill puts the toes at 19 m. */
    @Test
    void instrumentsStandAtTheShouldersToesAndDitches() {
        MonitoringSection placed =
                place(4, section(0, 100, SectionKind.GENERAL, DRY)).get(0);

        assertThat(placed.all(Kind.PLATE)).extracting(Instrument::offset).containsExactly(-12.5, 0.5, 12.5);
        assertThat(placed.all(Kind.STAKE))
                .extracting(Instrument::offset)
                .containsExactly(-32.0, -22.0, -19.0, 19.0, 22.0, 32.0);
        assertThat(placed.all(Kind.DATUM)).extracting(Instrument::offset).containsExactly(-62.0, 62.0);
        assertThat(placed.all(Kind.INCLINOMETER)).extracting(Instrument::depth).containsExactly(14.0, 14.0);
        assertThat(placed.instruments())
                .extracting(Instrument::id)
                .doesNotHaveDuplicates()
                .contains("J1-S2");
    }

    @ParameterizedTest
    @CsvSource({
        "3.9, false, DRAIN, 0, 15",
        "4.0, false, PILE, 2, 10",
        "4.9, false, CAP, 0, 10",
        "5.0, false, CAP, 2, 10",
        "3.0, true, DRAIN, 2, 15",
        "2.9, true, DRAIN, 0, 15"
    })
    void inclinometersAndRatesFollowTheHeightAndTheTreatment(
            double height, boolean waterside, Element.Kind built, int tubes, double rate) {
        MonitoringSection placed = place(height, section(0, 40, SectionKind.GENERAL, waterside ? WET : DRY, built))
                .get(0);

        assertThat(placed.all(Kind.INCLINOMETER)).hasSize(tubes);
        assertThat(placed.settlementRate()).isEqualTo(rate);
    }

    private static SectionDesign section(
            double from, double to, SectionKind kind, List<SiteZone.Flag> flags, Element.Kind... built) {
        Section section =
                new Section((int) from + 1, from, to, "", "", kind, null, flags, 4, 4, 26, 1.5, List.of("ZK1"));
        Layout layout = Layout.NONE.with(Arrays.stream(built)
                .map(part -> new Element(part, WORDS, 0, 10, 38, 0.5, 2.0, GridPattern.SQUARE))
                .toList());
        return new SectionDesign(
                from,
                to,
                section,
                "ZK1",
                12.4,
                "made-up",
                WORDS,
                WORDS,
                Map.of(),
                layout,
                false,
                0.0,
                true,
                new Performance(null, null, null),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                null);
    }

    private static List<MonitoringSection> place(double height, SectionDesign... sections) {
        GroundModel ground = new GroundModel(
                List.of(layer("1", true), layer("2", false)),
                List.of(new Hole(
                        "ZK1", 0, 0, 0.0, 1.0, List.of(new Hole.Stratum("1", 12.4), new Hole.Stratum("2", 30)))));
        Route route = new Route(
                new Stationing("K", List.of()),
                List.of(new RoutePoint(0, 0, height, 26, 1.5), new RoutePoint(2000, 0, height, 26, 1.5)),
                List.of(new Structure("bridge", Structure.Kind.BRIDGE, 200, 300)),
                List.of());
        return MonitoringLayout.of(
                new DesignInput(ground, route, DesignBasis.of(RoadClass.EXPRESSWAY)),
                new Design(new RouteSummary("", true, null, 0, null, List.of(), List.of()), List.of(sections)));
    }

    private static Layer layer(String code, boolean soft) {
        return new Layer(code, code, List.of(code), SoilKind.CLAY, new Softness(soft, WORDS), Map.of(), null);
    }
}
