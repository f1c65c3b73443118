package org.groundwork.calculation.run;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.groundwork.calculation.revision.Designs;
import org.groundwork.calculation.revision.Origin;
import org.groundwork.chassis.messaging.Inbox;
import org.groundwork.chassis.store.Shelf;
import org.groundwork.contracts.design.DesignRevision;
import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.contracts.events.Envelope;
import org.groundwork.contracts.events.Message.Attempt;
import org.groundwork.contracts.events.Message.BatchSized;
import org.groundwork.contracts.events.Message.Calculate;
import org.groundwork.contracts.events.Message.SelectMethods;
import org.groundwork.contracts.events.Message.SizeBatch;
import org.groundwork.contracts.events.Message.StepCompleted;
import org.groundwork.contracts.events.Topics;
import org.groundwork.geotech.basis.DesignInput;
import org.groundwork.geotech.design.Design;
import org.groundwork.geotech.design.Sectioning;
import org.groundwork.geotech.optimise.MethodSelector;
import org.groundwork.geotech.optimise.RouteDesigner;
import org.groundwork.geotech.optimise.SizedSection;
import org.groundwork.geotech.optimise.SizingMemory;
import org.groundwork.geotech.text.InputException;
import org.groundwork.workflows.SelectionTables;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/** Takes a route from selection through its batches to a design revision. Each handler skips what is saved already. */
@Component
class Calculation {
    private final Runs kept;
    private final Designs designs;
    private final Inputs inputs;
    private final Inbox inbox;
    private final Clock clock;
    private final SizingMemory memory = new SizingMemory(1000);
    /** Loaded at first use, as it would lengthen every start. */
    private final SingletonSupplier<MethodSelector> selector = SingletonSupplier.of(SelectionTables::load);

    Calculation(Runs kept, Designs designs, Inputs inputs, Inbox inbox, Clock clock) {
        this.kept = kept;
        this.designs = designs;
        this.inputs = inputs;
        this.inbox = inbox;
        this.clock = clock;
    }

    /** A thread for each partition, so that assembling a long route holds up only the projects that share its own. */
    @KafkaListener(topics = Topics.CALCULATION_COMMANDS, concurrency = "4")
    void onCommand(ConsumerRecord<String, String> record) {
        giveWayToRequests();
        inbox.receive(record.value(), envelope -> {
            if (envelope.body() instanceof SelectMethods command) {
                select(envelope, command);
            } else if (envelope.body() instanceof Calculate command) {
                dispatch(envelope, command);
            } else if (envelope.body() instanceof BatchSized event) {
                assembleIfComplete(envelope, event);
            }
        });
    }

    @KafkaListener(
            topics = Topics.CALCULATION_BATCHES,
            groupId = "groundwork-calculation-batches",
            concurrency = "${groundwork.calculation.threads:2}")
    void onBatch(ConsumerRecord<String, String> record) {
        giveWayToRequests();
        inbox.receive(record.value(), envelope -> {
            if (envelope.body() instanceof SizeBatch command) {
                size(envelope, command);
            }
        });
    }

    /** For good, and for the workers that this thread starts. On Linux it needs the JVM's ThreadPriorityPolicy=1. */
    @SuppressWarnings("ThreadPriorityCheck") // Only the speed of replies depends on it.
    private static void giveWayToRequests() {
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
    }

    private void select(Envelope<?> envelope, SelectMethods command) {
        String project = envelope.project();
        String id = command.attempt().job();
        StepCompleted done = StepCompleted.ofRun(command.attempt(), id);
        if (kept.runs.find(id).isEmpty()) {
            DesignInput input = inputs.of(project, command.surveyRevision());
            RouteDesigner designer = new RouteDesigner(input);
            List<Runs.Selected> selected = Sectioning.cut(input).stream()
                    .map(section -> new Runs.Selected(section, selector.obtain().select(designer.facts(section))))
                    .toList();
            if (selected.isEmpty()) {
                throw new InputException("路线上没有需要设计的路堤", "the route has no embankment to design");
            }
            Run run = new Run(
                    new Origin(id, command.stage(), command.surveyRevision(), command.basedOn()),
                    clock.instant(),
                    selected.size(),
                    0);
            for (int batch = 0; batch < run.batches(); batch++) {
                int first = batch * Run.BATCH_SIZE;
                kept.batches.insert(
                        Shelf.id(id, batch),
                        project,
                        new Runs.Batch(selected.subList(first, Math.min(first + Run.BATCH_SIZE, selected.size()))));
            }
            if (kept.runs.insert(id, project, run, envelope.followedBy(done, clock.instant()))) {
                return;
            }
        }
        inbox.reply(envelope, done);
    }

    private void dispatch(Envelope<?> envelope, Calculate command) {
        Run run = kept.get(command.run());
        Optional<DesignRevision> design = designs.ofRun(run.id());
        if (design.isPresent()) {
            inbox.reply(envelope, completed(command.attempt(), design.get()));
        } else if (run.dispatched() < command.attempt().number()) {
            Envelope<?>[] batches = IntStream.range(0, run.batches())
                    .mapToObj(batch ->
                            envelope.followedBy(new SizeBatch(command.attempt(), run.id(), batch), clock.instant()))
                    .toArray(Envelope<?>[]::new);
            kept.runs.replaceIf(
                    run.id(),
                    "dispatched",
                    run.dispatched(),
                    run.dispatchedBy(command.attempt().number()),
                    batches);
        }
    }

    private void size(Envelope<?> envelope, SizeBatch command) {
        String project = envelope.project();
        String id = Shelf.id(command.run(), command.batch());
        List<Runs.Selected> sections = kept.batches.find(id).orElseThrow().sections();
        if (kept.results.find(id).isEmpty()) {
            DesignInput input =
                    inputs.of(project, kept.get(command.run()).origin().surveyRevision());
            kept.results.insert(
                    id,
                    project,
                    new Runs.Results(sections.stream()
                            .map(selected -> {
                                kept.stopIfCancelled(command.run());
                                return memory.size(input, selected.section(), selected.methods());
                            })
                            .toList()));
        }
        BatchSized sized = new BatchSized(command.attempt(), command.run(), command.batch());
        if (!kept.receipts.insert(
                id,
                project,
                new Runs.Receipt(command.run(), sections.size()),
                envelope.followedBy(sized, clock.instant()))) {
            inbox.reply(envelope, sized);
        }
    }

    private void assembleIfComplete(Envelope<?> envelope, BatchSized event) {
        Run run = kept.get(event.run());
        if (kept.sectionsSized(run) < run.sections() || designs.ofRun(run.id()).isPresent()) {
            return;
        }
        kept.stopIfCancelled(run.id());
        List<SizedSection> all = IntStream.range(0, run.batches())
                .mapToObj(batch -> kept.results.find(Shelf.id(run.id(), batch)).orElseThrow())
                .flatMap(results -> results.sections().stream())
                .toList();
        DesignInput input = inputs.of(envelope.project(), run.origin().surveyRevision());
        Design design = new RouteDesigner(input).assemble(all, (done, total) -> kept.stopIfCancelled(run.id()));
        Instant now = clock.instant();
        designs.add(
                envelope.project(),
                run.origin(),
                input,
                design,
                now,
                revision -> envelope.followedBy(completed(event.attempt(), revision), now));
    }

    private static StepCompleted completed(Attempt attempt, DesignRevision design) {
        return StepCompleted.ofDesign(
                attempt, design.surveyRevision(), new RevisionRef(design.revision(), design.contentHash()));
    }
}
