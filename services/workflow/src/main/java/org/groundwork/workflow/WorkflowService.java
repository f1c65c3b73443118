package org.groundwork.workflow;

import org.groundwork.chassis.Chassis;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Stages, tasks, sign-off and incidents. */
@SpringBootApplication(proxyBeanMethods = false)
@Import(Chassis.class)
public final class WorkflowService {
    private WorkflowService() {}

    public static void main(String[] args) {
        SpringApplication.run(WorkflowService.class, args);
    }
}
