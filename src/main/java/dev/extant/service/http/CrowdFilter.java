package dev.extant.service.http;

import dev.extant.service.database.ConnectionPools;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * What keeps a crowd of requests from harming the service. They use a pool of connections of their own, large bodies
 * take turns, and whoever is turned away is told when to come back.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class CrowdFilter implements Filter {
    private static final String RETRY_SECONDS = "5";

    private final LargeBodies bodies;

    CrowdFilter(LargeBodies bodies) {
        this.bodies = bodies;
    }

    @Override
    @SuppressWarnings("try") // The two are held, and not used.
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        try (ConnectionPools.Serving serving = ConnectionPools.serving();
                LargeBodies.Turn turn = bodies.turnOf(request)) {
            chain.doFilter(request, new HttpServletResponseWrapper((HttpServletResponse) response) {
                @Override
                public void setStatus(int status) {
                    super.setStatus(status);
                    if (status == HttpStatus.TOO_MANY_REQUESTS.value()
                            || status == HttpStatus.SERVICE_UNAVAILABLE.value()) {
                        setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
                    }
                }
            });
        }
    }
}
