package org.groundwork.intake.survey;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.geotech.ground.CompressionCurve;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.text.Numbers;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Numerals;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.table.Field;
import org.groundwork.intake.table.Measure;
import org.jspecify.annotations.Nullable;

/** Gathers the laboratory groups of an AGS4 file under their samples. */
final class AgsSamples {
    private static final List<String> KEY = List.of("LOCA_ID", "SAMP_REF", "SAMP_TYPE", "SAMP_ID");

    private final Function<String, List<AgsGroup.Data>> groups;
    private final Map<List<String>, Draft> samples = new LinkedHashMap<>();

    private static final class Draft {
        private final AgsGroup.Data row;
        private final String hole;
        private final double depth;
        private final Map<SoilParameter, List<Double>> results = new EnumMap<>(SoilParameter.class);
        private final Map<String, List<AgsGroup.Data>> increments = new LinkedHashMap<>();
        private @Nullable Double specimenDepth;
        private @Nullable CompressionCurve curve;
        private boolean shearBox;

        private Draft(AgsGroup.Data row, String hole, double depth) {
            this.row = row;
            this.hole = hole;
            this.depth = depth;
        }

        private void add(SoilParameter parameter, @Nullable Double value) {
            if (value != null) {
                results.computeIfAbsent(parameter, p -> new ArrayList<>()).add(value);
            }
        }
    }

    AgsSamples(Function<String, List<AgsGroup.Data>> groups) {
        this.groups = groups;
    }

    List<Survey.Sample> read() {
        groups.apply("SAMP").forEach(this::sample);
        take("CONG", "CONG_IVR", SoilParameter.VOID_RATIO);
        take("LNMC", "LNMC_MC", SoilParameter.WATER_CONTENT);
        if (groups.apply("LNMC").isEmpty()) {
            take("CONG", "CONG_MCI", SoilParameter.WATER_CONTENT);
            take("LDEN", "LDEN_MC", SoilParameter.WATER_CONTENT);
        }
        take("LLPL", "LLPL_LL", SoilParameter.LIQUID_LIMIT);
        take("LLPL", "LLPL_PL", SoilParameter.PLASTIC_LIMIT);
        take("LLPL", "LLPL_PI", SoilParameter.PLASTICITY_INDEX);
        take("LDEN", "LDEN_BDEN", SoilParameter.UNIT_WEIGHT);
        take("CONG", "CONG_BDEN", SoilParameter.UNIT_WEIGHT);
        take("LPDN", "LPDN_PDEN", SoilParameter.SPECIFIC_GRAVITY);
        take("LVAN", "LVAN_VNPK", SoilParameter.VANE_STRENGTH);
        take("LUCT", "LUCT_UCS", SoilParameter.UNCONFINED_STRENGTH);
        undrained();
        effective();
        each(
                "CONS",
                (row, sample) -> sample.increments
                        .computeIfAbsent(
                                row.text("SPEC_REF") + " " + row.text("SPEC_DPTH"), specimen -> new ArrayList<>())
                        .add(row));
        Map<String, Integer> ids = new HashMap<>();
        List<Survey.Sample> all = new ArrayList<>();
        for (Draft sample : samples.values()) {
            sample.increments.values().forEach(increments -> oedometer(sample, increments));
            all.add(finish(sample, ids));
        }
        return all;
    }

    private @Nullable Draft sample(AgsGroup.Data row) {
        String hole = row.hole();
        Double depth = row.depth("SAMP_TOP");
        if (hole == null || depth == null) {
            return null;
        }
        List<String> key = Stream.concat(KEY.stream().map(row::text), Stream.of(depth.toString()))
                .toList();
        return samples.computeIfAbsent(key, k -> new Draft(row, hole, depth));
    }

    private void each(String group, BiConsumer<AgsGroup.Data, Draft> reader) {
        for (AgsGroup.Data row : groups.apply(group)) {
            Draft sample = sample(row);
            if (sample != null) {
                if (sample.specimenDepth == null) {
                    Double depth = row.result("SPEC_DPTH", Measure.LENGTH, Field.DEPTH.label(), 0, 1000);
                    sample.specimenDepth = depth != null && depth >= sample.depth ? depth : null;
                }
                reader.accept(row, sample);
            }
        }
    }

    private void take(String group, String heading, SoilParameter parameter) {
        each(group, (row, sample) -> sample.add(parameter, row.result(heading, parameter)));
    }

    /** An undrained strength c_u is a UU cohesion with no friction. Of several stages or specimens the weakest counts. */
    private void undrained() {
        Set<Draft> otherwise = new HashSet<>();
        each("TRIG", (row, sample) -> {
            String type = row.text("TRIG_TYPE");
            if (isRemoulded(row, "TRIG_COND") || !(type.isEmpty() || type.startsWith("U"))) {
                otherwise.add(sample);
                row.warn(
                        "TRIG_TYPE",
                        new Text("不是原状样的不固结不排水试验，未采用", "this is no UU test of an undisturbed sample, and is left out"));
            }
        });
        each("TRIT", (row, sample) -> {
            Double strength = otherwise.contains(sample) ? null : row.result("TRIT_CU", SoilParameter.UU_COHESION);
            if (strength != null) {
                double weakest = Math.min(
                        strength,
                        sample.results
                                .getOrDefault(SoilParameter.UU_COHESION, List.of(strength))
                                .get(0));
                sample.results.put(SoilParameter.UU_COHESION, List.of(weakest));
                sample.results.put(SoilParameter.UU_FRICTION, List.of(0.0));
                weigh(sample, row, "TRIT_BDEN");
            }
        });
    }

