package org.groundwork.reports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.monitoring.MonitoringLayout;
import org.groundwork.reports.book.DesignNotes;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.figure.MonitoringDrawing;
import org.groundwork.reports.figure.StretchPlan;
import org.groundwork.reports.figure.Transitions;
import org.groundwork.reports.figure.TypicalDrawing;
import org.groundwork.reports.profile.LongitudinalProfile;
import org.groundwork.reports.sheets.DesignTable;
import org.groundwork.reports.sheets.FillingTable;
import org.groundwork.reports.sheets.MonitoringTables;
import org.groundwork.reports.sheets.Quantities;
import org.groundwork.reports.sheets.SchemeComparison;
import org.groundwork.reports.sheets.Sheet;
import org.groundwork.reports.sheets.Wording;

/** Makes the sheets of each kind for one design, under keys that stay the same from one revision to the next. */
final class Sheets {
    private final DesignInput input;
    private final Design design;
    private final String subject;
    private final MonitoringTables monitoring;

    Sheets(DesignInput input, Design design) {
        this.input = input;
        this.design = design;
        this.subject = Wording.subject(input.basis());
        this.monitoring = new MonitoringTables(input.basis(), MonitoringLayout.of(input, design));
    }

    Map<String, Sheet> of(Content content) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        if (content instanceof OutsidePdf outside) {
            Sheet sheet = outside.sheet();
            sheets.put("OUTSIDE/" + sheet.title(), sheet);
        } else if (content == SheetKind.TYPICAL) {
            TypicalDrawing.sheets(input, design).forEach((method, sheet) -> sheets.put("TYPICAL/" + method, sheet));
        } else if (content instanceof SheetKind kind) {
            List<Optional<Sheet>> made = make(kind);
            for (int i = 0; i < made.size(); i++) {
                String key = kind + "/" + (i + 1);
                made.get(i).ifPresent(sheet -> sheets.put(key, sheet));
            }
        }
        return sheets;
    }

    private List<Optional<Sheet>> make(SheetKind kind) {
        String title = subject + kind.label().zh();
        return switch (kind) {
            case NOTES -> List.of(Optional.of(DesignNotes.sheet(input, design, monitoring)));
            case COMPARISON -> List.of(SchemeComparison.sheet(title, design));
            case DESIGN_TABLE ->
                DesignTable.tables(subject, design).stream()
                        .map(table -> Sheet.drawn(table, 2.8, 6.4))
                        .toList();
            case QUANTITIES -> List.of(Sheet.drawn(title, new Quantities(design).bySection(title), 2.8, 5.6));
            case SUMMARY -> List.of(Sheet.drawn(new Quantities(design).summary(title, input.basis()), 3.6, 9));
            case TYPICAL -> throw new IllegalArgumentException("typical drawings are keyed by method");
            case TRANSITIONS -> {
                Transitions transitions = new Transitions(input, design);
                yield List.of(
                        Sheet.drawn(transitions.table("过渡处理一览表"), 3, 7), drawings("过渡处理设计图", transitions.pages()));
            }
            case PROFILE -> List.of(drawings(title, LongitudinalProfile.pages(input, design)));
            case PLANS ->
                List.of(drawings(
                        Wording.road(design).isEmpty() ? "地基处理平面布置图" : "复杂路段" + subject + "平面布置图",
                        StretchPlan.pages(input, design, monitoring.sections())));
            case FILLING -> List.of(Sheet.drawn(FillingTable.of("路堤填筑控制表", design), 2.8, 6));
            case MONITORING_TABLES ->
                List.of(
                        Sheet.drawn(monitoring.layout("动态监测设计表"), 2.8, 5.6),
                        Sheet.drawn(monitoring.quantities("动态监测工程数量表"), 3.6, 10));
            case MONITORING_DRAWING ->
                List.of(drawings(kind.label().zh(), MonitoringDrawing.pages(input, design, monitoring.sections())));
        };
    }

    private static Optional<Sheet> drawings(String title, List<Drawing> pages) {
        return pages.isEmpty() ? Optional.empty() : Optional.of(Sheet.of(title, pages));
    }
}
