package dev.extant.service.database;

import dev.extant.service.startup.StartupInterrupter;
import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/** A PostgreSQL server in a data folder, which is started again whenever it dies. */
public final class EmbeddedDatabase implements JdbcConnectionDetails, Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);

    /** The sessions of a killed server may take a moment to end, and until then no other can start. */
    private static final int QUICK_ATTEMPTS = 5;

    private static final Duration QUICK_PAUSE = Duration.ofSeconds(1);
    private static final Duration SLOW_PAUSE = Duration.ofSeconds(5);

    private final PostgresServer server;
    private final Thread watcher = new Thread(this::watch, "extant-database-watcher");
    private final AtomicInteger failedRestarts = new AtomicInteger();

    private EmbeddedDatabase(PostgresServer server) {
        this.server = server;
    }

    public static EmbeddedDatabase start(Path dataDir) {
        EmbeddedDatabase database = new EmbeddedDatabase(StartupInterrupter.during(() -> PostgresServer.open(dataDir)));
        LOG.info("Results are stored in {}", dataDir);
        database.watcher.setDaemon(true);
        database.watcher.start();
        return database;
    }

    /** Whether the server is dead and has refused several times to start. It is still tried. */
    boolean isStuck() {
        return failedRestarts.get() >= QUICK_ATTEMPTS;
    }

    private void watch() {
        try {
            while (true) {
                Thread.sleep((isStuck() ? SLOW_PAUSE : QUICK_PAUSE).toMillis());
                if (!server.isRunning()) {
                    restart();
                }
            }
        } catch (InterruptedException | InterruptedIOException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void restart() throws InterruptedIOException {
        if (failedRestarts.get() == 0) {
            LOG.warn("The embedded PostgreSQL has died, and is being started again");
        }
        try {
            server.start();
            failedRestarts.set(0);
            LOG.info("The embedded PostgreSQL is back");
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            int failures = failedRestarts.incrementAndGet();
            if (failures == 1 || failures % QUICK_ATTEMPTS == 0) {
                LOG.error(
                        "The embedded PostgreSQL does not start, and will be tried again: {}",
                        PostgresServer.reason(e));
            }
        }
    }

    @Override
    public String getJdbcUrl() {
        return server.getJdbcUrl();
    }

    @Override
    public String getUsername() {
        return server.getUsername();
    }

    @Override
    public String getPassword() {
        return server.getPassword();
    }

    @Override
    public void close() throws IOException {
        watcher.interrupt();
        try (server) {
            watcher.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
