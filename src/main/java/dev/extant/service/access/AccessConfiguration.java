package dev.extant.service.access;

import dev.extant.service.problem.Problem;
import dev.extant.service.startup.StartupException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.net.InetAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** The rules of access, on Spring Security. There are no sessions or cookies, so the origin rule stands in for CSRF tokens. */
@Configuration(proxyBeanMethods = false)
class AccessConfiguration {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; connect-src 'self'; font-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; ";

    /** Computations before any other bean is made, so that a refused start touches no data. */
    @Bean
    static BeanFactoryPostProcessor keysOffLoopback(Environment environment) {
        return beans -> {
            Binder binder = Binder.get(environment);
            boolean loopback = binder.bind("server.address", InetAddress.class)
                    .map(InetAddress::isLoopbackAddress)
                    .orElseGet(() -> false);
            if (!loopback
                    && binder.bindOrCreate("extant", AccessSettings.class)
                            .apiKeys()
                            .isEmpty()) {
                throw new StartupException(
                        "server.address is not a loopback address, so others could reach the service, and it has no keys.",
                        "Set extant.api-keys (EXTANT_API_KEYS) to one or more long random strings, or leave server.address at 127.0.0.1.");
            }
        };
    }

    @Bean
    SecurityFilterChain access(
            HttpSecurity http,
            AccessSettings settings,
            @Qualifier("handlerExceptionResolver") HandlerExceptionResolver refusals) {
        return http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .headers(headers -> headers.addHeaderWriter(AccessConfiguration::writePolicy))
                .addFilterBefore(new SiteFilter(settings, refusals), CorsFilter.class)
                .cors(cors -> cors.configurationSource(request -> sharing(settings, request)))
                .addFilterBefore(new KeyFilter(settings.apiKeys()), AnonymousAuthenticationFilter.class)
                .authorizeHttpRequests(rules -> {
                    rules.dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                            .permitAll();
                    if (settings.publicReads()) {
                        rules.requestMatchers(HttpMethod.GET, "/api/**").permitAll();
                        rules.requestMatchers(HttpMethod.HEAD, "/api/**").permitAll();
                        rules.requestMatchers(HttpMethod.POST, "/api/v1/ext").permitAll();
                    }
                    if (!settings.apiKeys().isEmpty()) {
                        rules.requestMatchers("/actuator/health/**").permitAll();
                        rules.requestMatchers("/api/**", "/actuator/**").authenticated();
                    }
                    rules.anyRequest().permitAll();
                })
                .exceptionHandling(handling -> handling.authenticationEntryPoint((request, response, cause) -> {
                    response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
                    refusals.resolveException(
                            request,
                            response,
                            null,
                            new Problem(
                                    HttpStatus.UNAUTHORIZED,
                                    "This call needs one of the service's keys, in the header 'Authorization: Bearer KEY'."));
                }))
                .build();
    }

    /** Only the API reference needs inline styles. */
    private static void writePolicy(HttpServletRequest request, HttpServletResponse response) {
        boolean reference = request.getRequestURI().startsWith(request.getContextPath() + "/swagger-ui/");
        response.setHeader(
                "Content-Security-Policy",
                POLICY
                        + (reference
                                ? "style-src 'self' 'unsafe-inline'; img-src 'self' data:"
                                : "style-src 'self'; img-src 'self'"));
    }

    private static @Nullable CorsConfiguration sharing(AccessSettings settings, HttpServletRequest request) {
        if (!settings.allows(request.getHeader(HttpHeaders.ORIGIN))) {
            return null;
        }
        CorsConfiguration sharing = new CorsConfiguration();
        sharing.setAllowedOrigins(settings.allowedOrigins());
        sharing.setAllowedMethods(List.of("GET", "HEAD", "POST", "DELETE"));
        sharing.setAllowedHeaders(List.of(CorsConfiguration.ALL));
        sharing.setExposedHeaders(List.of(HttpHeaders.LOCATION, HttpHeaders.ETAG, HttpHeaders.RETRY_AFTER));
        return sharing;
    }
}
