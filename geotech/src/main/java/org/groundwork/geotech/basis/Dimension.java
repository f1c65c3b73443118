package org.groundwork.geotech.basis;

import org.groundwork.geotech.text.Text;

/** What is chosen when a treatment is sized, and the values that a pin may give it. */
public enum Dimension {
    DIAMETER("桩径", "diameter", "m", 0.1, 3),
    SPACING("间距", "spacing", "m", 0.4, 12),
    LENGTH("处理深度", "length", "m", 0.3, 80),
    CAP_WIDTH("桩帽边长", "cap width", "m", 0.4, 5),
    /** Above the equal load; 0 is equal-load preloading (等载预压), and without it there is no preloading. */
    SURCHARGE("超载高度", "surcharge", "m", 0, 6),
    GEOGRID_LAYERS("格栅层数", "geogrid layers", "层", 0, 8),
    /** Of a cushion, or of ground that is replaced or solidified throughout. */
    THICKNESS("处理厚度", "thickness", "m", 0.2, 8),
    LIGHT_FILL("轻质填料厚度", "thickness of lightweight fill", "m", 0.5, 15),
    /** Of drains between shorter piles. */
    DRAIN_LENGTH("排水板深度", "drain length", "m", 1, 60),
    MONTHS("抽真空预压期", "months under vacuum", "月", 1, 36),
    ENERGY("单击夯击能", "energy of a blow", "kN·m", 300, 12_000),
    STRENGTH("固化土强度", "strength of solidified soil", "kPa", 30, 200),
    PILE_COUNT("桩数", "number of piles", "根", 1, 100_000),
    ENLARGEMENT("每侧加宽", "widening on each side", "m", 0.1, 3);

    private final String zh;
    private final String en;
    private final String unit;
    private final double least;
    private final double most;

    Dimension(String zh, String en, String unit, double least, double most) {
        this.zh = zh;
        this.en = en;
        this.unit = unit;
        this.least = least;
        this.most = most;
    }

    public Text label() {
        return new Text(zh, en);
    }

    public String unit() {
        return unit;
    }

    public boolean isBuildable(double value) {
        boolean counted = this == GEOGRID_LAYERS || this == PILE_COUNT;
        return value >= least && value <= most && (!counted || value == Math.rint(value));
    }
}
