package org.groundwork.reports.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.route.Foundation;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.figure.Annotation.Callout;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.sheets.Sheet;
import org.groundwork.reports.sheets.Wording;
import org.groundwork.reports.type.Typeface;

/** 典型设计图: one section of a method in cross-section, plan and detail, to scale and dimensioned from its design. */
public final class TypicalDrawing {
    private static final Box SECTION = new Box(30, 16, 184, 138);
    private static final Box PLAN = new Box(270, 12, 88, 58);
    private static final Box DETAIL = new Box(267, 100, 74, 54);
    private static final double TABLES = 181;

    private final Canvas canvas = new Canvas();
    private final SectionDesign design;
    private final Works works;
    private final CrossSection section;

    private TypicalDrawing(GroundModel ground, SectionDesign design) {
        this.design = design;
        this.works = new Works(design);
        this.section = CrossSection.typical(ground, design);
    }

    /** A sheet for each method that builds something: a page for its highest embankment, and one for each foundation. */
    public static Map<String, Sheet> sheets(DesignInput input, Design design) {
        Map<String, Sheet> sheets = new LinkedHashMap<>();
        Wording.byMethod(design).forEach((method, all) -> {
            List<SectionDesign> built = all.stream()
                    .filter(s -> !s.layout().elements().isEmpty() || s.layout().preloadHeight() != null)
                    .toList();
            List<SectionDesign> road =
                    built.stream().filter(s -> s.section().foundation() == null).toList();
            List<Drawing> pages = new ArrayList<>();
            road.stream()
                    .max(Comparator.comparingDouble(s -> s.section().meanFillHeight()))
                    .ifPresent(highest -> pages.add(new TypicalDrawing(input.ground(), highest).draw(road)));
            built.stream()
                    .filter(s -> s.section().foundation() != null)
                    .forEach(s -> pages.add(new TypicalDrawing(input.ground(), s).draw(List.of(s))));
            if (!pages.isEmpty()) {
                sheets.put(method, Sheet.of(all.get(0).name().zh() + "典型设计图", pages));
            }
        });
        return sheets;
    }

    private Drawing draw(List<SectionDesign> served) {
        crossSection();
        works.grid().ifPresentOrElse(this::gridPlan, this::areaPlan);
        detail();
        double foot = TABLES;
        if (!works.elements().isEmpty()) {
            foot = Annotation.table(canvas, new Box(0, TABLES, 236, 40), TypicalTables.parts(design)) + 3;
        }
        Annotation.table(canvas, new Box(0, foot, 236, Template.HEIGHT - foot), TypicalTables.ranges(served));
        Annotation.notes(canvas, new Box(244, TABLES, Template.WIDTH - 244, Template.HEIGHT - TABLES), notes(served));
        return canvas.finish(Template.WIDTH, Template.HEIGHT);
    }

