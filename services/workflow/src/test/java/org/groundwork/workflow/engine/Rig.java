package org.groundwork.workflow.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import com.zaxxer.hikari.HikariDataSource;
import de.bwaldvogel.mongo.MongoServer;
import de.bwaldvogel.mongo.backend.memory.MemoryBackend;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import javax.sql.DataSource;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.util.ClockUtil;
import org.camunda.bpm.engine.runtime.Job;
import org.groundwork.chassis.messaging.Letter;
import org.groundwork.chassis.store.Outbox;
import org.groundwork.chassis.store.Store;
import org.groundwork.contracts.design.RevisionRef;
import org.groundwork.contracts.events.Envelope;
import org.groundwork.contracts.events.Message;
import org.groundwork.contracts.identity.Person;
import org.groundwork.contracts.stage.AuditEntry.Kind;
import org.groundwork.contracts.stage.Diagram;
import org.groundwork.geotech.basis.DesignStage;
import org.groundwork.workflow.trail.Draft;
import org.groundwork.workflow.trail.Entry;
import org.groundwork.workflow.trail.History;
import org.groundwork.workflow.trail.ProcessKey;
import org.groundwork.workflow.trail.Trail;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * One project on the real engine and BPMN, with the test in the place of Kafka and of the passing of time. The engine is
 * built once for all tests, and each project is its own institute.
 */
public final class Rig {
    public static final Clock CLOCK = new EngineClock();

    private static final List<Letter> SENT = new ArrayList<>();
    private static final MongoClient MONGO =
            MongoClients.create(new MongoServer(new MemoryBackend()).bindAndGetConnectionString());
    public static final MongoDatabase STORE = MONGO.getDatabase("workflow");
    public static final Trail TRAIL = new Trail(new Store(STORE, new Outbox(letter -> {}), List.of()));
    private static final DataSource DATABASE = database();
    private static final JdbcTransactionManager TRANSACTIONS = new JdbcTransactionManager(DATABASE);
    private static final CommandOutbox OUTBOX = new CommandOutbox(new JdbcTemplate(DATABASE), SENT::add);
    static final ProcessEngine ENGINE = engine();
    static final Processes PROCESSES =
            new Processes(ENGINE, new JdbcTemplate(DATABASE), new TransactionTemplate(TRANSACTIONS), TRAIL, OUTBOX);
    private static final Events EVENTS = new Events(TRAIL, PROCESSES, new SiteEvents(TRAIL, PROCESSES));

    public final String project = UUID.randomUUID().toString();
    public final ProcessKey stage = ProcessKey.of(project, DesignStage.PRELIMINARY);
    private int revisions;

    private static DataSource database() {
        HikariDataSource database = new HikariDataSource();
        database.setJdbcUrl("jdbc:h2:mem:process;QUERY_CACHE_SIZE=200");
        new Tables(database).initializeDatabase();
        return database;
    }

    private static ProcessEngine engine() {
        Duration day = Duration.ofDays(1);
        ProcessEngine engine = new Camunda()
                .processEngine(
                        DATABASE,
                        new Tables(DATABASE),
                        TRANSACTIONS,
                        new Steps(TRAIL, OUTBOX, CLOCK, Duration.ofMinutes(15)),
                        new Outcomes(TRAIL, OUTBOX),
                        new Timers(TRAIL, CLOCK, Duration.ofHours(2), day, Duration.ofDays(3), day));
        ((ProcessEngineConfigurationImpl) engine.getProcessEngineConfiguration())
                .getJobExecutor()
                .shutdown();
        return engine;
    }

    public static Person person(String name) {
        return new Person(name, name, name);
    }

    /** Moves the engine's clock, and fires the timers that are then due. */
    public void pass(Duration time) {
        Instant then = CLOCK.instant().plus(time);
        ClockUtil.offset(Duration.between(Instant.now(), then).toMillis());
        for (List<Job> due = due(); !due.isEmpty(); due = due()) {
            ENGINE.getManagementService().executeJob(due.get(0).getId());
        }
    }

    private static List<Job> due() {
        return ENGINE.getManagementService().createJobQuery().executable().list();
    }

    public void receive(Message event) {
        EVENTS.handle(Envelope.of(project, project, CLOCK.instant(), event));
    }

    /** As after a crash between the two writes: only the event tells the engine. */
    public Entry record(Function<History, Draft> decision) {
        Entry entry = TRAIL.decide(project, project, decision);
        receive(new Message.DecisionRecorded(entry.line().sequence()));
        return entry;
    }

    public void start() {
        record(history -> new Draft("start", Kind.STAGE_STARTED, CLOCK.instant()).in(stage, null));
    }

    /** Answers the four commands that make a design revision. */
    public RevisionRef calculate() {
        revisions++;
        RevisionRef design = new RevisionRef(revisions, "hash" + revisions);
        receive(Message.StepCompleted.ofSurvey(sent(Message.ReadSurvey.class).attempt(), 3));
        receive(Message.StepCompleted.ofSurvey(
                sent(Message.BuildGroundModel.class).attempt(), 3));
        receive(Message.StepCompleted.ofRun(sent(Message.SelectMethods.class).attempt(), "run"));
        receive(Message.StepCompleted.ofDesign(sent(Message.Calculate.class).attempt(), 3, design));
        return design;
    }

    /** What has been sent about this project since the last look. */
    public List<Message> sent() {
        OUTBOX.sweep();
        List<Message> own = SENT.stream()
                .filter(letter -> letter.key().equals(project))
                .<Message>map(letter -> Letter.open(letter.json()).body())
                .toList();
        SENT.clear();
        return own;
    }

    /** The one message that was sent since the last look. */
    public <M extends Message> M sent(Class<M> type) {
        List<Message> sent = sent();
        assertThat(sent).hasSize(1);
        return type.cast(sent.get(0));
    }

    public List<OpenTask> tasks() {
        return PROCESSES.openTasksOf(project);
    }

    public OpenTask task() {
        List<OpenTask> tasks = tasks();
        assertThat(tasks).hasSize(1);
        return tasks.get(0);
    }

    public History trail() {
        return TRAIL.of(project);
    }

    public List<Kind> kinds() {
        return trail().entries().stream().map(entry -> entry.line().kind()).toList();
    }

    public Diagram diagram(ProcessKey key) {
        return new Diagrams(ENGINE).of(key);
    }

    private static final class EngineClock extends Clock {
        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            throw new UnsupportedOperationException();
        }

        @Override
        public Instant instant() {
            return ClockUtil.getCurrentTime().toInstant();
        }
    }
}
