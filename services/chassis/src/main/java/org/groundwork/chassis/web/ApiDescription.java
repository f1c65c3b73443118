package org.groundwork.chassis.web;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import org.groundwork.chassis.access.Caller;
import org.groundwork.contracts.error.ApiProblem;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;

/** What a service's OpenAPI document says besides its routes. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
    @Bean
    OpenAPI openApi(@Value("${spring.application.name}") String service) {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class);
        SecurityScheme bearer = new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .bearerFormat("JWT");
        return new OpenAPI()
                .info(new Info().title("Groundwork " + service).version("1"))
                .addServersItem(new Server().url("/"))
                .components(new Components().addSecuritySchemes("keycloak", bearer))
                .addSecurityItem(new SecurityRequirement().addList("keycloak"));
    }

    @Bean
    OpenApiCustomizer problemResponses() {
        return api -> {
            ModelConverters.getInstance(true).readAll(ApiProblem.class).forEach(api.getComponents()::addSchemas);
            var body = new io.swagger.v3.oas.models.media.MediaType()
                    .schema(new Schema<>().$ref(Components.COMPONENTS_SCHEMAS_REF + ApiProblem.class.getName()));
            ApiResponse problem = new ApiResponse()
                    .description("A problem detail")
                    .content(new Content().addMediaType(MediaType.APPLICATION_PROBLEM_JSON_VALUE, body));
            api.getPaths().values().stream()
                    .flatMap(path -> path.readOperations().stream())
                    .forEach(operation -> operation.getResponses().addApiResponse("default", problem));
        };
    }
}
