package org.groundwork.reports.profile;

import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.design.Element;
import org.groundwork.geotech.design.SectionDesign;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.route.Structure;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.reports.drawing.Box;
import org.groundwork.reports.drawing.Canvas;
import org.groundwork.reports.drawing.Drawing;
import org.groundwork.reports.drawing.Hatch;
import org.groundwork.reports.drawing.Pen;
import org.groundwork.reports.drawing.Point;
import org.groundwork.reports.drawing.SoilTints;
import org.groundwork.reports.drawing.Style;
import org.groundwork.reports.drawing.Ticks;
import org.groundwork.reports.jasper.Template;
import org.groundwork.reports.sheets.Wording;
import org.groundwork.reports.table.Cell;
import org.groundwork.reports.type.RichText;

/** Draws one page of the profile. */
final class ProfilePage {
    private static final Style TEXT = Style.of(2.5);
    private static final int WHITE = 0xFFFFFF;
    private static final double LABEL_HEIGHT = 3.4;
    private static final double PILE_PITCH = 2;

    private final Canvas canvas = new Canvas();
    private final List<Box> labels = new ArrayList<>();
    private final Window window;
    private final GroundModel ground;
    private final List<Strata.Band> bands;
    private final List<SectionDesign> sections;

    ProfilePage(Window window, GroundModel ground, List<Strata.Band> bands, List<SectionDesign> sections) {
        this.window = window;
        this.ground = ground;
        this.bands = bands.stream().filter(b -> window.shows(b.from(), b.to())).toList();
        this.sections =
                sections.stream().filter(s -> window.shows(s.from(), s.to())).toList();
    }

    Drawing draw(String standard) {
        bands.forEach(band -> canvas.tint(
                tint(ground.layer(band.layer())),
                window.area(
                        band.from(),
                        band.to(),
                        s -> window.ground(s) - band.top(s),
                        s -> window.ground(s) - band.bottom(s))));
        bands.forEach(band ->
                canvas.path(Pen.STRATA, window.line(band.from(), band.to(), s -> window.ground(s) - band.bottom(s))));
        sections.forEach(this::embankment);
        canvas.path(Pen.GROUND, window.line(window.from(), window.to(), window::ground));
        canvas.path(Pen.ROAD, window.line(window.from(), window.to(), window::road));
        List<Hole> holes = ground.holes().stream()
                .filter(hole -> hole.station() >= window.from() && hole.station() <= window.to())
                .toList();
        holes.forEach(this::hole);
        window.route().structures().stream()
                .filter(structure -> window.shows(structure.from(), structure.to()))
                .forEach(this::structure);
        sections.forEach(this::labelDepth);
        holes.forEach(this::labelHole);
        bands.forEach(this::labelLayer);
        levelScale();
        legend();
        new DataBand(canvas, window, sections).draw(standard);
        canvas.text(
                TEXT.left(),
                new Box(
                        0,
                        Template.HEIGHT - LongitudinalProfile.NOTES + 1,
                        Template.WIDTH,
                        LongitudinalProfile.NOTES - 1),
                "注：1. 比例：水平 1:" + window.horizontal() + "，竖直 1:" + window.vertical()
                        + "；尺寸除注明外以 m 计。　2. 钻孔投影至路中线，深度自中线地面起算；孔间地层按直线推测，首末孔以外按水平延伸。"
                        + "　3. 处理范围内的竖线仅为示意：实线为桩，虚线为排水板，斜线为整层处理，网格为轻质填料；其余参数见设计表。");
        return canvas.finish(Template.WIDTH, Template.HEIGHT);
    }

    private int tint(Layer layer) {
        return SoilTints.of(ground.layers().indexOf(layer), soft(layer));
    }

    private static boolean soft(Layer layer) {
        return Boolean.TRUE.equals(layer.softness().soft());
    }

    private void embankment(SectionDesign section) {
        double from = section.from();
        double to = section.to();
        canvas.tint(
                SoilTints.FILL, window.area(from, to, s -> Math.max(window.road(s), window.ground(s)), window::ground));
        for (double end : new double[] {from, to}) {
            if (window.clamp(end) == end) {
                double x = window.x(end);
                canvas.line(
                        Pen.STRATA.withDashes(),
                        x,
                        window.y(window.road(end)),
                        x,
                        window.plot().bottom());
            }
        }
        Double preload = section.layout().preloadHeight();
        if (preload != null) {
            double above = preload - section.section().fillHeight();
            canvas.path(Pen.RESULT.weight(0.25).withDashes(), window.line(from, to, s -> window.road(s) + above));
        }
        section.layout().elements().forEach(element -> element(from, to, element));
    }

