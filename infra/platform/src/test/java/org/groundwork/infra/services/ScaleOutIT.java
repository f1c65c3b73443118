package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groundwork.contracts.events.Topics;
import org.groundwork.contracts.identity.Role;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.geotech.basis.DesignBasis;
import org.groundwork.geotech.basis.SectionEdits;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.platform.Installation;
import org.groundwork.infra.platform.Patience;
import org.groundwork.infra.platform.Replica;
import org.groundwork.infra.platform.WholePlatform;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Two replicas of one service. */
@Tag("long")
@ExtendWith(WholePlatform.class)
class ScaleOutIT {
    private static final int SECTIONS = 40;

    @Test
    void twoWorkflowServicesStartTogetherOnAnEmptyDatabase(Installation platform) throws IOException {
        assumeTrue(platform.hasRealStores());
        // Without Kafka, so that they take none of the platform's messages.
        Map<String, String> apart = Map.of(
                "GROUNDWORK_JDBC_URL",
                "jdbc:postgresql://" + platform.address("postgres") + "/template1",
                "GROUNDWORK_KAFKA",
                "127.0.0.1:" + Installation.freePort());
        try (Replica one = new Replica(platform, "workflow", apart);
                Replica other = new Replica(platform, "workflow", apart)) {
            assertThatNoException().isThrownBy(() -> {
                one.await("/actuator/health/liveness");
                other.await("/actuator/health/liveness");
            });
        }
    }

    @Test
    void twoCalculationServicesShareARoutesBatchesAndOneFinishesWhatTheOtherLeaves(Installation platform)
            throws IOException {
        assumeTrue(Files.isDirectory(Path.of("/proc/self")));
        Api designer = platform.as(Role.DESIGNER);
        Job job = ShortRoad.create(designer);
        designer.upload(job.path() + "/files", List.of(ShortRoad.route(2))).orThrow();
        DesignBasis basis = ShortRoad.SETTINGS.basis();
        List<Double> splits = IntStream.range(1, SECTIONS)
                .mapToObj(i -> ShortRoad.START + 100.0 * i / SECTIONS)
                .toList();
        ShortRoad.change(
                designer,
                job,
                ShortRoad.with(new DesignBasis(
                        basis.roadClass(),
                        basis.analysis(),
                        basis.factors(),
                        basis.prices(),
                        new SectionEdits(splits, List.of(), List.of()))));

        try (Wire wire = new Wire(platform)) {
            Replica second = new Replica(platform, "calculation");
            try {
                // Each replica has two threads.
                Patience.until(Duration.ofMinutes(3), () -> wire.readersOf(Topics.CALCULATION_BATCHES) == 4);
                job.start(designer);
                Patience.until(
                        Duration.ofMinutes(2),
                        () -> !wire.read(Topics.CALCULATION_BATCHES, job.project())
                                .isEmpty());
            } finally {
                second.close();
            }
            assertThat(designer.get(job.path() + "/designs").json()).isEmpty();

            assertThat(job.task(designer, Activity.SUBMIT).designRevision()).isEqualTo(1);
            assertThat(designer.get(job.path() + "/designs/1/sections").json()).hasSize(SECTIONS);
            assertThat(wire.read(Topics.CALCULATION_BATCHES, job.project()).stream()
                            .map(batch -> batch.partition())
                            .distinct())
                    .hasSizeGreaterThan(1);
        }
    }
}
