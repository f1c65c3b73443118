package org.groundwork.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.groundwork.intake.Fixtures.build;
import static org.groundwork.intake.Fixtures.errors;

import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Structure;
import org.junit.jupiter.api.Test;

class RouteTest {
    private static final String LONG_CHAIN =
            "桩号,地面高程,设计高程,路基宽度,边坡坡率\nZK0+900,2,5,26,1.5\nZK1+000=ZK0+990,2,5,26,1.5\nZK1+100,2,6,26,1.5\n";

    @Test
    void aLongChainLengthensTheRoute() {
        Site site = build(
                LONG_CHAIN, "孔号,桩号,偏距\nZK1,ZK0+995(2),左5\n", Fixtures.STRATA, "名称,类型,中心桩号,沿线长度\n甲,箱涵,ZK1+050,4\n");
        assertThat(site.problems()).isEmpty();
        assertThat(site.route().points()).extracting(RoutePoint::station).containsExactly(900.0, 1000.0, 1110.0);
        assertThat(site.route().structures()).containsExactly(new Structure("甲", Structure.Kind.CULVERT, 1058, 1062));
        assertThat(site.ground().holes())
                .extracting(Hole::station, Hole::offset)
                .containsExactly(tuple(1005.0, -5.0));
    }

    @Test
    void refusesAChainageThatIsNotOnePlace() {
        assertThat(errors(build(LONG_CHAIN, "孔号,桩号\nZK1,ZK0+995\n", Fixtures.STRATA)
                        .problems()))
                .singleElement()
                .asString()
                .contains("2.csv, row 2", "more than once");
        assertThat(errors(
                        build(LONG_CHAIN, "类型,起点桩号,终点桩号\n桥梁,YK0+910,YK0+950\n").problems()))
                .singleElement()
                .asString()
                .contains("prefix ZK");
        assertThat(errors(build(Fixtures.ROUTE + "K0+150,3,26,1.5\n").problems()))
                .singleElement()
                .asString()
                .contains("row 4", "not beyond the row above");
    }

    @Test
    void placesHolesByCoordinates() {
        // The road runs north for 100 m, then east. East of the first leg is right; north of the second is left.
        Site site = build(
                "桩号,填高,路基宽度,边坡,X,Y\n0,3,26,1.5,0,0\n100,3,26,1.5,100,0\n200,3,26,1.5,100,100\n",
                "孔号,X坐标,Y坐标\nA,40,7\nB,112,60\nC,-20,0\nD,50,-150\n",
                "孔号,层号,层底深度\nA,1,9\nB,1,9\nC,1,9\nD,1,9\n");
        assertThat(site.holes())
                .extracting(Site.HoleUse::station, Site.HoleUse::offset, Site.HoleUse::used)
                .containsExactly(
                        tuple(40.0, 7.0, true),
                        tuple(160.0, -12.0, true),
                        tuple(-20.0, 0.0, true),
                        tuple(50.0, -150.0, false));
    }

    @Test
    void laysARouteAlongNamedHoles() {
        String along = "hole,fill height (m),crest width (m),side slope\na,3,12,2\nb,3,12,2";
        assertThat(Fixtures.read(along).problems()).isEmpty();
        assertThat(build(along, Fixtures.AGS).input().route().points())
                .containsExactly(new RoutePoint(0, 5, 8, 12, 2), new RoutePoint(100, 6, 9, 12, 2));
    }
}
