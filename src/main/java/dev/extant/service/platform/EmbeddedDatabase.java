package dev.extant.service.platform;

import io.zonky.test.db.postgres.embedded.DefaultPostgresBinaryResolver;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import io.zonky.test.db.postgres.embedded.PgBinaryResolver;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;

/**
 * A PostgreSQL server in a data folder. The library's defaults suit throwaway tests; this one keeps its data, syncs
 * every commit, and admits only whoever can read the folder.
 */
public final class EmbeddedDatabase implements JdbcConnectionDetails, Closeable {
    private static final Logger log = LoggerFactory.getLogger(EmbeddedDatabase.class);

    private static final String USER = "postgres";
    private static final String HOST = "127.0.0.1";

    /** Long enough to replay the write-ahead log after a crash. */
    private static final Duration STARTUP_WAIT = Duration.ofMinutes(3);

    private static final Map<String, String> SETTINGS = Map.ofEntries(
            Map.entry("fsync", "on"),
            Map.entry("synchronous_commit", "on"),
            Map.entry("listen_addresses", HOST),
            Map.entry("unix_socket_directories", ""),
            Map.entry("max_connections", "100"),
            // Differentials arrive as large appends: few checkpoints, and log segments written once, not zeroed first.
            Map.entry("max_wal_size", "2GB"),
            Map.entry("checkpoint_timeout", "15min"),
            Map.entry("wal_buffers", "16MB"),
            Map.entry("wal_init_zero", "off"),
            Map.entry("jit", "off"),
            Map.entry("log_checkpoints", "off"));

    private final DataFolder folder;
    private final EmbeddedPostgres server;
    private final String password;

    private EmbeddedDatabase(DataFolder folder) throws IOException {
        this.folder = folder;
        folder.prepare();
        Optional<String> saved = folder.password();
        password = saved.orElseGet(EmbeddedDatabase::newPassword);
        server = builder()
                .setDataDirectoryCustomizer(cluster -> beforeStart(saved.isEmpty()))
                .start();
    }

    public static EmbeddedDatabase start(Path dataDir) {
        try {
            DataFolder folder = DataFolder.lock(dataDir);
            try {
                EmbeddedDatabase database = new EmbeddedDatabase(folder);
                log.info("Results are stored in {}", dataDir);
                return database;
            } catch (IOException | RuntimeException e) {
                folder.close();
                throw e instanceof StartupException refusal ? refusal : failure(folder, e);
            }
        } catch (IOException e) {
            throw new StartupException(
                    "The data folder " + dataDir + " cannot be created or written.",
                    "Check that it is a folder and that this user owns it, or choose another with --extant.data-dir.",
                    e);
        }
    }

    private static StartupException failure(DataFolder folder, Exception cause) {
        return new StartupException(
                "The embedded PostgreSQL did not start: " + cause.getMessage() + "\n" + folder.logTail(),
                "See " + folder.log() + ". As root it needs the unshare command and user namespaces:"
                        + " without them, run as an ordinary user or set spring.datasource.url.",
                cause);
    }

    private EmbeddedPostgres.Builder builder() throws IOException {
        // Output goes to a file: a pipe would break when the JVM is killed.
        ProcessBuilder.Redirect output =
                ProcessBuilder.Redirect.appendTo(folder.log().toFile());
        // Otherwise the library creates, and tidies, a folder that all users share.
        System.setProperty("ot.epg.working-dir", folder.binaries().toString());
        EmbeddedPostgres.Builder builder = EmbeddedPostgres.builder()
                .setDataDirectory(folder.cluster())
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setOverrideWorkingDirectory(folder.binaries().toFile())
                .setPgBinaryResolver(new Binaries())
                .setLocaleConfig("locale", "C")
                .setConnectConfig("password", password)
                .setPort(freePort())
                .setPGStartupWait(STARTUP_WAIT)
                .setOutputRedirector(output)
                .setErrorRedirector(output);
        SETTINGS.forEach(builder::setServerConfig);
        return builder;
    }

    /** Runs after {@code initdb}, which trusts every local user, and before the server listens. */
    private void beforeStart(boolean passwordIsNew) {
        try {
            folder.markInitialised();
            DataFolder.restrict(folder.binaries(), "rwx------");
            // Archivers and copies often widen this, and PostgreSQL then refuses the cluster.
            DataFolder.restrict(folder.cluster(), "rwx------");
            PostgresTools tools = new PostgresTools(folder);
            tools.stopOrphan();
            tools.verify();
            if (passwordIsNew) {
                tools.setPassword(USER, password);
                Files.writeString(
                        folder.cluster().resolve("pg_hba.conf"), "host all all " + HOST + "/32 scram-sha-256\n");
                folder.savePassword(password);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private static String newPassword() {
        byte[] secret = new byte[24];
        new SecureRandom().nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }

    private static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    @Override
    public String getJdbcUrl() {
        return "jdbc:postgresql://" + HOST + ":" + server.getPort() + "/postgres";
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
        try (folder;
                server) {
            checkpoint();
        }
    }

    /** The library waits only five seconds for the server to stop, so the slow part is done first. */
    private void checkpoint() {
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT");
        } catch (SQLException e) {
            log.warn("The embedded PostgreSQL did not answer before it was stopped: {}", e.getMessage());
        }
    }

    /** The library unpacks once per resolver object, so each folder gets its own. */
    private static final class Binaries implements PgBinaryResolver {
        @Override
        public InputStream getPgBinary(String system, String architecture) throws IOException {
            // The build for macOS is universal, and is shipped under one of its two names.
            String shipped = system.equals("Darwin") ? "x86_64" : architecture;
            return DefaultPostgresBinaryResolver.INSTANCE.getPgBinary(system, shipped);
        }
    }
}
