package org.groundwork.geotech.basis;

import org.groundwork.geotech.text.Text;

/** The design stages of a project, in order. */
public enum DesignStage {
    PRELIMINARY("初步设计", "preliminary design"),
    CONSTRUCTION_DRAWINGS("施工图设计", "construction drawing design");

    private final String zh;
    private final String en;

    DesignStage(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    public Text label() {
        return new Text(zh, en);
    }
}
