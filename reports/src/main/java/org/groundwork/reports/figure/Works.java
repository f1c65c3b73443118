package org.groundwork.reports.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GridPattern;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Section;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Hatch;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.sheets.Wording;

/** Draws the elements of a treatment, whatever its method, in a vertical section or in plan. */
record Works(SectionDesign design) {
    static final Pen LINE = Pen.TREATMENT.weight(0.18);

    private static final int PILE = 0xB9C9E4;
    private static final int LAYER = 0xEFE3BE;
    private static final int LIGHT = 0xFFFFFF;
    private static final double DRAIN_WIDTH = 0.1;
    /** In mm of paper. Anything closer would print as a blot, so only every so many are drawn. */
    private static final double LEAST_PITCH = 1.2;

    /** Areas first, so that what stands in them is drawn over them. */
    List<Element> elements() {
        return design.layout().elements().stream()
                .sorted(Comparator.comparing(
                        element -> element.kind() == Element.Kind.SHEET ? 2 : spaced(element) ? 1 : 0))
                .toList();
    }

    static boolean spaced(Element element) {
        return element.spacing() != null;
    }

    static double spacing(Element element) {
        return Objects.requireNonNull(element.spacing());
    }

    static double size(Element element) {
        return Objects.requireNonNullElse(element.size(), DRAIN_WIDTH);
    }

    /** The deepest of those that stand in a grid. */
    Optional<Element> grid() {
        return elements().stream()
                .filter(Works::spaced)
                .max(Comparator.comparing((Element element) -> element.kind() == Element.Kind.PILE)
                        .thenComparingDouble(Element::bottom));
    }

    double depth() {
        return Wording.depth(design);
    }

    /** Where it starts in plan. A foundation is drawn with its long side along the page. */
    double from() {
        return (design.from() + design.to() - Wording.length(design.section())) / 2;
    }

    double to() {
        return from() + Wording.length(design.section());
    }

    double widest() {
        return elements().stream().mapToDouble(Element::width).max().orElse(0);
    }

    /** How far the preload stands above the road. */
    double surcharge() {
        Double preload = design.layout().preloadHeight();
        return preload == null ? 0 : Math.max(0, preload - design.section().fillHeight());
    }

    /** Half the width of the footing, or of the embankment's base at its mean height. */
    double half() {
        Section section = design.section();
        Foundation foundation = section.foundation();
        return foundation != null
                ? foundation.width() / 2
                : section.crestWidth() / 2 + section.sideSlope() * Math.max(0, section.meanFillHeight());
    }

    /** From one row to the next along the road. */
    static double rowPitch(Element element) {
        return spacing(element) * (element.pattern() == GridPattern.TRIANGULAR ? Math.sqrt(3) / 2 : 1);
    }

