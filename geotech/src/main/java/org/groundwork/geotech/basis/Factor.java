package org.groundwork.geotech.basis;

import org.groundwork.geotech.check.Standard;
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
    EXISTING_CREST_WIDTH(
            "原有路基顶宽（拼宽路段）", "crest width of the old road, where it is widened", "m", null, 3, 100, "4.4.2"),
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
    HOLE_SPACING(
            "钻孔最大间距（缺省按表 4 施工图、复杂场地）",
            "greatest spacing of holes (Table 4, complex site, unless set)",
            "m",
            null,
            20,
            1500,
            "5.2.6"),
    GEOGRID_STRENGTH("每层格栅延伸率 5 % 时的拉力", "tension of one geogrid at 5 % strain", "kN/m", 80.0, 80, 600, "7.2.1.5"),
    GEOGRID_ULTIMATE(
            "每层格栅极限抗拉强度（缺省不控制）",
            "ultimate strength of one geogrid (does not govern unless set)",
            "kN/m",
            null,
            30,
            3000,
            "7.2.1.4"),
    GEOGRID_REDUCTION("格栅总折减系数", "overall reduction of geogrid", "", 5.0, 2, 5, "7.2.1.4"),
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
    CAP_STEEL_STRENGTH("桩帽钢筋抗拉强度设计值", "design strength of cap steel", "MPa", 360.0, 270, 435, "10.2.8"),
    CAST_PILE_STRENGTH("现浇桩桩体抗压强度", "compressive strength of a cast pile", "MPa", 20.0, 10, 50, "10.2.13"),
    DRY_MIXING_STRENGTH_REDUCTION(
            "粉喷桩桩身强度折减系数", "strength reduction of a dry mixing pile", "", 0.2, 0.2, 0.3, "9.2.7.6"),
    JET_STRENGTH("旋喷桩室内 90 d 无侧限抗压强度", "90-day laboratory strength of jet grout", "MPa", 3.5, 2, 15, "12.2.1.3"),
    VACUUM("膜下真空度", "vacuum under the membrane", "kPa", 85.0, 60, 95, "8.3.3"),
    DEPTH_CORRECTION("下卧层承载力深度修正系数", "depth correction of the underlying layer's bearing", "", 0.0, 0, 4.4, "6.2.4.1"),
    GRAVEL_MODULUS("置换碎石压缩模量", "modulus of replacement gravel", "MPa", 20.0, 5, 80, "6.2.4.6"),
    GRAVEL_FRICTION("置换碎石内摩擦角", "friction angle of replacement gravel", "°", 35.0, 28, 45, "6.2.4"),
    STABILISED_MODULUS("掺灰土压缩模量", "modulus of stabilised soil", "MPa", 12.0, 5, 80, "6.2.4.6"),
    STABILISED_COHESION("掺灰土抗剪强度", "shear strength of stabilised soil", "kPa", 60.0, 20, 300, "6.2.4"),
    FOAM_UNIT_WEIGHT("泡沫混凝土重度（含吸水）", "unit weight of foamed concrete, wetted", "kN/m³", 7.0, 4, 12, "11.2.1.3"),
    FOAM_STRENGTH("泡沫混凝土抗压强度", "compressive strength of foamed concrete", "kPa", 600.0, 300, 3000, "11.2.1.2"),
    EPS_UNIT_WEIGHT("EPS 重度（含吸水）", "unit weight of EPS, wetted", "kN/m³", 1.0, 0.2, 1.5, "11.2.2.1"),
    EPS_STRENGTH("EPS 抗压强度", "compressive strength of EPS", "kPa", 110.0, 110, 400, "11.2.2.1"),
    WHEEL_LOAD("轮压荷载", "wheel load", "kN", 70.0, 25, 150, "11.2.2.3"),
    FLOOD_DEPTH("洪水位高出地面", "depth of flood water above the ground", "m", 0.0, 0, 10, "11.1.3"),
    SOLIDIFIED_REDUCTION(
            "固化土强度折减系数",
            "field over laboratory strength of solidified soil",
            "",
            0.6,
            0.6,
            0.85,
            "5.3.3.3",
            Standard.SOLIDIFICATION),
    SOLIDIFIED_SPREAD(
            "硬壳层应力扩散角", "spread of stress through a crust", "°", 28.0, 28, 45, "5.3.3.4", Standard.SOLIDIFICATION),
    SOLIDIFIED_MODULUS_RATIO(
            "固化土压缩模量与强度之比",
            "modulus over strength of solidified soil",
            "",
            83.4,
            30,
            300,
            "5.3.3.5",
            Standard.SOLIDIFICATION),
    SOLIDIFIED_SAFETY(
            "硬壳层表面承载力安全系数",
            "safety factor on the bearing of a crust",
            "",
            2.0,
            1,
            4,
            "5.3.3.4",
            Standard.SOLIDIFICATION),
    SOLIDIFIED_UNDERLYING_SAFETY(
            "下卧层承载力安全系数 K",
            "safety factor K of the layer under a crust",
            "",
            1.0,
            1,
            4,
            "5.3.3.4",
            Standard.SOLIDIFICATION),
    SOLIDIFIED_WIDTH(
            "格栅式、点式固化的宽度", "width of solidified walls or spots", "m", 1.6, 0.8, 3, "4.3.2", Standard.SOLIDIFICATION),
    SOLIDIFIED_WET("湿法施工（1 是，0 否）", "wet method (1 yes, 0 no)", "", 1.0, 0, 1, "5.2.2", Standard.SOLIDIFICATION),
    SLEEVE_STRENGTH("筒袋极限抗拉强度", "ultimate strength of a sleeve", "kN/m", 200.0, 30, 1000, "4.4.2", Standard.ENCASED),
    SLEEVE_REDUCTION("筒袋总折减系数", "overall reduction of a sleeve", "", 5.0, 2, 5, "4.4.2", Standard.ENCASED),
    SLEEVE_STRAIN("筒袋抗拉强度对应的应变", "strain of a sleeve at its strength", "", 0.15, 0.02, 0.3, "5.4.3", Standard.ENCASED),
    ENCASED_FRICTION("散体填充料内摩擦角", "friction angle of granular infill", "°", 38.0, 28, 48, "5.4.3", Standard.ENCASED),
    ENCASED_DENSITY(
            "散体填充料干密度与最大干密度之比",
            "dry density of granular infill over its maximum",
            "",
            0.9,
            0.7,
            1,
            "5.5.4",
            Standard.ENCASED),
    ENCASED_EARTH_PRESSURE(
            "桩间土侧压力系数", "earth pressure coefficient between piles", "", 0.5, 0.3, 1.5, "5.5.4", Standard.ENCASED),
    ENCASED_SOIL_COHESION(
            "桩内固化土黏聚力", "cohesion of solidified infill", "kPa", 150.0, 20, 1000, "5.4.3", Standard.ENCASED),
    ENCASED_SOIL_FRICTION(
            "桩内固化土内摩擦角", "friction angle of solidified infill", "°", 20.0, 0, 40, "5.4.3", Standard.ENCASED),
    ENCASED_MODULUS("桩内填充料压缩模量", "modulus of the infill", "MPa", 40.0, 5, 300, "5.4.4", Standard.ENCASED),
    SUBGRADE_REACTION(
            "地基土水平基床系数（用于屈曲）",
            "horizontal subgrade modulus, for buckling",
            "kN/m³",
            1000.0,
            100,
            50_000,
            "5.4.4",
            Standard.ENCASED),
    LIQUEFIABLE_DEPTH(
            "液化处理深度（液化路段）",
            "depth of liquefiable soil, where it is flagged",
            "m",
            null,
            1,
            30,
            "5.3.5",
            Standard.ENCASED),
    LOESS_REGION("湿陷量地区修正系数 β0", "regional factor β0 on collapse", "", 1.4, 0.5, 2, "4.3.5", Standard.NINGXIA),
    LOESS_OLD(
            "处理范围内为 Q2 黄土（1 是，0 否）",
            "the loess treated is of Q2 age (1 yes, 0 no)",
            "",
            0.0,
            0,
            1,
            "5.3.2",
            Standard.NINGXIA),
    LOESS_COMPACTION("桩间土平均挤密系数", "mean compaction between piles", "", 0.93, 0.9, 1, "5.4.5", Standard.NINGXIA),
    BUILDING_DISTANCE(
            "至邻近建筑物的距离（邻近构筑物路段）",
            "distance to buildings, where they are flagged",
            "m",
            null,
            1,
            1000,
            "5.3.3",
            Standard.NINGXIA),
    SH_SETTLEMENT_FACTOR(
            "沉降计算经验系数（按 DGJ08-11）", "settlement factor from DGJ08-11", "", null, 0.2, 3, "3.0.4", Standard.SHANGHAI),
    SH_PILE_SETTLEMENT_FACTOR(
            "桩基沉降计算经验系数（按 DGJ08-11）",
            "pile settlement factor from DGJ08-11",
            "",
            null,
            0.1,
            2,
            "3.0.4",
            Standard.SHANGHAI),
    SH_ROAD_SETTLEMENT(
            "一般路段容许沉降", "allowable settlement of a general length", "mm", null, 5, 2000, "3.0.4", Standard.SHANGHAI),
    SH_APPROACH_SETTLEMENT(
            "构造物相邻及过渡路段容许沉降",
            "allowable settlement beside a structure and on its transition",
            "mm",
            null,
            5,
            2000,
            "3.0.4",
            Standard.SHANGHAI),
    SH_SAFETY(
            "抗滑稳定安全系数（按 DGJ08-11）",
            "safety factor against sliding from DGJ08-11",
            "",
            null,
            1,
            3,
            "3.0.4",
            Standard.SHANGHAI),
    SH_TRAFFIC("路堤顶面活荷载", "live load on an embankment", "kPa", 15.6, 0, 60, "3.0.4", Standard.SHANGHAI),
    SH_CUSHION_WEIGHT("换填垫层重度", "unit weight of a cushion", "kN/m³", 20.0, 10, 24, "4.2.2", Standard.SHANGHAI),
    SH_CUSHION_FRICTION("换填垫层内摩擦角", "friction angle of a cushion", "°", 30.0, 15, 45, "4.2.14", Standard.SHANGHAI),
    SH_LIME_MODULUS(
            "灰土垫层压缩模量（试验值）", "tested modulus of a lime-soil cushion", "MPa", null, 3, 100, "4.2.5", Standard.SHANGHAI),
    SH_GEOGRID_STRENGTH(
            "每层筋材极限抗拉强度",
            "ultimate strength of one sheet of reinforcement",
            "kN/m",
            200.0,
            20,
            2000,
            "4.2.13",
            Standard.SHANGHAI),
    SH_GEOGRID_REDUCTION(
            "筋材分项系数之积",
            "product of the partial factors on reinforcement",
            "",
            6.2,
            3.2,
            6.2,
            "4.2.13",
            Standard.SHANGHAI),
    SH_GEOGRID_FRICTION(
            "筋土界面摩擦系数与填料摩擦系数之比",
            "friction on reinforcement over that of the fill",
            "",
            0.6,
            0.4,
            1,
            "4.2.14",
            Standard.SHANGHAI),
    SH_FILL_MONTHS("分级加载历时", "time for staged loading", "月", 6.0, 0.5, 36, "5.2.3", Standard.SHANGHAI),
    SH_HOLD_MONTHS("满载预压历时", "time under the full preload", "月", 12.0, 0.5, 48, "5.2.3", Standard.SHANGHAI),
    SH_STAGES("加载级数", "number of loading stages", "", 3.0, 1, 6, "5.2.3", Standard.SHANGHAI),
    SH_DRAIN_WIDTH("塑料排水带宽度", "width of a plastic drain", "mm", 100.0, 100, 300, "5.2.4", Standard.SHANGHAI),
    SH_DRAIN_THICKNESS("塑料排水带厚度", "thickness of a plastic drain", "mm", 3.5, 3.5, 12, "5.2.4", Standard.SHANGHAI),
    SH_DRAIN_FACTOR(
            "排水带当量直径换算系数",
            "factor on a plastic drain's equivalent diameter",
            "",
            0.75,
            0.75,
            1,
            "5.2.4",
            Standard.SHANGHAI),
    SH_DRAIN_DISCHARGE(
            "塑料排水带通水能力", "discharge capacity of a plastic drain", "cm³/s", 25.0, 1, 200, "5.2.8", Standard.SHANGHAI),
    SH_WELL_PERMEABILITY(
            "砂井砂料渗透系数", "permeability of the sand in a well", "cm/s", 0.01, 0.01, 1, "5.2.14", Standard.SHANGHAI),
    SH_SMEAR("涂抹比", "smear ratio", "", 3.0, 2, 3, "5.2.8", Standard.SHANGHAI),
    SH_SMEAR_PERMEABILITY(
            "天然土与涂抹区水平渗透系数之比",
            "horizontal permeability over that of smeared soil",
            "",
            5.0,
            3,
            5,
            "5.2.8",
            Standard.SHANGHAI),
    SH_CREEP("强度增长折减系数", "reduction of the gain in strength", "", 0.9, 0.9, 0.95, "5.2.11", Standard.SHANGHAI),
    SH_PRELOAD_FACTOR(
            "堆载预压变形经验系数", "settlement factor under a preload", "", 1.4, 1.1, 1.4, "5.2.12", Standard.SHANGHAI),
    SH_VACUUM("膜下真空等效压力", "pressure equal to the vacuum", "kPa", 80.0, 80, 95, "5.2.16", Standard.SHANGHAI),
    SH_VACUUM_FACTOR("真空预压变形经验系数", "settlement factor under a vacuum", "", 0.9, 0.6, 0.9, "5.2.21", Standard.SHANGHAI),
    SH_VACUUM_DEGREE(
            "真空预压要求的固结度",
            "degree of consolidation wanted under a vacuum",
            "",
            0.8,
            0.5,
            0.99,
            "5.2.23",
            Standard.SHANGHAI),
    SH_TAMPING_FACTOR("强夯有效加固深度修正系数", "factor on the depth of tamping", "", 0.4, 0.4, 0.6, "6.2.2", Standard.SHANGHAI),
    SH_PIER_BEARING(
            "强夯置换墩承载力设计值（载荷试验）",
            "tested design bearing of a tamped pier",
            "kPa",
            null,
            50,
            2000,
            "6.2.6",
            Standard.SHANGHAI),
    SH_COLUMN_FRICTION(
            "碎（砂）石内摩擦角", "friction angle of a stone or sand column", "°", 35.0, 35, 45, "7.2.5", Standard.SHANGHAI),
    SH_STRESS_RATIO(
            "桩土应力比（缺省按不排水强度取）",
            "stress ratio of column to soil (by undrained strength unless set)",
            "",
            null,
            1,
            8,
            "7.2.6",
            Standard.SHANGHAI),
    SH_LIQUEFIABLE_DEPTH(
            "抗震处理深度（可液化场地）", "depth to treat against liquefaction", "m", null, 1, 30, "7.2.9", Standard.SHANGHAI),
    SH_DENSIFICATION(
            "振动下沉密实修正系数", "factor for densification by vibration", "", 1.0, 1, 1.2, "7.2.10", Standard.SHANGHAI),
    SH_RELATIVE_DENSITY(
            "挤密后要求的相对密实度",
            "relative density wanted after compaction",
            "",
            0.85,
            0.7,
            0.85,
            "7.2.10",
            Standard.SHANGHAI),
    SH_FILLING(
            "碎（砂）石桩充盈系数", "stone placed over the volume of a column", "", 1.5, 1.2, 1.5, "7.2.12", Standard.SHANGHAI),
    SH_GROUT_RATIO("浆液注入率", "grout over the volume of ground", "", 0.2, 0.15, 0.4, "8.2.9", Standard.SHANGHAI),
    SH_JET_STRENGTH(
            "旋喷桩 90 d 立方体抗压强度", "90-day cube strength of jet grout", "MPa", 2.5, 0.5, 15, "9.2.3", Standard.SHANGHAI),
    SH_JET_REDUCTION(
            "旋喷桩强度折减系数", "strength reduction of a jet-grouted pile", "", 0.4, 0.4, 0.7, "9.2.3", Standard.SHANGHAI),
    SH_JET_SOIL_SHARE(
            "旋喷桩桩间土承载力折减系数", "soil share between jet-grouted piles", "", 0.2, 0, 0.6, "9.2.3", Standard.SHANGHAI),
    SH_CEMENT_RATIO(
            "搅拌桩水泥掺量", "cement over the wet mass of mixed soil", "", 0.15, 0.13, 0.15, "10.2.1", Standard.SHANGHAI),
    SH_MIXING_STRENGTH(
            "搅拌桩 90 d 立方体抗压强度", "90-day cube strength of mixed soil", "MPa", 1.5, 0.3, 5, "10.2.4", Standard.SHANGHAI),
    SH_WET_REDUCTION(
            "湿法搅拌桩强度折减系数", "strength reduction in wet mixing", "", 0.5, 0.5, 0.66, "10.2.4", Standard.SHANGHAI),
    SH_DRY_REDUCTION("干法搅拌桩强度折减系数", "strength reduction in dry mixing", "", 0.4, 0.4, 0.6, "10.2.4", Standard.SHANGHAI),
    SH_SOFT_TIP_SHARE(
            "桩端为软土时的桩间土承载力折减系数",
            "soil share with the tips in soft soil",
            "",
            0.5,
            0.5,
            0.9,
            "10.2.5",
            Standard.SHANGHAI),
    SH_FIRM_TIP_SHARE(
            "桩端为硬土时的桩间土承载力折减系数",
            "soil share with the tips in firm soil",
            "",
            0.1,
            0.1,
            0.4,
            "10.2.5",
            Standard.SHANGHAI),
    SH_MODULUS_RATIO(
            "水泥土压缩模量与强度之比", "modulus over strength of cement soil", "", 100.0, 100, 200, "10.2.10", Standard.SHANGHAI),
    SH_SHEAR_RATIO(
            "水泥土抗剪强度与桩身抗压强度之比",
            "shear over compressive strength of a cement-soil pile",
            "",
            0.2,
            0.2,
            0.3,
            "10.2.11",
            Standard.SHANGHAI),
    SH_ROOT_REGROUTING(
            "树根桩二次注浆侧阻提高系数",
            "gain in a root pile's friction from regrouting",
            "",
            1.0,
            1,
            1.3,
            "11.2.1",
            Standard.SHANGHAI),
    SH_ROOT_CONCRETE(
            "树根桩混凝土轴心抗压强度设计值",
            "design strength of a root pile's concrete",
            "MPa",
            9.6,
            9.6,
            23.1,
            "11.2.2",
            Standard.SHANGHAI),
    SH_BUILDING_AGE("既有建筑已建时间", "age of the existing building", "a", null, 0, 500, "13.0.3", Standard.SHANGHAI),
    SH_OLD_DEGREE(
            "原荷载下地基固结度",
            "degree of consolidation under the existing building",
            "",
            null,
            0,
            1,
            "13.0.3",
            Standard.SHANGHAI);

    private final String zh;
    private final String en;
    private final String unit;
    private final @Nullable Double preset;
    private final double least;
    private final double most;
    private final String clause;
    private final Standard standard;

    Factor(String zh, String en, String unit, @Nullable Double preset, double least, double most, String clause) {
        this(zh, en, unit, preset, least, most, clause, Standard.DB33);
    }

    Factor(
            String zh,
            String en,
            String unit,
            @Nullable Double preset,
            double least,
            double most,
            String clause,
            Standard standard) {
        this.standard = standard;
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

    /** The standard of its clause. */
    public Standard standard() {
        return standard;
    }

    /** Whether it bears on a project: it is a property of the project, or belongs to one of its standards. */
    public boolean appliesTo(DesignBasis basis) {
        return clause.isEmpty() || basis.uses(standard);
    }

    /** The clause that uses it; empty for a property of the project. */
    public String clause() {
        return clause;
    }
}
