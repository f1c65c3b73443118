package org.groundwork.infra.services;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.groundwork.contracts.identity.Role;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.Patience;
import org.groundwork.infra.platform.Replica;
import org.groundwork.infra.platform.WholePlatform;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Takes projects to their issue and a first alarm while parts are killed and old messages come again. The system
 * properties {@code faults.projects} (the least: another starts whenever all are done), {@code faults.kills}, {@code
 * faults.seed} and {@code faults.replicas} (services, by commas) make the long form. The seed fixes the victims and the
 * pauses, though not what a process is doing at that moment.
 */
@Order(Integer.MAX_VALUE - 2)
@ExtendWith(WholePlatform.class)
class FaultsIT {
    private static final int PROJECTS = Integer.getInteger("faults.projects", 2);
    private static final int KILLS = Integer.getInteger("faults.kills", 3);
    private static final Duration RECOVERY = Duration.ofMinutes(5);

    private final Random random = new Random(Long.getLong("faults.seed", 904));
    private final Map<String, Replica> replicas = new TreeMap<>();
    private final List<Persistent> projects = new ArrayList<>();

    @Test
    void everyProjectCompletesOnceAndNothingAcknowledgedIsLost(Installation platform) throws Exception {
        Map<Role, Api> people = Arrays.stream(Role.values()).collect(Collectors.toMap(role -> role, platform::as));
        ExecutorService threads = Executors.newCachedThreadPool();
        try (Wire wire = new Wire(platform)) {
            List<URI> desks = startReplicas(platform);
            List<CompletableFuture<Void>> work = new ArrayList<>();
            List<String> victims = victims(platform);
            int repeated = 0;
            for (int kill = 0; kill < KILLS; kill++) {
                while (projects.size() * KILLS < (kill + 1) * PROJECTS || underWay(work) == 0) {
                    Persistent project = new Persistent(people, desks, projects.size() % 3 == 1);
                    projects.add(project);
                    work.add(CompletableFuture.runAsync(project::takeToSite, threads));
                }
                Thread.sleep(random.nextInt(4000));
                System.out.printf(
                        "Kill %d: %s, with %d projects under way%n", kill + 1, victims.get(kill), underWay(work));
                kill(platform, victims.get(kill));
                repeated += repeatMessages(wire);
                work.stream().filter(CompletableFuture::isDone).forEach(CompletableFuture::join);
            }
            work.forEach(CompletableFuture::join);
            repeated += repeatMessages(wire);
            wire.awaitQuiet();
            awaitHealth(platform.url());

            projects.forEach(Persistent::assertWhole);
            System.out.printf(
                    "%d projects issued through %d kills and %d repeated messages; %d incidents were retried%n",
                    projects.size(),
                    KILLS,
                    repeated,
                    projects.stream().mapToInt(Persistent::incidents).sum());
        } finally {
            threads.shutdownNow();
            replicas.values().forEach(Replica::close);
        }
    }

    private static long underWay(List<CompletableFuture<Void>> work) {
        return work.stream().filter(each -> !each.isDone()).count();
    }

    /** Returns where decisions are sent. Two workflow services need PostgreSQL. */
    private List<URI> startReplicas(Installation platform) throws IOException {
        for (String service : System.getProperty("faults.replicas", platform.hasRealStores() ? "workflow" : "")
                .split(",", 0)) {
            if (!service.isEmpty()) {
                replicas.put(service, new Replica(platform, service));
            }
        }
        replicas.values().forEach(replica -> awaitHealth(replica.url()));
        return Stream.concat(
                        Stream.of(platform.url()),
                        Stream.ofNullable(replicas.get("workflow")).map(Replica::url))
                .toList();
    }

    /** Every part in turn, in a new order each round. */
    private List<String> victims(Installation platform) {
        List<String> parts = new ArrayList<>(Installation.SERVICES);
        parts.addAll(List.of("gateway", "kafka", "store"));
        if (platform.hasRealStores()) {
            parts.add("postgres");
        }
        List<String> victims = new ArrayList<>();
        while (victims.size() < KILLS) {
            Collections.shuffle(parts, random);
            victims.addAll(parts);
        }
        return victims;
    }

    private void kill(Installation platform, String part) throws IOException {
        Replica replica = replicas.get(part);
        if (replica != null && random.nextBoolean()) {
            replica.crash();
            awaitHealth(replica.url());
        } else {
            platform.crash(part);
            awaitHealth(platform.url());
        }
    }

    private static void awaitHealth(URI server) {
        Patience.until(RECOVERY, () -> {
            try {
                return Api.send(HttpRequest.newBuilder(server.resolve("/actuator/health")))
                                .status()
                        == 200;
            } catch (UncheckedIOException notYet) {
                return false;
            }
        });
    }

    /** Sends some of a recent project's messages again, in any order. */
    private int repeatMessages(Wire wire) {
        Job job = projects.get(Math.max(0, projects.size() - 1 - random.nextInt(4)))
                .job();
        Random order = new Random(random.nextLong());
        List<ConsumerRecord<String, String>> messages = new ArrayList<>();
        if (job != null) {
            Wire.GROUPS.keySet().forEach(topic -> messages.addAll(wire.read(topic, job.project())));
        }
        Collections.shuffle(messages, order);
        List<ConsumerRecord<String, String>> chosen = messages.subList(0, Math.min(messages.size(), 20));
        chosen.forEach(message -> wire.send(message.topic(), message.key(), message.value()));
        return chosen.size();
    }
}
