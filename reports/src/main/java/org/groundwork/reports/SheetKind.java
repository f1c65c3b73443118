package org.groundwork.reports;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.text.Text;

/** The sheets that are made from a design, in their usual order. One kind may give several sheets, or none. */
public enum SheetKind implements Content {
    NOTES("设计说明", "design notes"),
    COMPARISON("方案比选表", "scheme comparison"),
    DESIGN_TABLE("设计表", "design table"),
    QUANTITIES("工程数量表", "quantities"),
    SUMMARY("工程数量汇总表", "summary of quantities"),
    TYPICAL("典型设计图", "typical drawings"),
    TRANSITIONS("过渡处理一览表及设计图", "transitions"),
    PROFILE("纵断面布置图", "longitudinal profile"),
    PLANS("复杂路段平面布置图", "plans of complex stretches"),
    FILLING("填筑控制表", "filling schedule"),
    MONITORING_TABLES("动态监测设计表及工程数量表", "monitoring tables"),
    MONITORING_DRAWING("动态监测设计图", "monitoring drawing");

    private final String zh;
    private final String en;

    SheetKind(String zh, String en) {
        this.zh = zh;
        this.en = en;
    }

    public Text label() {
        return new Text(zh, en);
    }

    /** Those of DB33/T 904 4.7.1 or 4.7.2, with the notes, the summary and the profile at both stages. */
    public static List<SheetKind> usualFor(DesignStage stage) {
        Set<SheetKind> omitted = stage == DesignStage.PRELIMINARY ? EnumSet.of(PLANS, FILLING) : EnumSet.of(COMPARISON);
        return Arrays.stream(values()).filter(kind -> !omitted.contains(kind)).toList();
    }
}
