package org.groundwork.workflow.trail;

import java.util.function.Function;
import org.groundwork.chassis.store.Shelf;
import org.groundwork.chassis.store.Store;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.events.Envelope;
import org.groundwork.contracts.events.Message;
import org.groundwork.geotech.text.Text;
import org.springframework.stereotype.Component;

/**
 * The append-only record of each project, in MongoDB. An entry takes the next number or is not written, so a rule that
 * was checked against the trail still holds when the entry is saved.
 */
@Component
public class Trail {
    private final Shelf<Entry> shelf;

    public Trail(Store store) {
        this.shelf = store.shelf("trail", Entry.class);
    }

    public History of(String project) {
        return new History(shelf.ofProject(project));
    }

    public Entry get(String project, int sequence) {
        return shelf.find(Shelf.id(project, sequence)).orElseThrow();
    }

    /** Appends a fact, unless its key is there already. */
    public void note(String project, Draft fact) {
        while (true) {
            History history = of(project);
            Entry entry = fact.numbered(history.entries().size() + 1);
            if (history.find(entry.key()).isPresent()
                    || shelf.insert(Shelf.id(project, entry.line().sequence()), project, entry)) {
                return;
            }
        }
    }

    /**
     * Appends a person's decision with the event that makes the process follow it.
     *
     * @param decide checks the rules against the trail, and throws to refuse; it runs again after a lost race
     */
    public Entry decide(String institute, String project, Function<History, Draft> decide) {
        while (true) {
            History history = of(project);
            int sequence = history.entries().size() + 1;
            Entry entry = decide.apply(history).numbered(sequence);
            if (history.find(entry.key()).isPresent()) {
                throw alreadyDone();
            }
            Envelope<?> event =
                    Envelope.of(institute, project, entry.line().at(), new Message.DecisionRecorded(sequence));
            if (shelf.insert(Shelf.id(project, sequence), project, entry, event)) {
                return entry;
            }
        }
    }

    public static Refusal alreadyDone() {
        return Refusal.conflict(new Text("该事项已被处理，请刷新", "this has been done already; reload"));
    }
}
