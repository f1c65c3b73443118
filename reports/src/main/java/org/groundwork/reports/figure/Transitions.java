package org.groundwork.reports.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.route.RoutePoint;
import org.groundwork.geotech.route.Structure;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Hatch;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.drawing.SoilTints;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.sheets.Wording;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.table.Table;
import org.jspecify.annotations.Nullable;

/** 过渡处理设计图: a page for each pair of methods that meet and for each method at an abutment, and a table of all. */
public final class Transitions {
    private static final Box SECTION = new Box(24, 14, 340, 112);
    private static final double PLAN = 50;
    private static final double TOUCHING = 1e-3;

    /** Where a section meets the next, or an abutment if the other side is null. */
    private record Joint(
            double station,
            @Nullable SectionDesign before,
            @Nullable SectionDesign after) {
        Stream<SectionDesign> sides() {
            return Stream.of(before, after).filter(Objects::nonNull);
        }

        List<String> methods() {
            return sides().map(s -> s.name().zh()).sorted().toList();
        }

        /** The difference in post-construction settlement, in mm. An abutment is taken not to settle. */
        @Nullable
        Double step() {
            Double a = before == null ? Double.valueOf(0) : before.performance().postConstructionSettlement();
            Double b = after == null ? Double.valueOf(0) : after.performance().postConstructionSettlement();
            return a == null || b == null ? null : Math.abs(a - b);
        }
    }

    private final DesignInput input;
    private final List<SectionDesign> road;
    private final List<Joint> joints = new ArrayList<>();

    public Transitions(DesignInput input, Design design) {
        this.input = input;
        this.road = Wording.road(design);
        for (int i = 0; i < road.size(); i++) {
            SectionDesign section = road.get(i);
            if (atAbutment(section.from())) {
                joints.add(new Joint(section.from(), null, section));
            }
            SectionDesign next = i + 1 < road.size() ? road.get(i + 1) : null;
            if (atAbutment(section.to())) {
                joints.add(new Joint(section.to(), section, null));
            } else if (next != null
                    && next.from() - section.to() < TOUCHING
                    && !Objects.equals(next.method(), section.method())) {
                joints.add(new Joint(section.to(), section, next));
            }
        }
    }

    private boolean atAbutment(double station) {
        return input.route().structures().stream()
                .anyMatch(s -> s.kind() == Structure.Kind.BRIDGE
                        && Math.min(Math.abs(s.from() - station), Math.abs(s.to() - station)) < TOUCHING);
    }

    /** Each kind of joint is drawn where its difference in settlement is greatest. */
    private List<Joint> drawn() {
        Map<List<String>, Joint> worst = new LinkedHashMap<>();
        Comparator<Joint> byStep = Comparator.comparingDouble(joint -> Objects.requireNonNullElse(joint.step(), 0.0));
        joints.forEach(joint -> worst.merge(joint.methods(), joint, (a, b) -> byStep.compare(b, a) > 0 ? b : a));
        return List.copyOf(worst.values());
    }

    public List<Drawing> pages() {
        return drawn().stream().map(this::page).toList();
    }

    public Table table(String title) {
        List<List<String>> pages = drawn().stream().map(Joint::methods).toList();
        List<Table.Row> rows = new ArrayList<>();
        for (Joint joint : joints) {
            rows.add(Table.Row.of(
                    Cell.of(rows.size() + 1, 0),
                    Cell.of(input.route().stationing().label(joint.station())),
                    side(joint.before()),
                    side(joint.after()),
                    Cell.of(joint.step(), 0),
                    grades(joint).isEmpty() ? Cell.NONE : Cell.of(grades(joint)),
                    Cell.of(pages.indexOf(joint.methods()) + 1, 0)));
        }
        return new Table(
                title,
                Table.Column.headed(
                        "序号",
                        "交界桩号",
                        "小桩号侧",
                        "大桩号侧",
                        Wording.residual(input.basis().standard().code()) + "差 (mm)",
                        "两侧路段的纵坡变化验算",
                        "设计图页次"),
                rows,
                List.of("列出更换处理方法处和桥台处；桥台一侧按零计。纵坡变化的计算见计算书。"));
    }

