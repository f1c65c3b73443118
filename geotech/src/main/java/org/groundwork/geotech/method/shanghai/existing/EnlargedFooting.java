package org.groundwork.geotech.method.shanghai.existing;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.shanghai.general.DesignBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Summation;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** A concrete jacket that widens an existing footing under added storeys (13.0.5). */
public final class EnlargedFooting extends ShanghaiMethod {
    public EnlargedFooting() {
        super(
                "sh-enlarged-footing",
                new Text("扩大基础底面积", "Enlarged footing"),
                FOUNDATIONS,
                List.of("13.0.3", "13.0.5"),
                List.of(Dimension.ENLARGEMENT),
                List.of(
                        Phrases.reading(
                                "13.0.5",
                                "加宽后的基础按天然承载力验算，不计表 13.0.3 的提高；沉降仍按原基础计算。加宽部分的厚度按基础埋深与 0.6 m 的较小值计量，其配筋与连接另行设计。",
                                "The widened base has the natural bearing, without the gain of Table 13.0.3, and settles as the old one would. The jacket is measured 0.6 m thick, or as deep as the base; its steel and ties are designed elsewhere.")));
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        return grid.range(Dimension.ENLARGEMENT, 0.2, Math.max(0.2, Math.min(1, works.width() / 2)), 0.05).stream()
                .map(margin -> Map.of(Dimension.ENLARGEMENT, margin))
                .toList();
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        return List.of(new Text("每侧加宽 %s m", "%s m wider on each side").with(treatment.get(Dimension.ENLARGEMENT)));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        return new Jacket(works, works.enlarged(treatment.get(Dimension.ENLARGEMENT)));
    }

    private record Jacket(Works works, Works wider) implements Remedy {
        private static final double THICKEST = 0.6;

        private double thickness() {
            return Math.max(0.3, Math.min(THICKEST, works.depth()));
        }

        @Override
        public double reach() {
            return works.depth();
        }

        @Override
        public void checkGround(Subsoil soil, Assessment assessment) {
            assessment.note(
                    "加宽后基底 %s m × %s m，原基底压力 %s kPa。",
                    "The base becomes %s m by %s m; on the old one the pressure is %s kPa.",
                    wider.width(),
                    wider.length(),
                    works.design());
            DesignBearing.checkGround(soil, wider, DesignBearing.Capacity.NATURAL, List.of(), assessment);
        }

        @Override
        public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
            return Summation.of(soil, Summation.Treated.NONE, needs, assessment);
        }

        @Override
        public void measure(Bill bill) {
            bill.add(PayItem.SH_FOOTING_JACKET, (wider.area(0) - works.area(0)) * thickness());
            bill.add(PayItem.EXCAVATION, (wider.area(THICKEST) - works.area(0)) * works.depth());
        }

        @Override
        public Layout layout() {
            Text label = new Text("加宽后的基础", "widened footing");
            return Remedy.layoutOf(
                    null, List.of(Element.layer(label, works.depth() - thickness(), works.depth(), wider.width())));
        }
    }
}
