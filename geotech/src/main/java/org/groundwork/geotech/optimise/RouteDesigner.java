package org.groundwork.geotech.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.basis.Factor;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.design.SectionFacts;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.site.Setting;
import org.jspecify.annotations.Nullable;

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
            SizedSection sized = new SectionSizer(input, setting).size(selector.select(Selection.facts(setting)));
            advance.run();
            return sized;
        });
    }

    /** What the route costs with so many months for preloading, in yuan; null if nothing then passes. */
    public record PreloadCost(double months, @Nullable Double cost) {}

    /** Sizes the whole route again for each time allowed for preloading. Slips are screened, not searched. */
    public List<PreloadCost> costByPreload(List<Double> months, MethodSelector selector, Progress progress) {
        List<Section> sections = Sectioning.cut(input);
        AtomicInteger done = new AtomicInteger();
        Runnable advance = () -> progress.advanced(done.incrementAndGet(), months.size() * sections.size());
        List<PreloadCost> costs = new ArrayList<>();
        for (double allowed : months) {
            DesignInput varied =
                    new DesignInput(input.ground(), input.route(), input.basis().with(Factor.PRELOAD_MONTHS, allowed));
            List<SizedSection> sized = new RouteDesigner(varied).size(sections, selector, advance);
            costs.add(new PreloadCost(allowed, new Assembly(varied, sized).screenedCost()));
        }
        return costs;
    }

    public SectionFacts facts(Section section) {
        return Selection.facts(new Setting(input, section));
    }

    public SizedSection size(Section section, List<MethodDecision> selection) {
        return new SectionSizer(input, new Setting(input, section)).size(selection);
    }

    /**
     * Chooses for the whole route, from every section of {@link Sectioning#cut} in any order, and writes it up. Progress
     * counts the sections that are written up.
     */
    public Design assemble(List<SizedSection> sized, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        return new Assembly(input, sized).design(() -> progress.advanced(done.incrementAndGet(), sized.size()));
    }
}
