package org.groundwork.intake.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.text.InputException;
import org.groundwork.geotech.text.Text;
import org.groundwork.intake.Differences;
import org.jspecify.annotations.Nullable;

/** Compares two states of a project's inputs. */
public final class Comparison {
    private static final int MOST_OF_A_SUBJECT = 1000;

    private final DesignInput before;
    private final DesignInput after;
    private final Map<List<Object>, Section> oldSections = new HashMap<>();
    private final Map<String, Hole> oldHoles;
    private final Map<String, Hole> newHoles;
    private final Set<String> changedLayers = new HashSet<>();

    private Comparison(DesignInput before, List<Section> sections, DesignInput after) {
        this.before = before;
        this.after = after;
        sections.forEach(section -> oldSections.put(extent(section), section));
        oldHoles = before.ground().holes().stream().collect(Collectors.toMap(Hole::id, hole -> hole));
        newHoles = after.ground().holes().stream().collect(Collectors.toMap(Hole::id, hole -> hole));
        Set<List<?>> oldLayers =
                before.ground().layers().stream().map(Comparison::values).collect(Collectors.toSet());
        after.ground().layers().stream()
                .filter(layer -> !oldLayers.contains(values(layer)))
                .forEach(layer -> changedLayers.add(layer.code()));
    }

    public static Differences of(Differences.State earlier, Differences.State later) {
        List<Differences.Change> changes = new ArrayList<>();
        int total = 0;
        for (Facts.Subject subject : Facts.SUBJECTS) {
            Map<Facts.Key, Object> was = subject.of(earlier);
            Map<Facts.Key, Object> is = subject.of(later);
            List<Facts.Key> changed = Stream.concat(
                            is.keySet().stream(), was.keySet().stream().filter(key -> !is.containsKey(key)))
                    .filter(key -> !Objects.equals(was.get(key), is.get(key)))
                    .toList();
            total += changed.size();
            changed.stream()
                    .limit(MOST_OF_A_SUBJECT)
                    .forEach(key -> changes.add(new Differences.Change(
                            subject.name(), key.item(), key.what(), shown(was.get(key)), shown(is.get(key)))));
        }
        return new Differences(
                changes, total, affected(earlier.site().input(), later.site().input()));
    }

    private static @Nullable Text shown(@Nullable Object value) {
        return value == null ? null : Facts.shown(value);
    }

    private static @Nullable List<Differences.Affected> affected(
            @Nullable DesignInput before, @Nullable DesignInput after) {
        List<Section> sections = cut(after);
        if (after == null || sections.isEmpty()) {
            return null;
        }
        Comparison comparison = new Comparison(before == null ? after : before, cut(before), after);
        return sections.stream()
                .map(section -> new Differences.Affected(
                        section.number(), section.fromLabel(), section.toLabel(), comparison.reasons(section)))
                .filter(section -> !section.reasons().isEmpty())
                .toList();
    }

    /** Empty where there is no input, or the designer's splits and merges do not fit its route. */
    private static List<Section> cut(@Nullable DesignInput input) {
        try {
            return input == null ? List.of() : Sectioning.cut(input);
        } catch (InputException e) {
            return List.of();
        }
    }

    private List<Text> reasons(Section section) {
        Section old = oldSections.get(extent(section));
        if (old == null) {
            return List.of(new Text("新划分的路段", "a newly cut section"));
        }
        List<Text> reasons = new ArrayList<>();
        if (!shape(old).equals(shape(section))) {
            reasons.add(new Text("路堤、基础或场地条件", "the embankment, foundation or site"));
        }
        Stream.concat(section.holes().stream(), old.holes().stream())
                .distinct()
                .filter(id -> section.holes().contains(id) != old.holes().contains(id)
                        || !Objects.equals(oldHoles.get(id), newHoles.get(id)))
                .forEach(id -> reasons.add(new Text("钻孔 %s", "hole %s").with(id)));
        section.holes().stream()
                .flatMap(id -> Objects.requireNonNull(newHoles.get(id)).strata().stream())
                .map(Hole.Stratum::layer)
                .distinct()
                .filter(changedLayers::contains)
                .forEach(code -> reasons.add(new Text("第 %s 层的取值", "the values of layer %s").with(code)));
        if (!basis(before, section).equals(basis(after, section))) {
            reasons.add(new Text("设计依据", "the design basis"));
        }
        return reasons;
    }

    private static List<Object> extent(Section section) {
        return List.of(section.from(), section.to(), section.kind());
    }

    private static List<?> shape(Section section) {
        return List.of(
                section.flags(),
                section.fillHeight(),
                section.meanFillHeight(),
                section.crestWidth(),
                section.sideSlope(),
                Optional.ofNullable(section.foundation()));
    }

    /** What a calculation reads of a layer: not its statistics or notes. */
    private static List<?> values(Layer layer) {
        return List.of(
                layer.code(),
                layer.kind(),
                Optional.ofNullable(layer.softness().soft()),
                Optional.ofNullable(layer.curve()),
                layer.parameters().entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue().value()))
                        .toList());
    }

    /** Splits and merges show in the sections themselves, and a pin bears only on its own. */
    private static List<?> basis(DesignInput input, Section section) {
        DesignBasis basis = input.basis();
        return List.of(
                basis.roadClass(),
                basis.analysis(),
                basis.factors(),
                basis.prices(),
                basis.standard(),
                basis.additions(),
                basis.edits().pins().stream()
                        .filter(pin -> pin.station() >= section.from() && pin.station() <= section.to())
                        .toList());
    }
}
