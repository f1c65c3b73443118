package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.groundwork.intake.Fixtures.build;
import static org.groundwork.intake.Fixtures.errors;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.text.Language;
import org.junit.jupiter.api.Test;

/** What is made of a whole survey: foundations, loess, doubts, the tests left out, and differences. */
class SiteTest {
    private static final String FOUNDATIONS = "名称,基础类型,桩号,宽度,长度,埋深,基底压力,容许沉降(cm)\n甲,堆场,K0+060,40,120,0,80,30\n";

    private static List<String> messages(Site site) {
        return site.problems().stream()
                .map(problem -> problem.describe(Language.EN))
                .toList();
    }

    @Test
    void foundationsWithoutARouteStandOnABaseLine() {
        Route route =
                build(Fixtures.HOLES, Fixtures.STRATA, FOUNDATIONS).input().route();
        assertThat(route.foundations())
                .containsExactly(
                        new Foundation("甲", Foundation.Kind.YARD, 60, 40, 120, 0, 80, null, null, null, 300.0));
        assertThat(route.points())
                .extracting(RoutePoint::station, RoutePoint::groundLevel, RoutePoint::fillHeight)
                .containsExactly(tuple(40.0, 3.5, 0.0), tuple(50.0, 3.5, 0.0), tuple(80.0, 3.5, 0.0));
        assertThat(errors(build(Fixtures.ROUTE, FOUNDATIONS.replace("K0", "K1")).problems()))
                .singleElement()
                .asString()
                .contains("row 2", "beyond the route");
    }

    @Test
    void loessIsKeptSampleBySample() {
        String lab = "土样编号,取样深度,湿陷系数,h0,hz,h'z\nZK1-1,2.9~3.1,0.05,20,19.5,19.1\nZK1-2,5,0.03,,,\n";
        assertThat(build(Fixtures.HOLES, Fixtures.STRATA, Fixtures.ROUTE, lab)
                        .input()
                        .ground()
                        .holes()
                        .get(0)
                        .collapseTests())
                .containsExactly(new Hole.CollapseTest(3, 0.05, 0.02), new Hole.CollapseTest(5, 0.03, null));
    }

    @Test
    void warnsOfAValueAThousandTimesOff() {
        String lab = "土样编号,取样深度,Cv(cm2/s)\nZK1-1,3,0.0004\nZK1-2,4,0.0005\nZK1-3,5,0.45\n";
        assertThat(messages(build(Fixtures.STRATA, lab)))
                .singleElement()
                .asString()
                .contains("row 4", "thousand times");
    }

    /** At 20 m a fill of 3 m adds about 0.8 × 57 kPa to 20 × 18 − 19.2 × 9.81 = 172 kPa; at 60 m, 0.32 × 57 to 499. */
    @Test
    void warnsOfAHoleThatIsTooShallow() {
        String lab = "土样编号,取样深度,重度\nZK1-1,1,18\nZK1-2,5,18\nZK1-3,15,18\n";
        assertThat(messages(build(Fixtures.HOLES, Fixtures.STRATA, Fixtures.ROUTE, lab)))
                .singleElement()
                .asString()
                .contains("1.csv, row 2", "too shallow");
        assertThat(messages(build(Fixtures.HOLES, Fixtures.STRATA.replace(",20", ",60"), Fixtures.ROUTE, lab)))
                .isEmpty();
    }

    @Test
    void saysWhichTestsAreLeftOutAndWhy() {
        String lab =
                "土样编号,取样深度,含水率\nZK1-1,3,50\nZK1-2,4,51\nZK1-3,5,49\nZK1-4,6,50\nZK1-5,7,52\nZK1-6,8,95\nZK1-7,25,30\n";
        assertThat(build(Fixtures.STRATA, lab).leftOut())
                .extracting(
                        Site.LeftOut::sample,
                        Site.LeftOut::layer,
                        test -> test.place().row(),
                        test -> test.reason().en())
                .containsExactly(
                        tuple("ZK1-7", null, 8, "it lies in no layer"),
                        tuple("ZK1-6", "2-1", 7, "an outlier by Grubbs's test, at 5 %"));
    }

    private static Differences after(String from, String to) throws IOException {
        ProjectFolder example = ProjectFolder.read(Fixtures.EXAMPLE);
        List<SourceFile> changed = example.files().stream()
                .map(file -> new SourceFile(
                        file.name(),
                        new String(file.bytes(), StandardCharsets.UTF_8)
                                .replace(from, to)
                                .getBytes(StandardCharsets.UTF_8)))
                .toList();
        return Differences.between(
                Differences.State.of(example.files(), example.settings()),
                Differences.State.of(changed, example.settings()));
    }

    @Test
    void aChangedHoleAffectsOnlyTheSectionsThatUseIt() throws IOException {
        assertThat(after("\r", "")).isEqualTo(new Differences(List.of(), 0, List.of()));
        Differences differences = after("ZK2,K0+220,0,5.29", "ZK2,K0+220,0,5.31");
        assertThat(differences.changes())
                .extracting(
                        Differences.Change::item,
                        change -> change.before().en(),
                        change -> change.after().en())
                .containsExactly(tuple("ZK2", "5.29", "5.31"));
        assertThat(differences.sections())
                .isNotEmpty()
                .extracting(Differences.Affected::number)
                .isEqualTo(Sectioning.cut(
                                ProjectFolder.read(Fixtures.EXAMPLE).build().input())
                        .stream()
                        .filter(section -> section.holes().contains("ZK2"))
                        .map(Section::number)
                        .toList());
    }

    @Test
    void aChangedSampleAffectsSectionsThroughItsLayer() throws IOException {
        Differences differences = after("ZK1-1,0.80～1.10,31.8", "ZK1-1,0.80～1.10,32.3");
        assertThat(differences.changes()).extracting(Differences.Change::item).containsExactly("ZK1-1", "1");
        assertThat(differences.sections())
                .isNotEmpty()
                .allMatch(section -> section.reasons().get(0).en().equals("the values of layer 1"));
    }
}