    private void element(double from, double to, Element element) {
        if (element.kind() == Element.Kind.LIGHT_FILL) {
            double thickness = element.bottom() - element.top();
            List<Point> body = window.area(
                    from,
                    to,
                    s -> Math.min(window.road(s), window.ground(s) - element.top()),
                    s -> Math.max(
                            window.ground(s), Math.min(window.road(s), window.ground(s) - element.top()) - thickness));
            Hatch.CROSSED.fill(canvas, body);
            canvas.outline(Pen.TREATMENT.weight(0.18), body);
            return;
        }
        double depth = element.bottom();
        if (depth <= 0 || element.kind() == Element.Kind.CAP || element.kind() == Element.Kind.SHEET) {
            return;
        }
        canvas.path(Pen.TREATMENT, window.line(from, to, s -> window.ground(s) - depth));
        if (element.spacing() == null) {
            Hatch.DENSE.fill(
                    canvas,
                    window.area(from, to, s -> window.ground(s) - element.top(), s -> window.ground(s) - depth));
            return;
        }
        Pen pen = element.kind() == Element.Kind.DRAIN
                ? Pen.TREATMENT.weight(0.1).withDashes()
                : Pen.TREATMENT.weight(0.18);
        long gaps = Math.max(1, Math.round((window.x(to) - window.x(from)) / PILE_PITCH));
        for (int i = 0; i <= gaps; i++) {
            double station = window.clamp(from) + (window.clamp(to) - window.clamp(from)) * i / gaps;
            double level = window.ground(station);
            canvas.line(pen, window.x(station), window.y(level), window.x(station), window.y(level - depth));
        }
    }

    private void hole(Hole hole) {
        double x = window.x(hole.station());
        double level = window.ground(hole.station());
        Box shaft = new Box(x - 0.45, window.y(level), 0.9, window.y(level - hole.depth()) - window.y(level));
        canvas.tint(WHITE, shaft.corners());
        canvas.outline(Pen.HOLE, shaft.corners());
        labels.add(shaft);
        for (Hole.Stratum stratum : hole.strata()) {
            double y = window.y(level - stratum.bottomDepth());
            canvas.line(Pen.HOLE, x - 1, y, x + 1, y);
        }
        if (hole.waterDepth() != null && hole.waterDepth() <= hole.depth()) {
            double y = window.y(level - hole.waterDepth());
            canvas.line(Pen.WATER.weight(0.35), x - 2.5, y, x + 2.5, y);
        }
    }

    private void labelHole(Hole hole) {
        double x = window.x(hole.station());
        double level = window.ground(hole.station());
        label(hole.id(), TEXT.bold(), x, window.y(level - hole.depth()) + 2.4, LABEL_HEIGHT);
        for (Hole.Stratum stratum : hole.strata()) {
            String depth = Cell.of(stratum.bottomDepth(), 1).text();
            double side = x + 8 < window.plot().right() ? 4 : -4;
            label(depth, Style.of(2), x + side, window.y(level - stratum.bottomDepth()) - 1.6, 0);
        }
    }

    private void structure(Structure structure) {
        double from = structure.from();
        double to = structure.to();
        double middle = (window.clamp(from) + window.clamp(to)) / 2;
        if (structure.kind() == Structure.Kind.BRIDGE) {
            double deck = 1.6 * window.vertical() / 1000;
            canvas.outline(Pen.STRUCTURE, window.area(from, to, window::road, s -> window.road(s) - deck));
            for (double end : new double[] {from, to}) {
                if (window.clamp(end) == end) {
                    double x = window.x(end);
                    canvas.line(
                            Pen.STRUCTURE.weight(0.7), x, window.y(window.road(end)), x, window.y(window.ground(end)));
                }
            }
        } else {
            var box = window.area(from, to, s -> 0.3 * window.ground(s) + 0.7 * window.road(s), window::ground);
            canvas.tint(WHITE, box);
            canvas.outline(Pen.STRUCTURE, box);
        }
        double top = window.y(window.road(middle));
        Box name = label(structure.name(), TEXT.bold(), window.x(middle), top - 9, -LABEL_HEIGHT);
        canvas.line(Pen.STRUCTURE.weight(0.13), window.x(middle), name.bottom(), window.x(middle), top);
    }

