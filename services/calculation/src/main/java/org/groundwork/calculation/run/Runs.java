package org.groundwork.calculation.run;

import java.util.Comparator;
import java.util.List;
import org.groundwork.chassis.store.Shelf;
import org.groundwork.chassis.store.Store;
import org.groundwork.contracts.design.CalculationProgress;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.optimise.SizedSection;
import org.groundwork.geotech.route.Section;
import org.springframework.stereotype.Component;

/** What a run keeps between its messages. */
@Component
class Runs {
    /** A section and what selection said of each method. */
    record Selected(Section section, List<MethodDecision> methods) {}

    /** The sections of one batch. */
    record Batch(List<Selected> sections) {}

    /** The results of one batch. */
    record Results(List<SizedSection> sections) {}

    /** Says that a batch's results are saved. It is small, so that a run's can be counted often. */
    record Receipt(String run, int sections) {}

    final Shelf<Run> runs;
    final Shelf<Batch> batches;
    final Shelf<Results> results;
    final Shelf<Receipt> receipts;

    Runs(Store store) {
        this.runs = store.shelf("runs", Run.class);
        this.batches = store.bulkShelf("batches", Batch.class);
        this.results = store.bulkShelf("results", Results.class);
        this.receipts = store.shelf("receipts", Receipt.class, "run");
    }

    Run get(String id) {
        return runs.find(id).orElseThrow(() -> new IllegalStateException("there is no run " + id));
    }

    int sectionsSized(Run run) {
        return receipts.where("run", run.id()).stream()
                .mapToInt(Receipt::sections)
                .sum();
    }

    CalculationProgress progress(String project) {
        return runs.ofProject(project).stream()
                .max(Comparator.comparing(Run::startedAt))
                .map(run -> new CalculationProgress(sectionsSized(run), run.sections()))
                .orElseGet(() -> new CalculationProgress(0, 0));
    }
}