    private static Cell side(@Nullable SectionDesign section) {
        return Cell.of(
                section == null
                        ? "桥台"
                        : "第 " + section.section().number() + " 段 "
                                + section.name().zh());
    }

    private static String grades(Joint joint) {
        return joint.sides()
                .flatMap(section -> section.checks().stream()
                        .filter(check ->
                                check.id().equals(joint.sides().count() == 1 ? "route.abutment-grade" : "route.grade"))
                        .map(check -> "第 " + section.section().number() + " 段 " + Wording.comparison(check) + "，"
                                + Wording.verdict(check.verdict())))
                .collect(Collectors.joining("；"));
    }

    private Drawing page(Joint joint) {
        List<SectionDesign> near = StretchPlan.within(road, joint.station() - 200, joint.station() + 200);
        double rise = near.stream()
                .mapToDouble(
                        s -> new CrossSection(input.ground(), s, s.section().fillHeight()).rise())
                .max()
                .orElse(1);
        double depth = Math.max(
                6, near.stream().mapToDouble(s -> new Works(s).depth()).max().orElse(0) + 2);
        double half = StretchPlan.halfWidth(near) + 0.5;
        int scale = Viewport.scaleFor((rise + depth + half) / (SECTION.height() + PLAN - 4));
        double length = SECTION.width() * scale / 1000;
        double from = joint.station() - length * (joint.before() == null ? 0.08 : joint.after() == null ? 0.92 : 0.5);
        Canvas canvas = new Canvas();
        Box room = new Box(SECTION.x(), SECTION.y(), SECTION.width(), (rise + depth) * 1000 / scale);
        Viewport view = Viewport.at(canvas, new Box(from, -rise, length, rise + depth), room, scale);
        List<SectionDesign> shown = StretchPlan.within(road, from, from + length);
        shown.forEach(section -> longSection(view, section));
        shown.forEach(section -> dimension(view, section));
        input.route().structures().forEach(structure -> structure(view, structure));
        double x = view.x(joint.station());
        canvas.line(Pen.RESULT.weight(0.25), x, 5, x, room.bottom());
        canvas.text(Annotation.TEXT.bold(), x, 2.5, input.route().stationing().label(joint.station()));
        SectionBand.draw(view, shown, room.bottom() + 2, input.basis().standard());
        double y = room.bottom() + SectionBand.HEIGHT + 7;
        view.caption("纵断面", y);
        Box below = new Box(SECTION.x(), y + 7, SECTION.width(), half * 1000 / scale);
        Viewport plan = Viewport.at(canvas, new Box(from, 0, length, half), below, scale);
        shown.forEach(section -> StretchPlan.section(plan, section));
        StretchPlan.structures(plan, input.route(), half);
        canvas.text(Annotation.TEXT.right(), below.x() - 2, below.y(), "路中线");
        canvas.text(
                Annotation.TEXT.right(),
                below.x() - 2,
                plan.y(input.route().at(joint.station()).crestWidth() / 2),
                "路肩边缘");
        plan.caption("右半幅平面", below.bottom() + 5);
        Annotation.notes(
                canvas,
                new Box(0, Template.HEIGHT - 14, Template.WIDTH, 14),
                List.of(
                        "尺寸以 m 计。本图为" + String.join("与", joint.methods())
                                + (joint.sides().count() == 1 ? "与桥台" : "") + "的衔接，同类位置见过渡处理一览表"
                                + (grades(joint).isEmpty() ? "" : "；纵坡变化验算：" + grades(joint)) + "。",
                        "地面按水平绘制，地层取各段的控制钻孔，平面的坡脚线按各段平均填高绘制；红色虚线为预压顶面或加筋。"));
        return canvas.finish(Template.WIDTH, Template.HEIGHT);
    }

