package org.groundwork.geotech.basis;

import org.groundwork.geotech.text.Text;

/** What is measured and priced. The shipped prices, in yuan, are placeholders and not for estimates. */
public enum PayItem {
    CUSHION("砂砾垫层", "gravel cushion", "m³", 130),
    GEOGRID("土工格栅", "geogrid", "m²", 14),
    BAND_DRAIN("塑料排水板", "band drains", "m", 4.5),
    MIXING_PILE_500("水泥搅拌桩 Φ500", "mixing piles, 500 mm", "m", 50),
    MIXING_PILE_600("水泥搅拌桩 Φ600", "mixing piles, 600 mm", "m", 70),
    PIPE_PILE_300("预应力管桩 Φ300", "pipe piles, 300 mm", "m", 120),
    PIPE_PILE_400("预应力管桩 Φ400", "pipe piles, 400 mm", "m", 170),
    PIPE_PILE_500("预应力管桩 Φ500", "pipe piles, 500 mm", "m", 230),
    CAP_CONCRETE("桩帽 C30 混凝土", "cap concrete, C30", "m³", 650),
    CAP_STEEL("桩帽钢筋", "cap steel", "kg", 5.5),
    PRELOAD_FILL("预压土方", "preload fill", "m³", 35),
    UNLOADING("卸载土方", "preload removal", "m³", 15),
    SETTLEMENT_FILL("沉降土方", "make-up fill", "m³", 45),
    METHOD_CHANGE("更换处理方法", "change of method", "处", 20_000);

    private final String zh;
    private final String en;
    private final String unit;
    private final double placeholderPrice;

    PayItem(String zh, String en, String unit, double placeholderPrice) {
        this.zh = zh;
        this.en = en;
        this.unit = unit;
        this.placeholderPrice = placeholderPrice;
    }

    public Text label() {
        return new Text(zh, en);
    }

    public String unit() {
        return unit;
    }

    public double placeholderPrice() {
        return placeholderPrice;
    }
}