    private void labelDepth(SectionDesign section) {
        double depth = Wording.depth(section);
        if (depth > 0) {
            double middle = (window.clamp(section.from()) + window.clamp(section.to())) / 2;
            double y = window.y(window.ground(middle) - depth) + 2.1;
            label(Numbers.shown(depth), TEXT.pen(Pen.TREATMENT), window.x(middle), y, 0);
        }
    }

    private void labelLayer(Strata.Band band) {
        double middle = (window.clamp(band.from()) + window.clamp(band.to())) / 2;
        double top = window.y(window.ground(middle) - band.top(middle));
        double bottom = window.y(window.ground(middle) - band.bottom(middle));
        if (bottom - top >= 2.4 && window.x(band.to()) - window.x(band.from()) >= 16) {
            label(
                    band.layer(),
                    Style.of(Math.min(2.5, (bottom - top) * 0.75)),
                    window.x(middle),
                    (top + bottom) / 2,
                    0);
        }
    }

    /**
     * Writes on a white ground, clear of earlier labels. With a {@code step} it moves up or down until it is clear;
     * without one it is left out, for it repeats what the tables give.
     */
    private Box label(String text, Style style, double x, double y, double step) {
        double width = Math.min(70, RichText.plain(text).width(style.face()) * style.size() + 0.6);
        double left = Math.max(window.plot().x() + 0.7, Math.min(window.plot().right() - width, x - width / 2));
        double height = style.size() * 1.33;
        Box box = new Box(left, y - height / 2, width, height);
        while (labels.stream().anyMatch(box::overlaps)) {
            Box next = new Box(left, box.y() + step, width, height);
            if (step == 0) {
                return box;
            }
            if (next.y() < window.plot().y() || next.bottom() > window.plot().bottom()) {
                break;
            }
            box = next;
        }
        labels.add(box);
        canvas.tint(WHITE, box.inset(0, 0.3).corners());
        canvas.text(style, box, text);
        return box;
    }

    private void levelScale() {
        Box plot = window.plot();
        canvas.line(Pen.RULE.weight(0.25), plot.x(), plot.y(), plot.x(), plot.bottom());
        double step = Ticks.step(window.topLevel() - window.datum(), 16);
        for (double level : Ticks.between(window.datum() + step / 2, window.topLevel() - step / 2, step)) {
            canvas.line(Pen.RULE, plot.x() - 1.5, window.y(level), plot.x(), window.y(level));
            canvas.text(TEXT.right(), plot.x() - 2.2, window.y(level), Numbers.shown(level));
        }
        canvas.text(TEXT.upright(), 5, plot.y() + plot.height() / 2, "高程 (m)");
    }

    private void legend() {
        List<Layer> layers = ground.layers().stream()
                .filter(layer -> bands.stream().anyMatch(band -> band.layer().equals(layer.code())))
                .toList();
        List<String> lines = List.of("设计线", "地面线", "预压顶面", "处理深度", "地下水位");
        List<Pen> pens = List.of(
                Pen.ROAD, Pen.GROUND, Pen.RESULT.weight(0.25).withDashes(), Pen.TREATMENT, Pen.WATER.weight(0.35));
        int count = lines.size() + layers.size();
        int perRow = Math.max(8, (count + 2) / 3);
        double pitch = window.plot().width() / perRow;
        for (int i = 0; i < count; i++) {
            Box key = new Box(window.plot().x() + i % perRow * pitch, 0.8 + Math.floorDiv(i, perRow) * 4.2, 7, 2.8);
            String name;
            if (i < lines.size()) {
                canvas.line(pens.get(i), key.x(), key.y() + 1.4, key.right(), key.y() + 1.4);
                name = lines.get(i);
            } else {
                Layer layer = layers.get(i - lines.size());
                canvas.tint(tint(layer), key.corners());
                canvas.outline(Pen.STRATA, key.corners());
                name = layer.code() + " " + layer.name() + (soft(layer) ? "（软土）" : "");
            }
            canvas.text(TEXT.left(), new Box(key.right() + 1.2, key.y() - 0.6, Math.max(2, pitch - 9), 4), name);
        }
    }
}
