package org.groundwork.calculation.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.groundwork.chassis.store.Shelf;
import org.groundwork.chassis.store.Store;
import org.groundwork.contracts.design.CalculationProgress;
import org.groundwork.geotech.design.MethodDecision;
import org.groundwork.geotech.optimise.SizedSection;
import org.groundwork.geotech.route.Section;
import org.groundwork.geotech.text.InputException;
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

    /** Says that a designer has stopped the run with the same id. */
    record Cancellation(String by) {}

    final Shelf<Run> runs;
    final Shelf<Batch> batches;
    final Shelf<Results> results;
    final Shelf<Receipt> receipts;
    private final Shelf<Cancellation> cancellations;

    Runs(Store store) {
        this.runs = store.shelf("runs", Run.class);
        this.batches = store.bulkShelf("batches", Batch.class);
        this.results = store.bulkShelf("results", Results.class);
        this.receipts = store.shelf("receipts", Receipt.class, "run");
        this.cancellations = store.shelf("cancellations", Cancellation.class);
    }

    Run get(String id) {
        return runs.find(id).orElseThrow(() -> new IllegalStateException("there is no run " + id));
    }

    int sectionsSized(Run run) {
        return receipts.where("run", run.id()).stream()
                .mapToInt(Receipt::sections)
                .sum();
    }

    private Optional<Run> latest(String project) {
        return runs.ofProject(project).stream().max(Comparator.comparing(Run::startedAt));
    }

    /** It has no effect on a run that has made its design. */
    void cancelLatest(String project, String by) {
        latest(project).ifPresent(run -> cancellations.insert(run.id(), project, new Cancellation(by)));
    }

    /** @throws InputException which returns the stage to its designer */
    void stopIfCancelled(String run) {
        cancellations.find(run).ifPresent(cancelled -> {
            throw new InputException("计算已由%s取消", "the calculation was cancelled by %s", cancelled.by());
        });
    }

    CalculationProgress progress(String project) {
        return latest(project)
                .map(run -> new CalculationProgress(sectionsSized(run), run.sections()))
                .orElseGet(() -> new CalculationProgress(0, 0));
    }
}
