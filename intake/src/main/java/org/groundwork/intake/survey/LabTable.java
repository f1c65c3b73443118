package org.groundwork.intake.survey;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Column;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Row;
import org.groundwork.intake.table.ShearTest;
import org.groundwork.intake.table.Table;
import org.jspecify.annotations.Nullable;

/** Reads a table of laboratory results (土工试验成果表), a sample to a row. */
final class LabTable {
    /** Of consolidation coefficients under several pressures, that nearest to this one, in kPa, is taken. */
    static final double USUAL_PRESSURE = 150;

    private static final Pattern NUMBERED = Pattern.compile("(.*?[^-])-{1,2}[A-Za-z]?\\d{1,3}");
    private static final double FRACTION = 2;
    /** Collapse coefficients are reported to three decimals. */
    private static final double COLLAPSE_TOLERANCE = 0.0011;

    private final Table table;
    private final Contents contents;
    private final List<Column> results;
    private final List<Column> curve;
    private @Nullable String lastHole;
    private boolean idsNameHoles;

    LabTable(Table table, Contents contents) {
        this.table = table;
        this.contents = contents;
        this.results = table.columns(Field.SOIL_PARAMETER).stream()
                .sorted(Comparator.comparingDouble(column -> Math.abs(pressure(column) - USUAL_PRESSURE)))
                .toList();
        this.curve = table.columns(Field.CURVE_POINT).stream()
                .sorted(Comparator.comparingDouble(LabTable::pressure))
                .toList();
        if (!table.has(Field.SHEAR_METHOD)) {
            for (Field field : List.of(Field.COHESION, Field.FRICTION)) {
                table.columns(field)
                        .forEach(
                                column -> table.refuse(
                                        column,
                                        "未说明是哪种剪切试验：请在表头加上快剪、固快、UU 或 CU，或增加“试验方法”列",
                                        "the kind of shear test is not stated: put quick, consolidated quick, UU or CU in the heading, or add a \"shear test\" column"));
            }
        }
        results.forEach(this::refuseFractions);
    }

    private static double pressure(Column column) {
        return Objects.requireNonNullElse(column.term().pressure(), USUAL_PRESSURE);
    }

    /** A water content of 0.486 under a heading without a unit is surely 48.6 %, but is not taken for it. */
    private void refuseFractions(Column column) {
        if (column.term().parameter() != SoilParameter.WATER_CONTENT
                || !column.unit().isEmpty()) {
            return;
        }
        List<Double> values = table.rows().stream()
                .map(row -> Numerals.DECIMAL_POINT.parse(row.raw(column)))
                .filter(Objects::nonNull)
                .toList();
        if (!values.isEmpty() && values.stream().allMatch(value -> value < FRACTION)) {
            table.refuse(column, "数值像是小数而非百分数：请按 %% 填写", "the values look like fractions: give them in %%");
        }
    }

    void read(Row row) {
        String id = row.text(Field.SAMPLE) != null ? row.text(Field.SAMPLE) : row.text(Field.LAB_NUMBER);
        String hole = hole(row, id);
        Field depthField = table.has(Field.DEPTH) ? Field.DEPTH : Field.TOP;
        row.require(depthField);
        Row.Depths depths = row.depths(depthField);
        if (depths != null && depths.bottom() == null) {
            depths = new Row.Depths(depths.top(), row.number(Field.BOTTOM, depths.top(), 1000));
        }
        Map<SoilParameter, Double> values = results(row);
        shear(row, values);
        collapse(row, Field.LOADED_HEIGHT, Field.SOAKED_HEIGHT, SoilParameter.COLLAPSE, values);
        collapse(
                row,
                Field.OVERBURDEN_HEIGHT,
                Field.OVERBURDEN_SOAKED_HEIGHT,
                SoilParameter.SELF_WEIGHT_COLLAPSE,
                values);
        CompressionCurve tested = curve(row, values.get(SoilParameter.VOID_RATIO));
        if (hole != null && depths != null && !row.failed()) {
            contents.samples.add(new Survey.Sample(
                    id == null ? hole + "@" + Numbers.shown(depths.top()) : id,
                    hole,
                    depths.top(),
                    depths.bottom(),
                    depths.middle(),
                    Collections.unmodifiableMap(values),
                    Map.of(),
                    false,
                    tested,
                    row.place()));
        }
    }

