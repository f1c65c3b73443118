package org.groundwork.workflow.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.ProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.jobexecutor.DefaultJobExecutor;
import org.camunda.bpm.engine.spring.SpringTransactionsProcessEngineConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.transaction.PlatformTransactionManager;

/** Builds the process engine by hand, as its starter targets an older Spring Boot. */
@Configuration(proxyBeanMethods = false)
class Camunda {
    static final List<String> PROCESSES =
            List.of("design-stage", "service-step", "stop-filling", "site-approval", "rectification", "deadline");

    @Bean(destroyMethod = "close")
    ProcessEngine processEngine(
            DataSource database,
            Tables tables,
            PlatformTransactionManager transactions,
            Steps steps,
            Outcomes outcomes,
            Timers timers) {
        // Unlike its subclass, this configuration does not open the application's beans to expressions.
        SpringTransactionsProcessEngineConfiguration engine = new SpringTransactionsProcessEngineConfiguration();
        engine.setBeans(new HashMap<>(Map.of("steps", steps, "outcomes", outcomes, "timers", timers)));
        engine.setDataSource(database);
        engine.setTransactionManager(transactions);
        engine.setDatabaseSchemaUpdate(ProcessEngineConfiguration.DB_SCHEMA_UPDATE_TRUE);
        engine.setIdGenerator(() -> UUID.randomUUID().toString());
        engine.setHistory(ProcessEngineConfiguration.HISTORY_ACTIVITY);
        engine.setEnforceHistoryTimeToLive(false);
        engine.setHistoryCleanupEnabled(false);
        engine.setCmmnEnabled(false);
        engine.setDmnEnabled(false);
        engine.setMetricsEnabled(false);
        engine.setTaskMetricsEnabled(false);
        engine.setDeploymentName("groundwork");
        engine.setDeploymentResources(PROCESSES.stream()
                .map(name -> new ClassPathResource("bpmn/" + name + ".bpmn"))
                .toArray(Resource[]::new));

        // The only jobs are timers. One that cannot be recorded, while MongoDB is down, must not be given up.
        DefaultJobExecutor jobs = new DefaultJobExecutor();
        jobs.setCorePoolSize(1);
        jobs.setMaxWait(10_000);
        jobs.setLockTimeInMillis(60_000);
        engine.setJobExecutor(jobs);
        engine.setJobExecutorActivate(true);
        engine.setFailedJobRetryTimeCycle("R100000/PT30S");
        return tables.alone(engine::buildProcessEngine);
    }
}
