package org.groundwork.intake.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** Recognises one heading: a name, then perhaps a symbol, a power of ten and a unit. */
final class Vocabulary {
    private static final int LONGEST = 100;
    private static final List<String> UNITS = Measure.spellings();
    private static final Pattern GROUP = Pattern.compile(
            "^(剪切试验|抗剪强度|压缩试验|固结试验|渗透试验|压缩性|界限含水[率量]|(土的)?(天然状态)?(基本)?物理性质?(指标)?|静力触探|(黄土)?湿陷性?(试验|指标)|击实试验)(?=.)");
    private static final Pattern STRANGE_UNIT =
            Pattern.compile("(.+)\\(([!-~&&[^()]]*[a-z?]/[a-z][!-~&&[^()]]*|psi|[ktp]sf|pcf|bar)\\)");
    private static final String PRESSURE = "(\\d{1,4}(?:\\.\\d{1,4})?)(kpa|mpa)?";
    private static final Pattern CURVE_POINT =
            Pattern.compile("(?:(?:各级压力下的?)?孔隙比(?:ei?)?|voidratio(?:at)?e?|ei?)@?(?:p=?)?" + PRESSURE);
    private static final Pattern AT_PRESSURE = Pattern.compile("(?:p=|at)" + PRESSURE);

    private final Set<Field> fields;
    /** The search for the headings asks about the same words many times. */
    private final Map<String, Optional<Meaning>> known = new HashMap<>();

    private record Meaning(Term term, Measure measure) {}

    Vocabulary(Set<Field> fields) {
        this.fields = EnumSet.copyOf(fields);
    }

    @Nullable
    Column recognise(int index, String heading) {
        if (heading.isEmpty() || heading.length() > LONGEST) {
            return null;
        }
        Measure.Scaled scaled = Measure.Scaled.of(heading);
        String words = scaled.words();
        Meaning meaning = meaning(words);
        String unit = "";
        for (int i = 0; meaning == null && i < UNITS.size(); i++) {
            unit = UNITS.get(i);
            if (words.endsWith(unit)) {
                String name = words.substring(0, words.length() - unit.length());
                meaning = meaning(name.endsWith("/") ? name.substring(0, name.length() - 1) : name);
            }
        }
        if (meaning == null) {
            return withStrangeUnit(index, heading);
        }
        Double factor = meaning.measure.factor(unit, scaled.exponent());
        if (meaning.term.field() == Field.SLOPE && unit.equals("m")) {
            factor = 1.0;
        }
        String stated = (scaled.exponent() == 0 ? "" : "1e" + scaled.exponent() + " ") + (unit.equals("-") ? "" : unit);
        return new Column(index, heading, meaning.term, meaning.measure, stated.strip(), factor, false);
    }

    /** A known name before a unit that is not known, or was damaged in saving, is a question and not an unknown column. */
    private @Nullable Column withStrangeUnit(int index, String heading) {
        Matcher parts = STRANGE_UNIT.matcher(Spelling.fold(heading));
        Meaning meaning =
                parts.matches() ? meaning(Measure.Scaled.of(parts.group(1)).words()) : null;
        return meaning == null || meaning.measure.usual().isEmpty()
                ? null
                : new Column(index, heading, meaning.term, meaning.measure, parts.group(2), null, false);
    }

    private @Nullable Meaning meaning(String heading) {
        return known.computeIfAbsent(heading, words -> Optional.ofNullable(lookUp(words)))
                .orElse(null);
    }

    private @Nullable Meaning lookUp(String heading) {
        String words = GROUP.matcher(heading).replaceFirst("");
        for (Field field : fields) {
            if (field.isNamed(words)) {
                return new Meaning(Term.of(field), field.measure());
            }
        }
        if (fields.contains(Field.DIMENSION)) {
            for (Dimension dimension : Dimension.values()) {
                if (words.equals(dimension.label().zh())
                        || words.equals(Spelling.key(dimension.label().en()))) {
                    return new Meaning(
                            new Term(Field.DIMENSION, null, null, dimension),
                            dimension.unit().equals("m") ? Measure.LENGTH : Measure.RATIO);
                }
            }
        }
        return fields.contains(Field.SOIL_PARAMETER) ? testResult(words) : null;
    }

    private static @Nullable Meaning testResult(String words) {
        SoilParameter parameter = ParameterNames.named(words);
        if (parameter != null) {
            return new Meaning(new Term(Field.SOIL_PARAMETER, parameter, null, null), Measure.of(parameter));
        }
        if (ParameterNames.DENSITY.matcher(words).matches()) {
            return new Meaning(new Term(Field.SOIL_PARAMETER, SoilParameter.UNIT_WEIGHT, null, null), Measure.DENSITY);
        }
        if (ParameterNames.DRY_DENSITY.matcher(words).matches()) {
            return new Meaning(
                    new Term(Field.SOIL_PARAMETER, SoilParameter.MAX_DRY_UNIT_WEIGHT, null, null), Measure.DENSITY);
        }
        Matcher point = CURVE_POINT.matcher(words);
        if (point.matches()) {
            // Without a unit, e1 and e2 are the trade's names for 100 and 200 kPa, or count the steps: not a pressure.
            boolean plain = point.group(2) != null || pressure(point) >= 10;
            return plain ? new Meaning(new Term(Field.CURVE_POINT, null, pressure(point), null), Measure.RATIO) : null;
        }
        Matcher at = AT_PRESSURE.matcher(words);
        if (at.find()) {
            double pressure = pressure(at);
            parameter = ParameterNames.named(at.replaceFirst(""));
            if (parameter != null && Measure.of(parameter) == Measure.CONSOLIDATION) {
                return new Meaning(new Term(Field.SOIL_PARAMETER, parameter, pressure, null), Measure.CONSOLIDATION);
            }
        }
        return null;
    }

    private static double pressure(Matcher found) {
        return Measure.convert(Double.parseDouble(found.group(1)), "mpa".equals(found.group(2)) ? 1000 : 1);
    }
}
