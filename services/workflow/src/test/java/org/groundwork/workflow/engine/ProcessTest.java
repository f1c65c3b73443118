package org.groundwork.workflow.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.model.bpmn.Bpmn;
import org.camunda.bpm.model.bpmn.instance.FlowElement;
import org.groundwork.chassis.messaging.Letter;
import org.groundwork.chassis.store.Outbox;
import org.groundwork.chassis.store.Store;
import org.groundwork.chassis.web.Refusal;
import org.groundwork.contracts.events.Envelope;
import org.groundwork.contracts.events.Message;
import org.groundwork.contracts.events.Message.Attempt;
import org.groundwork.contracts.events.Message.StepCompleted;
import org.groundwork.contracts.stage.Activity;
import org.groundwork.contracts.stage.AuditEntry.Kind;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.geotech.text.Text;
import org.groundwork.workflow.trail.Draft;
import org.groundwork.workflow.trail.Entry;
import org.groundwork.workflow.trail.Trail;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.datasource.init.ResourceDatabasePopulator;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The real engine and BPMN, with the test in the place of Kafka: for the orders of events that are hard to stage. */
class ProcessTest {
    private static final List<Letter> SENT = new ArrayList<>();
    private static final Text REASON = Text.verbatim("reason");

    private static MongoServer server;
    private static MongoClient client;
    private static ProcessEngine engine;
    private static CommandOutbox outbox;
    private static Trail trail;
    private static Processes processes;
    private static Events events;

    private final String project = UUID.randomUUID().toString();
    private final StageKey stage = new StageKey(project, DesignStage.PRELIMINARY);

    @BeforeAll
    static void build() {
        server = new MongoServer(new MemoryBackend());
        client = MongoClients.create(server.bindAndGetConnectionString());
        trail = new Trail(new Store(client.getDatabase("workflow"), new Outbox(SENT::add)));
        DataSource database = new DriverManagerDataSource("jdbc:h2:mem:process;DB_CLOSE_DELAY=-1");
        new ResourceDatabasePopulator(new ClassPathResource("schema.sql")).execute(database);
        JdbcTransactionManager transactions = new JdbcTransactionManager(database);
        outbox = new CommandOutbox(new JdbcTemplate(database), SENT::add);
        engine = new Camunda()
                .processEngine(
                        database, transactions, new Steps(trail, outbox, Clock.systemUTC(), Duration.ofMinutes(15)));
        processes = new Processes(engine, new JdbcTemplate(database), new TransactionTemplate(transactions));
        events = new Events(trail, processes);
    }

    @AfterAll
    static void close() {
        engine.close();
        client.close();
        server.shutdownNow();
    }

    @BeforeEach
    void start() {
        outbox.sweep();
        SENT.clear();
        decide("start", Kind.STAGE_STARTED);
    }

    @Test
    void repeatedEventsMoveTheStageOnce() {
        receive(new Message.DecisionRecorded(1));
        Attempt read = command(Message.ReadSurvey.class).attempt();

        receive(StepCompleted.ofSurvey(read, 3));
        receive(StepCompleted.ofSurvey(read, 4));

        assertThat(command(Message.BuildGroundModel.class).surveyRevision()).isEqualTo(3);
        assertThat(kinds()).containsExactly(Kind.STAGE_STARTED, Kind.STEP_COMPLETED);
    }

    @Test
    void silenceIsAnIncidentThatALateReplyEnds() {
        Attempt read = command(Message.ReadSurvey.class).attempt();

        var jobs = engine.getManagementService();
        jobs.executeJob(jobs.createJobQuery()
                .processInstanceId(read.job())
                .singleResult()
                .getId());

        assertThat(task().incident()).isTrue();
        assertThat(task().activity()).isEqualTo(Activity.SURVEY_INTAKE);
        assertThat(trail.of(project)
                        .last(Kind.INCIDENT_RAISED)
                        .orElseThrow()
                        .note()
                        .en())
                .isEqualTo("no reply within 900 s");
        assertThat(engineIncidents(read)).isOne();

        receive(StepCompleted.ofSurvey(read, 2));

        assertThat(processes.incidents(project)).isEmpty();
        assertThat(processes.runningStep(stage)).contains(Activity.GROUND_MODEL);
    }

    @Test
    void aRetryRepeatsTheJobAndOutlivesTheOldFailure() {
        Attempt first = command(Message.ReadSurvey.class).attempt();
        receive(new Message.StepFailed(first, REASON));
        assertThat(processes.incidents(project)).containsExactly(task());
        assertThat(trail.of(project).last(Kind.INCIDENT_RAISED).orElseThrow().note())
                .isEqualTo(REASON);

        decide(task().id(), Kind.INCIDENT_RETRIED);
        receive(new Message.StepFailed(first, REASON));

        assertThat(command(Message.ReadSurvey.class).attempt()).isEqualTo(new Attempt(first.job(), 2));
        assertThat(processes.incidents(project)).isEmpty();
        assertThat(engineIncidents(first)).isZero();
        assertThat(kinds()).containsExactly(Kind.STAGE_STARTED, Kind.INCIDENT_RAISED, Kind.INCIDENT_RETRIED);
    }

    @Test
    void unusableInputGoesToTheDesigner() {
        receive(new Message.InputRefused(command(Message.ReadSurvey.class).attempt(), REASON));

        assertThat(task().activity()).isEqualTo(Activity.REVISE);
        assertThat(trail.of(project).returned().orElseThrow().reason()).isEqualTo(REASON);
    }

    @Test
    void aDecisionIsRecordedOnce() {
        assertThatThrownBy(() -> decide("start", Kind.STAGE_STARTED)).isInstanceOf(Refusal.class);
        assertThat(kinds()).containsExactly(Kind.STAGE_STARTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"design-stage", "service-step"})
    void everyElementIsInTheDiagram(String process) {
        var model = Bpmn.readModelFromStream(getClass().getResourceAsStream("/bpmn/" + process + ".bpmn"));

        assertThat(model.getModelElementsByType(FlowElement.class))
                .isNotEmpty()
                .allSatisfy(element -> assertThat(element.getDiagramElement())
                        .as(element.getId())
                        .isNotNull());
    }

    /** As after a crash between the two writes: only the event tells the engine. Each test is its own institute. */
    private void decide(String key, Kind kind) {
        Entry entry =
                trail.decide(project, project, history -> new Draft(key, kind, Instant.EPOCH).in(stage.stage(), null));
        receive(new Message.DecisionRecorded(entry.line().sequence()));
    }

    private void receive(Message event) {
        events.handle(Envelope.of(project, project, Instant.EPOCH, event));
    }

    /** The one command that was sent since the last. */
    private static <M extends Message> M command(Class<M> type) {
        outbox.sweep();
        assertThat(SENT).hasSize(1);
        return type.cast(Letter.open(SENT.remove(0).json()).body());
    }

    private OpenTask task() {
        return processes.openTasks(List.of(stage)).get(0);
    }

    private List<Kind> kinds() {
        return trail.of(project).entries().stream()
                .map(entry -> entry.line().kind())
                .toList();
    }

    private static long engineIncidents(Attempt attempt) {
        return engine.getRuntimeService()
                .createIncidentQuery()
                .processInstanceId(attempt.job())
                .count();
    }
}
