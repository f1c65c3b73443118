package org.groundwork.geotech.optimise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.ground.Hole;
import org.groundwork.geotech.ground.Layer;
import org.groundwork.geotech.route.Section;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the sizes of the sections last sized, so that a change to a project sizes only the sections that it
 * touches. It may be used from any thread.
 */
public final class SizingMemory {
    /** All that a section's sizes depend on. Its number does not count, and of the edits only its own pin does. */
    private record Key(
            Section section,
            List<MethodDecision> selection,
            DesignBasis basis,
            Optional<SectionEdits.Pin> pin,
            List<Hole> holes,
            List<Layer> layers) {}

    private final int capacity;
    private final Map<Key, SizedSection> recent = new LinkedHashMap<>(16, 0.75f, true);

    /** For so many sections. */
    public SizingMemory(int capacity) {
        this.capacity = capacity;
    }

    /** The same as {@link RouteDesigner#size(Section, List)}. */
    public SizedSection size(DesignInput input, Section section, List<MethodDecision> selection) {
        Key key = key(input, section, selection);
        SizedSection sized = recall(key);
        if (sized == null) {
            sized = new RouteDesigner(input).size(section, selection);
            remember(key, sized);
        }
        return new SizedSection(section, sized.limitingHeight(), selection, sized.methods());
    }

    private static Key key(DesignInput input, Section section, List<MethodDecision> selection) {
        List<Hole> holes = input.ground().holes().stream()
                .filter(hole -> section.holes().contains(hole.id()))
                .toList();
        Set<String> met = holes.stream()
                .flatMap(hole -> hole.strata().stream())
                .map(Hole.Stratum::layer)
                .collect(Collectors.toSet());
        return new Key(
                section.numbered(0),
                selection,
                input.basis().unedited(),
                Pins.of(input, section),
                holes,
                input.ground().layers().stream()
                        .filter(layer -> met.contains(layer.code()))
                        .toList());
    }

    private synchronized @Nullable SizedSection recall(Key key) {
        return recent.get(key);
    }

    private synchronized void remember(Key key, SizedSection sized) {
        recent.put(key, sized);
        if (recent.size() > capacity) {
            recent.remove(recent.keySet().iterator().next());
        }
    }
}
