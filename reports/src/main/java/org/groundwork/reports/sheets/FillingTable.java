package org.groundwork.reports.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Figures;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;

/** 填筑控制表: the fastest safe way to fill each section that has to be filled in stages. */
public final class FillingTable {
    private FillingTable() {}

    public static Table of(String title, Design design) {
        List<Table.Row> rows = new ArrayList<>();
        for (SectionDesign section : design.sections()) {
            Figures figures = section.figures();
            List<Figures.Lift> lifts = figures == null ? List.of() : figures.fastestFilling();
            if (!lifts.isEmpty()) {
                rows.add(Table.Row.of(
                        Cell.of(section.section().number(), 0),
                        Cell.of(Wording.range(section.section())),
                        Cell.of(section.name().zh()),
                        Cell.of(lifts.stream().map(FillingTable::lift).collect(Collectors.joining("；"))),
                        Cell.of(lifts.get(lifts.size() - 1).endDay(), 0),
                        Cell.of(
                                lifts.stream()
                                        .mapToDouble(Figures.Lift::safetyFactor)
                                        .min()
                                        .orElseThrow(),
                                2)));
            }
        }
        return new Table(
                title,
                Table.Column.headed("序号", "起讫桩号", "处理方案", "最快安全填筑计划（起止天数：填至高度）", "最短历时 (d)", "最小安全系数"),
                rows,
                List.of("天数自开始填筑算起。本表是计算所得的最快进度，实际填筑不得快于本表，并以监测的沉降和水平位移速率控制。"));
    }

    private static String lift(Figures.Lift lift) {
        return Math.round(lift.startDay()) + "～" + Math.round(lift.endDay()) + " d："
                + Cell.of(lift.height(), 2).text() + " m";
    }
}
