package dev.extant.service.jobs.worker;

import dev.extant.service.database.ConnectionPools;
import dev.extant.service.database.DatabaseFaults;
import dev.extant.service.jobs.JobSettings;
import java.sql.SQLException;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.apache.commons.lang3.ObjectUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** What each worker does at every heartbeat: it shows that it is alive, frees stuck locks, and expires old jobs. */
@Component
public class Housekeeping {
    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);

    private static final int BEATS_PER_EXPIRY = 20;

    private final UUID id = UUID.randomUUID();
    private final JdbcClient jdbc;
    private final JobSettings settings;
    private final ScheduledExecutorService executor =
            Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("extant-housekeeping-"));

    private volatile Instant lastBeat = Instant.now();
    private volatile Instant steadyFrom = Instant.MIN;
    private Instant nextExpiry = Instant.MIN;

    Housekeeping(DataSource dataSource, JobSettings settings) throws SQLException {
        this.jdbc = JdbcClient.create(dataSource.unwrap(ConnectionPools.class).queue());
        this.settings = settings;
    }

    /** The workers that are alive, this one among them. */
    public int workers() {
        return 1
                + jdbc.sql("SELECT count(*) FROM workers WHERE alive_until > now() AND id <> ?")
                        .param(id)
                        .query(Integer.class)
                        .single();
    }

    /**
     * Whether this process can tell that another has died. After its own pause, or an outage of the database, all heartbeats
     * are old, and the others first get time to renew theirs.
     */
    boolean isSteady() {
        return !hasMissedBeats() && Instant.now().isAfter(steadyFrom);
    }

    private boolean hasMissedBeats() {
        return lastBeat.plus(settings.patience().multipliedBy(3).dividedBy(4)).isBefore(Instant.now());
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own failures.
    void start() {
        lastBeat = Instant.now();
        executor.scheduleWithFixedDelay(
                () -> attempt(this::beat), 0, settings.heartbeat().toMillis(), TimeUnit.MILLISECONDS);
    }

    void stop() {
        executor.shutdown();
        attempt(() -> jdbc.sql("DELETE FROM workers WHERE id = ?").param(id).update());
    }

    private static void attempt(Runnable chore) {
        try {
            chore.run();
        } catch (RuntimeException e) {
            LOG.atLevel(DatabaseFaults.isAway(e) ? Level.DEBUG : Level.WARN).log("Housekeeping failed", e);
        }
    }

    private void beat() {
        double patience = settings.patience().toMillis() / 1000.0;
        jdbc.sql(
                        "INSERT INTO workers VALUES (?, now() + make_interval(secs => ?)) ON CONFLICT (id) DO UPDATE SET alive_until = excluded.alive_until")
                .params(id, patience / 2)
                .update();
        if (hasMissedBeats()) {
            steadyFrom = Instant.now().plus(settings.patience());
        }
        lastBeat = Instant.now();

        // A process that was paused within a transaction would hold its locks for ever.
        jdbc.sql("""
                SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity
                WHERE datname = current_database() AND usename = current_user AND application_name = 'extant'
                  AND wait_event_type = 'Client' AND xact_start < now() - make_interval(secs => ?)
                  AND pid IN (SELECT unnest(pg_blocking_pids(pid)) FROM pg_stat_activity WHERE wait_event_type = 'Lock')""").param(patience).query(Long.class).single();
        if (lastBeat.isAfter(nextExpiry)) {
            expire();
            nextExpiry = lastBeat.plus(
                    ObjectUtils.min(settings.heartbeat().multipliedBy(BEATS_PER_EXPIRY), settings.jobRetention()));
        }
    }

    /** A result goes with the last job that asked for it. Resolutions stay. */
    private void expire() {
        jdbc.sql("DELETE FROM workers WHERE alive_until < now() - interval '1 hour'")
                .update();
        int expired = jdbc.sql(
                        "DELETE FROM jobs WHERE parent_id IS NULL AND ended_at < now() - make_interval(secs => ?)")
                .param(settings.jobRetention().toMillis() / 1000.0)
                .update();
        if (expired > 0) {
            jdbc.sql("DELETE FROM results WHERE NOT EXISTS (SELECT FROM jobs WHERE result_key = results.key)")
                    .update();
        }
    }
}
