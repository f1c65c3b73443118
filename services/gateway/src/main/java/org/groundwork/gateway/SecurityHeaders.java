package org.groundwork.gateway;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Tells the browser to run only the portal's own scripts, and nothing that a user has uploaded. */
@Component
class SecurityHeaders extends OncePerRequestFilter {
    private static final String API_POLICY = "default-src 'none'; frame-ancestors 'none'; sandbox";

    private final String portalPolicy;

    SecurityHeaders(Backends backends) {
        // The portal's component library writes its styles into the page.
        portalPolicy = String.join(
                "; ",
                "default-src 'self'",
                "style-src 'self' 'unsafe-inline'",
                "img-src 'self' data: blob:",
                "font-src 'self' data:",
                "connect-src 'self' " + backends.identityOrigin(),
                "frame-src 'self' blob: " + backends.identityOrigin(),
                "object-src 'none'",
                "base-uri 'self'",
                "form-action 'self'",
                "frame-ancestors 'self'");
    }

    /** Keycloak sets the headers that its own pages need. */
    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return request.getServletPath().startsWith(Routes.IDENTITY + "/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        boolean api = request.getServletPath().startsWith(Routes.API + "/");
        response.setHeader("Content-Security-Policy", api ? API_POLICY : portalPolicy);
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Referrer-Policy", "no-referrer");
        chain.doFilter(request, response);
    }
}
