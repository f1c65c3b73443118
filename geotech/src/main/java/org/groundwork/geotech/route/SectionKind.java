package org.groundwork.geotech.route;

import org.groundwork.geotech.text.Text;

/** What a section lies beside (路段类型). It sets the settlement allowed. */
public enum SectionKind {
    BRIDGE_APPROACH("桥头", "bridge approach"),
    UNDERPASS("通道", "underpass"),
    CULVERT("涵洞", "culvert"),
    TRANSITION("过渡", "transition"),
    GENERAL("一般", "general"),
    FOUNDATION("基础", "foundation");

    private final String zh;
    private final String en;

    SectionKind(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    public Text label() {
        return new Text(zh, en);
    }

    public boolean adjoinsStructure() {
        return this == BRIDGE_APPROACH || this == UNDERPASS || this == CULVERT;
    }
}
