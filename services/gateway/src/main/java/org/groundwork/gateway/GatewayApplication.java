package org.groundwork.gateway;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;

/** The one public port. It checks no token: each service does that itself. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(Backends.class)
public class GatewayApplication {
    public static void main(String[] arguments) {
        SpringApplication.run(GatewayApplication.class, arguments);
    }
}
