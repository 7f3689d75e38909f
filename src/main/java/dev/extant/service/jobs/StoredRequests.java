package dev.extant.service.jobs;

import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The column {@code jobs.request}. A body may take megabytes, so it is no part of a {@link Job}, and only its worker reads it. */
@Component
public class StoredRequests {
    private final JdbcClient jdbc;

    StoredRequests(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** For a job that has been flushed. */
    void put(UUID job, String body) {
        jdbc.sql("UPDATE jobs SET request = ? WHERE id = ?").params(body, job).update();
    }

    public long length(UUID job) {
        return jdbc.sql("SELECT octet_length(request) FROM jobs WHERE id = ?")
                .param(job)
                .query(Long.class)
                .single();
    }

    public String get(UUID job) {
        return jdbc.sql("SELECT request FROM jobs WHERE id = ?")
                .param(job)
                .query(String.class)
                .single();
    }
}
