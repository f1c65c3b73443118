package org.groundwork.document;

import org.groundwork.chassis.Chassis;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Import;

/** Packages and their files. */
@SpringBootApplication(proxyBeanMethods = false)
@Import(Chassis.class)
public final class DocumentService {
    private DocumentService() {}

    public static void main(String[] args) {
        SpringApplication.run(DocumentService.class, args);
    }
}
