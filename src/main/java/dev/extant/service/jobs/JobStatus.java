package dev.extant.service.jobs;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.Locale;

@Schema(enumAsRef = true)
enum JobStatus {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    boolean hasEnded() {
        return this != QUEUED && this != RUNNING;
    }

    /** The name in the API. */
    @JsonValue
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
