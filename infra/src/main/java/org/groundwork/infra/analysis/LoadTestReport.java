package org.groundwork.infra.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.groundwork.geotech.method.shanghai.trials.LoadCurve;
import org.groundwork.geotech.method.shanghai.trials.LoadTestSeries;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Require;
import org.groundwork.geotech.text.Text;

/** The result of {@code load-test}: the ultimate load of each test, and their statistics. */
public record LoadTestReport(String unit, List<Point> tests, LoadTestSeries series) {
    /** One test, read. */
    public record Point(String id, double ultimate, LoadCurve.Criterion criterion) {}

    /** @throws InputException naming the file, the key and the cause */
    public static LoadTestReport read(Path file) throws IOException {
        return Field.read(file, LoadTestReport::solve);
    }

    private static LoadTestReport solve(Field root) {
        root.object("test", "material", "width", "overburden", "tests");
        boolean composite = required(root.get("test"), "pile", "composite").equals("composite");
        boolean granular = required(root.get("material"), "cement", "granular").equals("granular");
        double width = root.get("width").number();
        Require.between("width", width, 0.1, 20);
        if (!composite && !root.get("overburden").absent()) {
            throw new InputException("overburden 只用于复合地基试验", "overburden is only for a composite test");
        }
        List<Point> points = new ArrayList<>();
        for (Field test : root.get("tests").list()) {
            test.object("id", "stages", "lastSteady", "inflection");
            LoadCurve.Ultimate ultimate =
                    test.naming(() -> curve(test, granular, width).ultimate());
            points.add(new Point(
                    test.get("id").text(String.valueOf(points.size() + 1)), ultimate.load(), ultimate.criterion()));
        }
        LoadTestSeries series = LoadTestSeries.of(
                points.stream().map(Point::ultimate).toList(),
                root.get("overburden").number(0));
        return new LoadTestReport(composite ? "kPa" : "kN", points, series);
    }

    private static String required(Field field, String first, String second) {
        if (field.absent()) {
            throw field.wrong(first + " 或 " + second, first + " or " + second);
        }
        return field.choice(first, second);
    }

    private static LoadCurve curve(Field test, boolean granular, double width) {
        double[] pairs = test.get("stages").pairs();
        boolean lastSteady =
                test.get("lastSteady").absent() || test.get("lastSteady").flag();
        List<LoadCurve.Stage> stages = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            stages.add(new LoadCurve.Stage(pairs[i], pairs[i + 1], lastSteady || i + 2 < pairs.length));
        }
        Field inflection = test.get("inflection");
        return new LoadCurve(granular, width, stages, inflection.absent() ? null : inflection.number());
    }

    public List<Text> lines() {
        List<Text> lines = new ArrayList<>();
        for (Point point : tests) {
            lines.add(new Text("%s：极限承载力 %s %s（%s）", "%s: ultimate %s %s (%s)")
                    .with(point.id, point.ultimate, unit, point.criterion.label()));
        }
        lines.add(new Text("平均值 %s %s，极差为其 %s %%", "Mean %s %s; the range is %s %% of it")
                .with(series.mean(), unit, 100 * series.range()));
        Double design = series.design();
        lines.add(
                design == null
                        ? new Text(
                                "没有统计值：试验点不应少于 3 个，极差不应超过平均值的 30 %",
                                "No statistical value: it takes three tests whose range is within 30 % of their mean")
                        : new Text("承载力设计值 %s %s（γ_R = 2）", "Design value %s %s (γ_R = 2)").with(design, unit));
        return lines;
    }
}
