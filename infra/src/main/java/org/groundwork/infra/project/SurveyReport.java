package org.groundwork.infra.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Intake;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.Site;
import org.groundwork.intake.Survey;
import org.jspecify.annotations.Nullable;

/** What the importer reads in some files, for a person or for a script. */
public final class SurveyReport {
    private final Survey survey;
    private final @Nullable Site site;
    private final List<Problem> problems;
    private final Language language;

    /** The JSON of {@code survey --json}, a public contract: keys may be added, and none renamed. */
    public record Json(
            List<Survey.Borehole> holes,
            List<Survey.Stratum> strata,
            List<Sample> samples,
            List<Survey.FieldTest> fieldTests,
            List<Survey.WaterLevel> waterLevels,
            List<Table> tables,
            List<Finding> problems,
            @Nullable List<Layer> layers,
            @Nullable List<Site.LeftOut> leftOut) {}

    /** A sample, with the two results that most scripts want beside all the others. */
    public record Sample(
            String id,
            String hole,
            double depth,
            @Nullable Double bottomDepth,
            @Nullable Double waterContent,
            @Nullable Double voidRatio,
            Map<SoilParameter, Double> values,
            Map<SoilParameter, List<Double>> repeats,
            @Nullable CompressionCurve curve,
            Place place) {}

    /** A table, in one language. */
    public record Table(String file, @Nullable String sheet, String kind, int rows, List<Column> columns) {}

    /** A column, in one language. */
    public record Column(
            String heading,
            @Nullable String meaning,
            String unit,
            boolean corrected,
            @Nullable String question) {}

    /** A problem, in one language. */
    public record Finding(
            Problem.Severity severity,
            @Nullable String file,
            @Nullable String sheet,
            @Nullable Integer row,
            @Nullable String column,
            String message) {}

    /** With {@code layers}, it also builds the layers, and tells their statistics and what they leave out. */
    public SurveyReport(SurveySource source, boolean layers, Language language) {
        this.survey = Intake.read(source.files(), source.columns());
        this.site = layers ? source.build() : null;
        this.problems = Stream.concat(
                        source.problems().stream(), (site == null ? survey.problems() : site.problems()).stream())
                .toList();
        this.language = language;
    }

    public boolean refused() {
        return Problem.anyError(problems);
    }

    public List<Problem> problems() {
        return problems;
    }

    public Json json() {
        return new Json(
                survey.holes(),
                survey.strata(),
                survey.samples().stream().map(SurveyReport::sample).toList(),
                survey.fieldTests(),
                survey.waterLevels(),
                survey.tables().stream().map(this::table).toList(),
                problems.stream()
                        .map(p -> new Finding(
                                p.severity(),
                                p.file(),
                                p.sheet(),
                                p.row(),
                                p.column(),
                                p.message().in(language)))
                        .toList(),
                site == null || site.ground() == null ? null : site.ground().layers(),
                site == null ? null : site.leftOut());
    }

    /** Each table with what its columns were taken for, then the counts. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (Survey.Table table : survey.tables()) {
            lines.add(new Text("%s%s：%s，%s 行", "%s%s: %s, %s rows")
                    .with(
                            table.file(),
                            table.sheet() == null ? "" : " [" + table.sheet() + "]",
                            table.kind(),
                            table.rows())
                    .in(language));
            lines.addAll(columns(table));
        }
        lines.add(new Text(
                        "共 %s 个钻孔、%s 段地层、%s 个土样、%s 个原位测试值、%s 个水位。",
                        "In all: %s holes, %s strata, %s samples, %s field test readings, %s water levels.")
                .with(
                        survey.holes().size(),
                        survey.strata().size(),
                        survey.samples().size(),
                        survey.fieldTests().size(),
                        survey.waterLevels().size())
                .in(language));
        Map<Text, Integer> counts = new LinkedHashMap<>();
        for (Survey.Sample sample : survey.samples()) {
            for (SoilParameter parameter : sample.values().keySet()) {
                List<Double> repeats = sample.repeats().get(parameter);
                counts.merge(parameter.label(), repeats == null ? 1 : repeats.size(), Integer::sum);
            }
            if (sample.curve() != null) {
                counts.merge(new Text("e–p 曲线", "e–p curve"), 1, Integer::sum);
            }
        }
        if (!counts.isEmpty()) {
            List<Text> items = counts.entrySet().stream()
                    .map(count -> Text.verbatim("%s %s").with(count.getKey(), count.getValue()))
                    .toList();
            lines.add(new Text("室内试验：%s。", "Laboratory results: %s.")
                    .with(Text.list(items))
                    .in(language));
        }
        if (site != null) {
            lines.addAll(new LayerReport(site, language).lines());
        }
        return lines;
    }

    /** Columns that cannot be mapped, and are not read, share one line. */
    private List<String> columns(Survey.Table table) {
        String unread = new Text("（未读取）", "(not read)").in(language);
        List<List<String>> rows = new ArrayList<>();
        List<String> rest = new ArrayList<>();
        for (Column column : table(table).columns) {
            if (column.meaning == null && table.layout() == null) {
                rest.add(column.heading);
            } else {
                String note = column.corrected ? new Text("（已指定）", "(mapped)").in(language) : "";
                rows.add(List.of(
                        "",
                        column.heading.replace('\n', ' '),
                        Objects.requireNonNullElse(column.meaning, unread),
                        column.unit,
                        column.question == null ? note : "? " + column.question));
            }
        }
        List<String> lines = new ArrayList<>(Columns.lines("lllll", rows));
        if (!rest.isEmpty()) {
            lines.add("  " + unread + " " + String.join(" ", rest));
        }
        return lines;
    }

    private static Sample sample(Survey.Sample sample) {
        return new Sample(
                sample.id(),
                sample.hole(),
                sample.depth(),
                sample.bottomDepth(),
                sample.values().get(SoilParameter.WATER_CONTENT),
                sample.values().get(SoilParameter.VOID_RATIO),
                sample.values(),
                sample.repeats(),
                sample.curve(),
                sample.place());
    }

    private Table table(Survey.Table table) {
        return new Table(
                table.file(),
                table.sheet(),
                table.kind().in(language),
                table.rows(),
                table.columns().stream()
                        .map(c -> new Column(
                                c.heading(),
                                c.meaning() == null ? null : c.meaning().in(language),
                                c.unit(),
                                c.corrected(),
                                c.question() == null ? null : c.question().in(language)))
                        .toList());
    }
}
