package org.groundwork.geotech.method.shanghai.grouting;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Formula;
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
import org.groundwork.geotech.method.shanghai.general.AgedBearing;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.TestedZone;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** Fracture grouting that strengthens the ground under a base (chapter 8). */
public final class FractureGrouting extends ShanghaiMethod {
    /** No grout goes in above this depth, in m (8.2.2). */
    private static final double COVER = 2;

    private static final Requirement SPACING = Standard.SHANGHAI.atMost(
            Obligation.SHOULD, "8.2.6", "detail.grout-spacing", "注浆孔间距", "spacing of grout holes", "m");

    private static final Formula VOLUME = Formula.of("注浆量", "volume of grout", "8.2.9", "Q", "[λ] × [A] × [h]", "m³");

    public FractureGrouting() {
        super(
                "sh-grouting",
                new Text("劈裂注浆", "Fracture grouting"),
                ANY_LOAD,
                List.of("8.2.2", "8.2.6", "8.2.7", "8.2.9", "13.0.7"),
                List.of(Dimension.SPACING, Dimension.LENGTH),
                List.of(
                        Phrases.reading(
                                "8.2.2",
                                "注浆后的承载力和模量须填入现场试验值。地面以下 2 m 内不注浆；范围每边超出基底一个孔距，孔距取 1 m，除非按试验指定。稳定验算不计强度的提高。",
                                "Bearing and modulus after grouting are entered from trials. The top 2 m are not grouted. The zone reaches one spacing beyond the base, and holes are 1 m apart unless a pin gives the trial's spacing. Slips count no gain in strength.")));
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        double spacing = grid.pinned().getOrDefault(Dimension.SPACING, 1.0);
        return grid.range(Dimension.LENGTH, 1, works.explored(15), 0.5).stream()
                .filter(length -> works.depth() + length > COVER)
                .map(length -> Map.of(Dimension.SPACING, spacing, Dimension.LENGTH, length))
                .toList();
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        Text words = new Text("孔距 %s m，至基底下 %s m", "holes at %s m, to %s m below the base");
        return List.of(words.with(treatment.get(Dimension.SPACING), treatment.get(Dimension.LENGTH)));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        double bottom = works.depth() + treatment.get(Dimension.LENGTH);
        TestedZone zone = new TestedZone(
                Math.max(COVER, works.depth()), bottom, SoilParameter.GROUTED_BEARING, SoilParameter.GROUTED_MODULUS);
        return new Grouted(works, treatment.get(Dimension.SPACING), zone);
    }

    private record Grouted(Works works, double spacing, TestedZone zone) implements Remedy {
        @Override
        public double reach() {
            return zone.bottom();
        }

        private double volume(Assessment assessment) {
            double ratio = works.factor(Factor.SH_GROUT_RATIO);
            double height = zone.bottom() - zone.top();
            return assessment.step(VOLUME, ratio * works.area(spacing) * height, ratio, works.area(spacing), height);
        }

        @Override
        public void checkLayout(Assessment assessment) {
            volume(assessment);
            assessment.check(SPACING, spacing, 2);
        }

        @Override
        public void checkGround(Subsoil soil, Assessment assessment) {
            zone.checkBearing(soil, AgedBearing.under(soil), assessment);
        }

        @Override
        public Settled settle(Subsoil soil, Needs needs, Assessment assessment) {
            return zone.settle(soil, needs, assessment);
        }

        @Override
        public void measure(Bill bill) {
            int count = (int) Math.ceil(works.area(spacing) / (spacing * spacing));
            bill.add(PayItem.SH_GROUT_HOLE, count * reach(), count);
            bill.add(PayItem.SH_GROUT, volume(Assessment.silent()));
        }

        @Override
        public Layout layout() {
            double width = works.width() + 2 * spacing;
            return Remedy.layoutOf(
                    null,
                    List.of(
                            new Element(
                                    Element.Kind.DRAIN,
                                    PayItem.SH_GROUT_HOLE.label(),
                                    0,
                                    reach(),
                                    width,
                                    null,
                                    spacing,
                                    GridPattern.SQUARE),
                            Element.layer(new Text("注浆范围", "grouted ground"), zone.top(), reach(), width)));
        }
    }
}
