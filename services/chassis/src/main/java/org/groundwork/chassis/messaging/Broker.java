package org.groundwork.chassis.messaging;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.TopicExistsException;
import org.groundwork.chassis.Faults;
import org.groundwork.contracts.events.Topics;
import org.springframework.kafka.core.KafkaAdmin;
import org.springframework.kafka.core.KafkaTemplate;
import org.springframework.stereotype.Component;

/** Sends to Kafka and waits until it has the message. */
@Component
public class Broker implements Consumer<Letter> {
    private static final int PARTITIONS = 4;
    private static final int BATCH_PARTITIONS = 12;

    private final KafkaTemplate<String, String> kafka;
    private final KafkaAdmin admin;
    private boolean topicsExist;

    Broker(KafkaTemplate<String, String> kafka, KafkaAdmin admin) {
        this.kafka = kafka;
        this.admin = admin;
    }

    @Override
    public void accept(Letter letter) {
        send(new ProducerRecord<>(letter.topic(), letter.key(), letter.json()));
    }

    void send(ProducerRecord<String, String> record) {
        createTopics();
        kafka.send(record).join();
    }

    /** With the broker's own replication factor. Topics that exist are left as they are. */
    synchronized void createTopics() {
        if (topicsExist) {
            return;
        }
        List<NewTopic> topics = List.of(
                topic(Topics.SURVEY_COMMANDS, PARTITIONS), topic(Topics.CALCULATION_COMMANDS, PARTITIONS),
                topic(Topics.CALCULATION_BATCHES, BATCH_PARTITIONS), topic(Topics.DOCUMENT_COMMANDS, PARTITIONS),
                topic(Topics.EVENTS, PARTITIONS), topic(Topics.DEAD_LETTERS, 1).configs(Map.of("retention.ms", "-1")));
        try (Admin client = Admin.create(admin.getConfigurationProperties())) {
            for (var creation : client.createTopics(topics).values().values()) {
                try {
                    creation.toCompletionStage().toCompletableFuture().join();
                } catch (CompletionException e) {
                    if (Faults.cause(e, TopicExistsException.class).isEmpty()) {
                        throw e;
                    }
                }
            }
        }
        topicsExist = true;
    }

    private static NewTopic topic(String name, int partitions) {
        return new NewTopic(name, Optional.of(partitions), Optional.empty());
    }
}
