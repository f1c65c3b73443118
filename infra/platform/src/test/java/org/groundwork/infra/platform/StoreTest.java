package org.groundwork.infra.platform;

import static com.mongodb.client.model.Filters.eq;
import static com.mongodb.client.model.Updates.inc;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.MongoException;
import com.mongodb.MongoWriteException;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoCollection;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.gridfs.GridFSBuckets;
import com.mongodb.client.model.IndexOptions;
import com.mongodb.client.model.Indexes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.bson.Document;
import org.bson.types.ObjectId;
import org.groundwork.infra.runtime.Tether;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The embedded store in a process of its own, killed without warning. */
class StoreTest {
    @TempDir
    Path folder;

    private Process server;
    private MongoClient client;

    @Test
    void everyAcknowledgedInsertOutlastsAKillInMidWrite() throws IOException, InterruptedException {
        Set<String> acknowledged = ConcurrentHashMap.newKeySet();
        for (int round = 1; round <= 2; round++) {
            MongoCollection<Document> notes = start().getCollection("notes");
            List<Thread> writers = new ArrayList<>();
            for (int writer = 0; writer < 3; writer++) {
                String prefix = round + "-" + writer + "-";
                writers.add(new Thread(() -> insertUntilRefused(notes, prefix, acknowledged)));
            }
            writers.forEach(Thread::start);
            int enough = 300 * round;
            Patience.until(Duration.ofMinutes(2), () -> acknowledged.size() > enough);
            kill();
            for (Thread writer : writers) {
                writer.join();
            }
        }

        MongoCollection<Document> notes = start().getCollection("notes");

        assertThat(notes.find().map(note -> note.getString("_id"))).containsAll(acknowledged);
        assertThat(acknowledged).allMatch(id -> notes.find(eq("_id", id)).first() != null);
    }

    @Test
    void filesIndexesUpdatesAndDeletionsOutlastAKill() throws IOException {
        byte[] content = new byte[1_000_000];
        new Random(1).nextBytes(content);
        MongoDatabase before = start();
        ObjectId file = GridFSBuckets.create(before).uploadFromStream("图纸.pdf", new ByteArrayInputStream(content));
        MongoCollection<Document> holes = before.getCollection("holes");
        holes.createIndex(Indexes.ascending("name"), new IndexOptions().unique(true));
        holes.insertMany(List.of(new Document("name", "ZK1").append("depth", 20), new Document("name", "ZK2")));
        holes.deleteOne(eq("name", "ZK2"));
        holes.findOneAndUpdate(eq("name", "ZK1"), inc("depth", 5));
        kill();

        MongoDatabase after = start();

        ByteArrayOutputStream read = new ByteArrayOutputStream();
        GridFSBuckets.create(after).downloadToStream(file, read);
        assertThat(read.toByteArray()).isEqualTo(content);
        assertThat(after.getCollection("holes").find().map(hole -> hole.getInteger("depth")))
                .containsExactly(25);
        assertThatThrownBy(() -> after.getCollection("holes").insertOne(new Document("name", "ZK1")))
                .isInstanceOf(MongoWriteException.class)
                .hasMessageContaining("duplicate key");
    }

    /** The store and Camunda both rest on this. Space is reused only in an older file, which the kills above never see. */
    @Test
    void theLastCommitIsFoundInAFileThatReusesItsSpace() throws IOException {
        Path file = folder.resolve("open.mv");
        Path copy = folder.resolve("copy.mv");
        Random random = new Random(2);
        try (MVStore store = new MVStore.Builder()
                .fileName(file.toString())
                .autoCommitDisabled()
                .open()) {
            store.setRetentionTime(0);
            for (int commit = 0; commit < 100; commit++) {
                store.openMap("notes").put(random.nextInt(8), new byte[random.nextInt(16_000)]);
                store.openMap("last").put("commit", commit);
                store.commit();
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                try (MVStore recovered = new MVStore.Builder()
                        .fileName(copy.toString())
                        .readOnly()
                        .open()) {
                    assertThat(recovered.openMap("last").get("commit")).isEqualTo(commit);
                }
            }
        }
    }

    private static void insertUntilRefused(MongoCollection<Document> notes, String prefix, Set<String> acknowledged) {
        for (int i = 0; i < 100_000; i++) {
            try {
                notes.insertOne(new Document("_id", prefix + i).append("text", "淤泥".repeat(200)));
            } catch (MongoException | IllegalStateException killed) {
                return;
            }
            acknowledged.add(prefix + i);
        }
    }

    private MongoDatabase start() throws IOException {
        int port = Installation.freePort();
        Path ready = folder.resolve("ready");
        Files.deleteIfExists(ready);
        server = new ProcessBuilder(
                        Installation.java(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Tether.class.getName(),
                        Store.class.getName(),
                        folder.toString(),
                        ready.toString(),
                        String.valueOf(port))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Patience.until(Duration.ofMinutes(1), () -> Files.exists(ready) || !server.isAlive());
        assertThat(server.isAlive()).as(Files.readString(folder.resolve("log"))).isTrue();
        client = MongoClients.create("mongodb://127.0.0.1:" + port + "/?serverSelectionTimeoutMS=10000");
        return client.getDatabase("groundwork-test");
    }

    @AfterEach
    void kill() {
        if (server != null) {
            server.destroyForcibly().onExit().join();
            client.close();
        }
    }
}
