package org.groundwork.geotech.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.SectionFacts;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.site.Setting;

/**
 * Designs a route. Sections are sized one by one, in any order and on any machine; {@link #assemble} then chooses among
 * their sizes for the route as a whole. The same input always gives the same design. It may be used from any thread.
 */
public final class RouteDesigner {
    private final DesignInput input;

    public RouteDesigner(DesignInput input) {
        this.input = input;
    }

    /** All of it, on every core. */
    public Design design(MethodSelector selector, Progress progress) {
        List<Section> sections = Sectioning.cut(input);
        AtomicInteger done = new AtomicInteger();
        Runnable advance = () -> progress.advanced(done.incrementAndGet(), 2 * sections.size());
        return new Assembly(input, size(sections, selector, advance)).design(advance);
    }

    List<SizedSection> size(List<Section> sections, MethodSelector selector, Runnable advance) {
        return Parallel.map(sections.size(), index -> {
            Setting setting = new Setting(input, sections.get(index));
            SizedSection sized = size(setting, selector.select(Selection.facts(setting)));
            advance.run();
            return sized;
        });
    }

    public SectionFacts facts(Section section) {
        return Selection.facts(new Setting(input, section));
    }

    /**
     * Sizes the methods that selection kept, and a pinned one. If none of them passes, those that only a recommendation
     * excludes are sized too.
     */
    public SizedSection size(Section section, List<MethodDecision> selection) {
        return size(new Setting(input, section), selection);
    }

    private SizedSection size(Setting setting, List<MethodDecision> selection) {
        Optional<SectionEdits.Pin> pin = Pins.of(input, setting.section());
        List<SizedSection.SizedMethod> methods = new ArrayList<>();
        List<String> lastResorts = new ArrayList<>();
        for (MethodDecision decision : selection) {
            Optional<SectionEdits.Pin> own = pin.filter(found -> found.method().equals(decision.method()));
            if (own.isPresent() || decision.standing() != MethodDecision.Standing.EXCLUDED) {
                methods.add(size(setting, decision.method(), own.map(SectionEdits.Pin::dimensions).orElse(Map.of())));
            } else if (Selection.isLastResort(decision)) {
                lastResorts.add(decision.method());
            }
        }
        if (methods.stream().allMatch(method -> method.options().isEmpty() && method.missing().isEmpty())) {
            lastResorts.forEach(method -> methods.add(size(setting, method, Map.of())));
        }
        return new SizedSection(setting.section(), selection, methods);
    }

    private static SizedSection.SizedMethod size(Setting setting, String method, Map<Dimension, Double> pinned) {
        return new MethodSizer(setting, Methods.named(method), new Grid(pinned)).size();
    }

    /** Chooses for the whole route, from every section of {@link Sectioning#cut} in any order, and writes it up. */
    public Design assemble(List<SizedSection> sized) {
        return new Assembly(input, sized).design(() -> {});
    }
}
