package org.groundwork.geotech.basis;

import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a project may set. Where the standard gives a range, the default is its safe end. A factor without
 * a default is worked out, or is not needed, unless the project sets it.
 */
public enum Factor {
    FILL_UNIT_WEIGHT("填料重度", "fill unit weight", "kN/m³", 19.0, 12, 25, ""),
    FILL_COHESION("填料黏聚力", "fill cohesion", "kPa", 10.0, 0, 100, ""),
    FILL_FRICTION("填料内摩擦角", "fill friction angle", "°", 30.0, 15, 45, ""),
    PAVEMENT_THICKNESS("路面结构厚度", "pavement thickness", "m", 0.7, 0, 1.5, ""),
    PAVEMENT_UNIT_WEIGHT("路面结构重度", "pavement unit weight", "kN/m³", 23.0, 18, 26, ""),
    PAVEMENT_LIFE("路面设计使用年限（缺省按沥青路面取）", "pavement life (that of asphalt unless set)", "a", null, 5, 50, "4.5.4.4"),
    TRAFFIC_LOAD("行车等效荷载", "traffic load", "kPa", 15.6, 0, 60, "4.5.4.5"),
    SEISMIC_COEFFICIENT("水平地震系数", "horizontal seismic coefficient", "", 0.0, 0, 0.4, "4.5.4.5"),
    WATER_DEPTH("地下水位埋深（用于未测水位的钻孔）", "water depth, for holes that give none", "m", null, 0, 100, ""),
    EXISTING_CREST_WIDTH("原有路基顶宽（拼宽路段）", "crest width of the old road, where it is widened", "m", null, 3, 100, "4.4.2"),
    FILL_MONTHS("填筑期", "time for filling", "月", 6.0, 1, 36, "13.7.1"),
    PRELOAD_MONTHS("预压期", "time for preloading", "月", 12.0, 0, 48, "8.1.1"),
    PAVING_MONTHS("路面施工期", "time for paving", "月", 3.0, 0.5, 24, ""),
    SETTLEMENT_FACTOR("沉降修正系数（缺省按经验式计算）", "settlement factor (by formula unless set)", "", null, 0.9, 1.7, "4.5.4.4"),
    DRAINING_THICKNESS("可作排水面的砂层最小厚度", "least thickness of a sand that drains", "m", 1.0, 0.1, 100, "8.2.1"),
    APPROACH_LENGTH("桥头段长度", "length of a bridge approach", "m", 30.0, 10, 200, "4.5.2"),
    BOX_APPROACH_LENGTH(
            "通道、涵洞每侧处理长度", "treated length on each side of an underpass or culvert", "m", 10.0, 2, 100, "4.5.2"),
    BRIDGE_TRANSITION_LENGTH("桥头过渡段长度", "length of a bridge transition", "m", 20.0, 20, 200, "4.5.2"),
    BOX_TRANSITION_LENGTH("通道、涵洞过渡段长度", "length of an underpass or culvert transition", "m", 15.0, 15, 200, "4.5.2"),
    ABUTMENT_SETTLEMENT("桥台工后沉降", "post-construction settlement of an abutment", "mm", 0.0, 0, 100, "4.4.1"),
    SECTION_HEIGHT_STEP("分段的填高变幅", "change of fill height that starts a section", "m", 0.6, 0.1, 10, "4.5.2"),
    SECTION_SOFT_STEP("分段的软土厚度变幅", "change of soft thickness that starts a section", "m", 3.0, 0.5, 50, "4.5.2"),
    GEOGRID_STRENGTH("每层土工格栅设计抗拉强度", "design strength of one geogrid", "kN/m", 80.0, 80, 600, "9.2.6"),
    DRAIN_WIDTH("排水板宽度", "band drain width", "mm", 100.0, 50, 300, "8.2.4"),
    DRAIN_THICKNESS("排水板厚度", "band drain thickness", "mm", 4.5, 3, 12, "8.2.4"),
    DRAIN_DISCHARGE("排水板通水量", "band drain discharge capacity", "cm³/s", 25.0, 1, 200, "8.2.7"),
    SMEAR_RATIO("涂抹区直径比", "smear zone diameter over drain diameter", "", 3.0, 1, 6, "8.2.7"),
    SMEAR_PERMEABILITY_RATIO("原状土与涂抹区渗透系数比", "natural over smeared permeability", "", 3.0, 1, 10, "8.2.7"),
    MIXING_STRENGTH("水泥土室内 90 d 无侧限抗压强度", "90-day laboratory strength of cement soil", "MPa", 1.8, 1, 5, "9.2.5"),
    MIXING_STRENGTH_REDUCTION("桩身强度折减系数", "pile strength reduction", "", 0.25, 0.2, 0.33, "9.2.7.6"),
    MIXING_TIP_REDUCTION("桩端承载力折减系数", "tip bearing reduction", "", 0.4, 0.4, 0.6, "9.2.7.6"),
    MIXING_SOIL_SHARE_END_BEARING("桩间土折减系数（桩端土较硬）", "soil share, tip in firmer soil", "", 0.1, 0.1, 0.4, "9.2.7.7"),
    MIXING_SOIL_SHARE_FLOATING("桩间土折减系数（桩端土较软）", "soil share, tip in no firmer soil", "", 0.5, 0.5, 0.9, "9.2.7.7"),
    MIXING_SETTLEMENT_FACTOR("下卧层沉降经验系数", "settlement factor below mixing piles", "", 1.2, 1.1, 1.2, "9.2.7.5"),
    MIXING_MAX_LENGTH(
            "搅拌桩最大桩长（超过 10 m 应试桩）", "longest mixing pile (trials needed over 10 m)", "m", 15.0, 5, 25, "9.1.1"),
    PILE_SETTLEMENT_FACTOR("桩基沉降经验系数", "settlement factor below rigid piles", "", 1.4, 1.1, 1.4, "10.2.11"),
    PILE_STRENGTH("刚性桩桩体抗压强度", "compressive strength of a rigid pile", "MPa", 60.0, 15, 100, "10.2.13"),
    CAP_STEEL_STRENGTH("桩帽钢筋抗拉强度设计值", "design strength of cap steel", "MPa", 360.0, 270, 435, "10.2.8");

    private final String zh;
    private final String en;
    private final String unit;
    private final @Nullable Double preset;
    private final double least;
    private final double most;
    private final String clause;

    Factor(String zh, String en, String unit, @Nullable Double preset, double least, double most, String clause) {
        this.zh = zh;
        this.en = en;
        this.unit = unit;
        this.preset = preset;
        this.least = least;
        this.most = most;
        this.clause = clause;
    }

    public Text label() {
        return new Text(zh, en);
    }

    public String unit() {
        return unit;
    }

    /** The default, if there is one. */
    public @Nullable Double preset() {
        return preset;
    }

    public double least() {
        return least;
    }

    public double most() {
        return most;
    }

    /** The clause of DB33/T 904 that uses it; empty for a property of the project. */
    public String clause() {
        return clause;
    }
}
