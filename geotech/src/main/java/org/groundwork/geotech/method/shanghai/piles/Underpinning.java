package org.groundwork.geotech.method.shanghai.piles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.Assessment;
import org.groundwork.geotech.check.Needs;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.Phrases;
import org.groundwork.geotech.method.shanghai.general.Remedy;
import org.groundwork.geotech.method.shanghai.general.ShanghaiMethod;
import org.groundwork.geotech.method.shanghai.general.Subsoil;
import org.groundwork.geotech.method.shanghai.general.Works;
import org.groundwork.geotech.text.Text;

/** Root piles (chapter 11) or anchor-jacked piles (chapter 12), under a new base or an existing one. */
public final class Underpinning extends ShanghaiMethod {
    private static final List<RouteSummary.Reading> READINGS = List.of(
            Phrases.reading(
                    "13.0.6",
                    "新建基础的荷载全部由桩承担；增层时桩承担新增荷载，或超出地基承载力的部分，取较大者。沉降按桩端处与基底同样大小的实体基础计算。桩数取偶数，平均桩距不小于 3 倍桩径；承台和原基础的冲切另行验算。",
                    "Piles carry the whole of a new base; under added storeys they carry the added load, or what exceeds the soil's bearing if that is more. Settlement is that of a block as large as the base, at the tips. Piles come in pairs, at least three diameters apart on average; punching of the cap or old footing is checked elsewhere."));
    private static final RouteSummary.Reading JACKING = Phrases.reading(
            "12.2.4",
            "按一台压桩机验算反力：最终压桩力（黏性土 K_p 取 1.5，其余取 2.0）不大于增层前基底的总荷载。新建基础须在该荷载到位后压桩。",
            "The reaction is checked for one jack: the final force, with K_p of 1.5 in clay and 2.0 otherwise, is within the load on the base before storeys are added. A new base is jacked once that load is on it.");

    private final boolean jacked;

    public Underpinning(boolean jacked) {
        super(
                jacked ? "sh-jacked-piles" : "sh-root-piles",
                jacked ? new Text("锚杆静压桩", "Anchor-jacked piles") : new Text("树根桩", "Root piles"),
                FOUNDATIONS,
                jacked
                        ? List.of("12.2.1", "12.2.2", "12.2.3", "12.2.4", "12.2.5", "12.2.6", "12.3.3", "13.0.6")
                        : List.of("11.1.2", "11.2.1", "11.2.2", "11.2.3", "13.0.6"),
                List.of(Dimension.DIAMETER, Dimension.LENGTH, Dimension.PILE_COUNT),
                jacked ? List.of(JACKING, READINGS.get(0)) : READINGS);
        this.jacked = jacked;
    }

    @Override
    protected List<Map<Dimension, Double>> sizes(Works works, Grid grid) {
        List<Map<Dimension, Double>> sizes = new ArrayList<>();
        for (double size : grid.diameters(jacked ? List.of(0.2, 0.25, 0.3, 0.35) : List.of(0.2, 0.3, 0.4))) {
            for (double length : grid.range(
                    Dimension.LENGTH, 5, works.explored(jacked ? Math.min(40, 130 * size) : 30), jacked ? 2.5 : 1)) {
                Double pinned = grid.pinned().get(Dimension.PILE_COUNT);
                double count = pinned != null ? pinned : fewest(new UnderpinningPile(works, jacked, size, length));
                sizes.add(Map.of(Dimension.DIAMETER, size, Dimension.LENGTH, length, Dimension.PILE_COUNT, count));
            }
        }
        return sizes;
    }

    /** The least even number that carries the load at every hole; where a value is missing the checks will say so. */
    private static double fewest(UnderpinningPile pile) {
        Assessment silent = Assessment.silent();
        double needed = pile.works().strip() ? Math.max(2, pile.works().length() / 1.5) : 4;
        for (Subsoil soil : Subsoil.under(pile.works())) {
            try {
                double capacity = pile.capacity(soil, new Needs(), silent);
                double usable = pile.jacked() ? capacity : Math.min(capacity, pile.strength(silent));
                needed = Math.max(needed, UnderpinnedBase.load(soil, new Needs(), silent) / Math.max(usable, 1));
            } catch (NotEvaluated lack) {
                break;
            }
        }
        return 2 * Math.ceil(needed / 2 - 1e-9);
    }

    @Override
    protected List<Text> words(Treatment treatment) {
        Text words = jacked
                ? new Text("%s 根，边长 %s m，桩长 %s m", "%s piles, %s m square and %s m long")
                : new Text("%s 根，桩径 %s m，桩长 %s m", "%s piles, %s m across and %s m long");
        return List.of(words.with(
                treatment.get(Dimension.PILE_COUNT),
                treatment.get(Dimension.DIAMETER),
                treatment.get(Dimension.LENGTH)));
    }

    @Override
    protected Remedy remedy(Works works, Treatment treatment) {
        UnderpinningPile pile =
                new UnderpinningPile(works, jacked, treatment.get(Dimension.DIAMETER), treatment.get(Dimension.LENGTH));
        return new UnderpinnedBase(pile, (int) treatment.get(Dimension.PILE_COUNT));
    }
}
