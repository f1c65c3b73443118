package org.groundwork.geotech.method.shanghai.general;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.design.Layout;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.text.Text;

/** Building on the ground as it is, or adding storeys to a footing as it is. */
public final class NaturalGround extends ShanghaiMethod {
    public NaturalGround() {
        super(
                "sh-none",
                new Text("天然地基", "Natural ground"),
                ANY_LOAD,
                List.of("3.0.4", "13.0.3"),
                List.of(),
                List.of());
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        return List.of(Map.of());
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        return List.of(new Text("不处理", "no treatment"));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        return new Bare(works);
    }

    private record Bare(Works works) implements Remedy {
        @Override
        public double reach() {
            return works.depth();
        }

        @Override
        public void checkGround(Subsoil soil, Assessment assessment) {
            DesignBearing.checkGround(soil, works, AgedBearing.under(soil), List.of(), assessment);
        }

        @Override
        public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
            return Summation.of(soil, Summation.Treated.NONE, needs, assessment);
        }

        @Override
        public void measure(Bill bill) {}

        @Override
        public Layout layout() {
            return Layout.NONE;
        }
    }
}