    /** Centres at a pitch, each serving its share of a span. Drains stand between piles, if there are piles. */
    List<Double> centres(Element element, double from, double to, double pitch) {
        boolean between = element.kind() == Element.Kind.DRAIN
                && elements().stream().anyMatch(other -> other.kind() == Element.Kind.PILE);
        long count = Math.max(1, Math.round((to - from) / pitch) - (between ? 1 : 0));
        List<Double> centres = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            centres.add((from + to) / 2 + (i - (count - 1) / 2.0) * pitch);
        }
        return centres;
    }

    List<Double> acrossRoad(Element element) {
        return centres(element, -element.width() / 2, element.width() / 2, spacing(element));
    }

    void crossSection(Viewport view) {
        for (Element element : elements()) {
            double half = element.width() / 2;
            double batter = element.kind() == Element.Kind.LIGHT_FILL
                            && design.section().foundation() == null
                    ? Math.min(half, design.section().sideSlope() * (element.bottom() - element.top()))
                    : 0;
            cut(view, element, -half, half, batter, spaced(element) ? acrossRoad(element) : List.of());
        }
    }

    void longSection(Viewport view) {
        for (Element element : elements()) {
            List<Double> rows =
                    spaced(element) ? centres(element, design.from(), design.to(), rowPitch(element)) : List.of();
            cut(view, element, design.from(), design.to(), 0, rows);
        }
    }

    private static void cut(
            Viewport view, Element element, double from, double to, double batter, List<Double> centres) {
        double top = element.top();
        double bottom = element.bottom();
        if (element.kind() == Element.Kind.SHEET) {
            view.line(Pen.RESULT.weight(0.3).withDashes(), from, top, to, top);
        } else if (centres.isEmpty()) {
            boolean light = element.kind() == Element.Kind.LIGHT_FILL;
            view.solid(
                    LINE,
                    light ? LIGHT : LAYER,
                    light ? Hatch.BLOCKS : bottom - top <= 1 ? Hatch.DOTS : Hatch.CROSSED,
                    List.of(
                            new Point(from + batter, top),
                            new Point(to - batter, top),
                            new Point(to, bottom),
                            new Point(from, bottom)));
        }
        for (int i = 0; i < centres.size(); i += every(view, element)) {
            double x = centres.get(i);
            double half = size(element) / 2;
            List<Point> body = Viewport.between(x - half, top, x + half, bottom).corners();
            if (element.kind() == Element.Kind.DRAIN) {
                view.line(LINE, x, top, x, bottom);
            } else if (element.kind() == Element.Kind.TAMPING_POINT) {
                // The print of the tamper marks it; the layer round it shows how deep it works.
                view.solid(
                        LINE,
                        PILE,
                        Hatch.NONE,
                        Viewport.between(x - half, top, x + half, top + half / 4)
                                .corners());
            } else {
                view.solid(LINE, PILE, view.mm(2 * half) > 5 ? Hatch.DIAGONAL : Hatch.NONE, body);
            }
        }
    }

    private static int every(Viewport view, Element element) {
        return (int) Math.ceil(LEAST_PITCH / view.mm(spacing(element)));
    }

    /** With stations along x and offsets along y. Round a footing, the works reach as far past its ends as its sides. */
    void plan(Viewport view) {
        Foundation foundation = design.section().foundation();
        boolean gridded = grid().isPresent();
        for (Element element : elements()) {
            double beyond = foundation == null ? 0 : (element.width() - foundation.width()) / 2;
            Box area = Viewport.between(from() - beyond, -element.width() / 2, to() + beyond, element.width() / 2);
            if (spaced(element)) {
                grid(view, element, area);
            } else if (element.kind() != Element.Kind.SHEET && !gridded) {
                view.solid(LINE, LAYER, Hatch.DIAGONAL, area.corners());
            } else {
                view.outline(LINE, area.corners());
            }
        }
    }

    void grid(Viewport view, Element element, Box area) {
        List<Double> rows = centres(element, area.x(), area.right(), rowPitch(element));
        List<Double> offsets = centres(element, area.y(), area.bottom(), spacing(element));
        double half = size(element) / 2;
        if (element.kind() == Element.Kind.WALL) {
            Stream.concat(
                            rows.stream().map(x -> Viewport.between(x - half, area.y(), x + half, area.bottom())),
                            offsets.stream().map(y -> Viewport.between(area.x(), y - half, area.right(), y + half)))
                    .forEach(wall -> view.solid(LINE, PILE, Hatch.NONE, wall.corners()));
            return;
        }
        int step = every(view, element);
        for (int row = 0; row < rows.size(); row += step) {
            boolean staggered = element.pattern() == GridPattern.TRIANGULAR && row % 2 == 1;
            for (int i = 0; i < offsets.size() - (staggered && offsets.size() > 1 ? 1 : 0); i += step) {
                double y = offsets.get(i) + (staggered && offsets.size() > 1 ? spacing(element) / 2 : 0);
                mark(view, element, rows.get(row), y);
            }
        }
    }

    private static void mark(Viewport view, Element element, double x, double y) {
        double half = size(element) / 2;
        if (element.kind() == Element.Kind.CAP) {
            view.outline(
                    LINE,
                    Viewport.between(x - half, y - half, x + half, y + half).corners());
        } else if (view.shows(x - half, y - half) && view.shows(x + half, y + half)) {
            if (element.kind() == Element.Kind.DRAIN) {
                double reach = Math.max(0.3, view.mm(half));
                view.canvas().line(LINE.weight(0.28), view.x(x) - reach, view.y(y), view.x(x) + reach, view.y(y));
            } else {
                view.canvas().ring(LINE, view.x(x), view.y(y), Math.max(0.15, view.mm(half)));
            }
        }
    }
}
