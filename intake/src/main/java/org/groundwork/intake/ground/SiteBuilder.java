package org.groundwork.intake.ground;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.ground.GroundModel;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.ground.SoilParameter;
import org.groundwork.geotech.route.Route;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.Site;
import org.groundwork.intake.Survey;
import org.groundwork.intake.route.Alignment;
import org.groundwork.intake.route.HolePlacement;
import org.groundwork.intake.route.RouteRows;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Origins;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.survey.Logs;
import org.groundwork.intake.survey.Reading;
import org.jspecify.annotations.Nullable;

/** Builds the ground model and the input of a design from a joined survey and the engineer's settings. */
public final class SiteBuilder {
    private static final Pattern NUMBERED = Pattern.compile("\\d{1,6}[a-z]?(-\\d{1,6}[a-z]?){0,3}");

    private final Survey survey;
    private final ProjectSettings settings;
    private final Findings findings;
    private final Origins origins;
    private final List<Site.LeftOut> leftOut = new ArrayList<>();
    private final Logs logs;
    private final Map<String, Survey.Borehole> holes = new LinkedHashMap<>();
    private final Map<String, ProjectSettings.HoleEntry> entries = new HashMap<>();

    private SiteBuilder(Survey survey, ProjectSettings settings, Origins origins, Findings findings) {
        this.origins = origins;
        this.survey = survey;
        this.settings = settings;
        this.findings = findings;
        this.logs = new Logs(survey.strata());
        survey.holes().forEach(hole -> holes.put(Spelling.key(hole.id()), hole));
        for (String id : logs.holes()) {
            Place place = logs.of(id).get(0).place();
            holes.putIfAbsent(Spelling.key(id), new Survey.Borehole(id, null, null, null, null, null, null, place));
        }
    }

    /** {@code findings} holds the problems of the reading, and gets those of building. */
    public static Site build(Reading reading, ProjectSettings settings, Origins origins, Findings findings) {
        if (findings.errors() > 0) {
            return new Site(null, null, List.of(), null, List.of(), List.of(), findings.problems());
        }
        return new SiteBuilder(reading.survey(), settings, origins, findings).build(reading.route());
    }

    private Site build(RouteRows rows) {
        List<Text> lacking = new ArrayList<>();
        if (!rows.hasRoute() && !rows.hasFoundations()) {
            lacking.add(new Text(
                    "路线表：桩号（或孔号）、设计高程（或填土高度）、路基宽度、边坡坡率",
                    "a route table: chainage (or hole), design level (or fill height), crest width and side slope"));
        }
        Alignment alignment = Alignment.of(rows, List.copyOf(holes.values()), findings);
        Route route = alignment.route();
        if (!logs.holes().isEmpty()) {
            readEntries();
        }
        HolePlacement placement = new HolePlacement(alignment, findings);
        List<Site.HoleUse> uses = holes.values().stream()
                .map(hole -> placement.place(
                        hole, entry(hole.id()), !logs.of(hole.id()).isEmpty()))
                .toList();
        if (logs.holes().isEmpty()) {
            lacking.add(new Text("地层表：孔号、层号、岩土名称、层底深度", "the strata: hole, layer, name and bottom depth"));
            return new Site(null, route, uses, null, List.of(), lacking, findings.problems());
        }
        Grouping grouping = new Grouping(logs, settings.layers(), origins, findings);
        List<Layer> layers = layers(grouping);
        Map<String, List<Survey.WaterLevel>> water =
                survey.waterLevels().stream().collect(Collectors.groupingBy(Survey.WaterLevel::hole));
        Map<String, List<Survey.Sample>> samples =
                survey.samples().stream().collect(Collectors.groupingBy(Survey.Sample::hole));
        List<Hole> used = uses.stream()
                .filter(use -> use.used() && isSound(use.id(), grouping))
                .map(use -> hole(
                        use,
                        grouping,
                        water.getOrDefault(use.id(), List.of()),
                        samples.getOrDefault(use.id(), List.of())))
                .toList();
        if (route != null && used.isEmpty()) {
            lacking.add(
                    new Text(
                            "路线上的钻孔：为钻孔填写桩号，或为路线填写中线坐标，或在路线表中按孔号布线",
                            "a hole on the route: give the holes chainages, give the route coordinates, or lay the route along named holes"));
        }
        DesignInput input = null;
        if (route != null && lacking.isEmpty() && findings.errors() == 0) {
            Set<String> met = used.stream()
                    .flatMap(hole -> hole.strata().stream())
                    .map(Hole.Stratum::layer)
                    .collect(Collectors.toSet());
            List<Layer> needed =
                    layers.stream().filter(layer -> met.contains(layer.code())).toList();
            input = new DesignInput(new GroundModel(needed, used), route, settings.basis());
            HoleDepths.check(
                    input,
                    id -> Objects.requireNonNull(holes.get(Spelling.key(id))).place(),
                    findings);
        }
        return new Site(
                new GroundModel(layers, used), route, uses, input, List.copyOf(leftOut), lacking, findings.problems());
    }

