package dev.extant.service.jobs;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** The table {@code results}: the answers to jobs that are not resolutions. */
@Component
public class Results {
    private final JdbcClient jdbc;

    Results(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Within a transaction, a result that is there stays until its end. */
    boolean has(String key) {
        return jdbc.sql("SELECT 1 FROM results WHERE key = ? FOR KEY SHARE")
                .param(key)
                .query(Integer.class)
                .optional()
                .isPresent();
    }

    public Optional<String> find(String key) {
        return jdbc.sql("SELECT body FROM results WHERE key = ?")
                .param(key)
                .query(String.class)
                .optional();
    }

    void put(String key, @Nullable UUID resolution, String body) {
        jdbc.sql("INSERT INTO results VALUES (?, CAST(? AS uuid), ?) ON CONFLICT DO NOTHING")
                .param(key)
                .param(resolution)
                .param(body)
                .update();
    }

    void dropIfUnasked(String key) {
        jdbc.sql("DELETE FROM results WHERE key = ? AND NOT EXISTS (SELECT FROM jobs WHERE result_key = results.key)")
                .param(key)
                .update();
    }
}
