package org.groundwork.geotech.method.shanghai.cement;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** Piles of cement soil, made by a jet (chapter 9) or by wet or dry mixing (chapter 10). */
public final class CementColumns extends ShanghaiMethod {
    /** A wet-mixed pile of 700 mm is a twin-shaft one, 1.2 m by 0.7 m (A.0.3). */
    private static final ShaftGroup TWIN = new ShaftGroup(0.7, 0.5, 2);

    private static final RouteSummary.Reading JET_READING = Phrases.reading(
            "9.2.3",
            "桩端极限承载力取该层无埋深承载力设计值的 γ_R 倍；f_sd 取桩长范围内最弱一层。桩身模量与抗剪强度按搅拌桩的比值取用。",
            "The ultimate bearing at the tip is γ_R times the layer's design bearing without embedment, and f_sd is that of the weakest layer along the pile. Its modulus and shear strength follow the ratios of mixing piles.");
    private static final RouteSummary.Reading CAPACITY = Phrases.reading(
            "10.2.4",
            "单桩极限承载力取两式的较小值，不计端阻，也不要求桩身强度一式为较大者；f_sd 取桩长范围内最弱一层。直径 0.7 m 的湿法桩为双轴桩。",
            "A pile's ultimate load is the lesser of the two equations, with no tip term, and its strength is not required to be the greater. f_sd is that of the weakest layer along the pile. A wet pile of 0.7 m has twin shafts.");
    private static final RouteSummary.Reading SLIPS = Phrases.reading(
            "10.2.11",
            "滑弧通过加固区时按面积加权；本规范未给桩身抗剪强度，取 η f_cu 的 0.2 倍（可调）；不验算桩的弯曲破坏。",
            "A circle through the piles has the area-weighted strength, with 0.2 η f_cu for a pile unless set, as the standard gives none. Bending of the piles is not checked.");

    /** How the piles are made, and how deep they may go, in m. */
    public enum Kind {
        JET("sh-jet-grouting", "高压旋喷桩", "Jet-grouted piles", 25, Factor.SH_JET_REDUCTION, PayItem.SH_JET_PILE),
        WET("sh-wet-mixing", "水泥土搅拌桩（湿法）", "Wet deep mixing", 20, Factor.SH_WET_REDUCTION, PayItem.SH_WET_MIXING),
        DRY("sh-dry-mixing", "水泥土搅拌桩（干法）", "Dry deep mixing", 15, Factor.SH_DRY_REDUCTION, PayItem.SH_DRY_MIXING);

        private final String id;
        private final String zh;
        private final String en;
        private final double deepest;
        private final Factor reduction;
        private final PayItem item;

        Kind(String id, String zh, String en, double deepest, Factor reduction, PayItem item) {
            this.id = id;
            this.zh = zh;
            this.en = en;
            this.deepest = deepest;
            this.reduction = reduction;
            this.item = item;
        }

        Text label() {
            return new Text(zh, en);
        }

        double deepest() {
            return deepest;
        }

        Factor reduction() {
            return reduction;
        }

        PayItem item() {
            return item;
        }
    }

    private final Kind kind;

    public CementColumns(Kind kind) {
        super(
                kind.id,
                kind.label(),
                ANY_LOAD,
                kind == Kind.JET
                        ? List.of("9.2.3", "9.2.4", "13.0.7")
                        : List.of(
                                "10.2.1", "10.2.3", "10.2.4", "10.2.5", "10.2.6", "10.2.8", "10.2.9", "10.2.10",
                                "10.2.11"),
                List.of(Dimension.DIAMETER, Dimension.SPACING, Dimension.LENGTH, Dimension.GEOGRID_LAYERS),
                List.of(kind == Kind.JET ? JET_READING : CAPACITY, SLIPS));
        this.kind = kind;
    }

    private ShaftGroup section(double diameter) {
        return kind == Kind.WET && diameter == TWIN.diameter() ? TWIN : ShaftGroup.single(diameter);
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        List<Double> stock = switch (kind) {
            case JET -> List.of(0.6, 0.8);
            case WET -> List.of(0.5, TWIN.diameter());
            case DRY -> List.of(0.5);
        };
        return piles(
                grid.diameters(stock),
                diameter -> {
                    double span = section(diameter).span();
                    return grid.range(Dimension.SPACING, span + 0.2, Math.min(2.6, 4 * span), 0.1).stream()
                            .filter(spacing -> spacing >= span)
                            .toList();
                },
                grid.range(Dimension.LENGTH, 3, works.explored(kind.deepest - works.depth()), 1));
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        return section(treatment.get(Dimension.DIAMETER)).shafts() > 1
                ? List.of(new Text("双轴", "twin shafts"), Phrases.piles(treatment))
                : List.of(Phrases.piles(treatment));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        return new CementGround(
                works,
                kind,
                section(treatment.get(Dimension.DIAMETER)),
                treatment.get(Dimension.SPACING),
                treatment.get(Dimension.LENGTH));
    }
}
