package dev.extant.service.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.testing.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedDatabaseTest {
    @TempDir
    Path folder;

    private static String query(String url, String password, String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(url, "postgres", password);
                Statement statement = connection.createStatement()) {
            if (!statement.execute(sql)) {
                return "";
            }
            try (ResultSet rows = statement.getResultSet()) {
                return rows.next() ? rows.getString(1) : "";
            }
        }
    }

    private static String query(EmbeddedDatabase database, String sql) throws SQLException {
        return query(database.getJdbcUrl(), database.getPassword(), sql);
    }

    @Test
    void isDurableAndPrivateAndRecoversFromLeftovers() throws Exception {
        Path dataDir = folder.resolve("my results");
        Path root = dataDir.resolve("postgres");
        Files.createDirectories(root.resolve("data"));
        Files.writeString(root.resolve("data/postgresql.conf"), "half of a first start");
        Files.writeString(root.resolve("unfinished"), "");

        try (EmbeddedDatabase database = EmbeddedDatabase.start(dataDir)) {
            assertThat(query(database, "SHOW server_version")).startsWith(DataFolder.POSTGRES_MAJOR + ".");
            assertThat(query(database, "SHOW fsync")).isEqualTo("on");
            assertThat(query(database, "SHOW synchronous_commit")).isEqualTo("on");
            assertThat(query(database, "SHOW listen_addresses")).isEqualTo("127.0.0.1");
            assertThat(query(database, "SHOW unix_socket_directories")).isEmpty();
            assertThat(Files.getPosixFilePermissions(root)).isEqualTo(PosixFilePermissions.fromString("rwx------"));
            assertThatThrownBy(() -> query(database.getJdbcUrl(), "wrong", "SELECT 1"))
                    .hasMessageContaining("password authentication failed");
            query(database, "CREATE TABLE kept AS SELECT 'h0' AS name");
        }

        // After a reboot the recorded process id may be anyone's: here it is this JVM's.
        Files.writeString(
                root.resolve("data/postmaster.pid"), ProcessHandle.current().pid() + "\n");
        Files.delete(root.resolve("password"));
        try (EmbeddedDatabase database = EmbeddedDatabase.start(dataDir)) {
            assertThat(query(database, "SELECT name FROM kept")).isEqualTo("h0");
        }
    }

    @Test
    void refusesASecondStartAndSurvivesAKill() throws Exception {
        Path dataDir = folder.resolve("data");
        Path pidFile = dataDir.resolve("postgres/data/postmaster.pid");
        String setting = "extant.data-dir=" + dataDir;
        try (ServiceProcess first = new ServiceProcess(folder.resolve("first.log"), setting)) {
            assertThat(first.starts()).as(first.output()).isTrue();
            List<String> server = Files.readAllLines(pidFile);
            String url = "jdbc:postgresql://127.0.0.1:" + server.get(3) + "/postgres";
            String password =
                    Files.readString(dataDir.resolve("postgres/password")).strip();
            query(url, password, "CREATE TABLE kept AS SELECT 'h1' AS name");

            try (ServiceProcess second = new ServiceProcess(folder.resolve("second.log"), setting)) {
                assertThat(second.starts()).isFalse();
                assertThat(second.output())
                        .contains("Another Extant is already using the data folder " + dataDir)
                        .doesNotContain("Exception");
            }
            first.get("/actuator/health").expect(200);

            first.kill();
            try (EmbeddedDatabase database = EmbeddedDatabase.start(dataDir)) {
                assertThat(query(database, "SELECT name FROM kept")).isEqualTo("h1");
                assertThat(Files.readAllLines(pidFile).get(0)).isNotEqualTo(server.get(0));
            }
        }
        assertThat(pidFile).doesNotExist();
    }

    @Test
    void leavesTheDataOfAnotherMajorVersionAlone() throws IOException {
        Path version = Files.createDirectories(folder.resolve("postgres/data")).resolve("PG_VERSION");
        Files.writeString(version, "19\n");
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder)).hasMessageContaining("belongs to PostgreSQL 19");
        assertThat(version).hasContent("19");
    }

    @Test
    void namesAFolderThatItCannotUse() throws IOException {
        Path file = Files.createFile(folder.resolve("a-file"));
        assertThatThrownBy(() -> EmbeddedDatabase.start(file)).hasMessageContaining(file + " cannot be created");
    }
}
