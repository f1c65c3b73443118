package org.groundwork.geotech.method.loess;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.UnderlyingLayer;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.groundwork.geotech.text.Text;

/**
 * Loess dug out and compacted back, with lime where the road needs it (换填垫层, Ningxia 5.2). With no thickness it is
 * no treatment.
 */
record LoessCushion(Info info) implements LoessMethod {
    static final LoessCushion NONE = new LoessCushion(LoessMethod.info(
            "loess-none",
            new Text("不处理", "no treatment"),
            List.of("4.3.1", "4.3.2", "4.3.5", "4.3.7", "4.3.9", "5.1.2", "5.1.3", "5.1.5"),
            List.of()));
    static final LoessCushion CUSHION = new LoessCushion(LoessMethod.info(
            "loess-cushion",
            new Text("换填垫层", "replacement cushion"),
            List.of("5.1.4", "5.1.8", "5.2.2", "5.2.3", "5.2.6"),
            List.of(Dimension.THICKNESS)));

    private static final Requirement THICKNESS = Standard.NINGXIA.atMost(
            Obligation.SHOULD, "5.1.8", "detail.loess-cushion", "换填厚度", "thickness replaced", "m");
    private static final Requirement BEARING = Standard.NINGXIA.atMost(
            Obligation.SHALL, "5.2.6", "bearing.layer", "垫层承载力", "bearing of the cushion", "kPa");

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        return info.dimensions().isEmpty()
                ? List.of(new Treatment(info.id(), Map.of()))
                : grid.range(Dimension.THICKNESS, 1, 3, 0.5).stream()
                        .map(thickness -> new Treatment(info.id(), Map.of(Dimension.THICKNESS, thickness)))
                        .toList();
    }

    @Override
    public Text summary(Treatment treatment) {
        return info.dimensions().isEmpty() ? new Text("天然地基", "natural ground") : Phrases.thickness(treatment);
    }

    @Override
    public LoessWorks works(Setting setting, Treatment treatment) {
        return new Placed(setting, treatment.dimensions().getOrDefault(Dimension.THICKNESS, 0.0));
    }

    private record Placed(Setting setting, double depth) implements LoessWorks {

        /** The thickness of lime soil at the top and at the bottom (5.2.2, 5.2.3); under a footing it is all lime. */
        private double[] lime() {
            if (setting.section().foundation() != null) {
                return new double[] {depth, 0};
            }
            if (setting.basis().roadClass().isTop()) {
                return depth > 1.5 ? new double[] {0.5, 0.5} : new double[] {depth, 0};
            }
            return new double[] {Math.min(depth, 0.3), depth > 2 ? 0.5 : 0};
        }

        @Override
        public void checkLayout(Assessment assessment) {
            if (depth > 0) {
                assessment.check(THICKNESS, depth, 3);
            }
        }

        @Override
        public void checkGround(Site site, double base, Assessment assessment) {
            Foundation foundation = site.section().foundation();
            if (foundation != null && depth > 0) {
                assessment.check(BEARING, foundation.pressure(), 250);
                UnderlyingLayer.check(
                        site,
                        base + depth,
                        UnderlyingLayer.Material.STABILISED.spread(depth / foundation.width()),
                        0,
                        assessment);
            }
        }

        @Override
        public void measure(Bill bill) {
            double area = LoessWorks.area(setting);
            double lime = Arrays.stream(lime()).sum();
            bill.add(PayItem.EXCAVATION, area * depth);
            bill.add(PayItem.STABILISED_SOIL, area * lime);
            bill.add(PayItem.PLAIN_SOIL, area * (depth - lime));
        }

        @Override
        public Layout layout() {
            double base = UnderlyingLayer.base(setting.section());
            double[] levels = {base, base + lime()[0], base + depth - lime()[1], base + depth};
            List<Element> parts = IntStream.range(0, 3)
                    .filter(i -> levels[i + 1] > levels[i])
                    .mapToObj(i -> Element.layer(
                            i == 1 ? PayItem.PLAIN_SOIL.label() : new Text("石灰土垫层", "lime soil"),
                            levels[i],
                            levels[i + 1],
                            LoessWorks.width(setting)))
                    .toList();
            return parts.isEmpty() ? Layout.NONE : Layout.NONE.with(parts);
        }
    }
}
