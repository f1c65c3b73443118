package org.groundwork.geotech.method.shallow;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Cushion;
import org.groundwork.geotech.method.EmbankmentMethod;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.NaturalScheme;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.Scheme;
import org.groundwork.geotech.site.Programme;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.SurveyChecks;
import org.groundwork.geotech.text.Text;

/**
 * A gravel blanket on the ground (DB33/T 904 6.2.3), plain or reinforced (chapter 7). The fill stops at the subgrade and
 * rests there for the months allowed, with no preload.
 */
public record Blanket(Info info, boolean reinforced) implements EmbankmentMethod {
    public static final Blanket DRAINAGE = new Blanket(
            new Info(
                    "drainage-blanket",
                    new Text("排水垫层", "drainage blanket"),
                    Standard.DB33,
                    Set.of(Load.EMBANKMENT),
                    List.of("6.1.2", "6.2.3"),
                    List.of(Dimension.THICKNESS),
                    List.of()),
            false);
    public static final Blanket REINFORCED = new Blanket(
            new Info(
                    "geosynthetic",
                    new Text("土工合成材料加筋垫层", "geosynthetic-reinforced cushion"),
                    Standard.DB33,
                    Set.of(Load.EMBANKMENT),
                    List.of("7.2.1.3", "7.2.1.4", "7.2.1.5", "7.2.1.7", "7.2.2.3"),
                    List.of(Dimension.THICKNESS, Dimension.GEOGRID_LAYERS),
                    List.of(Phrases.reading(
                            "7.2.2.3",
                            "标准未定义“薄层”：软土深度不超过 5 m 时验算。式 (14) 按原文，不含顶面荷载。",
                            "Thin is not defined: the check is made where soft soil ends within 5 m. Equation 14 is as"
                                    + " printed, with no top load."))),
            true);

    /** The layer of 8.3.2 a, which keeps draining as it sinks; 6.2.3 allows 0.3 to 0.8 m. */
    private static final double THICKNESS = 0.5;

    private static final Requirement THIN = Standard.DB33.atLeast(
            Obligation.SHOULD, "6.2.3", "detail.least-blanket", "排水垫层最小厚度", "least thickness of the blanket", "m");
    private static final Requirement THICK = Standard.DB33.atMost(
            Obligation.SHOULD, "6.2.3", "detail.most-blanket", "排水垫层最大厚度", "greatest thickness of the blanket", "m");

    @Override
    public List<Treatment> sizes(Setting setting, Grid grid) {
        Map<Dimension, Double> size = new EnumMap<>(Map.of(Dimension.THICKNESS, THICKNESS));
        if (reinforced) {
            size.put(Dimension.GEOGRID_LAYERS, 1.0);
        }
        size.putAll(grid.pinned());
        return List.of(new Treatment(info.id(), size));
    }

    @Override
    public int mostGeogridLayers() {
        return reinforced ? 3 : 0;
    }

    @Override
    public Text summary(Treatment treatment) {
        return Phrases.summary(treatment, List.of(Phrases.thickness(treatment)));
    }

    @Override
    public Scheme scheme(Setting setting, Treatment treatment) {
        return new NaturalScheme(Cushion.of(setting, treatment.get(Dimension.THICKNESS), treatment)) {
            @Override
            public Programme.Plan plan(Programme.Plan usual) {
                return new Programme.Plan(null, setting.basis().get(Factor.PRELOAD_MONTHS), 0, 0);
            }

            @Override
            public void checkLayout(Assessment assessment) {
                assessment.check(THIN, cushion.thickness(), 0.3);
                assessment.check(THICK, cushion.thickness(), 0.8);
                super.checkLayout(assessment);
            }

            @Override
            public SurveyChecks.Family family() {
                return SurveyChecks.Family.SHALLOW;
            }
        };
    }
}
