package org.groundwork.intake.ground;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.ParameterValue;
import org.groundwork.geotech.ground.Softness;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.Site;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Row;
import org.jspecify.annotations.Nullable;

/** All that the survey says of one layer, and the layer that follows from it and the engineer's entries. */
final class LayerEvidence {
    private final String code;
    private final List<Grouping.Piece> pieces = new ArrayList<>();
    private final List<Survey.Sample> samples = new ArrayList<>();
    private final Map<SoilParameter, List<Survey.FieldTest>> inSitu = new EnumMap<>(SoilParameter.class);
    private final List<Site.LeftOut> leftOut = new ArrayList<>();

    /** One result, of a sample or, without one, of a field test. */
    private record Result(String hole, @Nullable String sample, double depth, double value, Place place) {
        static Result of(Survey.Sample sample, SoilParameter parameter) {
            return new Result(
                    sample.hole(),
                    sample.id(),
                    sample.testDepth(),
                    Objects.requireNonNull(sample.values().get(parameter)),
                    sample.place());
        }
    }

    LayerEvidence(String code) {
        this.code = code;
    }

    void add(Grouping.Piece piece) {
        pieces.add(piece);
    }

    void add(Survey.Sample sample) {
        samples.add(sample);
    }

    void add(Survey.FieldTest test) {
        inSitu.computeIfAbsent(test.parameter(), p -> new ArrayList<>()).add(test);
    }

    /** The results that {@link #layer} did not count. */
    List<Site.LeftOut> leftOut() {
        return leftOut;
    }

    private void leaveOut(Result result, SoilParameter parameter, Text reason) {
        leftOut.add(new Site.LeftOut(
                code, result.hole, result.sample, result.depth, parameter, result.value, reason, result.place));
    }

    private ParameterValue value(SoilParameter parameter, List<Result> tests, List<Text> remarks) {
        List<Double> outliers = new ArrayList<>();
        ParameterValue value =
                DesignValues.of(parameter, tests.stream().map(Result::value).toList(), remarks, outliers);
        for (Result test : tests) {
            if (outliers.remove(Double.valueOf(test.value))) {
                leaveOut(test, parameter, new Text("按 Grubbs 准则（5 %）为异常值", "an outlier by Grubbs's test, at 5 %"));
            }
        }
        return value;
    }

    /** The mean depth of its top. */
    double depth() {
        return pieces.stream().collect(Collectors.averagingDouble(Grouping.Piece::top));
    }

    Layer layer(ProjectSettings.@Nullable LayerEntry entry, Findings findings) {
        Map<SoilParameter, ParameterValue> parameters = new EnumMap<>(SoilParameter.class);
        for (SoilParameter parameter : SoilParameter.values()) {
            List<Text> remarks = new ArrayList<>();
            List<Result> tests = tests(parameter, remarks);
            if (!tests.isEmpty()) {
                parameters.put(parameter, value(parameter, tests, remarks));
            }
        }
        CompressionCurve curve = MeanCurve.of(samples.stream()
                .map(Survey.Sample::curve)
                .filter(Objects::nonNull)
                .toList());
        String surveyed = commonestName();
        String name = entry == null || entry.name() == null || entry.name().isBlank() ? surveyed : entry.name();
        if (entry != null) {
            entry.parameters().forEach((parameter, entered) -> enter(parameters, parameter, entered, findings));
            if (curve != null
                    && (entry.parameters().containsKey(SoilParameter.COMPRESSION_MODULUS)
                            || entry.parameters().containsKey(SoilParameter.COMPRESSION_INDEX))) {
                curve = null;
                findings.warn(
                        null,
                        "第 %s 层已填写压缩模量或压缩指数，不再采用试验的 e–p 曲线",
                        "layer %s has an entered Es or Cc, so its tested e–p curve is set aside",
                        code);
            }
        }
        SoilKind kind = entry != null && entry.kind() != null ? entry.kind() : kind(name, surveyed, findings);
        Softness softness = SoftSoil.identify(kind, parameters);
        if (entry != null && entry.soft() != null) {
            boolean against = softness.soft() != null && !softness.soft().equals(entry.soft());
            Text reason = against
                    ? new Text("由设计人员判定，与表 1 不同（%s）", "decided by the engineer, against Table 1 (%s)")
                            .with(softness.reason())
                    : new Text("由设计人员判定", "decided by the engineer");
            softness = new Softness(entry.soft(), reason);
        }
        List<String> strata =
                pieces.stream().map(piece -> piece.stratum().layer()).distinct().toList();
        return new Layer(code, name, strata, kind, softness, parameters, curve);
    }

