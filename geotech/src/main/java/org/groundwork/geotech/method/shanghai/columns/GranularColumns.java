package org.groundwork.geotech.method.shanghai.columns;

import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** Columns of stone or sand, made by a vibrator, a driven tube or a tamper (6.2.6, chapter 7). */
public final class GranularColumns extends ShanghaiMethod {
    private static final RouteSummary.Reading BEARING = Phrases.reading(
            "7.2.6",
            "c_u 取桩长范围内软土十字板强度的最小值，f_sd 取其中最弱一层。桩土应力比在 c_u 为 20～30 kPa 时取 3，30～40 kPa 时取 2，其余须由用户填写。全在砂土、粉性土中的桩采用振密后的试验值。",
            "c_u is the least vane strength of the soft soil along a column, and f_sd that of its weakest layer. The stress ratio is 3 for c_u from 20 to 30 kPa and 2 up to 40 kPa; otherwise it must be entered. Columns wholly in sand or silt use the values tested after vibration.");
    private static final RouteSummary.Reading TRIAL = Phrases.reading(
            "7.1.1",
            "原文“不小于 20 kPa”疑有误：振冲碎石桩用于任何淤泥、淤泥质土均须试验，强度低于 20 kPa 时另行警告。",
            "The printed “not less than 20 kPa” is doubtful: vibro columns need a trial in any mud, and there is a further warning below 20 kPa.");
    private static final RouteSummary.Reading PIERS = Phrases.reading(
            "6.2.6",
            "置换墩深度“宜大于 7 m”按条文说明读作不宜大于 7 m。墩的承载力须填入载荷试验值，填料按 7.2.12 的充盈系数计量。",
            "A pier's depth, printed as “should exceed 7 m”, should not exceed it, as the commentary says. Its bearing is entered from a load test, and its stone is measured with the factor of 7.2.12.");

    /** How the columns are made. */
    public enum Kind {
        VIBRATED("sh-stone-columns", "振冲碎石桩", "Vibro stone columns", PayItem.SH_STONE_COLUMN),
        DRIVEN("sh-sand-columns", "沉管碎（砂）石桩", "Driven sand or stone columns", PayItem.SH_SAND_COLUMN),
        TAMPED("sh-dynamic-replacement", "强夯置换", "Dynamic replacement", PayItem.SH_PIER_STONE);

        private final String id;
        private final String zh;
        private final String en;
        private final PayItem item;

        Kind(String id, String zh, String en, PayItem item) {
            this.id = id;
            this.zh = zh;
            this.en = en;
            this.item = item;
        }

        Text label() {
            return new Text(zh, en);
        }

        PayItem item() {
            return item;
        }
    }

    private final Kind kind;

    public GranularColumns(Kind kind) {
        super(
                kind.id,
                kind.label(),
                ANY_LOAD,
                kind == Kind.TAMPED
                        ? List.of("6.2.6", "6.2.8", "7.2.7", "7.2.8")
                        : List.of(
                                "7.2.2", "7.2.3", "7.2.4", "7.2.5", "7.2.6", "7.2.7", "7.2.8", "7.2.9", "7.2.10",
                                "7.2.12", "7.2.14"),
                List.of(Dimension.DIAMETER, Dimension.SPACING, Dimension.LENGTH, Dimension.GEOGRID_LAYERS),
                switch (kind) {
                    case VIBRATED -> List.of(TRIAL, BEARING);
                    case DRIVEN -> List.of(BEARING);
                    case TAMPED -> List.of(PIERS, BEARING);
                });
        this.kind = kind;
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        return switch (kind) {
            case VIBRATED ->
                piles(
                        grid.diameters(List.of(0.7, 0.8, 0.9)),
                        diameter -> grid.range(Dimension.SPACING, 1.4, 3, 0.2),
                        grid.range(Dimension.LENGTH, 4, works.explored(18), 1));
            case DRIVEN ->
                piles(
                        grid.diameters(List.of(0.5, 0.7)),
                        diameter -> grid.range(Dimension.SPACING, 2 * diameter, 4.5 * diameter, 0.2),
                        grid.range(Dimension.LENGTH, 4, works.explored(20), 1));
            case TAMPED ->
                piles(
                        grid.diameters(List.of(1.2, 1.5)),
                        diameter -> grid.range(Dimension.SPACING, 2 * diameter, 3 * diameter, 0.3),
                        grid.range(Dimension.LENGTH, 2, works.explored(7 - works.depth()), 0.5));
        };
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        return List.of(Phrases.piles(treatment));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        return new ColumnGround(
                works,
                kind,
                treatment.get(Dimension.DIAMETER),
                treatment.get(Dimension.SPACING),
                treatment.get(Dimension.LENGTH));
    }
}
