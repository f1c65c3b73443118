package org.groundwork.intake.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.intake.sheet.Spelling;
import org.jspecify.annotations.Nullable;

/** A kind of quantity, and the units in which files give it. */
public enum Measure {
    TEXT("", false, Map.of()),
    RATIO("", false, Map.of("1", 1.0, "击", 1.0, "次", 1.0, "blows", 1.0, "击/30cm", 1.0, "层", 1.0)),
    LENGTH("m", false, Map.of("m", 1.0, "米", 1.0, "cm", 0.01, "mm", 0.001, "km", 1000.0, "ft", 0.3048)),
    MILLIMETRES("mm", false, Map.of("mm", 1.0, "cm", 10.0, "m", 1000.0)),
    PERCENT("%", false, Map.of("%", 1.0)),
    ANGLE("°", false, Map.of("°", 1.0, "度", 1.0, "deg", 1.0, "degrees", 1.0)),
    UNIT_WEIGHT("kN/m³", false, Map.of("kn/m3", 1.0)),
    /** Read as a unit weight, with g = 9.81 m/s². */
    DENSITY("g/cm³", false, Map.of("g/cm3", 9.81, "t/m3", 9.81, "mg/m3", 9.81, "kg/m3", 0.009_81)),
    STRESS("kPa", false, Map.of("kpa", 1.0, "kn/m2", 1.0, "mpa", 1000.0, "mn/m2", 1000.0)),
    MODULUS("MPa", false, Map.of("mpa", 1.0, "mn/m2", 1.0, "kpa", 0.001)),
    CONE("MPa", true, Map.of("mpa", 1.0, "mn/m2", 1.0, "kpa", 0.001)),
    COMPRESSIBILITY("1/MPa", false, Map.of("1/mpa", 1.0, "mpa-1", 1.0, "1/kpa", 1000.0, "kpa-1", 1000.0)),
    CONSOLIDATION(
            "cm²/s",
            true,
            Map.of(
                    "cm2/s", 1.0,
                    "mm2/s", 0.01,
                    "m2/s", 1e4,
                    "m2/d", 1e4 / 86_400,
                    "m2/yr", 1e4 / 31_557_600,
                    "m2/year", 1e4 / 31_557_600,
                    "m2/a", 1e4 / 31_557_600)),
    PERMEABILITY("cm/s", true, Map.of("cm/s", 1.0, "m/s", 100.0, "m/d", 100.0 / 86_400)),
    MONEY("元", false, Map.of("元", 1.0, "yuan", 1.0));

    private static final Pattern POWER = Pattern.compile("(?<![\\d.])(?:[×x*] ?)?(?:10\\^?|1e)-0?(\\d{1,2}?)(?!\\d)");
    /** A unit in the heading and again in the row below, which run together would turn m into mm. */
    private static final Pattern UNIT_TWICE = Pattern.compile("[(\\[]([^()\\[\\]]{1,30})[)\\]]\\s*[(\\[]?\\1[)\\]]?$");

    private static final Pattern NOISE = Pattern.compile("[\\s()\\[\\]【】{}_,^*:]");

    private final String usual;
    private final boolean mustBeStated;

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
    private final Map<String, Double> factors;

    /** A heading or a unit without its punctuation, and the power of ten that it held. */
    record Scaled(String words, int exponent) {
        static Scaled of(String text) {
            String folded = UNIT_TWICE.matcher(Spelling.fold(text)).replaceFirst("($1)");
            Matcher power = POWER.matcher(folded);
            int exponent = power.find() ? -Integer.parseInt(power.group(1)) : 0;
            return new Scaled(NOISE.matcher(power.replaceFirst("")).replaceAll(""), exponent);
        }
    }

    Measure(String usual, boolean mustBeStated, Map<String, Double> factors) {
        this.usual = usual;
        this.mustBeStated = mustBeStated;
        this.factors = factors;
    }

    public static Measure of(SoilParameter parameter) {
        return parameter.unit().isEmpty()
                ? RATIO
                : parameter == SoilParameter.CONE_RESISTANCE
                        ? CONE
                        : Arrays.stream(values())
                                .filter(measure -> measure.usual.equals(parameter.unit()))
                                .findFirst()
                                .orElseThrow();
    }

    /** The unit of the trade, which a heading without one is taken to mean. */
    public String usual() {
        return usual;
    }

    /** What turns a value in this unit into the stored one; null for a wrong unit, or for none where several are usual. */
    public @Nullable Double factor(String unit) {
        Scaled scaled = Scaled.of(unit);
        return factor(scaled.words(), scaled.exponent());
    }

    @Nullable
    Double factor(String unit, int exponent) {
        if (unit.isEmpty() || unit.equals("-")) {
            return mustBeStated || exponent != 0 ? null : Double.valueOf(this == DENSITY ? 9.81 : 1);
        }
        Double factor = factors.get(unit);
        return factor == null ? null : factor * Math.pow(10, exponent);
    }

    /** The measure that reads this unit: a unit weight may be given as a density, and the reverse. */
    public Measure reading(String unit) {
        Measure other = this == UNIT_WEIGHT ? DENSITY : UNIT_WEIGHT;
        return (this == UNIT_WEIGHT || this == DENSITY) && factor(unit) == null && other.factor(unit) != null
                ? other
                : this;
    }

    /** The units that a form offers, the usual one first. */
    List<String> offered() {
        List<String> others = switch (this) {
            case LENGTH -> List.of("cm", "mm", "km", "ft");
            case MILLIMETRES -> List.of("cm", "m");
            case UNIT_WEIGHT -> List.of("g/cm³", "kg/m³");
            case STRESS -> List.of("MPa");
            case MODULUS, CONE -> List.of("kPa");
            case COMPRESSIBILITY -> List.of("1/kPa");
            case CONSOLIDATION -> List.of("1e-3 cm2/s", "1e-4 cm2/s", "m2/yr", "m2/d");
            case PERMEABILITY -> List.of("1e-6 cm/s", "1e-7 cm/s", "m/s", "m/d");
            default -> List.of();
        };
        return Stream.concat(Stream.of(usual), others.stream())
                .filter(unit -> !unit.isEmpty())
                .toList();
    }

    /** Whether these folded words are a unit of anything. */
    static boolean isUnit(String words) {
        return !words.equals("1")
                && !words.equals("层")
                && Arrays.stream(values()).anyMatch(measure -> measure.factors.containsKey(words));
    }

    /** Every spelling of every unit, longest first. */
    static List<String> spellings() {
        return Stream.concat(
                        Stream.of("-"), Arrays.stream(values()).flatMap(measure -> measure.factors.keySet().stream()))
                .filter(unit -> !unit.equals("1") && !unit.equals("层"))
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    /** Converts without the binary noise that would make 1.25 × 10⁻³ differ from 0.00125. */
    public static double convert(double value, double factor) {
        return factor == 1 ? value : new BigDecimal(value * factor, new MathContext(12)).doubleValue();
    }
}
