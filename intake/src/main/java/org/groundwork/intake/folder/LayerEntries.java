package org.groundwork.intake.folder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.SoilKind;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.sheet.Origins;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.survey.LayerCodes;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Measure;
import org.groundwork.intake.table.ParameterNames;
import org.groundwork.intake.table.Row;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of the tables of layers and of parameters, in which a layer may have any number. */
final class LayerEntries {
    private static final Map<SoilKind, List<String>> KINDS = Map.of(
            SoilKind.CLAY, List.of("黏性土", "clay", "黏土"),
            SoilKind.SILT, List.of("粉土", "silt"),
            SoilKind.ORGANIC, List.of("有机质土", "organic", "泥炭", "peat"),
            SoilKind.SAND, List.of("砂土", "sand"),
            SoilKind.GRAVEL, List.of("碎石土", "gravel"),
            SoilKind.FILL, List.of("填土", "fill"),
            SoilKind.ROCK, List.of("岩石", "rock"));
    private static final Pattern LIST = Pattern.compile("[、;；,，\\s]+");

    private final Map<String, Draft> layers = new LinkedHashMap<>();

    private final Origins origins;

    LayerEntries(Origins origins) {
        this.origins = origins;
    }

    private static final class Draft {
        private final String code;
        private final List<String> strata = new ArrayList<>();
        private final List<ProjectSettings.Interval> intervals = new ArrayList<>();
        private final Map<SoilParameter, ProjectSettings.Entered> parameters = new EnumMap<>(SoilParameter.class);
        private @Nullable String name;
        private @Nullable SoilKind kind;
        private @Nullable Boolean soft;

        private Draft(String code) {
            this.code = code;
        }
    }

    List<ProjectSettings.LayerEntry> all() {
        List<ProjectSettings.LayerEntry> all = new ArrayList<>();
        layers.forEach((code, layer) -> all.add(new ProjectSettings.LayerEntry(
                code, layer.name, layer.kind, layer.soft, layer.strata, layer.intervals, layer.parameters)));
        return all;
    }

    void readLayer(Row row) {
        Draft layer = layer(row);
        layer.name = agreed(row, Field.NAME, layer.name, row.text(Field.NAME));
        layer.kind = agreed(row, Field.SOIL_KIND, layer.kind, row.choice(Field.SOIL_KIND, KINDS));
        layer.soft = agreed(row, Field.SOFT, layer.soft, row.choice(Field.SOFT, Entries.YES_OR_NO));
        String strata = row.text(Field.STRATA);
        if (strata != null) {
            // Codes that are names hold spaces, so a space separates only where nothing else does.
            String[] codes = strata.matches(".*[、;；,，].*") ? strata.split("[、;；,，]+", -1) : LIST.split(strata, -1);
            Arrays.stream(codes)
                    .filter(code -> !code.isBlank())
                    .map(code -> LayerCodes.read(row, Field.STRATA, code.strip()))
                    .forEach(code -> {
                        layer.strata.add(code);
                        origins.put(row.place(), Origins.Of.STRATUM, layer.code, code);
                    });
        }
        if (Stream.of(Field.HOLE, Field.TOP, Field.BOTTOM).anyMatch(field -> row.text(field) != null)) {
            row.require(Field.HOLE, Field.TOP, Field.BOTTOM);
            Double from = row.depth(Field.TOP);
            Double to = row.number(Field.BOTTOM, from == null ? 0 : from, 1000);
            if (from != null && to != null) {
                ProjectSettings.Interval interval = new ProjectSettings.Interval(row.raw(Field.HOLE), from, to);
                layer.intervals.add(interval);
                origins.put(row.place(), Origins.Of.INTERVAL, layer.code, interval);
            }
        }
    }

    void readParameter(Row row) {
        SoilParameter parameter = ParameterNames.find(row.raw(Field.ITEM));
        if (parameter == null) {
            row.error(
                    Field.ITEM,
                    "不认识参数“%s”：名称见 docs/input.md",
                    "the parameter \"%s\" is not known: docs/input.md lists the names",
                    Spelling.quote(row.raw(Field.ITEM)));
            return;
        }
        Double written = row.number(Field.VALUE, -1e12, 1e12);
        if (written == null) {
            return;
        }
        String unit = Objects.requireNonNullElse(row.text(Field.UNIT), "");
        Measure measure = Measure.of(parameter).reading(unit);
        // Excel's Chinese CSV has no ² or ³, and writes a question mark for them.
        Double factor = measure.factor(unit.equals(parameter.unit().replaceAll("[²³]", "?")) ? parameter.unit() : unit);

        if (factor == null) {
            row.error(
                    Field.UNIT,
                    "%s的单位未注明或不适用：可用 %s",
                    "the unit of the %s is not stated, or does not fit: use %s",
                    parameter.label(),
                    parameter.unit().isEmpty() ? "-" : parameter.unit());
            return;
        }
        double value = Measure.convert(written, factor);
        if (value < parameter.least() || value > parameter.most()) {
            row.error(
                    Field.VALUE,
                    Row.outOfRange(parameter.label(), value, parameter.least(), parameter.most(), parameter.unit()));
        }
        ProjectSettings.Entered entered = new ProjectSettings.Entered(value, row.text(Field.SOURCE));
        Entries.once(row, Field.ITEM, layer(row).parameters.put(parameter, entered));
    }

    private Draft layer(Row row) {
        row.require(Field.LAYER);
        String code = LayerCodes.read(row, Field.LAYER, row.raw(Field.LAYER));
        origins.put(row.place(), Origins.Of.LAYER, code);
        return layers.computeIfAbsent(code, Draft::new);
    }

    private static <T> @Nullable T agreed(Row row, Field field, @Nullable T earlier, @Nullable T here) {
        if (earlier != null && here != null && !earlier.equals(here)) {
            row.error(field, "与该层前面填写的%s不同", "the layer has another %s above", field.label());
        }
        return earlier != null ? earlier : here;
    }
}
