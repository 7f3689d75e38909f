package dev.extant.testing;

import dev.extant.service.database.EmbeddedDatabase;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;

/**
 * Empty databases on the one PostgreSQL server of a test run: a container where Docker runs, else the embedded server.
 * {@code -Dextant.test.embedded} chooses the latter regardless.
 */
public final class TestDatabases {
    public record Database(String url, String user, String password) {
        public Connection connect() throws SQLException {
            return DriverManager.getConnection(url, user, password);
        }

        public List<String> settings() {
            return List.of(
                    "spring.datasource.url=" + url,
                    "spring.datasource.username=" + user,
                    "spring.datasource.password=" + password);
        }
    }

    private static Database server;
    private static int created;

    private TestDatabases() {}

    public static synchronized Database create() {
        if (server == null) {
            server = dockerRuns() ? startContainer() : startEmbedded();
        }
        String name = "extant_" + ++created;
        try (Connection connection = server.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("CREATE DATABASE " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        String url = server.url().substring(0, server.url().lastIndexOf('/') + 1) + name;
        return new Database(url, server.user(), server.password());
    }

    /** Asks Testcontainers only where there is a sign of Docker, as its search is slow and loud. */
    private static boolean dockerRuns() {
        String home = System.getProperty("user.home");
        boolean likely = System.getenv("DOCKER_HOST") != null
                || System.getProperty("os.name").startsWith("Windows")
                || Stream.of(
                                "/var/run/docker.sock",
                                home + "/.docker/run/docker.sock",
                                home + "/.docker/desktop/docker.sock",
                                System.getenv("XDG_RUNTIME_DIR") + "/docker.sock")
                        .anyMatch(socket -> Files.exists(Path.of(socket)));
        return likely
                && !Boolean.getBoolean("extant.test.embedded")
                && DockerClientFactory.instance().isDockerAvailable();
    }

    private static Database startContainer() {
        PostgreSQLContainer container = new PostgreSQLContainer("postgres:18");
        container.start();
        AtExit.close(container);
        return new Database(container.getJdbcUrl(), container.getUsername(), container.getPassword());
    }

    private static Database startEmbedded() {
        try {
            Path folder = Files.createTempDirectory("extant-test-");
            AtExit.close(() -> FileSystemUtils.deleteRecursively(folder));
            EmbeddedDatabase database = EmbeddedDatabase.start(folder);
            AtExit.close(database);
            return new Database(database.getJdbcUrl(), database.getUsername(), database.getPassword());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
