package org.groundwork.survey;

import org.groundwork.chassis.Chassis;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Projects, their members, their files and settings, and their ground models. */
@SpringBootApplication(proxyBeanMethods = false)
@Import(Chassis.class)
public final class SurveyService {
    private SurveyService() {}

    public static void main(String[] args) {
        SpringApplication.run(SurveyService.class, args);
    }
}
