package dev.extant.service.database;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;

/** Tells whether the database answers. It has a connection of its own, so that a busy pool is not taken for an outage. */
final class DatabaseProbe implements HealthIndicator, AutoCloseable {
    private static final int PATIENCE_SECONDS = 3;
    private static final String TOO_MANY_CONNECTIONS = "53300";

    private final String url;
    private final Properties properties = new Properties();
    private @Nullable Connection connection;
    private Health latest = Health.unknown().build();
    private long latestAt = System.nanoTime();

    /** Reaches the database as this pool does. */
    DatabaseProbe(HikariConfig pool) {
        url = pool.getJdbcUrl();
        properties.putAll(pool.getDataSourceProperties());
        if (pool.getUsername() != null) {
            properties.putIfAbsent("user", pool.getUsername());
        }
        if (pool.getPassword() != null) {
            properties.putIfAbsent("password", pool.getPassword());
        }
        properties.setProperty("connectTimeout", Integer.toString(PATIENCE_SECONDS));
        properties.setProperty("socketTimeout", Integer.toString(PATIENCE_SECONDS));
    }

    /** Callers that have waited for another's check share its outcome, so they do not queue up behind a hung server. */
    @Override
    public Health health() {
        long askedAt = System.nanoTime();
        synchronized (this) {
            if (latestAt - askedAt <= 0) {
                latest = check();
                latestAt = System.nanoTime();
            }
            return latest;
        }
    }

    private Health check() {
        try {
            if (connection == null || !connection.isValid(PATIENCE_SECONDS)) {
                close();
                connection = DriverManager.getConnection(url, properties);
            }
            return Health.up().build();
        } catch (SQLException e) {
            // A server that says it is full is there, and serves the connections that the pools hold.
            return (TOO_MANY_CONNECTIONS.equals(e.getSQLState()) ? Health.up() : Health.down(e)).build();
        }
    }

    @Override
    public synchronized void close() throws SQLException {
        Connection open = connection;
        connection = null;
        if (open != null) {
            open.close();
        }
    }
}