    private void readEntries() {
        for (ProjectSettings.HoleEntry entry : settings.holes()) {
            String key = Spelling.key(entry.id());
            boolean possible = Stream.of(entry.station(), entry.offset(), entry.waterDepth())
                            .allMatch(value -> value == null || Math.abs(value) < 1e8)
                    && (entry.waterDepth() == null || entry.waterDepth() >= 0);
            Place place = origins.of(Origins.Of.HOLE, entry.id());
            if (!holes.containsKey(key)) {
                findings.error(
                        place, "已填写钻孔 %s，但勘察资料中没有它", "hole %s is entered, but the survey does not have it", entry.id());
            } else if (!possible) {
                findings.error(
                        place,
                        "钻孔 %s 填写的位置或水位不可能",
                        "the position or water depth entered for hole %s is not possible",
                        entry.id());
            } else if (entries.put(key, entry) != null) {
                findings.error(place, "钻孔 %s 填写了两次", "hole %s is entered twice", entry.id());
            }
        }
    }

    private ProjectSettings.@Nullable HoleEntry entry(String hole) {
        return entries.get(Spelling.key(hole));
    }

    /** The tests of every hole count, however far from the route, unless the engineer has left it out. */
    private List<Layer> layers(Grouping grouping) {
        Map<String, LayerEvidence> evidence = new TreeMap<>();
        Set<String> unused = new HashSet<>();
        for (String hole : logs.holes()) {
            ProjectSettings.HoleEntry entry = entry(hole);
            if (entry != null && Boolean.FALSE.equals(entry.used())) {
                unused.add(hole);
            }
            grouping.pieces(hole)
                    .forEach(piece -> evidence.computeIfAbsent(piece.layer(), LayerEvidence::new)
                            .add(piece));
        }
        for (Survey.Sample sample : survey.samples()) {
            String layer = grouping.layerAt(sample.hole(), sample.testDepth());
            if (layer != null && !unused.contains(sample.hole())) {
                Objects.requireNonNull(evidence.get(layer)).add(sample);
            } else if (!sample.values().isEmpty() || sample.curve() != null) {
                leftOut.add(new Site.LeftOut(
                        layer,
                        sample.hole(),
                        sample.id(),
                        sample.testDepth(),
                        null,
                        null,
                        notCounted(layer),
                        sample.place()));
            }
        }
        for (Survey.FieldTest test : survey.fieldTests()) {
            String layer = grouping.layerAt(test.hole(), test.depth());
            if (layer != null && !unused.contains(test.hole())) {
                Objects.requireNonNull(evidence.get(layer)).add(test);
            } else {
                leftOut.add(new Site.LeftOut(
                        layer,
                        test.hole(),
                        null,
                        test.depth(),
                        test.parameter(),
                        test.value(),
                        notCounted(layer),
                        test.place()));
            }
        }
        // Numbered layers run in the order of their numbers, and any others from the top down.
        boolean numbered = evidence.keySet().stream()
                .allMatch(code -> NUMBERED.matcher(code).matches());
        Comparator<Map.Entry<String, LayerEvidence>> order = numbered
                ? Comparator.comparing(layer -> padded(layer.getKey()))
                : Comparator.comparingDouble(layer -> layer.getValue().depth());
        List<Layer> layers = new ArrayList<>();
        for (Map.Entry<String, LayerEvidence> layer :
                evidence.entrySet().stream().sorted(order).toList()) {
            layers.add(layer.getValue().layer(grouping.entry(layer.getKey()), findings));
            leftOut.addAll(layer.getValue().leftOut());
        }
        return layers;
    }

