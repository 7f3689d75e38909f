package dev.extant.service.access;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Who may call the service.
 *
 * @param apiKeys if there are any, a call needs one of them
 * @param publicReads whether stored results can be read without a key
 * @param allowedOrigins the other sites whose pages may call the API
 */
@ConfigurationProperties("extant")
record AccessSettings(
        @DefaultValue List<String> apiKeys,
        @DefaultValue("false") boolean publicReads,
        @DefaultValue List<String> allowedOrigins) {
    AccessSettings {
        apiKeys = apiKeys.stream()
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .toList();
        allowedOrigins = allowedOrigins.stream()
                .map(origin -> origin.strip().replaceFirst("/$", "").toLowerCase(Locale.ROOT))
                .toList();
    }

    boolean allows(@Nullable String origin) {
        return origin != null && allowedOrigins.contains(origin.toLowerCase(Locale.ROOT));
    }

    /** Keeps the keys out of any log. */
    @Override
    public String toString() {
        return "AccessSettings with " + apiKeys.size() + " keys";
    }
}
