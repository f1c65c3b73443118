package org.groundwork.intake.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.ColumnMapping;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** The column mappings that bear on one file. */
public final class Corrections {
    static final Corrections NONE = new Corrections("", List.of());

    private static final int LONGEST = 300;
    private static final Pattern IGNORE = Pattern.compile("ignored?|notread|不读取?|忽略");
    private static final Pattern UNIT_START = Pattern.compile("[\\s(（\\[/,_\\p{IsHan}]");
    private static final Set<Field> NOT_OFFERED =
            EnumSet.of(Field.WATER, Field.SOIL_PARAMETER, Field.CURVE_POINT, Field.REMARK);

    private final String file;
    private final Map<List<String>, ColumnMapping> mappings = new HashMap<>();

    /** The mappings must have passed {@link #check}. */
    public Corrections(String file, List<ColumnMapping> mappings) {
        this.file = Spelling.key(file.replaceFirst("(?s).*[/\\\\]", ""));
        for (ColumnMapping mapping : mappings) {
            this.mappings.put(
                    List.of(Spelling.key(Objects.toString(mapping.table(), "")), Spelling.key(mapping.heading())),
                    mapping);
        }
    }

    public static List<ColumnMapping.Meaning> meanings() {
        List<Term> terms = new ArrayList<>();
        TableKind.surveyedFields().stream()
                .filter(field -> !NOT_OFFERED.contains(field))
                .forEach(field -> terms.add(Term.of(field)));
        Arrays.stream(SoilParameter.values()).forEach(parameter -> terms.add(Term.of(parameter)));
        DoubleStream.of(12.5, 25, 50, 100, 150, 200, 300, 400, 600, 800, 1600, 3200)
                .forEach(pressure -> terms.add(new Term(Field.CURVE_POINT, null, pressure, null)));
        return Stream.concat(
                        Stream.of(new ColumnMapping.Meaning(
                                ColumnMapping.IGNORE, new Text("不读取", "do not read"), List.of())),
                        terms.stream()
                                .map(term -> new ColumnMapping.Meaning(
                                        term.id(), term.label(), term.measure().offered())))
                .toList();
    }

    public static void check(ColumnMapping mapping) {
        if (mapping.heading().isBlank()
                || Stream.of(mapping.table(), mapping.heading(), mapping.meaning(), mapping.unit())
                        .anyMatch(text -> text != null && text.length() > LONGEST)) {
            throw new InputException(
                    "列的对应关系须有表头，且各项不超过 %s 个字",
                    "a column mapping needs a heading, and no part over %s characters", LONGEST);
        }
        Column column = column(0, mapping.heading(), mapping);
        if (column.factor() == null && mapping.unit() != null && !mapping.unit().isBlank()) {
            throw new InputException(
                    "单位“%s”不适用于%s",
                    "the unit \"%s\" does not fit the %s",
                    Spelling.quote(mapping.unit()),
                    column.term().label());
        }
    }

    /** By the narrowest mapping that there is for this heading; null without one. */
    @Nullable
    Column find(int index, String heading, String layout) {
        if (mappings.isEmpty()) {
            return null;
        }
        String key = Spelling.key(heading);
        return Stream.of(layout, file, "")
                .map(table -> mappings.get(List.of(table, key)))
                .filter(Objects::nonNull)
                .findFirst()
                .map(mapping -> column(index, heading, mapping))
                .orElse(null);
    }

    private static Column column(int index, String heading, ColumnMapping mapping) {
        if (IGNORE.matcher(Spelling.key(mapping.meaning())).matches()) {
            return new Column(index, heading, Term.of(Field.REMARK), Measure.TEXT, "", 1.0, true);
        }
        Term term = byId(mapping.meaning());
        Column named =
                term == null ? new Vocabulary(TableKind.surveyedFields()).recognise(index, mapping.meaning()) : null;
        term = named == null ? term : named.term();
        if (term == null) {
            throw new InputException(
                    "不认识列的含义“%s”：请填写 docs/input.md 中的表头，或“不读取”",
                    "the meaning \"%s\" is not known: write a heading from docs/input.md, or \"ignore\"",
                    Spelling.quote(mapping.meaning()));
        }
        Measure measure = named == null ? term.measure() : named.measure();
        String unit = Objects.toString(mapping.unit(), "").strip();
        if (unit.isEmpty()) {
            unit = named != null && !named.unit().isEmpty() ? named.unit() : unitIn(heading);
        }
        measure = measure.reading(unit);
        return new Column(
                index,
                heading,
                term,
                measure,
                unit,
                measure == Measure.TEXT ? Double.valueOf(1) : measure.factor(unit),
                true);
    }

    private static @Nullable Term byId(String id) {
        return Stream.concat(
                        TableKind.surveyedFields().stream()
                                .filter(field -> !NOT_OFFERED.contains(field))
                                .map(Term::of),
                        Arrays.stream(SoilParameter.values()).map(Term::of))
                .filter(term -> term.id().equals(id))
                .findFirst()
                .orElse(null);
    }

    /** The longest ending of a heading that is a unit, with any power of ten that stands before it. */
    private static String unitIn(String heading) {
        String plain = heading.replaceFirst(" #\\d+$", "");
        int exponent = Measure.Scaled.of(plain).exponent();
        String power = exponent == 0 ? "" : "1e" + exponent + " ";
        Matcher start = UNIT_START.matcher(plain);
        while (start.find()) {
            String ending = Measure.Scaled.of(plain.substring(start.end())).words();
            if (Measure.isUnit(ending)) {
                return power + ending;
            }
        }
        return power.strip();
    }
}
