package dev.extant.service.jobs.web;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code Prefer: wait=N}. As RFC 7240 asks, a preference that is not understood is ignored. */
final class WaitPreference {
    private static final int LONGEST_SECONDS = 3600;
    private static final Pattern WAIT =
            Pattern.compile("(?:^|,)\\s*wait\\s*=\\s*\"?([0-9]+)\"?\\s*(?:[;,]|$)", Pattern.CASE_INSENSITIVE);

    private WaitPreference() {}

    static Duration of(HttpServletRequest request) {
        Matcher wait = WAIT.matcher(String.join(",", Collections.list(request.getHeaders("Prefer"))));
        return wait.find()
                ? Duration.ofSeconds((long) Math.min(Double.parseDouble(wait.group(1)), LONGEST_SECONDS))
                : Duration.ZERO;
    }
}