    private static Text notCounted(@Nullable String layer) {
        return layer == null
                ? new Text("不在任何地层中", "it lies in no layer")
                : new Text("设计人员决定不采用此孔", "the engineer has left its hole out");
    }

    private static String padded(String code) {
        return Pattern.compile("\\d+")
                .matcher(code)
                .replaceAll(number -> "0".repeat(6 - number.group().length()) + number.group());
    }

    /** A delivered file may have faulty holes; only one that the design would use stops it. */
    private boolean isSound(String hole, Grouping grouping) {
        int before = findings.errors();
        logs.faults(
                hole,
                (place, fault) ->
                        findings.error(place, "%s；请改正，或不采用此孔", "%s; correct it, or leave the hole out", fault));
        return findings.errors() == before && !grouping.pieces(hole).isEmpty();
    }

    private Hole hole(Site.HoleUse use, Grouping grouping, List<Survey.WaterLevel> water, List<Survey.Sample> samples) {
        List<Hole.Stratum> strata = new ArrayList<>();
        for (Grouping.Piece piece : grouping.pieces(use.id())) {
            if (!strata.isEmpty() && strata.get(strata.size() - 1).layer().equals(piece.layer())) {
                strata.remove(strata.size() - 1);
            }
            strata.add(new Hole.Stratum(piece.layer(), piece.bottom()));
        }
        Double level = Objects.requireNonNull(holes.get(Spelling.key(use.id()))).level();
        ProjectSettings.HoleEntry entry = entry(use.id());
        return new Hole(
                use.id(),
                Objects.requireNonNull(use.station()),
                Objects.requireNonNull(use.offset()),
                level,
                entry != null && entry.waterDepth() != null ? entry.waterDepth() : waterDepth(water, level),
                strata,
                samples.stream()
                        .map(sample -> new Hole.CollapseTest(
                                sample.testDepth(),
                                sample.values().get(SoilParameter.COLLAPSE),
                                sample.values().get(SoilParameter.SELF_WEIGHT_COLLAPSE)))
                        .filter(test -> test.collapse() != null || test.selfWeightCollapse() != null)
                        .toList());
    }

    /** The highest standing level, or without one the highest strike; water above the ground counts as at it. */
    private @Nullable Double waterDepth(List<Survey.WaterLevel> readings, @Nullable Double mouth) {
        TreeMap<Boolean, Double> highest = new TreeMap<>();
        for (Survey.WaterLevel reading : readings) {
            Double depth = reading.depth();
            if (depth == null && reading.level() != null && mouth != null) {
                depth = Math.round((mouth - reading.level()) * 1000) / 1000.0;
            }
            if (depth == null) {
                findings.warn(
                        reading.place(),
                        "钻孔 %s 没有孔口高程，水位高程无法采用",
                        "hole %s has no ground level, so its water elevation cannot be used",
                        reading.hole());
            } else {
                highest.merge(reading.settled(), Math.max(0, depth), Math::min);
            }
        }
        return highest.isEmpty() ? null : highest.lastEntry().getValue();
    }
}
