package org.groundwork.reports.figure;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.monitoring.Instrument;
import org.groundwork.geotech.monitoring.MonitoringSection;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.route.SectionKind;
import org.groundwork.geotech.route.Structure;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Hatch;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.sheets.Wording;

/** 复杂路段平面布置图: the stretches beside structures and on special sites, and each foundation, pile by pile. */
public final class StretchPlan {
    static final Pen MONITORING = new Pen(Pen.Layer.MONITORING, 0x1B5E20, 0.25, false);

    private static final Box ROOM = new Box(24, 24, 340, 140);
    private static final double LONGEST = 170;
    private static final double MARGIN = 8;

    private final Canvas canvas = new Canvas();
    private final DesignInput input;
    private final List<SectionDesign> sections;

    private StretchPlan(DesignInput input, List<SectionDesign> sections) {
        this.input = input;
        this.sections = sections;
    }

    /** None where no such stretch is treated. */
    public static List<Drawing> pages(DesignInput input, Design design, List<MonitoringSection> monitoring) {
        List<SectionDesign> road = Wording.road(design);
        List<Drawing> pages = new ArrayList<>();
        int first = 0;
        while (first < road.size()) {
            int last = first;
            while (complex(road.get(first))
                    && last + 1 < road.size()
                    && complex(road.get(last + 1))
                    && road.get(last + 1).from() - road.get(last).to() < 2 * MARGIN) {
                last++;
            }
            if (complex(road.get(first))
                    && road.subList(first, last + 1).stream()
                            .anyMatch(s -> !s.layout().elements().isEmpty())) {
                double from = road.get(first).from() - MARGIN;
                double length = road.get(last).to() + MARGIN - from;
                int count = (int) Math.ceil(length / LONGEST);
                for (int i = 0; i < count; i++) {
                    double start = from + length * i / count;
                    double end = start + length / count;
                    pages.add(new StretchPlan(input, within(road, start, end)).draw(start, end, monitoring));
                }
            }
            first = last + 1;
        }
        for (SectionDesign section : design.sections()) {
            if (section.section().foundation() != null
                    && !section.layout().elements().isEmpty()) {
                Works works = new Works(section);
                double beyond = Math.max(0, works.widest() / 2 - works.half()) + 1;
                pages.add(new StretchPlan(input, List.of(section))
                        .draw(works.from() - beyond, works.to() + beyond, monitoring));
            }
        }
        return pages;
    }

    static List<SectionDesign> within(List<SectionDesign> road, double from, double to) {
        return road.stream().filter(s -> s.from() < to && s.to() > from).toList();
    }

    private static boolean complex(SectionDesign design) {
        return design.section().kind() != SectionKind.GENERAL
                || !design.section().flags().isEmpty();
    }

    static double halfWidth(List<SectionDesign> sections) {
        return sections.stream()
                .map(Works::new)
                .mapToDouble(works -> Math.max(works.half(), works.widest() / 2))
                .max()
                .orElse(1);
    }

    /** The works of a section under its crest and toes, or under its footing. */
    static void section(Viewport view, SectionDesign design) {
        Works works = new Works(design);
        works.plan(view);
        Box base = Viewport.between(works.from(), -works.half(), works.to(), works.half());
        if (design.section().foundation() != null) {
            view.outline(Pen.STRUCTURE.weight(0.5), base.corners());
            return;
        }
        view.outline(Pen.GROUND, base.corners());
        double crest = design.section().crestWidth() / 2;
        view.line(Pen.ROAD.weight(0.35), design.from(), -crest, design.to(), -crest);
        view.line(Pen.ROAD.weight(0.35), design.from(), crest, design.to(), crest);
        view.line(Pen.ROAD.weight(0.18).withDashes(), design.from(), 0, design.to(), 0);
    }

    /** Returns those that show. */
    static List<Structure> structures(Viewport view, Route route, double half) {
        List<Structure> shown = route.structures().stream()
                .filter(s ->
                        s.from() < view.world().right() && s.to() > view.world().x())
                .toList();
        for (Structure structure : shown) {
            boolean bridge = structure.kind() == Structure.Kind.BRIDGE;
            double reach = bridge ? route.at(structure.from()).crestWidth() / 2 : half;
            List<Point> outline = Viewport.between(structure.from(), -reach, structure.to(), reach)
                    .corners();
            view.hatch(bridge ? Hatch.DIAGONAL : Hatch.NONE, outline);
            view.outline(Pen.STRUCTURE.weight(0.5), outline);
        }
        return shown;
    }

