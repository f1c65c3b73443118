package org.groundwork.infra.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.groundwork.geotech.stability.Circle;
import org.groundwork.geotech.stability.Polyline;
import org.groundwork.geotech.stability.Reinforcement;
import org.groundwork.geotech.stability.Slope;
import org.groundwork.geotech.stability.SlopeLayer;
import org.groundwork.geotech.stability.SlopeStudy;
import org.groundwork.geotech.stability.Surcharge;
import org.groundwork.geotech.stability.TreatedZone;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Require;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A cross-section as {@code slope} reads it; docs/analysis.md gives the format.
 *
 * @param circle the one to calculate, if the file gives it
 * @param surface the non-circular one to calculate, if the file gives it
 * @param notes what was assumed in reading it
 */
record SlopeFile(
        SlopeStudy study, @Nullable Circle circle, @Nullable Polyline surface, List<Text> notes) {
    /** A given surface must end this near to the ground, in m. */
    private static final double ON_GROUND = 0.01;

    private static final int MOST_POINTS = 1000;
    private static final int MOST_LAYERS = 100;

    static SlopeFile of(Field root) {
        root.object(
                "ground",
                "layers",
                "bottom",
                "waterTable",
                "gammaW",
                "surcharges",
                "kh",
                "reinforcement",
                "zones",
                "tensionCrack",
                "slidesToward",
                "circle",
                "surface",
                "arcXMin",
                "arcXMax");
        List<Text> notes = new ArrayList<>();
        Polyline ground = line(root.get("ground"));
        Function<Field, Polyline> across = field -> {
            Polyline line = line(field);
            if (line.left() > ground.left() || line.right() < ground.right()) {
                notes.add(new Text("%s 未覆盖 ground 的全宽，已向两端水平延伸", "%s is shorter than ground, and is continued level")
                        .with(field.path()));
            }
            return line;
        };
        List<Field> layers = root.get("layers").list();
        if (layers.size() > MOST_LAYERS) {
            throw root.get("layers").wrong("至多 100 层", "at most 100 layers");
        }
        Field table = root.get("waterTable");
        Field crack = root.get("tensionCrack");
        Slope slope = new Slope(
                ground,
                layers.stream().map(layer -> layer(layer, across)).toList(),
                across.apply(root.get("bottom")),
                new Slope.Water(
                        table.absent() ? null : across.apply(table),
                        root.get("gammaW").number(9.81)),
                new Slope.Actions(
                        each(root.get("surcharges"), SlopeFile::surcharge),
                        root.get("kh").number(0),
                        each(root.get("reinforcement"), SlopeFile::reinforcement),
                        each(root.get("zones"), SlopeFile::zone),
                        crack.absent()
                                ? Slope.Crack.NONE
                                : new Slope.Crack(
                                        crack.object("depth", "waterDepth")
                                                .get("depth")
                                                .number(),
                                        crack.get("waterDepth").number(0))));
        List<SlopeStudy.Side> sides = switch (root.get("slidesToward").choice("either", "left", "right")) {
            case "left" -> List.of(SlopeStudy.Side.LEFT);
            case "right" -> List.of(SlopeStudy.Side.RIGHT);
            default -> List.of(SlopeStudy.Side.values());
        };
        SlopeStudy study = new SlopeStudy(
                slope,
                sides,
                root.get("arcXMin").number(Double.NEGATIVE_INFINITY),
                root.get("arcXMax").number(Double.POSITIVE_INFINITY));
        return new SlopeFile(study, circle(root.get("circle")), surface(root.get("surface"), slope), notes);
    }

    private static <T> List<T> each(Field list, Function<Field, T> reader) {
        return list.optionalList().stream()
                .map(item -> item.naming(() -> reader.apply(item)))
                .toList();
    }

    private static Polyline line(Field field) {
        double[] points = field.pairs();
        if (points.length > 2 * MOST_POINTS) {
            throw field.wrong("至多 1000 个点", "at most 1000 points");
        }
        return Polyline.of(field.path(), points);
    }

    private static SlopeLayer layer(Field field, Function<Field, Polyline> across) {
        field.object("name", "top", "gamma", "c", "phi", "cGradient", "cDatumY", "ru", "fill", "degree", "gainRate");
        double gradient = field.get("cGradient").number(0);
        SlopeLayer.Strength strength = new SlopeLayer.Strength(
                field.get("c").number(),
                field.get("phi").number(),
                gradient,
                gradient == 0
                        ? field.get("cDatumY").number(0)
                        : field.get("cDatumY").number());
        SlopeLayer.Consolidation consolidation = field.get("degree").absent()
                        && field.get("gainRate").absent()
                ? null
                : new SlopeLayer.Consolidation(
                        field.get("degree").number(), field.get("gainRate").number());
        return field.naming(() -> new SlopeLayer(
                field.get("name").text(field.path()),
                across.apply(field.get("top")),
                field.get("gamma").number(),
                strength,
                field.get("ru").number(0),
                !field.get("fill").absent() && field.get("fill").flag(),
                consolidation));
    }

    private static Surcharge surcharge(Field field) {
        field.object("x1", "x2", "q");
        return new Surcharge(
                field.get("x1").number(),
                field.get("x2").number(),
                field.get("q").number());
    }

    private static Reinforcement reinforcement(Field field) {
        field.object("x1", "x2", "y", "force", "bond", "direction", "application");
        return new Reinforcement(
                field.get("x1").number(),
                field.get("x2").number(),
                field.get("y").number(),
                field.get("force").number(),
                field.get("bond").number(Double.POSITIVE_INFINITY),
                field.get("direction")
                        .choice("horizontal", "tangential", "tangent")
                        .startsWith("tangent"),
                field.get("application").choice("passive", "active").equals("active"));
    }

    private static TreatedZone zone(Field field) {
        field.object("x1", "x2", "bottomY", "replacement", "pileShear", "vacuum");
        double replacement = field.get("replacement").number(0);
        return new TreatedZone(
                field.get("x1").number(),
                field.get("x2").number(),
                field.get("bottomY").number(),
                replacement,
                replacement == 0 ? 0 : field.get("pileShear").number(),
                field.get("vacuum").number(0));
    }

    private static @Nullable Circle circle(Field field) {
        if (field.absent()) {
            return null;
        }
        field.object("xc", "yc", "r");
        Require.positive(field.get("r").path(), field.get("r").number());
        return new Circle(
                field.get("xc").number(),
                field.get("yc").number(),
                field.get("r").number());
    }

    private static @Nullable Polyline surface(Field field, Slope slope) {
        if (field.absent()) {
            return null;
        }
        double[] points = field.pairs();
        Polyline given = line(field);
        Polyline ground = slope.ground();
        if (given.left() < ground.left() || given.right() > ground.right()) {
            throw field.wrong("在 ground 的范围之内", "within the width of ground");
        }
        double crack = slope.actions().crack().depth();
        boolean leftIsHead = given.y(0) > given.y(given.size() - 1);
        for (int at : new int[] {0, points.length - 2}) {
            double level = ground.at(points[at]) - ((at == 0) == leftIsHead ? crack : 0);
            if (Math.abs(points[at + 1] - level) > ON_GROUND) {
                throw new InputException(
                        "%s[%s] 应在地面（或拉裂缝底）y = %s 处",
                        "%s[%s] must be on the ground, or at the foot of the crack, at y = %s",
                        field.path(),
                        at / 2,
                        level);
            }
            points[at + 1] = level;
        }
        for (int i = 1; i < given.size(); i++) {
            if (given.x(i) == given.x(i - 1)) {
                throw new InputException(
                        "%s[%s] 处的滑面是竖直的；拉裂缝请用 tensionCrack",
                        "%s[%s] makes the surface vertical; give a crack as tensionCrack", field.path(), i);
            }
        }
        return Polyline.of(field.path(), points);
    }
}