    /** A shear box test in this format is drained, and so is never a quick shear (快剪). */
    private void effective() {
        Set<Draft> remoulded = new HashSet<>();
        each("TREG", (row, sample) -> {
            sample.add(SoilParameter.EFFECTIVE_COHESION, row.result("TREG_COH", SoilParameter.EFFECTIVE_COHESION));
            sample.add(SoilParameter.EFFECTIVE_FRICTION, row.result("TREG_PHI", SoilParameter.EFFECTIVE_FRICTION));
            if (isRemoulded(row, "TREG_COND")) {
                remoulded.add(sample);
            }
        });
        each("TRET", (row, sample) -> {
            if (!remoulded.contains(sample)) {
                weigh(sample, row, "TRET_BDEN");
            }
        });
        each("SHBG", (row, sample) -> {
            if (!sample.results.containsKey(SoilParameter.EFFECTIVE_FRICTION)
                    && !sample.results.containsKey(SoilParameter.EFFECTIVE_COHESION)) {
                sample.add(SoilParameter.EFFECTIVE_COHESION, row.result("SHBG_PCOH", SoilParameter.EFFECTIVE_COHESION));
                sample.add(SoilParameter.EFFECTIVE_FRICTION, row.result("SHBG_PHI", SoilParameter.EFFECTIVE_FRICTION));
                sample.shearBox = true;
            }
        });
    }

    private static boolean isRemoulded(AgsGroup.Data row, String heading) {
        return row.text(heading).toUpperCase(Locale.ROOT).startsWith("RE");
    }

    private static void weigh(Draft sample, AgsGroup.Data row, String heading) {
        if (!sample.results.containsKey(SoilParameter.UNIT_WEIGHT)) {
            sample.add(SoilParameter.UNIT_WEIGHT, row.result(heading, SoilParameter.UNIT_WEIGHT));
        }
    }

    /**
     * First loading only: an increment counts if its stress is above all before it. The void ratio at the start of the
     * next increment is that at the end of this one, and is used where it is given to more places.
     */
    private static void oedometer(Draft sample, List<AgsGroup.Data> unordered) {
        List<AgsGroup.Data> increments = unordered.stream()
                .sorted(Comparator.comparingDouble(
                        row -> Objects.requireNonNullElse(Numerals.UNDECIDED.parse(row.text("CONS_INCN")), 0.0)))
                .toList();
        List<CompressionCurve.Reading> readings = new ArrayList<>();
        Double start = increments.get(0).result("CONS_IVR", SoilParameter.VOID_RATIO);
        if (start != null) {
            readings.add(new CompressionCurve.Reading(0, start));
        }
        TreeMap<Double, Double> coefficients = new TreeMap<>();
        double greatest = 0;
        for (int i = 0; i < increments.size(); i++) {
            AgsGroup.Data row = increments.get(i);
            Double stress = row.result("CONS_INCF", Measure.STRESS, new Text("压力", "stress"), 0, 100_000);
            if (stress == null || stress <= greatest) {
                continue;
            }
            greatest = stress;
            Double ratio = row.result("CONS_INCE", SoilParameter.VOID_RATIO);
            Double next = i + 1 < increments.size()
                    ? increments.get(i + 1).result("CONS_IVR", SoilParameter.VOID_RATIO)
                    : null;
            if (next != null && (ratio == null || Math.abs(next - ratio) <= 0.0051)) {
                ratio = next;
            }
            if (ratio != null) {
                // A specimen that swells under its first loads is taken not to move.
                double before = readings.isEmpty()
                        ? ratio
                        : readings.get(readings.size() - 1).voidRatio();
                readings.add(new CompressionCurve.Reading(stress, Math.min(ratio, before)));
            }
            for (String heading : List.of("CONS_CVRT", "CONS_CVLG")) {
                Double coefficient = row.result(heading, SoilParameter.VERTICAL_CONSOLIDATION);
                if (coefficient != null) {
                    coefficients.merge(Math.abs(stress - LabTable.USUAL_PRESSURE), coefficient, Math::min);
                }
            }
        }
        if (!coefficients.isEmpty()) {
            sample.add(
                    SoilParameter.VERTICAL_CONSOLIDATION,
                    coefficients.firstEntry().getValue());
        }
        if (readings.size() > 1 && sample.curve != null) {
            increments
                    .get(0)
                    .warn("SPEC_REF", new Text("同一土样只采用第一条 e–p 曲线", "only a sample's first e–p curve is used"));
        } else if (readings.size() > 1) {
            sample.curve = new CompressionCurve(readings);
        }
    }

    private static Survey.Sample finish(Draft sample, Map<String, Integer> ids) {
        AgsGroup.Data row = sample.row;
        String id = row.text("SAMP_ID").isEmpty()
                ? sample.hole + "/" + row.text("SAMP_TYPE") + row.text("SAMP_REF") + "@" + Numbers.shown(sample.depth)
                : row.text("SAMP_ID");
        int repeat = ids.merge(Spelling.key(sample.hole + "/" + id), 1, Integer::sum);
        Map<SoilParameter, Double> values = new EnumMap<>(SoilParameter.class);
        Map<SoilParameter, List<Double>> repeats = new EnumMap<>(SoilParameter.class);
        sample.results.forEach((parameter, results) -> {
            values.put(parameter, results.stream().collect(Collectors.averagingDouble(result -> result)));
            if (results.size() > 1) {
                repeats.put(parameter, List.copyOf(results));
            }
        });
        return new Survey.Sample(
                repeat == 1 ? id : id + " (" + repeat + ")",
                sample.hole,
                sample.depth,
                row.result("SAMP_BASE", Measure.LENGTH, Field.BOTTOM.label(), 0, 1000),
                Objects.requireNonNullElse(sample.specimenDepth, sample.depth),
                values,
                repeats,
                sample.shearBox,
                sample.curve,
                row.place());
    }
}
