package org.groundwork.calculation;

import org.groundwork.chassis.Chassis;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Method selection, sizing and design revisions. */
@SpringBootApplication(proxyBeanMethods = false)
@Import(Chassis.class)
public final class CalculationService {
    private CalculationService() {}

    public static void main(String[] args) {
        SpringApplication.run(CalculationService.class, args);
    }
}
