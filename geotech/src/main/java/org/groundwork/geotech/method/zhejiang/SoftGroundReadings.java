package org.groundwork.geotech.method.zhejiang;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.method.Phrases;

/** How DB33/T 904 is read, for every method, where it is damaged or silent. */
final class SoftGroundReadings {
    private SoftGroundReadings() {}

    static List<RouteSummary.Reading> of(DesignBasis basis) {
        List<RouteSummary.Reading> readings = new ArrayList<>(List.of(
                Phrases.reading(
                        "4.1.1",
                        "表 1 的合并单元格已丢失：按注 a，以含水率和孔隙比同时满足判别软土。",
                        "Table 1 has lost its merged cells: by its note a, water content and void ratio together decide."),
                Phrases.reading(
                        "4.4.1",
                        "每段在段内及两端之外最近的各钻孔上验算，各项取最不利者。纵坡变化按相邻两段中点的距离计（每段至多 25 m），桥台处按桥头段长度计。",
                        "A section is checked at each hole in or bounding it, and each check is the worst. Grade change"
                                + " is taken between the middles of neighbours, at most 25 m into each, and over the"
                                + " approach's length at an abutment."),
                Phrases.reading(
                        "4.5.4.6",
                        "标准未给出稳定计算式：采用 CECS 土工合成材料约束桩规程（征求意见稿）5.7 的算式；行车荷载不产生强度增长。加筋的抗滑力矩为补充方法（式 (13) 缺失）。",
                        "No formula for stability is given: those of 5.7 in the CECS encased-pile draft are used, and"
                                + " traffic adds no strength. The moment of geogrid is a supplementary method, as"
                                + " equation 13 is lost."),
                Phrases.reading(
                        "8.2.7",
                        "成层土按等效厚度求固结系数；软土与其下硬层分别计算固结度；超载卸除后不计回弹。",
                        "Layers are combined by equivalent thickness; soft soil and the firmer soil below it consolidate"
                                + " apart; no rebound is credited when a surcharge comes off.")));
        readings.add(
                basis.analysis().settlement() == Analysis.Settlement.COMPONENTS
                        ? Phrases.reading(
                                "4.5.4.4",
                                "瞬时沉降按弹性理论，次固结沉降自固结度 90 % 起按 Cα·h·lg(t/tp)/(1 + e) 计，均为补充方法。",
                                "Immediate settlement is elastic, and secondary settlement is Cα h lg(t/tp)/(1 + e) from"
                                        + " 90 % consolidation; both are supplementary methods.")
                        : Phrases.reading(
                                "4.5.4.4",
                                "标准只给出 ms 的范围：未设定时按公路常用经验式计算（补充方法），(ms − 1) 部分随加荷即时发生。",
                                "Only a range is given for ms: unless it is set, the formula of highway practice is used,"
                                        + " a supplementary method, and its part above 1 comes with the load."));
        return readings;
    }
}
