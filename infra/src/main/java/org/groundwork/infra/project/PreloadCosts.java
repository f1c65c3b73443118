package org.groundwork.infra.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.optimise.Progress;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Require;
import org.groundwork.geotech.text.Text;
import org.groundwork.workflows.SelectionTables;
import tools.jackson.databind.json.JsonMapper;

/** What the route costs for each of several times allowed for preloading. */
public final class PreloadCosts {
    private static final int MOST = 24;

    private final List<RouteDesigner.PreloadCost> costs;

    /** Sizes the whole route once for each time. */
    public PreloadCosts(DesignInput input, List<Double> months) {
        this.costs = new RouteDesigner(input)
                .costByPreload(months.stream().distinct().sorted().toList(), SelectionTables.load(), Progress.NONE);
    }

    /** Refuses times that cannot be designed for, before any work is done. */
    public static void check(List<Double> months) {
        if (months.size() > MOST) {
            throw new InputException("--months 最多可列 %s 个", "--months takes at most %s values", MOST);
        }
        months.forEach(
                time -> Require.between("--months", time, Factor.PRELOAD_MONTHS.least(), Factor.PRELOAD_MONTHS.most()));
    }

    public List<String> lines(Language language) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                new Text("预压期 月", "Preload, months").in(language), new Text("造价 元", "Cost, yuan").in(language)));
        for (RouteDesigner.PreloadCost cost : costs) {
            rows.add(List.of(
                    Numbers.shown(cost.months()),
                    cost.cost() == null
                            ? new Text("无可行方案", "nothing passes").in(language)
                            : String.format(Locale.ROOT, "%,.0f", cost.cost())));
        }
        return Columns.lines("rr", rows);
    }

    public void writeTo(Path folder) throws IOException {
        Files.write(
                folder.resolve("preload-costs.json"),
                JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsBytes(costs));
    }
}
