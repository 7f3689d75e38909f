package dev.extant.service.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.DestructionAwareBeanPostProcessor;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.stereotype.Component;

/**
 * The database as the service sees it: one pool for requests, one for jobs and one for the queue's heartbeats, so that a
 * crowd in one holds up neither of the others. A thread takes from the jobs' pool unless it is serving a request. A
 * pool that is merely busy is waited for; only one that cannot connect is reported as away.
 */
public final class ConnectionPools extends DelegatingDataSource implements AutoCloseable {
    private static final int QUEUE_CONNECTIONS = 3;
    private static final Duration REQUEST_PATIENCE = Duration.ofMinutes(1);
    private static final ThreadLocal<Boolean> SERVING = ThreadLocal.withInitial(() -> false);

    /** Ends a stretch of work for a request. */
    public interface Serving extends AutoCloseable {
        @Override
        void close();
    }

    private final HikariDataSource requests;
    private final HikariDataSource jobs;
    private final HikariDataSource queue;

    /** The others take their settings from the pool for requests. */
    ConnectionPools(HikariDataSource requests) {
        super(requests);
        this.requests = requests;
        jobs = sibling("jobs", requests.getMaximumPoolSize());
        queue = sibling("queue", QUEUE_CONNECTIONS);
    }

    private HikariDataSource sibling(String name, int size) {
        HikariDataSource pool = new HikariDataSource();
        requests.copyStateTo(pool);
        pool.setPoolName(name);
        pool.setMaximumPoolSize(size);
        pool.setMinimumIdle(0);
        return pool;
    }

    /** Says that this thread works for a request. */
    public static Serving serving() {
        SERVING.set(true);
        return SERVING::remove;
    }

    /** For heartbeats and the queue's own bookkeeping, outside any transaction. */
    public DataSource queue() {
        return queue;
    }

    @Override
    public Connection getConnection() throws SQLException {
        boolean serving = SERVING.get();
        long start = System.nanoTime();
        while (true) {
            try {
                return (serving ? requests : jobs).getConnection();
            } catch (SQLTransientConnectionException timeout) {
                // The pool gives its last failure to connect as the cause. Without one it is only busy.
                if (timeout.getCause() != null || (serving && System.nanoTime() - start > REQUEST_PATIENCE.toNanos())) {
                    throw timeout;
                }
            }
        }
    }

    @Override
    public void close() {
        jobs.close();
        queue.close();
    }

    /** Puts the pools in the place of the one that Spring configures. */
    @Component
    static final class Installer implements DestructionAwareBeanPostProcessor {
        private final Map<String, ConnectionPools> installed = new ConcurrentHashMap<>();

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            return bean instanceof HikariDataSource pool
                    ? installed.computeIfAbsent(name, key -> new ConnectionPools(pool))
                    : bean;
        }

        @Override
        public boolean requiresDestruction(Object bean) {
            return bean instanceof HikariDataSource;
        }

        @Override
        public void postProcessBeforeDestruction(Object bean, String name) {
            Optional.ofNullable(installed.remove(name)).ifPresent(ConnectionPools::close);
        }
    }
}
