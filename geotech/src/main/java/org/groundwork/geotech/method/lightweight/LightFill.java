package org.groundwork.geotech.method.lightweight;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Combination;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Overlay;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.method.untreated.PlainFill;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.text.Text;

/** The top of the subgrade built of foamed concrete or EPS blocks, under a cover of soil (DB33/T 904 chapter 11). */
public enum LightFill implements Overlay {
    FOAM,
    EPS;

    private static final List<RouteSummary.Reading> READINGS = List.of(Phrases.reading(
            "11.2",
            "轻质填料置于路床顶部，坡面覆土 0.5 m 不计减载；抗滑按与填土路堤衔接的 1:2 台阶（拼宽时为原路边坡）计算；抗浮只计路面和轻质体自重。",
            "Lightweight fill lies at the top of the subgrade, and its 0.5 m of cover saves no load. Sliding is on the"
                    + " 1:2 steps to the earth fill, or on the old slope of a widening; flotation counts the pavement"
                    + " and the light body only."));

    public static List<TreatmentMethod> methods(EmbankmentMethod drains, EmbankmentMethod piles) {
        return List.of(
                FOAM.method("foamed-concrete", new Text("泡沫混凝土轻质路堤", "foamed concrete"), new PlainFill(0)),
                EPS.method("eps", new Text("EPS 块体轻质路堤", "EPS blocks"), new PlainFill(0)),
                FOAM.method("light-fill-drains", new Text("泡沫混凝土结合排水板", "foamed concrete with band drains"), drains),
                FOAM.method("light-fill-piles", new Text("泡沫混凝土结合搅拌桩", "foamed concrete with mixing piles"), piles));
    }

    private TreatmentMethod method(String id, Text name, EmbankmentMethod base) {
        List<String> clauses = this == FOAM
                ? List.of("11.1.1", "11.1.3", "11.2.1.2", "11.2.1.3")
                : List.of("11.1.1", "11.1.3", "11.2.2.3", "11.2.2.4", "11.4.2");
        return Combination.of(id, name, Standard.DB33, clauses, List.of(Dimension.LIGHT_FILL), READINGS, this, base);
    }

    /** Whole blocks of 0.5 m, on 0.2 m of sand. */
    @Override
    public List<Map<Dimension, Double>> sizes(Setting setting, Grid grid) {
        return grid.range(Dimension.LIGHT_FILL, 0.5, LightBody.room(this, setting), 0.5).stream()
                .map(thickness -> Map.of(Dimension.LIGHT_FILL, thickness))
                .toList();
    }

    @Override
    public Text summary(Treatment treatment) {
        return new Text("轻质填料厚 %s m", "%s m of lightweight fill").with(treatment.get(Dimension.LIGHT_FILL));
    }

    @Override
    public Works on(Setting setting, Map<Dimension, Double> size) {
        return new LightBody(this, setting, Objects.requireNonNull(size.get(Dimension.LIGHT_FILL)));
    }
}
