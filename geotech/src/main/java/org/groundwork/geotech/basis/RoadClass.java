package org.groundwork.geotech.basis;

import org.groundwork.geotech.text.Text;

/** The class of a highway (公路等级). */
public enum RoadClass {
    EXPRESSWAY("高速公路", "expressway"),
    CLASS_1("一级公路", "class 1 highway"),
    CLASS_2_TRUNK("二级公路（干线）", "class 2 trunk highway"),
    CLASS_2("二级公路", "class 2 highway"),
    CLASS_3("三级公路", "class 3 highway"),
    CLASS_4("四级公路", "class 4 highway");

    private final String zh;
    private final String en;

    RoadClass(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    /** Class 2 or better (二级及以上). */
    public boolean isMajor() {
        return this != CLASS_3 && this != CLASS_4;
    }

    /** An expressway or class 1. */
    public boolean isTop() {
        return this == EXPRESSWAY || this == CLASS_1;
    }

    public Text label() {
        return new Text(zh, en);
    }
}
