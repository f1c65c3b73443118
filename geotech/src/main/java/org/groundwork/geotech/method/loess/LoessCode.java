package org.groundwork.geotech.method.loess;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.check.Obligation;
import org.groundwork.geotech.check.Requirement;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.Profile;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.method.DesignCode;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.Site;
import org.jspecify.annotations.Nullable;

/** The Ningxia code for highways on collapsible loess. It treats collapse alone, not compression or slips. */
public final class LoessCode implements DesignCode {
    private static final Requirement ABOVE_WATER = Standard.NINGXIA.atMost(
            Obligation.SHALL,
            "5.1.8",
            "detail.above-water",
            "处理深度在地下水位以上",
            "treatment stays above the water table",
            "m");

    private record Key(String hole) {}

    @Override
    public Standard standard() {
        return Standard.NINGXIA;
    }

    @Override
    public List<TreatmentMethod> methods() {
        return Stream.<TreatmentMethod>concat(
                        Stream.of(LoessCushion.NONE, LoessCushion.CUSHION, new LoessTamping()),
                        CompactionPiles.ALL.stream())
                .toList();
    }

    static Collapse collapse(Setting setting, Site site) {
        return setting.shared(new Key(site.profile().hole().id()), Collapse.class, () -> Collapse.of(site));
    }

    /** A hole that met no water is dry. */
    static void checkAboveWater(Site site, double depth, Assessment assessment) {
        Double water = site.profile().hole().waterDepth();
        if (water != null) {
            assessment.check(ABOVE_WATER, depth, water);
        }
    }

    /** Those of collapse are null while a coefficient is missing. */
    @Override
    public Map<String, @Nullable Object> facts(Setting setting) {
        Map<String, @Nullable Object> facts = new HashMap<>();
        RoadClass road = setting.basis().roadClass();
        facts.put("expressway", road == RoadClass.EXPRESSWAY);
        facts.put("topRoad", road.isTop());
        facts.put("classA", WorksClass.of(setting.section(), road) == WorksClass.A);
        Stream.of("grade", "selfWeightSite", "collapsibleThickness", "saturation")
                .forEach(name -> facts.put(name, null));
        List<Collapse> holes;
        try {
            holes = setting.sites().stream()
                    .map(site -> collapse(setting, site))
                    .toList();
        } catch (NotEvaluated lack) {
            return facts;
        }
        facts.put("grade", holes.stream().mapToDouble(Collapse::grade).max().orElse(0));
        facts.put("selfWeightSite", holes.stream().anyMatch(Collapse::selfWeightSite));
        facts.put(
                "collapsibleThickness",
                holes.stream().mapToDouble(Collapse::thickness).max().orElse(0));
        double saturation = 0;
        for (int i = 0; i < holes.size(); i++) {
            Collapse collapse = holes.get(i);
            for (Profile.Bed bed : setting.sites().get(i).profile().beds()) {
                if (bed.within(collapse.base(), collapse.base() + collapse.thickness()) > 0) {
                    saturation = Math.max(saturation, saturation(bed.layer()));
                }
            }
        }
        facts.put("saturation", Double.isNaN(saturation) ? null : saturation);
        return facts;
    }

    /** In %; NaN if a parameter is missing. */
    private static double saturation(Layer layer) {
        return layer.find(SoilParameter.WATER_CONTENT).orElse(Double.NaN)
                * layer.find(SoilParameter.SPECIFIC_GRAVITY).orElse(Double.NaN)
                / layer.find(SoilParameter.VOID_RATIO).orElse(Double.NaN);
    }

    @Override
    public List<RouteSummary.Reading> readings(DesignBasis basis) {
        return List.of(
                Phrases.reading(
                        "4.3.8",
                        "湿陷量在各阶段均自基底算起，起算界限按基底以下深度取；自重湿陷性场地累计至非湿陷性土层顶面。δs = 0.03 属轻微。",
                        "Collapse is summed from the base at every stage, with cut-offs by depth below it, and on a"
                                + " self-weight site to the end of the collapsible soil. δs = 0.03 is slight."),
                Phrases.reading(
                        "4.3.9",
                        "表 5 右两列按自重湿陷性场地读取；空格按 III 级计并提示。",
                        "The two right columns of Table 5 are self-weight sites; its empty cell is grade III, with a note."),
                Phrases.reading("5.1.2", "高于 6 m 的挡土墙在任何等级的公路上均为甲类。", "A wall over 6 m is of class A on any road."),
                Phrases.reading(
                        "5.1.3",
                        "乙类工程剩余湿陷量 150 mm：处理不足 6 m 时为“应”，达到 6 m 时为“宜”。本规范不含压缩沉降和稳定验算。",
                        "For class B the 150 mm of residual collapse binds under 6 m of treatment and is advised from"
                                + " 6 m. The code has no check of compression or stability."),
                Phrases.reading(
                        "5.1.5",
                        "式 (5) 即 8H + 10，二级及以上公路不小于 25 m；全长按构造物的工程等级处理。",
                        "Equation 5 is 8 H + 10, and at least 25 m on class 2 and better; the whole length takes the"
                                + " structure's class."));
    }
}