    private void longSection(Viewport view, SectionDesign section) {
        List<Annotation.Callout> strata =
                new Subsoil(input.ground(), section).draw(view, section.from(), section.to(), Double.POSITIVE_INFINITY);
        List<Point> surface = Stream.concat(
                        Stream.of(section.from(), section.to()),
                        input.route().points().stream()
                                .map(RoutePoint::station)
                                .filter(station -> station > section.from() && station < section.to()))
                .sorted()
                .map(station -> new Point(station, -input.route().at(station).fillHeight()))
                .toList();
        Works works = new Works(section);
        view.tint(
                SoilTints.FILL,
                Stream.concat(surface.stream(), Stream.of(new Point(section.to(), 0), new Point(section.from(), 0)))
                        .toList());
        works.longSection(view);
        double above = works.surcharge();
        for (int i = 1; i < surface.size(); i++) {
            Point a = surface.get(i - 1);
            Point b = surface.get(i);
            view.line(Pen.ROAD, a.x(), a.y(), b.x(), b.y());
            if (above > 0) {
                view.line(Pen.RESULT.weight(0.25).withDashes(), a.x(), a.y() - above, b.x(), b.y() - above);
            }
        }
        double left = view.x(Math.max(section.from(), view.world().x()));
        double clear = view.y(0) + 2;
        for (Annotation.Callout name : strata) {
            if (name.target().y() > clear
                    && view.x(Math.min(section.to(), view.world().right())) - left > 70) {
                Annotation.label(view.canvas(), left + 1, name.target().y(), name.text());
                clear = name.target().y() + 4;
            }
        }
        for (double end : new double[] {section.from(), section.to()}) {
            view.line(
                    Pen.STRATA.withDashes(),
                    end,
                    view.world().y(),
                    end,
                    view.world().bottom());
        }
    }

    private static void dimension(Viewport view, SectionDesign section) {
        double from = Math.max(section.from(), view.world().x());
        double to = Math.min(section.to(), view.world().right());
        if (to - from >= section.section().length() - TOUCHING) {
            double top = view.paper().y();
            Annotation.across(view.canvas(), view.x(from), view.x(to), top, top - 3, Annotation.metres(to - from));
        }
        double depth = new Works(section).depth();
        if (depth > 0 && view.mm(to - from) > 22) {
            Annotation.label(view.canvas(), view.x(to) - 20, view.y(depth) + 2.4, "处理至 " + Annotation.metres(depth));
        }
    }

    private void structure(Viewport view, Structure structure) {
        double from = Math.max(structure.from(), view.world().x());
        double to = Math.min(structure.to(), view.world().right());
        if (to <= from) {
            return;
        }
        double top =
                Math.max(view.world().y(), -input.route().at((from + to) / 2).fillHeight());
        if (structure.kind() == Structure.Kind.BRIDGE) {
            List<Box> parts = List.of(
                    Viewport.between(structure.from(), top, structure.to(), top + 1),
                    Viewport.between(structure.from(), top + 1, structure.from() + 1.2, 1.5),
                    Viewport.between(structure.to() - 1.2, top + 1, structure.to(), 1.5));
            parts.forEach(part -> view.solid(Pen.STRUCTURE, 0xFFFFFF, Hatch.DENSE, part.corners()));
        } else {
            view.solid(
                    Pen.STRUCTURE,
                    0xFFFFFF,
                    Hatch.NONE,
                    Viewport.between(from, 0.7 * top, to, 0).corners());
        }
        double left = Math.min(Template.WIDTH - 26, view.x((from + to) / 2) - 13);
        view.canvas().text(Annotation.TEXT, new Box(left, view.paper().y() - 11, 26, 4.5), structure.name());
    }
}
