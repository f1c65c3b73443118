package org.groundwork.infra.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.groundwork.geotech.consolidation.Deposit;
import org.groundwork.geotech.consolidation.Drain;
import org.groundwork.geotech.consolidation.LayeredSolver;
import org.groundwork.geotech.consolidation.Ramp;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Require;
import org.groundwork.geotech.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The consolidation of one layered profile; docs/analysis.md gives the file's format.
 *
 * @param times in days
 * @param degree the settlement at each time over the final one
 * @param settlement in mm
 * @param finalSettlement in mm, of first loading to the last load and vacuum
 */
public record ConsolidationReport(
        List<Double> times, List<Double> degree, List<Double> settlement, double finalSettlement) {

    private static final int MOST_POINTS = 2000;

    /** @throws InputException naming the file, the key and the cause */
    public static ConsolidationReport read(Path file) throws IOException {
        return Field.read(file, ConsolidationReport::solve);
    }

    private static ConsolidationReport solve(Field root) {
        root.object("gammaW", "layers", "topDrained", "bottomDrained", "drain", "load", "vacuum", "times");
        double water = root.get("gammaW").number(9.81);
        Drain drain = drain(root.get("drain"));
        List<Deposit.Bed> beds = new ArrayList<>();
        double top = 0;
        for (Field layer : limited(root.get("layers"))) {
            Deposit.Bed bed = bed(layer, drain != null && top < drain.length() - 1e-9);
            beds.add(bed);
            top += bed.thickness();
        }
        Deposit deposit = new Deposit(
                beds, root.get("topDrained").flag(), root.get("bottomDrained").flag(), drain, water);
        if (drain == null && !deposit.topDrained() && !deposit.bottomDrained()) {
            throw new InputException(
                    "topDrained、bottomDrained 均为 false 且没有 drain：水无处排出",
                    "topDrained and bottomDrained are false and there is no drain: the water has no way out");
        }
        List<Ramp> load = ramps(root.get("load"), Double.MAX_VALUE);
        List<Ramp> vacuum = root.get("vacuum").absent() ? List.of() : ramps(root.get("vacuum"), 101);
        double lastLoad = load.stream().mapToDouble(Ramp::amount).sum();
        double lastVacuum = vacuum.stream().mapToDouble(Ramp::amount).sum();
        double whole = LayeredSolver.finalSettlement(deposit, lastLoad, lastVacuum);
        if (!(whole > 1e-15)) {
            throw new InputException(
                    "load 的最后一个值为 0：固结度是相对于最后荷载下的最终沉降而言的",
                    "load ends at 0, but a degree is a share of the final settlement under the last load");
        }
        List<Field> times = limited(root.get("times"));
        times.forEach(time -> Require.notNegative(time.path(), time.number()));
        double[] days = times.stream().mapToDouble(Field::number).toArray();
        double[] metres = LayeredSolver.settlement(deposit, load, vacuum, days, LayeredSolver.Accuracy.FINE);
        return new ConsolidationReport(
                Arrays.stream(days).boxed().toList(),
                Arrays.stream(metres).mapToObj(value -> value / whole).toList(),
                Arrays.stream(metres).mapToObj(value -> 1000 * value).toList(),
                1000 * whole);
    }

    private static List<Field> limited(Field field) {
        List<Field> items = field.list();
        if (items.isEmpty() || items.size() > MOST_POINTS) {
            throw field.wrong("有 1～2000 项的数组", "an array of 1 to 2000 items");
        }
        return items;
    }

    private static Deposit.Bed bed(Field field, boolean drained) {
        field.object("name", "h", "cv", "ch", "mv", "mvUnload", "influence");
        double compressibility = field.get("mv").number();
        return new Deposit.Bed(
                field.get("h").number(),
                field.get("cv").number(),
                drained ? field.get("ch").number() : field.get("ch").number(0),
                compressibility,
                field.get("mvUnload").number(compressibility),
                field.get("influence").number(1));
    }

    private static @Nullable Drain drain(Field field) {
        if (field.absent()) {
            return null;
        }
        field.object("rw", "rs", "re", "khOverKs", "kw", "length");
        double radius = field.get("rw").number();
        double smear = field.get("rs").number(radius);
        return new Drain(
                2 * radius,
                2 * field.get("re").number(),
                smear / radius,
                smear == radius
                        ? field.get("khOverKs").number(1)
                        : field.get("khOverKs").number(),
                field.get("kw").number(Double.POSITIVE_INFINITY) * Math.PI * radius * radius,
                field.get("length").number(Double.POSITIVE_INFINITY));
    }

    /** From points of day and kPa; there is nothing before the first. */
    private static List<Ramp> ramps(Field field, double most) {
        List<Field> items = limited(field);
        double[] points = field.pairs();
        List<Ramp> ramps = new ArrayList<>();
        double day = points[0];
        double value = 0;
        for (int i = 0; i < items.size(); i++) {
            if (points[2 * i] < Math.max(0, day)) {
                throw items.get(i).wrong("不早于前一点、且不为负的时间", "on a day that is neither negative nor before the last");
            }
            Require.notNegative(items.get(i).path() + "[1]", points[2 * i + 1]);
            Require.between(items.get(i).path() + "[1]", points[2 * i + 1], 0, most);
            if (points[2 * i + 1] != value) {
                ramps.add(new Ramp(day, points[2 * i], points[2 * i + 1] - value));
            }
            day = points[2 * i];
            value = points[2 * i + 1];
        }
        return ramps;
    }

    public List<Text> lines() {
        List<Text> lines = new ArrayList<>();
        lines.add(new Text("    时间 (d)    固结度   沉降 (mm)", "         day    degree  settlement (mm)"));
        for (int i = 0; i < times.size(); i++) {
            lines.add(Text.verbatim(String.format(
                    Locale.ROOT, "%12s %9.4f %11.1f", Numbers.shown(times.get(i)), degree.get(i), settlement.get(i))));
        }
        lines.add(new Text("最终沉降 %s mm", "Final settlement: %s mm").with(finalSettlement));
        return lines;
    }
}
