package dev.extant.service.access;

import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/**
 * Keeps other sites' pages out. A browser names the page in {@code Origin}; a page that has pointed its own name at
 * loopback shows in {@code Host}, which matters only where no key is needed.
 */
final class SiteFilter extends OncePerRequestFilter {
    private static final Pattern LOOPBACK =
            Pattern.compile("(?i)(.+\\.)?localhost\\.?|127(\\.\\d{1,3}){3}|\\[?(::1|(0:){7}1)]?");

    private final AccessSettings settings;
    private final HandlerExceptionResolver refusals;

    SiteFilter(AccessSettings settings, HandlerExceptionResolver refusals) {
        this.settings = settings;
        this.refusals = refusals;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        if (settings.apiKeys().isEmpty()
                && !LOOPBACK.matcher(request.getServerName()).matches()) {
            refuse(
                    request,
                    response,
                    "The host " + Names.quote(request.getServerName())
                            + " is not a loopback name. To serve other names, set extant.api-keys.");
        } else if (origin != null && !isOwn(origin, request) && !settings.allows(origin)) {
            refuse(
                    request,
                    response,
                    "Pages from " + Names.quote(origin)
                            + " may not call this service. To let them, add that origin to extant.allowed-origins.");
        } else {
            chain.doFilter(request, response);
        }
    }

    /** The scheme may be https in front of a proxy that forwards plain HTTP. */
    private static boolean isOwn(String origin, HttpServletRequest request) {
        String host = request.getHeader(HttpHeaders.HOST);
        return origin.equalsIgnoreCase(request.getScheme() + "://" + host)
                || origin.equalsIgnoreCase("https://" + host);
    }

    private void refuse(HttpServletRequest request, HttpServletResponse response, String detail) {
        refusals.resolveException(request, response, null, new Problem(HttpStatus.FORBIDDEN, detail));
    }
}
