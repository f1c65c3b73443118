package org.groundwork.document.packages;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.groundwork.chassis.messaging.Inbox;
import org.groundwork.chassis.store.FileStore;
import org.groundwork.chassis.store.Shelf;
import org.groundwork.chassis.store.Store;
import org.groundwork.chassis.store.StoredFile;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.contracts.events.Envelope;
import org.groundwork.contracts.events.Message.IssuePackage;
import org.groundwork.contracts.events.Message.PrintPackage;
import org.groundwork.contracts.events.Message.StepCompleted;
import org.groundwork.contracts.events.Topics;
import org.groundwork.contracts.stage.Signature;
import org.groundwork.reports.DocumentPackage;
import org.groundwork.reports.PackagePrinter;
import org.groundwork.reports.PackageSource;
import org.springframework.kafka.annotation.KafkaListener;
import org.springframework.stereotype.Component;

/** Prints one package for each approved revision, and records its issue. */
@Component
class Packages {
    private final Shelf<StoredPackage> shelf;
    private final FileStore fileStore;
    private final Sources sources;
    private final Inbox inbox;
    private final Clock clock;

    Packages(Store store, FileStore fileStore, Sources sources, Inbox inbox, Clock clock) {
        this.shelf = store.shelf("packages", StoredPackage.class);
        this.fileStore = fileStore;
        this.sources = sources;
        this.inbox = inbox;
        this.clock = clock;
    }

    List<StoredPackage> of(String project) {
        return shelf.ofProject(project);
    }

    StoredPackage get(String project, int number) {
        return shelf.find(Shelf.id(project, number)).orElseThrow(Refusal::notFound);
    }

    @KafkaListener(topics = Topics.DOCUMENT_COMMANDS)
    void onCommand(ConsumerRecord<String, String> record) {
        inbox.receive(record.value(), envelope -> {
            if (envelope.body() instanceof PrintPackage command) {
                print(envelope, command);
            } else if (envelope.body() instanceof IssuePackage command) {
                issue(envelope, command);
            }
        });
    }

    private void print(Envelope<?> envelope, PrintPackage command) {
        String project = envelope.project();
        List<StoredPackage> before = of(project);
        Optional<StoredPackage> printed = before.stream()
                .filter(stored -> stored.design().revision() == command.designRevision())
                .findFirst();
        if (printed.isPresent()) {
            inbox.reply(
                    envelope,
                    StepCompleted.ofPackage(command.attempt(), printed.get().number()));
            return;
        }
        List<Signature> signatures = sources.signatures(project, command.designRevision());
        PackageSource source = sources.gather(project, command.designRevision(), signatures);
        DocumentPackage result = PackagePrinter.print(source);
        List<StoredFile> files = result.files().entrySet().stream()
                .map(file -> fileStore.save(project, file.getKey(), file.getValue()))
                .toList();
        String name = "%s-%s-第%d版.zip"
                .formatted(
                        source.project().replace('/', '_'),
                        source.stage().label().zh(),
                        source.revision());
        int number = before.size() + 1;
        StoredPackage stored = new StoredPackage(
                number,
                source.stage(),
                new RevisionRef(source.revision(), source.contentHash()),
                clock.instant(),
                null,
                null,
                signatures,
                files,
                fileStore.save(project, name, result.zip()));
        if (!shelf.insert(
                Shelf.id(project, number),
                project,
                stored,
                envelope.followedBy(StepCompleted.ofPackage(command.attempt(), number), clock.instant()))) {
            throw new IllegalStateException("another replica took package number " + number);
        }
    }

    private void issue(Envelope<?> envelope, IssuePackage command) {
        int number = command.packageNumber();
        StoredPackage issued = get(envelope.project(), number).issued(command.by(), command.at());
        StepCompleted done = StepCompleted.ofPackage(command.attempt(), number);
        if (!shelf.replaceIf(
                Shelf.id(envelope.project(), number),
                "issuedAt",
                null,
                issued,
                envelope.followedBy(done, clock.instant()))) {
            inbox.reply(envelope, done);
        }
    }
}
