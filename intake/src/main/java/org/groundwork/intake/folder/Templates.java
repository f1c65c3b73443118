package org.groundwork.intake.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.groundwork.geotech.basis.Analysis;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.basis.PayItem;
import org.groundwork.geotech.basis.RoadClass;
import org.groundwork.geotech.check.Standard;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Language;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.table.Field;

/** The files of a new project folder, and the form that asks for what a design lacks. */
public final class Templates {
    private static final String MARK = "\uFEFF";

    private final Language language;

    public Templates(Language language) {
        this.language = language;
    }

    /** Each file's text by its path. Tables open with a byte-order mark, by which Excel knows UTF-8. */
    public Map<String, String> project(String name, Standards standards) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(ProjectFile.NAME, projectFile(name, standards));
        files.put("README.md", guide());
        files.put(
                "holes.csv",
                table(List.of(headings(
                        Field.HOLE,
                        Field.CHAINAGE,
                        Field.OFFSET,
                        Field.NORTHING,
                        Field.EASTING,
                        Field.LEVEL,
                        Field.HOLE_DEPTH,
                        Field.WATER_DEPTH))));
        files.put(
                "strata.csv",
                table(List.of(headings(Field.HOLE, Field.LAYER, Field.NAME, Field.BOTTOM, Field.DESCRIPTION))));
        files.put("lab.csv", table(List.of(labHeadings(standards))));
        List<String> field = headings(Field.HOLE, Field.DEPTH);
        Stream.of(SoilParameter.VANE_STRENGTH, SoilParameter.CONE_RESISTANCE, SoilParameter.SPT_BLOWS)
                .forEach(parameter -> field.add(heading(parameter.label(), parameter.unit())));
        files.put("field-tests.csv", table(List.of(field)));
        files.put(
                "route.csv",
                table(List.of(headings(
                        Field.CHAINAGE,
                        Field.HOLE,
                        Field.LEVEL,
                        Field.DESIGN_LEVEL,
                        Field.FILL_HEIGHT,
                        Field.WIDTH,
                        Field.SLOPE,
                        Field.NORTHING,
                        Field.EASTING))));
        files.put("structures.csv", table(List.of(headings(Field.NAME, Field.STRUCTURE, Field.FROM, Field.TO))));
        files.put("zones.csv", table(List.of(headings(Field.ZONE, Field.FROM, Field.TO))));
        files.put(
                "foundations.csv",
                table(List.of(headings(
                        Field.NAME,
                        Field.FOUNDATION,
                        Field.CHAINAGE,
                        Field.BASE_WIDTH,
                        Field.BASE_LENGTH,
                        Field.EMBEDMENT,
                        Field.PRESSURE,
                        Field.DESIGN_PRESSURE,
                        Field.ADDED_PRESSURE,
                        Field.WALL_HEIGHT,
                        Field.ALLOWABLE_SETTLEMENT))));
        files.put(
                EntryFile.LAYERS.path(),
                table(List.of(headings(
                        Field.LAYER,
                        Field.NAME,
                        Field.SOIL_KIND,
                        Field.SOFT,
                        Field.STRATA,
                        Field.HOLE,
                        Field.TOP,
                        Field.BOTTOM))));
        files.put(EntryFile.PARAMETERS.path(), parameterForm(List.of()));
        files.put(
                EntryFile.HOLES.path(),
                table(List.of(headings(Field.HOLE, Field.USED, Field.CHAINAGE, Field.OFFSET, Field.WATER_DEPTH))));
        files.put(EntryFile.FACTORS.path(), factors(standards));
        files.put(EntryFile.PRICES.path(), prices());
        files.put(
                EntryFile.COLUMNS.path(),
                table(List.of(headings(Field.HEADING, Field.MEANING, Field.UNIT, Field.FILE))));
        List<String> edits = headings(Field.ACTION, Field.CHAINAGE, Field.TO, Field.METHOD);
        Arrays.stream(Dimension.values())
                .forEach(size -> edits.add(heading(size.label(), size.unit().equals("m") ? "m" : "")));
        files.put(EntryFile.SECTIONS.path(), table(List.of(edits)));
        return files;
    }

    /** The table of parameters, with an empty value for each that is missing. */
    public String parameterForm(List<MissingInput> missing) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(headings(Field.LAYER, Field.ITEM, Field.VALUE, Field.UNIT, Field.SOURCE));
        rows.get(0).set(1, say("参数", "parameter"));
        for (MissingInput input : missing) {
            SoilParameter parameter = input.parameter();
            if (input.layer() != null && parameter != null) {
                rows.add(List.of(safe(input.layer()), parameter.label().in(language), "", parameter.unit(), ""));
            }
        }
        return table(rows.stream().distinct().toList());
    }

    /** A code that a spreadsheet takes neither for a date, as it would 2-1, nor for a formula. */
    private static String safe(String code) {
        Matcher numbered = Pattern.compile("([1-9]|1\\d|20)-(\\d.*)").matcher(code);
        if (numbered.matches()) {
            return (char) ('①' + Integer.parseInt(numbered.group(1)) - 1) + numbered.group(2);
        }
        return code.matches("(?s)[-=+@].*") ? "'" + code : code;
    }

    private String projectFile(String name, Standards standards) {
        return String.join(
                "\n",
                "name = " + name.replaceAll("\\s+", " "),
                "institute =",
                "",
                "# " + Standards.choices(true).in(language),
                "standard = " + Standards.key(standards.governing()),
                "",
                "# " + Standards.choices(false).in(language),
                ("additions = "
                                + standards.additions().stream()
                                        .map(Standards::key)
                                        .collect(Collectors.joining(", ")))
                        .strip(),
                "",
                choices("stage", DesignStage.PRELIMINARY, DesignStage::label),
                choices("road_class", RoadClass.EXPRESSWAY, RoadClass::label),
                choices("stability", Analysis.DEFAULT.stability(), ProjectFile::key),
                choices("settlement", Analysis.DEFAULT.settlement(), ProjectFile::key),
                choices("consolidation", Analysis.DEFAULT.consolidation(), ProjectFile::key),
                choices("staging", Analysis.DEFAULT.staging(), ProjectFile::key));
    }

    private <E extends Enum<E>> String choices(String key, E usual, Function<E, Text> label) {
        Text all = Text.list(Arrays.stream(usual.getDeclaringClass().getEnumConstants())
                .map(label)
                .toList());
        return "# " + all.in(language) + "\n" + key + " = " + label.apply(usual).in(language) + "\n";
    }

    private String guide() {
        String resource = "guide_" + language.name().toLowerCase(Locale.ROOT) + ".md";
        try (var stream = Objects.requireNonNull(Templates.class.getResourceAsStream(resource), resource)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> labHeadings(Standards standards) {
        List<String> headings = headings(Field.HOLE, Field.SAMPLE, Field.DEPTH);
        Set<SoilParameter> tested = EnumSet.range(SoilParameter.UNIT_WEIGHT, SoilParameter.EFFECTIVE_FRICTION);
        tested.add(SoilParameter.SENSITIVITY);
        if (standards.governing() == Standard.NINGXIA) {
            tested.addAll(List.of(
                    SoilParameter.COLLAPSE, SoilParameter.SELF_WEIGHT_COLLAPSE, SoilParameter.MAX_DRY_UNIT_WEIGHT));
        }
        for (SoilParameter parameter : tested) {
            headings.add(heading(parameter.label(), parameter.unit()));
        }
        IntStream.of(50, 100, 200, 400, 800)
                .forEach(pressure -> headings.add(heading(SoilParameter.VOID_RATIO.label(), pressure + "kPa")));
        return headings;
    }

    private String factors(Standards standards) {
        DesignBasis basis = DesignBasis.of(RoadClass.EXPRESSWAY)
                .under(standards.governing(), standards.additions().toArray(Standard[]::new));
        List<List<String>> rows = new ArrayList<>();
        rows.add(headings(Field.ITEM, Field.VALUE, Field.UNIT));
        rows.get(0).addAll(List.of(say("缺省值", "default"), say("范围", "range"), say("条文", "clause")));
        for (Factor factor : Factor.values()) {
            if (!factor.appliesTo(basis)) {
                continue;
            }
            Double preset = factor.preset();
            rows.add(List.of(
                    factor.label().in(language),
                    "",
                    factor.unit(),
                    preset == null ? "" : Numbers.shown(preset),
                    new Text("%s～%s", "%s to %s")
                            .with(factor.least(), factor.most())
                            .in(language),
                    factor.clause()));
        }
        return table(rows);
    }

    private String prices() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(headings(Field.ITEM));
        rows.get(0).addAll(List.of(say("单价(元)", "price (yuan)"), say("单位", "unit"), say("占位单价", "placeholder")));
        for (PayItem item : PayItem.values()) {
            rows.add(List.of(item.label().in(language), "", item.unit(), Numbers.shown(item.placeholderPrice())));
        }
        return table(rows);
    }

    private List<String> headings(Field... fields) {
        return Arrays.stream(fields)
                .map(field -> field.heading().in(language))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private String heading(Text label, String unit) {
        return label.in(language) + (unit.isEmpty() ? "" : say("(", " (") + unit + ")");
    }

    private String say(String zh, String en) {
        return new Text(zh, en).in(language);
    }

    /** With plain digits for ² and ³, which do not survive being saved in GBK. */
    private static String table(List<List<String>> rows) {
        return rows.stream()
                .map(row -> CSVFormat.DEFAULT.format(row.toArray()) + "\r\n")
                .collect(Collectors.joining("", MARK, ""))
                .replace('²', '2')
                .replace('³', '3');
    }
}
