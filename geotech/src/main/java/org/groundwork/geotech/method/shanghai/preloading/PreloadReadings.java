package org.groundwork.geotech.method.shanghai.preloading;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.method.Phrases;

/** How chapter 5 is read where it is damaged or silent. */
final class PreloadReadings {
    private PreloadReadings() {}

    static List<RouteSummary.Reading> of(boolean drains, boolean vacuum) {
        List<RouteSummary.Reading> readings = new ArrayList<>(
                List.of(
                        Phrases.reading(
                                "5.1.3",
                                "剩余沉降为各分层在使用荷载下的压缩量减去预压完成量（不小于 0），乘以 5.2.12 的经验系数，不计次固结。预压后的承载力按 5.14 Δτ/γ_R 提高，此式不出自本规范。",
                                "The remaining settlement is each sublayer's compression in service less what preloading reached, never below 0, times the factor of 5.2.12; creep is left out. Bearing rises by 5.14 Δτ/γ_R, which is not a formula of the standard."),
                        Phrases.reading(
                                "5.2.3",
                                "荷载分为相等的若干级，每级之后停歇同样长的时间；每级结束时验算稳定。场地的预压土顶面每边超出 1 m，边坡 1:1.5。",
                                "The load goes on in equal stages, each followed by a rest as long as itself, and stability is checked at the end of each. A heap on a yard reaches 1 m beyond it and slopes at 1:1.5."),
                        Phrases.reading(
                                "5.2.8",
                                "固结度低于 30 % 时用完整级数。成层土的 c_v 取等效值，c_h 取调和平均，k_h 按厚度平均；厚 1 m 以上的砂层为排水面，其下黏土不计预压期固结。",
                                "Below 30 % the whole series is used. Layers have an equivalent c_v, a harmonic mean of c_h and a mean k_h. A sand 1 m thick drains, and clay under it does not consolidate during preloading."),
                        Phrases.reading(
                                "5.2.11",
                                "式 -4 的强度增长不小于 0。未给先期固结压力的软土按正常固结，硬土不计增长。滑弧中的增长自边坡中点向内计入，应力取路肩下的值；卸载后只保留使用荷载对应的增长。",
                                "The gain of equation -4 is never negative. Without a p_c, soft soil is normally consolidated and firm soil gains nothing. In a circle the gain counts from mid-slope inwards, at the stress under the shoulder; after unloading only the gain of the service load is kept.")));
        if (drains) {
            readings.add(
                    Phrases.reading(
                            "5.2.9",
                            "排水体以下土层的排水距离按约束桩规程式 5.6.2-9、-10 折减，本规范未作规定。",
                            "The drainage path of the soil below the drains follows equations 5.6.2-9 and -10 of the encased-pile specification, as this standard gives none."));
        }
        if (vacuum) {
            readings.add(
                    Phrases.reading(
                            "5.2.23",
                            "真空只作用于排水体深度之内，80 % 的固结度按该深度计算。堆载在抽真空 15 d 后开始，占其余时间的一半；有堆载时强度增长仍按 5.2.11 折减。",
                            "A vacuum acts only as deep as the drains, and the 80 % is asked of that depth. Fill starts after 15 days of vacuum and takes half of the time left; with fill, the gain in strength is still reduced by 5.2.11."));
        }
        return List.copyOf(readings);
    }
}
