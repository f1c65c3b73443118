package org.groundwork.intake.ground;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Place;
import org.groundwork.intake.ProjectSettings;
import org.groundwork.intake.Survey;
import org.groundwork.intake.sheet.Findings;
import org.groundwork.intake.sheet.Origins;
import org.groundwork.intake.sheet.Spelling;
import org.groundwork.intake.survey.LayerCodes;
import org.groundwork.intake.survey.Logs;
import org.jspecify.annotations.Nullable;

/** Puts every part of every hole into a layer: by the engineer's intervals, then by stratum code. */
final class Grouping {
    private static final double THINNEST = 1e-6;

    private final Map<String, ProjectSettings.LayerEntry> entries = new LinkedHashMap<>();
    private final Map<String, String> layerOfCode = new HashMap<>();
    private final Map<String, List<Cut>> cuts = new HashMap<>();
    private final Map<String, List<Piece>> pieces = new LinkedHashMap<>();
    private final Origins origins;
    private final Findings findings;

    /** The part of a stratum that lies in one layer. */
    record Piece(String layer, double top, double bottom, Survey.Stratum stratum) {}

    private record Cut(String layer, double from, double to) {}

    Grouping(Logs logs, List<ProjectSettings.LayerEntry> layers, Origins origins, Findings findings) {
        this.origins = origins;
        this.findings = findings;
        Map<String, String> holes = new HashMap<>();
        Set<String> codes = new HashSet<>();
        for (String hole : logs.holes()) {
            holes.put(Spelling.key(hole), hole);
            logs.of(hole).forEach(stratum -> codes.add(stratum.layer()));
        }
        for (ProjectSettings.LayerEntry entry : layers) {
            String layer = LayerCodes.canonical(entry.code());
            if (layer.isEmpty() || entries.put(layer, entry) != null) {
                findings.error(
                        origins.of(Origins.Of.LAYER, layer),
                        "层号“%s”为空或重复",
                        "the layer code \"%s\" is empty or repeated",
                        layer);
            }
            entry.strata().forEach(code -> claim(layer, LayerCodes.canonical(code), codes));
            entry.intervals().forEach(interval -> cut(layer, interval, holes.get(Spelling.key(interval.hole())), logs));
        }
        logs.holes().forEach(hole -> pieces.put(hole, divide(hole, logs.of(hole))));
        Set<String> found =
                pieces.values().stream().flatMap(List::stream).map(Piece::layer).collect(Collectors.toSet());
        for (String layer : entries.keySet()) {
            if (!found.contains(layer)) {
                findings.error(
                        origins.of(Origins.Of.LAYER, layer),
                        "已填写第 %s 层，但没有任何地层属于它：请核对层号，或为它指定地层",
                        "layer %s is entered, but no stratum belongs to it: check its code, or give it strata",
                        layer);
            }
        }
    }

    ProjectSettings.@Nullable LayerEntry entry(String layer) {
        return entries.get(layer);
    }

    List<Piece> pieces(String hole) {
        return pieces.getOrDefault(hole, List.of());
    }

    /** A depth on a boundary belongs to the layer below; the very bottom of a hole, to its last. Null below that. */
    @Nullable
    String layerAt(String hole, double depth) {
        String last = null;
        for (Piece piece : pieces(hole)) {
            if (depth >= piece.top && depth <= piece.bottom) {
                last = piece.layer;
            }
        }
        return last;
    }

    private void claim(String layer, String code, Set<String> codes) {
        String other = layerOfCode.put(code, layer);
        Place place = origins.of(Origins.Of.STRATUM, layer, code);
        if (!codes.contains(code)) {
            findings.error(
                    place,
                    "第 %s 层包含地层 %s，但勘察资料中没有它",
                    "layer %s takes stratum %s, which the survey does not have",
                    layer,
                    code);
        } else if (other != null && !other.equals(layer)) {
            findings.error(
                    place,
                    "地层 %s 同时归入第 %s 层和第 %s 层",
                    "stratum %s is in both layer %s and layer %s",
                    code,
                    other,
                    layer);
        }
    }

    private void cut(String layer, ProjectSettings.Interval interval, @Nullable String hole, Logs logs) {
        Text what = new Text("第 %s 层在钻孔 %s 的 %s～%s m", "layer %s in hole %s from %s to %s m")
                .with(layer, interval.hole(), interval.from(), interval.to());
        Place place = origins.of(Origins.Of.INTERVAL, layer, interval);
        if (hole == null) {
            findings.error(place, "%s：没有此孔的地层", "%s: there are no strata of such a hole", what);
            return;
        }
        List<Cut> others = cuts.computeIfAbsent(hole, id -> new ArrayList<>());
        if (!(interval.from() >= 0 && interval.to() > interval.from() && interval.to() <= logs.depth(hole))) {
            findings.error(
                    place,
                    "%s：深度应递增，且在 0～%s m 之内",
                    "%s: the depths must rise, between 0 and %s m",
                    what,
                    logs.depth(hole));
        } else if (others.stream().anyMatch(other -> other.from < interval.to() && interval.from() < other.to)) {
            findings.error(place, "%s：与另一深度段重叠", "%s: it overlaps another interval", what);
        } else {
            others.add(new Cut(layer, interval.from(), interval.to()));
        }
    }

    private List<Piece> divide(String hole, List<Survey.Stratum> log) {
        List<Cut> own = cuts.getOrDefault(hole, List.of());
        TreeSet<Double> bounds = new TreeSet<>();
        own.forEach(cut -> bounds.addAll(List.of(cut.from, cut.to)));
        log.forEach(stratum -> bounds.add(stratum.bottomDepth()));
        List<Piece> divided = new ArrayList<>();
        double top = 0;
        for (Survey.Stratum stratum : log) {
            if (stratum.bottomDepth() <= top) {
                continue;
            }
            for (double bottom : bounds.subSet(top, false, stratum.bottomDepth(), true)) {
                if (bottom - top > THINNEST) {
                    double middle = (top + bottom) / 2;
                    String layer = own.stream()
                            .filter(cut -> cut.from < middle && middle < cut.to)
                            .map(Cut::layer)
                            .findFirst()
                            .orElse(layerOfCode.getOrDefault(stratum.layer(), stratum.layer()));
                    divided.add(new Piece(layer, top, bottom, stratum));
                    top = bottom;
                }
            }
        }
        return divided;
    }
}
