package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundwork.infra.services.ShortRoad.assertRefused;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import com.mongodb.client.model.Filters;
import com.mongodb.client.model.Updates;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.bson.Document;
import org.bson.types.Binary;
import org.groundwork.contracts.events.Topics;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.AuditEntry;
import org.groundwork.contracts.stage.IncidentView;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.Patience;
import org.groundwork.infra.platform.WholePlatform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Failures, repeats and rubbish on Kafka. */
@ExtendWith(WholePlatform.class)
class DeliveryIT {
    private static final Duration LIMIT = Duration.ofMinutes(2);
    private static final Map<String, String> GROUPS = Map.of(
            Topics.SURVEY_COMMANDS, "groundwork-survey",
            Topics.CALCULATION_COMMANDS, "groundwork-calculation",
            Topics.CALCULATION_BATCHES, "groundwork-calculation-batches",
            Topics.DOCUMENT_COMMANDS, "groundwork-document",
            Topics.EVENTS, "groundwork-workflow");

    private Api designer;
    private Admin admin;
    private KafkaConsumer<String, String> reader;
    private KafkaProducer<String, String> writer;

    @BeforeEach
    void connect(Installation platform) {
        designer = platform.as(Role.DESIGNER);
        Map<String, Object> kafka = Map.of("bootstrap.servers", platform.address("kafka"));
        admin = Admin.create(kafka);
        reader = new KafkaConsumer<>(kafka, new StringDeserializer(), new StringDeserializer());
        writer = new KafkaProducer<>(kafka, new StringSerializer(), new StringSerializer());
    }

    @AfterEach
    void disconnect() {
        writer.close();
        reader.close();
        admin.close();
    }

    @Test
    void aDamagedFileIsAnIncidentThatAnAdministratorRetries(Installation platform) {
        Job job = ShortRoad.create(designer);
        IncidentView incident;
        try (MongoClient store = MongoClients.create("mongodb://" + platform.address("store"))) {
            MongoDatabase survey = store.getDatabase("groundwork-survey");
            Document file = survey.getCollection("files.files")
                    .find(Filters.and(
                            Filters.eq("metadata.project", job.project()), Filters.eq("filename", "route.csv")))
                    .first();
            Consumer<byte[]> overwrite = bytes -> survey.getCollection("files.chunks")
                    .updateOne(Filters.eq("files_id", file.get("_id")), Updates.set("data", new Binary(bytes)));

            overwrite.accept(ShortRoad.route(5).bytes());
            job.start(designer);
            incident = job.settled(designer).incident();
            overwrite.accept(ShortRoad.route(4).bytes());
        }
        assertThat(incident.activity()).isEqualTo(Activity.SURVEY_INTAKE);
        assertThat(incident.reason().en()).contains("route.csv");
        assertThat(read(Topics.DEAD_LETTERS, job.project())).hasSize(1);

        Api administrator = platform.as(Role.ADMINISTRATOR);
        Api stranger = platform.newUser("elsewhere", Role.ADMINISTRATOR);
        String retry = "/incidents/" + incident.id() + "/retry";
        assertThat(administrator.get("/incidents").asList(IncidentView.class))
                .extracting(IncidentView::id)
                .contains(incident.id());
        assertThat(stranger.get("/incidents").asList(IncidentView.class)).isEmpty();
        assertRefused(stranger.post(retry, null), 404, "not-found");
        assertRefused(designer.post(retry, null), 403, "forbidden");
        administrator.post(retry, null).orThrow();

        assertThat(job.task(designer, Activity.SUBMIT).designRevision()).isEqualTo(1);
        assertThat(ShortRoad.audit(designer, job))
                .extracting(AuditEntry::kind)
                .containsSubsequence(AuditEntry.Kind.INCIDENT_RAISED, AuditEntry.Kind.INCIDENT_RETRIED);
    }

    @Test
    void everyMessageAgainAndBackwardsChangesNothing(Installation platform) {
        Job job = ShortRoad.started(designer);
        ShortRoad.issue(platform, job);
        awaitQuiet();
        List<String> before = records(job);

        for (String topic : GROUPS.keySet()) {
            List<ConsumerRecord<String, String>> messages = read(topic, job.project());
            assertThat(messages).as(topic).isNotEmpty();
            Collections.reverse(messages);
            messages.forEach(message -> send(topic, message.key(), message.value()));
        }
        awaitQuiet();

        assertThat(records(job)).isEqualTo(before);
        assertThat(read(Topics.DEAD_LETTERS, job.project())).isEmpty();
    }

    @Test
    void aMalformedMessageIsSetAside() {
        String rubbish = "not JSON " + UUID.randomUUID();
        GROUPS.keySet().forEach(topic -> send(topic, "key", rubbish));
        awaitQuiet();

        assertThat(read(Topics.DEAD_LETTERS, rubbish))
                .map(letter -> new String(letter.headers().lastHeader("topic").value(), StandardCharsets.UTF_8))
                .containsExactlyInAnyOrderElementsOf(GROUPS.keySet());
    }

    private List<String> records(Job job) {
        return Stream.of("/stages", "/stages/audit", "/surveys", "/designs", "/packages")
                .map(route -> designer.get(job.path() + route).orThrow().text())
                .toList();
    }

    private void send(String topic, String key, String value) {
        await(writer.send(new ProducerRecord<>(topic, key, value)));
    }

    /** The messages of a topic that hold this text. */
    private List<ConsumerRecord<String, String>> read(String topic, String text) {
        Map<TopicPartition, Long> ends = ends(Set.of(topic));
        reader.assign(ends.keySet());
        reader.seekToBeginning(ends.keySet());
        List<ConsumerRecord<String, String>> found = new ArrayList<>();
        Patience.until(LIMIT, () -> {
            reader.poll(Duration.ofMillis(200)).forEach(found::add);
            return ends.keySet().stream().allMatch(partition -> reader.position(partition) >= ends.get(partition));
        });
        found.removeIf(message -> !message.value().contains(text));
        return found;
    }

    /** Until every message is handled, and handling them has sent no more. */
    private void awaitQuiet() {
        Patience.until(LIMIT, () -> {
            Map<TopicPartition, Long> handled = new HashMap<>();
            GROUPS.values()
                    .forEach(
                            group -> await(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata())
                                    .forEach((partition, offset) -> handled.put(partition, offset.offset())));
            return ends(GROUPS.keySet()).entrySet().stream()
                    .allMatch(end -> handled.getOrDefault(end.getKey(), 0L) >= end.getValue());
        });
    }

    private Map<TopicPartition, Long> ends(Set<String> topics) {
        return reader.endOffsets(topics.stream()
                .flatMap(topic -> reader.partitionsFor(topic).stream())
                .map(info -> new TopicPartition(info.topic(), info.partition()))
                .toList());
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }
}
