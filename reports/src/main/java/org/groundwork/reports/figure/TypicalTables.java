package org.groundwork.reports.figure;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.sheets.Wording;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;

/** The two tables under a typical drawing. */
final class TypicalTables {
    private TypicalTables() {}

    static Table parts(SectionDesign design) {
        List<Table.Row> rows = design.layout().elements().stream()
                .map(element -> Table.Row.of(
                        Cell.of(element.label().zh()),
                        Cell.of(element.top(), 2),
                        Cell.of(element.bottom(), 2),
                        Cell.of(element.width(), 2),
                        Cell.of(element.size(), 2),
                        Cell.of(element.spacing(), 2),
                        Wording.pattern(element.pattern())))
                .toList();
        return new Table(
                "",
                Table.Column.headed("本图构造", "顶面深度 (m)", "底面深度 (m)", "布置宽度 (m)", "直径或边长 (m)", "间距 (m)", "布置形式"),
                rows,
                List.of());
    }

    /** The least and the most of each dimension over the sections that the drawing serves. */
    static Table ranges(List<SectionDesign> served) {
        List<String> headings = new ArrayList<>(List.of("适用段数", "总长 (m)"));
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.of(served.size(), 0),
                Cell.of(
                        served.stream()
                                .mapToDouble(s -> Wording.length(s.section()))
                                .sum(),
                        1)));
        for (Dimension dimension : Dimension.values()) {
            DoubleSummaryStatistics values = served.stream()
                    .map(s -> s.dimensions().get(dimension))
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .summaryStatistics();
            if (values.getCount() > 0) {
                headings.add(Wording.heading(dimension));
                cells.add(Cell.of(Numbers.shown(values.getMin())
                        + (values.getMax() > values.getMin() ? "～" + Numbers.shown(values.getMax()) : "")));
            }
        }
        return new Table(
                "",
                Table.Column.headed(headings.toArray(String[]::new)),
                List.of(new Table.Row(cells, false)),
                List.of());
    }
}
