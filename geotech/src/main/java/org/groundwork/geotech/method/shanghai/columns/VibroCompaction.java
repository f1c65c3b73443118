package org.groundwork.geotech.method.shanghai.columns;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.TestedZone;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** Sand densified by a vibrator, with no stone added (7.2.11). */
public final class VibroCompaction extends ShanghaiMethod {
    private static final Requirement SPACING = Standard.SHANGHAI.atMost(
            Obligation.SHOULD, "7.2.11", "detail.vibro-spacing", "振冲孔距", "spacing of vibration points", "m");
    private static final Requirement IN_SAND = Standard.SHANGHAI.atMost(
            Obligation.SHALL, "7.1.1", "ground.vibro-sand", "加密深度在砂土之内", "densified depth within sand", "m");

    public VibroCompaction() {
        super(
                "sh-vibro-compaction",
                new Text("无填料振冲加密", "Vibro-compaction"),
                ANY_LOAD,
                List.of("7.1.1", "7.2.3", "7.2.11"),
                List.of(Dimension.SPACING, Dimension.LENGTH),
                List.of(
                        Phrases.reading(
                                "7.2.11",
                                "振密后的承载力和模量须填入现场试验值；孔距取 2 m，除非按试验指定。黏粒含量不超过 10 % 由设计者核实。",
                                "Bearing and modulus after vibration are entered from trials. Points are 2 m apart unless a pin gives the trial's spacing. The designer confirms that the sand has at most 10 % of clay.")));
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        double spacing = grid.pinned().getOrDefault(Dimension.SPACING, 2.0);
        return grid.range(Dimension.LENGTH, 2, works.explored(15), 0.5).stream()
                .map(length -> Map.of(Dimension.SPACING, spacing, Dimension.LENGTH, length))
                .toList();
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        return List.of(new Text("孔距 %s m，加密深度 %s m", "points at %s m, %s m deep")
                .with(treatment.get(Dimension.SPACING), treatment.get(Dimension.LENGTH)));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        return new Vibrated(works, treatment.get(Dimension.SPACING), works.depth() + treatment.get(Dimension.LENGTH));
    }

    private record Vibrated(Works works, double spacing, double reach) implements Remedy {
        private TestedZone zone(Subsoil soil) {
            return new TestedZone(
                            works.depth(), reach, SoilParameter.DENSIFIED_BEARING, SoilParameter.DENSIFIED_MODULUS)
                    .until(soil, layer -> layer.kind().drainsFreely());
        }

        private double margin() {
            return works.liquefiable() ? Math.max(5, reach / 2) : works.heaped() ? 2 * spacing : spacing;
        }

        @Override
        public void checkLayout(Assessment assessment) {
            assessment.check(SPACING, spacing, 3);
            ColumnGround.checkLiquefaction(works, reach, assessment);
        }

        @Override
        public void checkGround(Subsoil soil, Assessment assessment) {
            assessment.check(IN_SAND, reach, zone(soil).bottom());
            zone(soil).checkBearing(soil, DesignBearing.Capacity.NATURAL, assessment);
        }

        @Override
        public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
            return zone(soil).settle(soil, needs, assessment);
        }

        @Override
        public void measure(Bill bill) {
            int count = (int) Math.ceil(works.area(margin()) / GridPattern.TRIANGULAR.cellArea(spacing));
            bill.add(PayItem.SH_VIBRO_POINT, count * reach, count);
        }

        @Override
        public Layout layout() {
            double width = works.width() + 2 * margin();
            return Remedy.layoutOf(
                    null,
                    List.of(
                            new Element(
                                    Element.Kind.DRAIN,
                                    new Text("振冲孔", "vibration points"),
                                    0,
                                    reach,
                                    width,
                                    null,
                                    spacing,
                                    GridPattern.TRIANGULAR),
                            Element.layer(new Text("振密范围", "densified sand"), works.depth(), reach, width)));
        }
    }
}
