package dev.extant.service.http;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/**
 * Keeps the body of {@code curl -d}, which claims to be a form, from being consumed as one. Once the stream is claimed,
 * the container takes parameters from the query string alone. A multipart upload is a form.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
class RawBodyFilter implements Filter {
    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!Uploads.isMultipart(request)) {
            request.getInputStream();
        }
        chain.doFilter(request, response);
    }
}
