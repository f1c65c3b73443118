package org.groundwork.chassis.store;

import com.mongodb.client.MongoCollection;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Projections;
import com.mongodb.client.model.Sorts;
import com.mongodb.client.model.Updates;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.bson.Document;
import org.bson.conversions.Bson;
import org.groundwork.chassis.messaging.Letter;
import org.groundwork.chassis.messaging.Relay;
import org.groundwork.contracts.events.Envelope;
import org.springframework.stereotype.Component;

/** Relays the messages that were saved inside documents, each at least once, and then takes them out. */
@Component
public class Outbox extends Relay {
    static final String UNSENT = "unsent";
    static final String LETTERS = "outbox";

    private final List<MongoCollection<Document>> watched = new CopyOnWriteArrayList<>();
    private final Consumer<Letter> post;

    public Outbox(Consumer<Letter> post) {
        super("outbox");
        this.post = post;
    }

    static List<Object> letters(Envelope<?>... messages) {
        return Arrays.stream(messages)
                .map(message -> Bodies.write(Letter.of(message)))
                .toList();
    }

    void watch(MongoCollection<Document> documents) {
        watched.add(documents);
    }

    void written(MongoCollection<Document> documents, String id) {
        wake(() -> send(documents, Filters.eq(id)));
    }

    @Override
    protected void sweep() {
        watched.forEach(documents -> send(documents, Filters.eq(UNSENT, true)));
    }

    private void send(MongoCollection<Document> documents, Bson which) {
        for (Document document : documents
                .find(which)
                .projection(Projections.include(LETTERS))
                .sort(Sorts.ascending("_id"))
                .into(new ArrayList<>())) {
            Bson same = Filters.eq(document.get("_id"));
            List<Document> letters = document.getList(LETTERS, Document.class, List.of());
            letters.forEach(letter -> post.accept(Bodies.read(letter, Letter.class)));
            // Messages added meanwhile make this miss; their own wake-up then sends all again.
            documents.updateOne(
                    Filters.and(same, Filters.eq(LETTERS, letters)),
                    Updates.combine(Updates.unset(LETTERS), Updates.unset(UNSENT)));
        }
    }
}