    /** Tests of different kinds are not pooled: field tests come before the laboratory, triaxial before shear box. */
    private List<Result> tests(SoilParameter parameter, List<Text> remarks) {
        List<Survey.Sample> tested = samples.stream()
                .filter(sample -> sample.values().containsKey(parameter))
                .toList();
        List<Survey.FieldTest> field = inSitu.get(parameter);
        if (field != null) {
            if (!tested.isEmpty()) {
                remarks.add(new Text("取原位测试值，未计 %s 个室内值", "from field tests; %s from the laboratory are not counted")
                        .with(tested.size()));
            }
            tested.forEach(sample -> leaveOut(
                    Result.of(sample, parameter),
                    parameter,
                    new Text("该层取原位测试值", "the layer's field tests come first")));
            return field.stream()
                    .map(test -> new Result(test.hole(), null, test.depth(), test.value(), test.place()))
                    .toList();
        }
        boolean effective =
                parameter == SoilParameter.EFFECTIVE_COHESION || parameter == SoilParameter.EFFECTIVE_FRICTION;
        if (effective && tested.stream().anyMatch(Survey.Sample::shearBox)) {
            List<Survey.Sample> triaxial =
                    tested.stream().filter(sample -> !sample.shearBox()).toList();
            remarks.add(
                    triaxial.isEmpty()
                            ? new Text("取直剪盒试验值，试样可能经重塑", "from shear box tests, whose specimens may be remoulded")
                            : new Text("取三轴试验值，未计直剪盒试验", "from triaxial tests; shear box tests are not counted"));
            if (!triaxial.isEmpty()) {
                tested.stream()
                        .filter(Survey.Sample::shearBox)
                        .forEach(sample -> leaveOut(
                                Result.of(sample, parameter),
                                parameter,
                                new Text("该层取三轴试验值", "the layer's triaxial tests come first")));
                tested = triaxial;
            }
        }
        return tested.stream().map(sample -> Result.of(sample, parameter)).toList();
    }

    private void enter(
            Map<SoilParameter, ParameterValue> parameters,
            SoilParameter parameter,
            ProjectSettings.Entered entered,
            Findings findings) {
        double value = entered.value();
        if (!(value >= parameter.least() && value <= parameter.most())) {
            Text cause =
                    Row.outOfRange(parameter.label(), value, parameter.least(), parameter.most(), parameter.unit());
            findings.error(null, "第 %s 层：%s", "layer %s: %s", code, cause);
            return;
        }
        ParameterValue tested = parameters.get(parameter);
        String source = entered.source();
        parameters.put(
                parameter,
                new ParameterValue(
                        value,
                        ParameterValue.Origin.ENTERED,
                        tested == null ? null : tested.statistics(),
                        source == null || source.isBlank() ? null : Text.verbatim(source)));
    }

    /** The name that most of its thickness bears. */
    private String commonestName() {
        Map<String, Double> thickness = new LinkedHashMap<>();
        pieces.stream()
                .filter(piece -> !piece.stratum().name().isEmpty())
                .forEach(piece -> thickness.merge(piece.stratum().name(), piece.bottom() - piece.top(), Double::sum));
        return thickness.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(code);
    }

    /** One code for soils of different kinds is probably a slip of the pen, so the stratum is pointed out. */
    private SoilKind kind(String name, String surveyed, Findings findings) {
        SoilKind named = SoilNames.kind(name);
        SoilKind kind = named == SoilKind.UNKNOWN ? SoilNames.kind(surveyed) : named;
        Set<String> seen = new HashSet<>(List.of("", surveyed));
        for (Grouping.Piece piece : pieces) {
            Survey.Stratum stratum = piece.stratum();
            if (stratum.layer().equals(code) && seen.add(stratum.name()) && SoilNames.kind(stratum.name()) != kind) {
                findings.warn(
                        stratum.place(),
                        "此处第 %s 层名为“%s”，与该层的“%s”不是一类土",
                        "here layer %s is named \"%s\", which is another kind of soil than its \"%s\"",
                        code,
                        Spelling.quote(stratum.name()),
                        Spelling.quote(name));
            }
        }
        return kind;
    }
}