    private Drawing draw(double from, double to, List<MonitoringSection> monitoring) {
        double half = halfWidth(sections);
        Viewport view = Viewport.fitting(canvas, Viewport.between(from, -half * 1.04, to, half * 1.04), ROOM);
        Box paper = view.paper();
        sections.forEach(section -> section(view, section));
        boolean road = sections.stream().allMatch(s -> s.section().foundation() == null);
        for (Structure structure : road ? structures(view, input.route(), half) : List.<Structure>of()) {
            double x = view.x((Math.max(from, structure.from()) + Math.min(to, structure.to())) / 2);
            canvas.line(Annotation.THIN, x, paper.y() - 12, x, view.y(-half / 2));
            double left = Math.max(0, Math.min(Template.WIDTH - 44, x - 22));
            canvas.text(Annotation.TEXT.bold(), new Box(left, paper.y() - 17, 44, 5), structure.name());
        }
        for (SectionDesign section : sections) {
            Works works = new Works(section);
            if (works.from() >= from && works.to() <= to) {
                Annotation.across(
                        canvas,
                        view.x(works.from()),
                        view.x(works.to()),
                        paper.y(),
                        paper.y() - 5,
                        Annotation.metres(works.to() - works.from()));
            }
            monitoring.stream()
                    .filter(watched ->
                            watched.section() == section.section().number() && view.shows(watched.station(), 0))
                    .forEach(watched -> watch(view, watched));
        }
        Annotation.down(canvas, view.y(-half), view.y(half), paper.x(), paper.x() - 5, Annotation.metres(2 * half));
        input.ground().holes().stream()
                .filter(hole -> road && view.shows(hole.station(), hole.offset()))
                .forEach(hole -> hole(view, hole));
        SectionBand.draw(view, sections, paper.bottom() + 8, input.basis().standard());
        view.caption(
                road ? "平面布置" : Wording.place(sections.get(0).section()), paper.bottom() + SectionBand.HEIGHT + 15);
        Annotation.notes(
                canvas,
                new Box(0, Template.HEIGHT - 22, Template.WIDTH, 22),
                List.of(
                        "尺寸以 m 计。"
                                + (road
                                        ? "桩号自左向右递增；路线按直线展开，构造物按正交绘制，坡脚线按各段平均填高绘制；曲线和斜交处按实地放样。"
                                        : "粗线为基础轮廓，长边沿图幅横向绘制，方位以总平面图为准。"),
                        "圆圈为桩或夯点，方框为桩帽，短线为排水板；图上间距小于 1.2 mm 时隔排绘出。数量以工程数量表为准。",
                        "J 为观测断面，▽ 为沉降板，双圈为钻孔。"));
        return canvas.finish(Template.WIDTH, Template.HEIGHT);
    }

    private void watch(Viewport view, MonitoringSection watched) {
        double x = view.x(watched.station());
        canvas.line(
                MONITORING.withDashes(), x, view.paper().y(), x, view.paper().bottom() + 2);
        canvas.text(Annotation.TEXT.pen(MONITORING), x, view.paper().bottom() + 4.5, watched.id());
        for (Instrument plate : watched.all(Instrument.Kind.PLATE)) {
            double y = view.y(plate.offset());
            List<Point> mark = List.of(new Point(x - 1.5, y - 1.2), new Point(x + 1.5, y - 1.2), new Point(x, y + 1.4));
            canvas.tint(0xFFFFFF, mark);
            canvas.outline(MONITORING, mark);
        }
    }

    private void hole(Viewport view, Hole hole) {
        Point at = view.place(hole.station(), hole.offset());

        canvas.ring(Pen.HOLE, at.x(), at.y(), 1.6);
        canvas.ring(Pen.HOLE, at.x(), at.y(), 0.9);
        Annotation.label(canvas, Math.min(at.x() + 2, Template.WIDTH - 15), at.y() - 3.6, hole.id());
    }
}
