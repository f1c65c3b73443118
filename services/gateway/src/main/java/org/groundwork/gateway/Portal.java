package org.groundwork.gateway;

import java.net.URI;
import java.time.Duration;
import java.util.regex.Pattern;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;

/** Serves the portal: its files, its one page at each of its own routes, and where it signs in. */
@Configuration(proxyBeanMethods = false)
class Portal implements WebMvcConfigurer {
    private static final Pattern NOT_A_PAGE =
            Pattern.compile("/(api|auth|actuator|internal|assets|error)(/.*)?|/[^/]*\\.[^/]*");

    /** The arguments of {@code keycloak-js}. */
    record SignIn(String url, String realm, String clientId) {}

    @Bean
    RouterFunction<ServerResponse> portalRoutes(Backends backends) {
        SignIn signIn = new SignIn(backends.identityUrl(), backends.realm(), "groundwork-portal");
        return RouterFunctions.route()
                .GET(
                        "/portal-config.json",
                        request -> ServerResponse.ok()
                                .cacheControl(CacheControl.noCache())
                                .body(signIn))
                .route(Portal::isPage, request -> page(request, backends))
                .build();
    }

    /** The build names these files by their content. */
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/assets/**")
                .addResourceLocations("classpath:/static/assets/")
                .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).immutable());
    }

    private static boolean isPage(ServerRequest request) {
        return (request.method().equals(HttpMethod.GET) || request.method().equals(HttpMethod.HEAD))
                && !NOT_A_PAGE.matcher(request.path()).matches();
    }

    private static ServerResponse page(ServerRequest request, Backends backends) {
        URI asked = request.uri();
        // A published Keycloak sends users back only to its own origin, and 127.0.0.1 is not localhost to a browser.
        if (backends.keycloakUrl() != null
                && "127.0.0.1".equals(asked.getHost())
                && !"127.0.0.1".equals(backends.issuer().getHost())
                && request.headers().accept().contains(MediaType.TEXT_HTML)) {
            String query = asked.getRawQuery() == null ? "" : "?" + asked.getRawQuery();
            return ServerResponse.temporaryRedirect(URI.create(backends.identityOrigin() + asked.getRawPath() + query))
                    .build();
        }
        return ServerResponse.ok()
                .contentType(MediaType.TEXT_HTML)
                .cacheControl(CacheControl.noCache())
                .body(new ClassPathResource("static/index.html"));
    }
}
