package dev.extant.service.database;

import dev.extant.service.startup.StartupException;
import dev.extant.service.startup.StartupInterrupter;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/**
 * The PostgreSQL server of a data folder. It syncs every commit, admits only whoever can read the folder, and keeps
 * its port from one {@link #start} to the next, so that pools find it again. One thread at a time may control it.
 */
final class PostgresServer implements JdbcConnectionDetails, Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(PostgresServer.class);

    private static final String USER = "postgres";
    private static final String HOST = "127.0.0.1";
    private static final String INVALID_PASSWORD = "28P01";

    private static final Map<String, String> SETTINGS = Map.ofEntries(
            Map.entry("fsync", "on"),
            Map.entry("synchronous_commit", "on"),
            Map.entry("listen_addresses", HOST),
            Map.entry("unix_socket_directories", ""),
            Map.entry("max_connections", "100"),
            Map.entry("timezone", "UTC"),
            // Differentials arrive as large appends: few checkpoints, and log segments written once, not zeroed first.
            Map.entry("max_wal_size", "2GB"),
            Map.entry("checkpoint_timeout", "15min"),
            Map.entry("wal_buffers", "16MB"),
            Map.entry("wal_init_zero", "off"),
            Map.entry("jit", "off"),
            Map.entry("log_checkpoints", "off"));

    private final DataFolder folder;
    private final PostgresTools tools;
    private final int port;
    private String password;
    private @Nullable Postmaster postmaster;

    private PostgresServer(DataFolder folder) throws IOException {
        this.folder = folder;
        folder.prepare();
        tools = PostgresTools.in(folder);
        password = folder.password().orElse("");
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getAllByName(HOST)[0])) {
            port = probe.getLocalPort();
        }
    }

    /** Locks the folder, makes a cluster if it has none, and starts the server. */
    static PostgresServer open(Path dataDir) {
        DataFolder folder = lock(dataDir);
        Closeable opened = folder;
        try {
            PostgresServer server = new PostgresServer(folder);
            opened = server;
            server.startFirst();
            return server;
        } catch (IOException | SQLException | RuntimeException e) {
            StartupException failure = e instanceof StartupException refusal ? refusal : failure(folder, e);
            try {
                opened.close();
            } catch (IOException closing) {
                failure.addSuppressed(closing);
            }
            throw failure;
        }
    }

    private static DataFolder lock(Path dataDir) {
        try {
            return DataFolder.lock(dataDir);
        } catch (IOException e) {
            throw new StartupException(
                    "The data folder " + dataDir + " cannot be created or written.",
                    "Check that it is a folder and that this user owns it, or choose another with --extant.data-dir.",
                    e);
        }
    }

    private static StartupException failure(DataFolder folder, Exception cause) {
        if (Thread.currentThread().isInterrupted()) {
            return StartupInterrupter.interrupted();
        }
        String remedy = "See " + folder.log() + ". No stored result was deleted.";
        if (Files.exists(folder.cluster())) {
            remedy += " If the data is damaged, restore a backup, or move " + folder.cluster()
                    + " away to begin with an empty database.";
        }
        if (PostgresTools.needsUserNamespace()) {
            remedy += " As root it needs the unshare command and user namespaces, and files that root owns:"
                    + " without them, run as an ordinary user or set spring.datasource.url.";
        }
        return new StartupException("The embedded PostgreSQL did not start: " + reason(cause), remedy, cause);
    }

    /** The message of a file system's exception is often the path alone, and its class is the reason. */
    static String reason(Exception e) {
        return e instanceof FileSystemException ? e.toString() : String.valueOf(e.getMessage());
    }

    private void startFirst() throws IOException, SQLException {
        if (folder.lacksCluster()) {
            createCluster();
        } else if (password.isEmpty()) {
            resetPassword();
        }
        start();
        try {
            logIn();
        } catch (SQLException e) {
            if (!INVALID_PASSWORD.equals(e.getSQLState())) {
                throw e;
            }
            // A cluster was restored beside the password of another.
            resetPassword();
            start();
            logIn();
        }
    }

    private void logIn() throws SQLException {
        DriverManager.getConnection(getJdbcUrl(), USER, password).close();
    }

    private void createCluster() throws IOException {
        password = newPassword();
        folder.savePassword(password);
        if (Files.exists(folder.cluster())) {
            // An empty folder may be a mount point or a link, which no draft can replace.
            tools.initialise(folder.cluster(), USER, folder.passwordFile());
        } else {
            Path draft = folder.newDraft();
            tools.initialise(draft, USER, folder.passwordFile());
            folder.publish(draft, folder.cluster());
        }
        LOG.info("Found no database in {}, and made a new, empty one", folder.cluster());
    }

    private void resetPassword() throws IOException {
        stop();
        password = newPassword();
        tools.setPassword(folder.cluster(), USER, password);
        // A first start of the first release that was cut short has left a cluster that trusts every local user.
        Files.writeString(folder.cluster().resolve("pg_hba.conf"), "host all all " + HOST + "/32 scram-sha-256\n");
        folder.savePassword(password);
        LOG.info("The password in {} was missing or wrong, and a new one was set", folder.passwordFile());
    }

    private static String newPassword() {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    /** Starts the server, after stopping any that outlived an earlier JVM. It never makes a cluster. */
    void start() throws IOException {
        stop();
        new ServerLog(folder.log()).rotate();
        Map<String, String> settings = new TreeMap<>(SETTINGS);
        settings.put("port", Integer.toString(port));
        tools.start(folder.cluster(), settings);
        postmaster = Postmaster.recordedIn(folder).orElse(null);
    }

    boolean isRunning() {
        return postmaster != null && postmaster.isAlive();
    }

    /** Asks ever more firmly. No step loses a commit: the next start replays the write-ahead log. */
    void stop() throws IOException {
        Optional<Postmaster> running = isRunning()
                ? Optional.ofNullable(postmaster)
                : Postmaster.recordedIn(folder).filter(found -> found.runsFrom(folder));
        if (running.isPresent()
                && !stops("fast", Duration.ofSeconds(20))
                && !stops("immediate", Duration.ofSeconds(5))) {
            running.get().process().destroyForcibly();
        }
        postmaster = null;
        // PostgreSQL would trust a stale id. Its shared memory still keeps a second server off the cluster.
        Files.deleteIfExists(Postmaster.pidFile(folder));
    }

    private boolean stops(String mode, Duration patience) {
        boolean interrupted = Thread.interrupted();
        try {
            tools.stop(folder.cluster(), mode, patience);
            return true;
        } catch (IOException e) {
            LOG.warn("The embedded PostgreSQL did not obey a {} stop: {}", mode, reason(e));
            return false;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://" + HOST + ":" + port + "/postgres";
    }

    @Override
    public String getUsername() {
        return USER;
    }

    @Override
    public String getPassword() {
        return password;
    }

    @Override
    public void close() throws IOException {
        try (folder) {
            stop();
        }
    }
}