    /** Without a hole on the row: the one within the sample's id where ids are made so, else the one above. */
    private @Nullable String hole(Row row, @Nullable String id) {
        Matcher numbered = NUMBERED.matcher(id == null ? "" : Normalizer.normalize(id, Normalizer.Form.NFKC));
        String inId = numbered.matches() ? numbered.group(1) : null;
        String named = row.text(Field.HOLE);
        if (named != null) {
            lastHole = named;
            idsNameHoles = inId != null && Spelling.key(inId).equals(Spelling.key(named));
            return named;
        }
        String hole = inId != null && (idsNameHoles || lastHole == null) ? inId : lastHole;
        if (hole == null) {
            row.error(
                    table.has(Field.HOLE) ? Field.HOLE : Field.SAMPLE,
                    "缺少孔号，土样编号中也没有（如 ZK3-1）",
                    "the hole is missing, and is not in the sample's id as in ZK3-1");
        }
        return hole;
    }

    private Map<SoilParameter, Double> results(Row row) {
        Map<SoilParameter, Double> values = new EnumMap<>(SoilParameter.class);
        Map<SoilParameter, Double> distances = new EnumMap<>(SoilParameter.class);
        for (Column column : results) {
            SoilParameter parameter = Objects.requireNonNull(column.term().parameter());
            Double value = row.result(column, parameter);
            double distance = Math.abs(pressure(column) - USUAL_PRESSURE);
            if (value != null && distances.computeIfAbsent(parameter, first -> distance) >= distance) {
                values.merge(parameter, value, Math::min);
            }
        }
        return values;
    }

    private void shear(Row row, Map<SoilParameter, Double> values) {
        Double cohesion = row.result(Field.COHESION, SoilParameter.QUICK_COHESION);
        Double friction = row.result(Field.FRICTION, SoilParameter.QUICK_FRICTION);
        if (!table.has(Field.SHEAR_METHOD) || (cohesion == null && friction == null)) {
            return;
        }
        ShearTest test = ShearTest.find(row.raw(Field.SHEAR_METHOD));
        if (test == null) {
            row.error(
                    Field.SHEAR_METHOD,
                    "剪切试验方法“%s”无法识别：可填快剪（q）、固快（cq）、UU、CU 或 CD",
                    "the shear test \"%s\" is not known: write q (quick), cq (consolidated quick), UU, CU or CD",
                    Spelling.quote(row.raw(Field.SHEAR_METHOD)));
            return;
        }
        if (cohesion != null) {
            values.put(test.cohesion(), cohesion);
        }
        if (friction != null) {
            values.put(test.friction(), friction);
        }
    }

    /** Ningxia equations 1 and 2: what soaking takes off the loaded height, over the original height. */
    private static void collapse(
            Row row, Field loaded, Field soaked, SoilParameter parameter, Map<SoilParameter, Double> values) {
        if (row.text(loaded) == null && row.text(soaked) == null) {
            return;
        }
        row.require(Field.SPECIMEN_HEIGHT, loaded, soaked);
        Double original = row.number(Field.SPECIMEN_HEIGHT, 5, 200);
        Double before = original == null ? null : row.number(loaded, 1, original);
        Double after = before == null ? null : row.number(soaked, 1, before);
        if (original == null || before == null || after == null) {
            return;
        }
        double coefficient = Math.round((before - after) / original * 1e9) / 1e9;
        Double stated = values.putIfAbsent(parameter, coefficient);
        if (coefficient > parameter.most()) {
            row.error(soaked, Row.outOfRange(parameter.label(), coefficient, parameter.least(), parameter.most(), ""));
        } else if (stated != null && Math.abs(stated - coefficient) > COLLAPSE_TOLERANCE) {
            row.error(
                    soaked,
                    "由试样高度算得%s为 %s，与表中的 %s 不符",
                    "the heights give a %s of %s, not the %s that is stated",
                    parameter.label(),
                    coefficient,
                    stated);
        }
    }

    /** The natural void ratio is the curve's point at no pressure. */
    private @Nullable CompressionCurve curve(Row row, @Nullable Double natural) {
        List<CompressionCurve.Reading> readings = new ArrayList<>();
        for (Column column : curve) {
            Double ratio = row.number(column, SoilParameter.VOID_RATIO.least(), SoilParameter.VOID_RATIO.most());
            if (ratio == null) {
                continue;
            }
            if (readings.isEmpty() && natural != null && pressure(column) > 0) {
                readings.add(new CompressionCurve.Reading(0, natural));
            }
            if (!readings.isEmpty() && ratio > readings.get(readings.size() - 1).voidRatio()) {
                row.error(
                        column,
                        new Text("孔隙比 %s 大于前一级压力下的值", "the void ratio %s is above that under the pressure before")
                                .with(ratio));
                return null;
            }
            readings.add(new CompressionCurve.Reading(pressure(column), ratio));
        }
        return readings.size() < 2 ? null : new CompressionCurve(readings);
    }
}
