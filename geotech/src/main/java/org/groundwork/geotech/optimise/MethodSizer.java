package org.groundwork.geotech.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.groundwork.geotech.basis.Dimension;
import org.groundwork.geotech.check.NotEvaluated;
import org.groundwork.geotech.design.Treatment;
import org.groundwork.geotech.ground.MissingInput;
import org.groundwork.geotech.method.Grid;
import org.groundwork.geotech.method.TreatmentMethod;
import org.groundwork.geotech.site.Setting;
import org.groundwork.geotech.site.StabilityChecks;
import org.jspecify.annotations.Nullable;

/**
 * Sizes one method on one section. Every size on the grid gets the quick checks. Those that pass are then taken
 * cheapest first, and a size's slips are screened only if it settles less than every cheaper size that passed.
 */
final class MethodSizer {
    private final Setting setting;
    private final TreatmentMethod method;
    private final Grid grid;
    private final List<StabilityChecks> stability;
    private final Set<MissingInput> missing = new LinkedHashSet<>();
    private @Nullable Treatment nearest;
    private double shortfall = Double.MAX_VALUE;

    /** A size that passed the quick checks; the order breaks ties. */
    private record Candidate(Treatment treatment, double cost, double settlement, boolean discouraged, int order) {}

    MethodSizer(Setting setting, TreatmentMethod method, Grid grid) {
        this.setting = setting;
        this.method = method;
        this.grid = grid;
        stability = setting.sites().stream().map(StabilityChecks::new).toList();
    }

    SizedSection.SizedMethod size() {
        List<Treatment> sizes = method.sizes(setting, grid);
        List<Candidate> candidates = new ArrayList<>();
        for (Treatment size : sizes) {
            candidate(size, candidates.size()).ifPresent(candidates::add);
        }
        List<SizedSection.Option> options = frontier(candidates, false);
        if (options.isEmpty()) {
            options = frontier(candidates, true);
        }
        String id = method.info().id();
        if (!options.isEmpty()) {
            return new SizedSection.SizedMethod(id, options, null, 0, List.of());
        }
        if (nearest == null) {
            sizes.forEach(this::weighFailure);
        }
        return new SizedSection.SizedMethod(id, options, nearest, shortfall, List.copyOf(missing));
    }

    /** The size, with as much more geogrid as it needs and may have, if it passes the quick checks. */
    private Optional<Candidate> candidate(Treatment treatment, int order) {
        Appraisal appraisal = new Appraisal(setting, method, treatment, Appraisal.Depth.UNTIL_BLOCKED);
        if (appraisal.blocked()) {
            return appraisal.slides() ? reinforced(treatment).flatMap(more -> candidate(more, order)) : Optional.empty();
        }
        return Optional.of(new Candidate(
                treatment,
                appraisal.bill().cost(),
                Objects.requireNonNull(appraisal.settlement()),
                appraisal.discouraged(),
                order));
    }

    private Optional<Treatment> reinforced(Treatment treatment) {
        double layers = treatment.dimensions().getOrDefault(Dimension.GEOGRID_LAYERS, 0.0);
        if (layers >= method.mostGeogridLayers() || grid.pinned().containsKey(Dimension.GEOGRID_LAYERS)) {
            return Optional.empty();
        }
        Map<Dimension, Double> dimensions = new TreeMap<>(treatment.dimensions());
        dimensions.put(Dimension.GEOGRID_LAYERS, layers + 1);
        return Optional.of(new Treatment(treatment.method(), dimensions));
    }

    private List<SizedSection.Option> frontier(List<Candidate> candidates, boolean discouraged) {
        PriorityQueue<Candidate> queue = new PriorityQueue<>(Comparator.comparingDouble(Candidate::cost)
                .thenComparingDouble(Candidate::settlement)
                .thenComparingInt(Candidate::order));
        candidates.stream().filter(next -> next.discouraged == discouraged).forEach(queue::add);
        List<SizedSection.Option> options = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (Candidate next = queue.poll(); next != null; next = queue.poll()) {
            if (next.settlement >= least) {
                continue;
            }
            double ratio;
            try {
                ratio = new Appraisal(setting, method, next.treatment, Appraisal.Depth.ALL_CHECKS).screenSlips(stability);
            } catch (NotEvaluated lack) {
                missing.addAll(lack.missing());
                consider(next.treatment, 1e-3);
                break;
            }
            if (ratio >= 1) {
                options.add(new SizedSection.Option(next.treatment, next.cost, next.settlement));
                least = next.settlement;
            } else {
                consider(next.treatment, 1 - ratio);
                int order = next.order;
                reinforced(next.treatment).flatMap(more -> candidate(more, order)).ifPresent(queue::add);
            }
        }
        return options;
    }

    private void weighFailure(Treatment size) {
        Appraisal appraisal = new Appraisal(setting, method, size, Appraisal.Depth.ALL_CHECKS);
        missing.addAll(appraisal.missing());
        consider(size, Checks.shortfall(appraisal.checks()));
    }

    private void consider(Treatment treatment, double missedBy) {
        if (missedBy < shortfall) {
            shortfall = missedBy;
            nearest = treatment;
        }
    }
}
