package org.groundwork.geotech.basis;

import org.groundwork.geotech.text.Text;

/** What is chosen when a treatment is sized. */
public enum Dimension {
    DIAMETER("桩径", "diameter", "m"),
    SPACING("间距", "spacing", "m"),
    LENGTH("处理深度", "length", "m"),
    CAP_WIDTH("桩帽边长", "cap width", "m"),
    /** Above the equal load; 0 is equal-load preloading (等载预压), and without it there is no preloading. */
    SURCHARGE("超载高度", "surcharge", "m"),
    GEOGRID_LAYERS("格栅层数", "geogrid layers", "层");

    private final String zh;
    private final String en;
    private final String unit;

    Dimension(String zh, String en, String unit) {
        this.zh = zh;
        this.en = en;
        this.unit = unit;
    }

    public Text label() {
        return new Text(zh, en);
    }

    public String unit() {
        return unit;
    }
}