    private void crossSection() {
        double half = Math.max(section.toe(), works.widest() / 2);
        double reach = half * 1.08 + 0.5;
        double depth = Math.max(works.depth() * 1.08 + 1, Math.min(0.6 * half, 14));
        Viewport view = Viewport.fitting(canvas, Viewport.between(-reach, -section.rise(), reach, depth), SECTION);
        Box paper = view.paper();
        List<Callout> strata = section.draw(view);
        Annotation.callouts(
                canvas, new Box(paper.x() - 30, view.y(0) - 4, 28, SECTION.bottom() + 8 - view.y(0)), strata);
        canvas.line(Annotation.THIN.withDashes(), view.x(0), paper.y() - 2, view.x(0), paper.bottom() + 2);
        load(view);
        List<Callout> callouts = new ArrayList<>();
        List<Element> elements = works.elements();
        for (int i = 0; i < elements.size(); i++) {
            Element element = elements.get(i);
            List<Double> centres = Works.spaced(element) ? works.acrossRoad(element) : List.of();
            double x = centres.isEmpty() ? element.width() * (0.46 - 0.03 * i) : centres.get(centres.size() - 1);
            double share = switch (element.kind()) {
                case LIGHT_FILL -> 0.97;
                case DRAIN -> 0.85;
                case TAMPING_POINT -> 0;
                default -> 0.7;
            };
            callouts.add(new Callout(
                    view.place(x, element.top() + share * (element.bottom() - element.top())),
                    element.label().zh()));
        }
        if (works.surcharge() > 0) {
            double top = -section.height() - works.surcharge() / 2;
            callouts.add(new Callout(view.place(design.section().crestWidth() * 0.3, top), "预压土方"));
        }
        Annotation.callouts(canvas, new Box(paper.right() + 12, paper.y() - 8, 28, paper.height() + 16), callouts);
        elements.stream()
                .filter(element -> element.bottom() > 0 && element.bottom() > element.top())
                .max(Comparator.comparingDouble(Element::bottom))
                .ifPresent(deepest -> Annotation.down(
                        canvas,
                        view.y(deepest.top()),
                        view.y(deepest.bottom()),
                        view.x(deepest.width() / 2),
                        paper.right() + 5.5,
                        Annotation.metres(deepest.bottom() - deepest.top())));
        double y = paper.bottom() + 6;
        Optional<Element> grid =
                works.grid().filter(element -> works.acrossRoad(element).size() > 1);
        if (grid.isPresent()) {
            List<Double> centres = works.acrossRoad(grid.get());
            int gaps = centres.size() - 1;
            double spacing = Works.spacing(grid.get());
            String text = gaps + "×" + Annotation.metres(spacing) + " = " + Annotation.metres(gaps * spacing);
            Annotation.across(
                    canvas,
                    view.x(centres.get(0)),
                    view.x(centres.get(gaps)),
                    view.y(grid.get().bottom()),
                    y,
                    text);
            y += 6;
        }
        String width = (elements.isEmpty() ? "路基底宽 " : "处理宽度 ");
        double shown = elements.isEmpty() ? half : works.widest() / 2;
        Annotation.across(
                canvas, view.x(-shown), view.x(shown), paper.bottom() + 1, y, width + Annotation.metres(2 * shown));
        view.caption("横断面", y + 7);
    }

    private void load(Viewport view) {
        Section road = design.section();
        Foundation foundation = road.foundation();
        double y = view.paper().y() - 5;
        if (foundation != null) {
            String text = "基础宽 " + Annotation.metres(foundation.width()) + "，埋深 "
                    + Annotation.metres(foundation.depth()) + "，p = " + Numbers.shown(foundation.pressure()) + " kPa";
            Annotation.across(canvas, view.x(-section.toe()), view.x(section.toe()), view.y(0), y - 3, text);
            return;
        }
        double crest = road.crestWidth() / 2;
        double top = view.y(-section.height());
        Annotation.across(canvas, view.x(-crest), view.x(crest), top, y, "路基宽 " + Annotation.metres(2 * crest));
        Annotation.down(
                canvas,
                top,
                view.y(0),
                view.x(-crest),
                view.x(-section.toe()) - 4,
                Annotation.metres(section.height()));
        Style slanted = new Style(
                Pen.TEXT, Typeface.REGULAR, 2.5, Style.Align.CENTRE, Math.toDegrees(Math.atan2(1, road.sideSlope())));
        if (view.mm(section.height()) > 7) {
            canvas.text(
                    slanted,
                    view.x(-(crest + section.toe()) / 2) - 1.2,
                    view.y(-section.height() / 2) - 1.8,
                    "1:" + Numbers.shown(road.sideSlope()));
        }
    }

