package org.groundwork.reports.profile;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.route.Route;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.sheets.Wording;

/** 软土地基处理沿线纵断面布置图: up to 700 m to a page at 1:2000, or larger where the whole route fits. */
public final class LongitudinalProfile {
    /** The height in mm of the notes under the data band. */
    static final double NOTES = 6;

    private static final double LEGEND = 14;
    private static final Box PLOT = new Box(21.5, LEGEND, 350, Template.HEIGHT - LEGEND - DataBand.HEIGHT - NOTES);
    /** The mm kept above the road for the names of structures, and below the holes for theirs. */
    private static final double HEADROOM = 13;

    private static final double FOOTROOM = 8;
    private static final double ROUND_LENGTH = 25;
    private static final List<Integer> HORIZONTAL_SCALES = List.of(500, 1000, 2000);
    private static final List<Integer> VERTICAL_SCALES = List.of(100, 200, 250, 300, 400, 500, 600, 800, 1000);

    private LongitudinalProfile() {}

    /** None for a site with no road. Foundations have plans of their own. */
    public static List<Drawing> pages(DesignInput input, Design design) {
        List<SectionDesign> sections = Wording.road(design);
        if (sections.isEmpty()) {
            return List.of();
        }
        Route route = input.route();
        int horizontal = HORIZONTAL_SCALES.stream()
                .filter(scale -> route.end() - route.start() <= PLOT.width() * scale / 1000)
                .findFirst()
                .orElse(2000);
        double length = route.end() - route.start();
        int pages = (int) Math.max(1, Math.ceil(length / (PLOT.width() * horizontal / 1000) - 1e-9));
        // Shared out evenly, so that the last page is not a stub.
        double reach = Math.ceil(length / pages / ROUND_LENGTH) * ROUND_LENGTH;
        List<Strata.Band> bands = Strata.along(input.ground().holes(), route.start(), route.end());
        List<Window> windows = new ArrayList<>();
        for (int page = 0; page < pages; page++) {
            double from = route.start() + page * reach;
            windows.add(new Window(route, from, Math.min(route.end(), from + reach), PLOT, 0, horizontal, 1000));
        }
        List<DoubleSummaryStatistics> levels =
                windows.stream().map(w -> levels(w, bands, sections)).toList();
        int vertical = verticalScale(
                levels.stream().mapToDouble(l -> l.getMax() - l.getMin()).max().orElseThrow());
        List<Drawing> drawings = new ArrayList<>();
        for (int page = 0; page < pages; page++) {
            Window stretch = windows.get(page);
            double datum = levels.get(page).getMax() - (PLOT.height() - HEADROOM) * vertical / 1000;
            Window window = new Window(route, stretch.from(), stretch.to(), PLOT, datum, horizontal, vertical);
            drawings.add(new ProfilePage(window, input.ground(), bands, sections)
                    .draw(design.summary().standard()));
        }
        return drawings;
    }

    /** The largest scale at which the deepest page fits. */
    private static int verticalScale(double metres) {
        double needed = metres * 1000 / (PLOT.height() - HEADROOM - FOOTROOM);
        return VERTICAL_SCALES.stream()
                .filter(scale -> scale >= needed)
                .findFirst()
                .orElse((int) Math.ceil(needed / 500) * 500);
    }

    /** Those of everything on a page. The window is at 1:1000 over datum 0, so a mm of it is a metre of level. */
    private static DoubleSummaryStatistics levels(
            Window window, List<Strata.Band> bands, List<SectionDesign> sections) {
        var points = new ArrayList<>(window.area(window.from(), window.to(), window::road, window::ground));
        for (Strata.Band band : bands) {
            if (window.shows(band.from(), band.to())) {
                points.addAll(window.line(band.from(), band.to(), s -> window.ground(s) - band.bottom(s)));
            }
        }
        for (SectionDesign section : sections) {
            if (window.shows(section.from(), section.to())) {
                double depth = Wording.depth(section);
                double height = section.section().fillHeight();
                double above = Objects.requireNonNullElse(section.layout().preloadHeight(), height) - height;
                points.addAll(window.area(
                        section.from(), section.to(), s -> window.road(s) + above, s -> window.ground(s) - depth));
            }
        }
        return points.stream().mapToDouble(point -> PLOT.bottom() - point.y()).summaryStatistics();
    }
}
