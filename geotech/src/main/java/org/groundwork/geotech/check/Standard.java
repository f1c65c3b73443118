package org.groundwork.geotech.check;

import org.groundwork.geotech.text.Text;

/** The documents that checks cite, and the way to state one of their requirements. */
public enum Standard {
    DB33("DB33/T 904-2021", "公路软土地基路堤设计规范", "Zhejiang code for embankments on soft ground", true),
    NINGXIA("宁夏湿陷性黄土规范 2022", "公路工程湿陷性黄土地基处理技术规范", "Ningxia code for collapsible loess", true),
    SHANGHAI("DG/TJ08-40-2010", "地基处理技术规范", "Shanghai ground treatment code", true),
    SOLIDIFICATION("浙江就地固化指南 2018", "公路路堤就地固化（强力搅拌法）设计与施工技术指南", "Zhejiang guide to in-situ solidification", false),
    ENCASED("CECS 约束桩规程（征求意见稿）", "公路工程土工合成材料约束桩地基处理技术规程（征求意见稿）", "CECS specification for encased piles (draft)", false);

    private final String code;
    private final String zh;
    private final String en;
    private final boolean governs;

    Standard(String code, String zh, String en, boolean governs) {
        this.code = code;
        this.zh = zh;
        this.en = en;
        this.governs = governs;
    }

    /** How it is cited. */
    public String code() {
        return code;
    }

    public Text label() {
        return new Text(zh, en);
    }

    /** Whether it can govern a project. The others add methods to one that does. */
    public boolean governs() {
        return governs;
    }

    public Requirement atMost(Obligation obligation, String clause, String id, String zh, String en, String unit) {
        return new Requirement(id, new Text(zh, en), this, clause, Check.Relation.AT_MOST, unit, obligation);
    }

    public Requirement atLeast(Obligation obligation, String clause, String id, String zh, String en, String unit) {
        return new Requirement(id, new Text(zh, en), this, clause, Check.Relation.AT_LEAST, unit, obligation);
    }
}
