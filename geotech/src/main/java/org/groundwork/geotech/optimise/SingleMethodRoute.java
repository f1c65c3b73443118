package org.groundwork.geotech.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.RouteSummary;
import org.groundwork.geotech.method.Bill;
import org.groundwork.geotech.method.TreatmentMethod;
import org.jspecify.annotations.Nullable;

/**
 * What the route would cost with one method wherever it needs treatment: the baseline that a design's saving is measured
 * from. The method may be used against a recommendation, pins are ignored where another method is pinned, and slips are
 * screened, not searched.
 */
record SingleMethodRoute(DesignInput input, List<SizedSection> sized, RouteRules rules) {

    /** Null if no method can do the whole route. */
    RouteSummary.@Nullable SingleMethod cheapest(List<TreatmentMethod.Info> methods, RouteChoice proposed) {
        RouteSummary.SingleMethod cheapest = null;
        for (TreatmentMethod.Info method : methods) {
            if (!sized.stream().allMatch(section -> mayDo(section, method.id()))) {
                continue;
            }
            AtomicBoolean stuck = new AtomicBoolean();
            List<List<SizedSection.Option>> offered = Parallel.map(sized.size(), index -> {
                List<SizedSection.Option> options = stuck.get() ? List.of() : options(sized.get(index), method.id());
                stuck.compareAndSet(false, options.isEmpty());
                return options;
            });
            RouteChoice single = stuck.get() ? null : RouteChoice.best(rules, offered);
            if (single != null
                    && single.breach() < RouteRules.FAILURE
                    && (cheapest == null || Bill.fen(single.cost()) < cheapest.cost())) {
                cheapest = new RouteSummary.SingleMethod(
                        method.id(), method.name(), Bill.fen(single.cost()), Bill.fen(single.cost() - proposed.cost()));
            }
        }
        return cheapest;
    }

    /** False where it is already known that neither the method nor bare ground passes. */
    private boolean mayDo(SizedSection section, String method) {
        return !known(section, Methods.untreated(input.basis()))
                        .orElse(List.of())
                        .isEmpty()
                || known(section, method).map(options -> !options.isEmpty()).orElse(isLastResort(section, method));
    }

    private List<SizedSection.Option> options(SizedSection section, String method) {
        List<SizedSection.Option> options =
                new ArrayList<>(known(section, Methods.untreated(input.basis())).orElse(List.of()));
        options.addAll(known(section, method)
                .orElseGet(() -> isLastResort(section, method)
                        ? new SectionSizer(input, section).size(method, false).options()
                        : List.of()));
        return options;
    }

    private static Optional<List<SizedSection.Option>> known(SizedSection section, String method) {
        return section.methods().stream()
                .filter(found -> found.method().equals(method))
                .map(SizedSection.SizedMethod::options)
                .findFirst();
    }

    private static boolean isLastResort(SizedSection section, String method) {
        return section.selection().stream()
                .anyMatch(decision -> decision.method().equals(method) && Selection.isLastResort(decision));
    }
}