    private void gridPlan(Element grid) {
        double spacing = Works.spacing(grid);
        double pitch = Works.rowPitch(grid);
        Box patch = new Box(0, 0, 5 * pitch, 3 * spacing);
        Viewport view = Viewport.fitting(canvas, patch, PLAN);
        for (int row = 0; row < 5; row++) {
            view.line(Pen.GRID, (row + 0.5) * pitch, 0, (row + 0.5) * pitch, patch.height());
        }
        works.elements().stream().filter(Works::spaced).forEach(element -> works.grid(view, element, patch));
        Box paper = view.paper();
        canvas.outline(Pen.GRID, paper.corners());
        for (int i = 0; i < 4; i++) {
            Annotation.across(
                    canvas,
                    view.x((i + 0.5) * pitch),
                    view.x((i + 1.5) * pitch),
                    paper.y(),
                    paper.y() - 3,
                    Annotation.metres(pitch));
        }
        for (int i = 0; i < 2; i++) {
            Annotation.down(
                    canvas,
                    view.y((i + 0.5) * spacing),
                    view.y((i + 1.5) * spacing),
                    view.x(pitch / 2),
                    paper.x() - 3,
                    Annotation.metres(spacing));
        }
        canvas.text(Annotation.TEXT, paper.x() + paper.width() / 2, paper.bottom() + 3, "纵向 →");
        view.caption("平面布置", paper.bottom() + 9);
    }

    private void areaPlan() {
        double half = Math.max(section.toe(), works.widest() / 2);
        Foundation foundation = design.section().foundation();
        double beyond = foundation == null ? 0 : half - section.toe();
        double length = Math.min(works.to() - works.from() + 2 * beyond, 3 * half);
        Viewport view = Viewport.fitting(canvas, new Box(works.from() - beyond, -half, length, 2 * half), PLAN);
        StretchPlan.section(view, design);
        Box paper = view.paper();
        Annotation.down(canvas, paper.y(), paper.bottom(), paper.x(), paper.x() - 4, Annotation.metres(2 * half));
        view.caption("平面布置", paper.bottom() + 7);
    }

    /** Of the heads of piles or drains; without any, of the edge of the works. */
    private void detail() {
        Optional<Element> grid = works.grid();
        List<Double> centres = grid.map(works::acrossRoad).orElse(List.of());
        double top = works.elements().stream()
                .filter(element -> element.kind() != Element.Kind.LIGHT_FILL || grid.isEmpty())
                .mapToDouble(Element::top)
                .min()
                .orElse(-section.rise());
        Box window;
        if (grid.isPresent()) {
            double spacing = Works.spacing(grid.get());
            double first = centres.get((centres.size() - 1) / 2);
            double beside = 0.1 * spacing
                    + works.elements().stream().mapToDouble(Works::size).max().orElse(0) / 2;
            double bottom = Math.max(0, grid.get().top()) + Math.max(0.8, 0.6 * spacing);
            window = Viewport.between(first - beside, Math.min(0, top) - 0.3, first + spacing + beside, bottom);
        } else {
            double edge = Math.max(section.toe(), works.widest() / 2);
            double height = works.depth() - Math.min(top, -1) + 1;
            double from = Math.max(-edge, Math.min(section.toe(), edge) - 1.3 * height);
            window = new Box(from, Math.min(top, -1) - 0.3, edge + 0.6 - from, height);
        }
        Viewport view = Viewport.fitting(canvas, window, DETAIL);
        section.draw(view);
        Box paper = view.paper();
        List<Callout> callouts = new ArrayList<>();
        for (Element element : works.elements()) {
            double middle = element.kind() == Element.Kind.TAMPING_POINT
                    ? element.top()
                    : (Math.max(element.top(), window.y()) + Math.min(element.bottom(), window.bottom())) / 2;
            List<Double> places = Works.spaced(element)
                    ? works.acrossRoad(element)
                    : List.of(Math.min(window.right(), element.width() / 2) - window.width() * 0.12);
            places.stream()
                    .filter(x ->
                            view.shows(x, middle) && element.top() < window.bottom() && element.bottom() > window.y())
                    .max(Double::compare)
                    .ifPresent(x -> callouts.add(new Callout(view.place(x, middle), described(element))));
        }
        Annotation.callouts(
                canvas,
                new Box(paper.right() + 3, DETAIL.y() - 6, Template.WIDTH - paper.right() - 3, DETAIL.height() + 12),
                callouts);
        detailDimensions(view);
        if (centres.size() > 1) {
            double first = centres.get((centres.size() - 1) / 2);
            double spacing = Works.spacing(grid.orElseThrow());
            Annotation.across(
                    canvas,
                    view.x(first),
                    view.x(first + spacing),
                    paper.bottom(),
                    paper.bottom() + 6,
                    Annotation.metres(spacing));
        } else if (grid.isEmpty() && works.widest() / 2 > section.toe() + 0.01) {
            double beyond = works.widest() / 2 - section.toe();
            Annotation.across(
                    canvas,
                    view.x(section.toe()),
                    view.x(works.widest() / 2),
                    view.y(0),
                    paper.bottom() + 6,
                    Annotation.metres(beyond));
        }
        view.caption(grid.isPresent() ? "顶部构造大样" : "边部构造大样", paper.bottom() + 13);
    }

