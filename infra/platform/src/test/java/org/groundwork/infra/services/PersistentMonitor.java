package org.groundwork.infra.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groundwork.infra.services.Persistent.answer;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.groundwork.contracts.monitoring.AlarmView;
import org.groundwork.contracts.monitoring.MonitoringOverview;
import org.groundwork.contracts.monitoring.NewReading;
import org.groundwork.contracts.monitoring.ReadingBatch;
import org.groundwork.contracts.monitoring.ReadingView;
import org.groundwork.contracts.monitoring.Receipt;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.TaskView;
import org.groundwork.infra.client.Api;
import org.groundwork.infra.client.Job;
import org.groundwork.infra.client.Works;
import org.groundwork.infra.platform.Patience;

/** Sends a plate's made-up daily readings, each until it is acknowledged. The last is too fast. */
final class PersistentMonitor {
    private static final String PLATE = "J1-S2";
    private static final List<Double> SETTLEMENTS = List.of(0.0, 2.0, 4.0, 6.0, 46.0);

    private final Api monitor;
    private final Works works;

    PersistentMonitor(Api monitor, Job job) {
        this.monitor = monitor;
        this.works = new Works(job.project());
    }

    void readUntilAlarm() {
        Patience.until(
                Persistent.PATIENCE,
                () -> !answer(() -> monitor.get(works.path()))
                        .as(MonitoringOverview.class)
                        .sections()
                        .isEmpty());
        Instant at = Instant.now().truncatedTo(ChronoUnit.DAYS).minus(Duration.ofDays(SETTLEMENTS.size() + 1));
        for (double settlement : SETTLEMENTS) {
            at = at.plus(Duration.ofDays(1));
            ReadingBatch batch = new ReadingBatch(List.of(new NewReading(PLATE, at, settlement, null)));
            assertThat(answer(() -> monitor.post(works.path() + "/readings", batch))
                            .as(Receipt.class)
                            .rejected())
                    .isEmpty();
        }
        Patience.until(Persistent.PATIENCE, () -> !stops().isEmpty());
    }

    private List<TaskView> stops() {
        return answer(() -> monitor.get("/tasks")).asList(TaskView.class).stream()
                .filter(task -> task.project().equals(works.project()) && task.activity() == Activity.CONFIRM_STOP)
                .toList();
    }

    void assertWhole() {
        assertThat(monitor.get(works.path() + "/instruments/" + PLATE + "/readings")
                        .asList(ReadingView.class))
                .flatExtracting(ReadingView::versions)
                .extracting(ReadingView.Version::value)
                .containsExactlyInAnyOrderElementsOf(SETTLEMENTS);
        assertThat(monitor.get(works.path() + "/alarms").asList(AlarmView.class))
                .hasSize(1);
        assertThat(stops()).hasSize(1);
    }
}
