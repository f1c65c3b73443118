package org.groundwork.infra.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Intake;
import org.groundwork.intake.Place;
import org.groundwork.intake.Problem;
import org.groundwork.intake.SourceFile;
import org.groundwork.intake.Survey;
import org.jspecify.annotations.Nullable;

/** What the importer reads in some files, for a person or for a script. */
public final class SurveyReport {
    private final Survey survey;
    private final Language language;

    /** The JSON of {@code survey --json}, a public contract: keys may be added, and none renamed. */
    public record Json(
            List<Survey.Borehole> holes,
            List<Survey.Stratum> strata,
            List<Sample> samples,
            List<Survey.FieldTest> fieldTests,
            List<Survey.WaterLevel> waterLevels,
            List<Table> tables,
            List<Finding> problems) {}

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
    public record Column(String heading, @Nullable String meaning, String unit) {}

    /** A problem, in one language. */
    public record Finding(
            Problem.Severity severity,
            @Nullable String file,
            @Nullable String sheet,
            @Nullable Integer row,
            @Nullable String column,
            String message) {}

    public SurveyReport(List<Path> paths, Language language) {
        List<SourceFile> files = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Path path : paths) {
            try {
                files.add(SourceFile.read(path, path.toString()));
            } catch (IOException e) {
                problems.add(new Problem(Problem.Severity.ERROR, path.toString(), null, null, null, unreadable(path)));
            }
        }
        Survey read = Intake.read(files);
        problems.addAll(read.problems());
        this.survey = new Survey(
                read.holes(),
                read.strata(),
                read.samples(),
                read.fieldTests(),
                read.waterLevels(),
                read.tables(),
                problems);
        this.language = language;
    }

    private static Text unreadable(Path path) {
        if (Files.isDirectory(path)) {
            return new Text("这是文件夹：请列出其中的文件", "this is a folder: name the files in it");
        }
        return Files.exists(path)
                ? new Text("文件无法读取", "the file cannot be read")
                : new Text("文件不存在", "there is no such file");
    }

    public boolean refused() {
        return survey.refused();
    }

    public List<Problem> problems() {
        return survey.problems();
    }

    public Json json() {
        return new Json(
                survey.holes(),
                survey.strata(),
                survey.samples().stream().map(SurveyReport::sample).toList(),
                survey.fieldTests(),
                survey.waterLevels(),
                survey.tables().stream().map(this::table).toList(),
                survey.problems().stream()
                        .map(p -> new Finding(
                                p.severity(),
                                p.file(),
                                p.sheet(),
                                p.row(),
                                p.column(),
                                p.message().in(language)))
                        .toList());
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
            lines.addAll(Columns.lines(
                    "llll",
                    table(table).columns.stream()
                            .map(column -> List.of(
                                    "",
                                    column.heading.replace('\n', ' '),
                                    Objects.requireNonNullElse(
                                            column.meaning, new Text("（未读取）", "(not read)").in(language)),
                                    column.unit))
                            .toList()));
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
                                c.unit()))
                        .toList());
    }
}