    private void detailDimensions(Viewport view) {
        TreeSet<Double> levels = new TreeSet<>();
        works.elements().stream()
                .filter(element -> element.kind() != Element.Kind.SHEET && element.kind() != Element.Kind.DRAIN)
                .flatMap(element -> Stream.of(element.top(), element.bottom()))
                .filter(level -> view.shows(view.world().x(), level))
                .forEach(level -> levels.add(Math.round(level * 1000) / 1000.0));
        if (works.elements().isEmpty()) {
            levels.addAll(List.of(-section.rise(), -section.height(), 0.0));
        }
        List<Double> chain = List.copyOf(levels);
        double x = view.paper().x();
        for (int i = 1; i < chain.size(); i++) {
            double gap = chain.get(i) - chain.get(i - 1);
            if (view.mm(gap) > 2) {
                Annotation.down(
                        canvas, view.y(chain.get(i - 1)), view.y(chain.get(i)), x, x - 3, Annotation.metres(gap));
            }
        }
    }

    private static String described(Element element) {
        String label = element.label().zh();
        Double size = element.size();
        if (size == null || label.matches(".*\\d{3}.*")) {
            return label;
        }
        return label
                + switch (element.kind()) {
                    case CAP -> "，边长 ";
                    case DRAIN, WALL -> "，宽 ";
                    default -> "，直径 ";
                }
                + Annotation.metres(size);
    }

    private List<String> notes(List<SectionDesign> served) {
        List<String> notes = new ArrayList<>();
        notes.add("尺寸以 m 计；深度自原地面算起，负值在地面以上。");
        notes.add("本图按第 " + design.section().number() + " 段（" + Wording.place(design.section()) + "）"
                + (design.section().foundation() == null ? "的平均填高" : "") + "绘制"
                + new Subsoil(section.ground(), design)
                        .hole()
                        .map(hole -> "，地层取自钻孔 " + hole.id())
                        .orElse("")
                + (design.summary().zh().isEmpty() ? "" : "：" + design.summary().zh()) + "。");
        if (served.size() > 1) {
            notes.add("适用于第 " + Wording.numbers(served) + " 段；各段尺寸以设计表为准，处理宽度随坡脚变化。");
        }
        Double months = design.layout().preloadMonths();
        if (months != null && works.surcharge() > 0) {
            notes.add("预压土顶面高出路面设计高程 " + Annotation.metres(works.surcharge()) + " m，预压 " + Numbers.shown(months)
                    + " 个月；卸载时间按实测沉降确定。");
        }
        if (works.elements().stream().anyMatch(element -> element.kind() == Element.Kind.CAP)) {
            design.checks().stream()
                    .flatMap(check -> check.steps().stream())
                    .filter(step -> step.symbol().equals("A_s"))
                    .findFirst()
                    .ifPresent(steel -> notes.add("桩帽每个方向的受力钢筋面积不小于 " + (long) Math.ceil(steel.value()) + " mm²。"));
        }
        notes.add("材料、施工与质量检验要求见设计说明。");
        if (!design.passed()) {
            notes.add("本段验算结论为“" + Wording.verdict(design) + "”，不得据以施工。");
        }
        return notes;
    }
}
