package org.groundwork.geotech.method.shanghai.trials;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Require;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One load test on a pile or on composite ground, read by Appendix A. Loads are in kN for a pile and kPa under a
 * plate, and settlements in mm.
 *
 * @param width the pile's diameter or the plate's width, in m
 * @param granular stone or sand columns and tamped piers, and not cement soil
 * @param inflection the load at the second turn of the curve, or before the s–lg t curve bends down, if the engineer
 *     has read one
 */
public record LoadCurve(
        boolean granular,
        double width,
        List<Stage> stages,
        @Nullable Double inflection) {
    /** A load, the settlement under it, and whether that steadied within 24 h. */
    public record Stage(double load, double settlement, boolean steady) {}

    /** What gives the ultimate load. */
    public enum Criterion {
        INFLECTION("曲线拐点（人工判读）", "the turn of the curve, as read by the engineer"),
        PLUNGE("沉降陡增的前一级荷载", "the load before the plunge"),
        SETTLEMENT("相对沉降", "relative settlement"),
        NOT_REACHED("未达到极限，取最大加载量", "not reached: the greatest load");

        private final String zh;
        private final String en;

        Criterion(String zh, String en) {
            this.zh = zh;
            this.en = en;
        }

        public Text label() {
            return new Text(zh, en);
        }
    }

    /** The ultimate load of a test. */
    public record Ultimate(double load, Criterion criterion) {}

    public LoadCurve {
        stages = List.copyOf(stages);
        Require.between("width", width, 0.1, 20);
        if (stages.size() < 3) {
            throw new InputException("至少需要 3 级荷载", "at least three stages are needed");
        }
        Stage last = new Stage(0, 0, true);
        for (int i = 0; i < stages.size(); i++) {
            Stage stage = stages.get(i);
            if (!(stage.load > last.load && stage.settlement >= last.settlement)) {
                throw new InputException(
                        "第 %s 级：荷载应逐级增大，累计沉降不应减小",
                        "stage %s: the load must rise, and the total settlement must not fall", i + 1);
            }
            last = stage;
        }
        if (inflection != null) {
            Require.between("inflection", inflection, stages.get(0).load, last.load);
        }
    }

    /** The least of the loads that A.0.10 gives; a plunge is told by the rules that end a test (A.0.9). */
    public Ultimate ultimate() {
        List<Ultimate> found = new ArrayList<>();
        if (inflection != null) {
            found.add(new Ultimate(inflection, Criterion.INFLECTION));
        }
        double limit = 1000 * width * (granular ? 0.07 : 0.05);
        Stage last = new Stage(0, 0, true);
        double lastRate = 0;
        for (Stage stage : stages) {
            double step = stage.settlement - last.settlement;
            double rate = step / (stage.load - last.load);
            if (lastRate > 0 && (rate > 5 * lastRate || (rate > 2 * lastRate && !stage.steady))) {
                found.add(new Ultimate(last.load, Criterion.PLUNGE));
            }
            if (last.settlement < limit && stage.settlement >= limit) {
                found.add(new Ultimate(last.load + (limit - last.settlement) / rate, Criterion.SETTLEMENT));
            }
            last = stage;
            lastRate = rate;
        }
        return found.stream()
                .min(Comparator.comparingDouble(Ultimate::load))
                .orElse(new Ultimate(last.load, Criterion.NOT_REACHED));
    }
}
