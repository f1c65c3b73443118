package org.groundwork.reports.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.route.Structure;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.drawing.Ticks;
import org.groundwork.reports.sheets.Wording;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.type.RichText;
import org.groundwork.reports.type.Typeface;
import org.jspecify.annotations.Nullable;

/** The table under the profile (资料表): a cell for each section, then levels and chainage. */
final class DataBand {
    static final double HEIGHT = 97.5;

    private static final Style TEXT = Style.of(2.5);
    private static final double ROW = 4.5;
    private static final double LEAST_GAP = 3.4;

    private final Canvas canvas;
    private final Window window;
    private final List<SectionDesign> sections;
    private double y;

    DataBand(Canvas canvas, Window window, List<SectionDesign> sections) {
        this.canvas = canvas;
        this.window = window;
        this.sections = sections;
        this.y = window.plot().bottom();
    }

    void draw(String standard) {
        bySection("路段序号", ROW, s -> String.valueOf(s.section().number()));
        bySection("路段类型", ROW, s -> s.section().kind().label().zh());
        bySection("处理方案", 19, s -> s.name().zh());
        figures("桩径 (m)", 2, s -> s.dimensions().get(Dimension.DIAMETER));
        figures("间距 (m)", 2, s -> s.dimensions().get(Dimension.SPACING));
        figures("处理深度 (m)", 1, s -> Wording.depth(s) > 0 ? Wording.depth(s) : null);
        figures("预压高度 (m)", 2, s -> s.layout().preloadHeight());
        figures(Wording.total(standard) + " (mm)", 0, s -> s.performance().totalSettlement());
        figures(Wording.residual(standard) + " (mm)", 0, s -> s.performance().postConstructionSettlement());
        figures("稳定安全系数", 2, s -> s.performance().safetyFactor());
        List<Double> stations = stations();
        byStation("填土高度 (m)", 7, stations, this::fillHeight);
        byStation("设计高程 (m)", 8, stations, s -> Cell.of(window.road(s), 2).text());
        byStation("地面高程 (m)", 8, stations, s -> Cell.of(window.ground(s), 2).text());
        byStation("里程桩号", 15, stations, window.route().stationing()::label);
    }

    private void figures(String heading, int decimals, Function<SectionDesign, @Nullable Double> value) {
        if (sections.stream().map(value).anyMatch(Objects::nonNull)) {
            bySection(
                    heading,
                    ROW,
                    section -> Cell.of(value.apply(section), decimals).text());
        }
    }

    /** The difference of the two levels as they are printed, so that the band adds up; nothing along a bridge. */
    private String fillHeight(double station) {
        boolean filled = sections.stream().anyMatch(section -> section.from() <= station && station <= section.to());
        return filled
                ? Cell.of(printed(window.road(station)) - printed(window.ground(station)), 2)
                        .text()
                : "";
    }

    private static double printed(double level) {
        return Double.parseDouble(Cell.of(level, 2).text());
    }

    private void bySection(String heading, double height, Function<SectionDesign, String> words) {
        for (SectionDesign section : sections) {
            cell(section.from(), section.to(), height, words.apply(section));
        }
        for (Structure structure : window.route().structures()) {
            if (structure.kind() == Structure.Kind.BRIDGE && window.shows(structure.from(), structure.to())) {
                cell(structure.from(), structure.to(), height, height > ROW ? "桥梁" : "");
            }
        }
        endRow(heading, height);
    }

    private void cell(double from, double to, double height, String text) {
        Box box = new Box(window.x(from), y, window.x(to) - window.x(from), height);
        canvas.outline(Pen.RULE, box.corners());
        // The sliver of a section that the edge of the page cuts is described on the next page.
        boolean sliver = box.width() < 5 && (from < window.from() || to > window.to());
        if (!sliver) {
            double length = RichText.plain(text).width(Typeface.REGULAR) * TEXT.size();
            boolean upright = box.height() > box.width() && length > box.width() - 1;
            canvas.text(upright ? TEXT.upright() : TEXT, box.inset(Math.min(0.4, box.width() / 8), 0.4), text);
        }
    }

    private void byStation(String heading, double height, List<Double> stations, DoubleFunction<String> words) {
        for (double station : stations) {
            double x = window.x(station);
            canvas.line(Pen.RULE, x, y, x, y + 0.6);
            canvas.text(
                    TEXT.upright(), new Box(labelX(station) - 1.7, y + 0.8, 3.4, height - 1.2), words.apply(station));
        }
        endRow(heading, height);
    }

    /** Labels at the two ends stand inside the band. */
    private double labelX(double station) {
        return Math.max(window.plot().x() + 1.8, Math.min(window.x(window.to()) - 1.8, window.x(station)));
    }

    private void endRow(String heading, double height) {
        Box title = new Box(0, y, window.plot().x(), height);
        canvas.outline(Pen.RULE, title.corners());
        canvas.text(TEXT, title.inset(0.5, 0.3), heading);
        canvas.outline(Pen.RULE, new Box(title.right(), y, window.x(window.to()) - title.right(), height).corners());
        y += height;
    }

    /** The ends of sections first, then those of the page, then round chainages, each where there is room. */
    private List<Double> stations() {
        List<Double> wanted = new ArrayList<>();
        sections.forEach(section -> wanted.addAll(List.of(section.from(), section.to())));
        wanted.addAll(List.of(window.from(), window.to()));
        double step = window.horizontal() / 40.0;
        TreeSet<Double> shifts = new TreeSet<>(List.of(0.0));
        double shift = 0;
        for (var chainBreak : window.route().stationing().breaks()) {
            shift += chainBreak.arriving() - chainBreak.onward();
            shifts.add(shift);
        }
        for (double chainage : Ticks.between(window.from() - shifts.last(), window.to() - shifts.first(), step)) {
            wanted.addAll(window.route().stationing().stations(chainage));
        }
        List<Double> kept = new ArrayList<>();
        for (double station : wanted) {
            if (station >= window.from()
                    && station <= window.to()
                    && kept.stream().allMatch(other -> Math.abs(labelX(other) - labelX(station)) >= LEAST_GAP)) {
                kept.add(station);
            }
        }
        return kept;
    }
}
