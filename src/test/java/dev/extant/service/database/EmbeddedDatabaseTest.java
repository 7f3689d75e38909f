package dev.extant.service.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.service.startup.StartupException;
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
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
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
        Path dataDir = folder.resolve("my $results; `false` \"100%\" it's a\\b");
        Path root = dataDir.resolve("postgres");
        Path draft = Files.createDirectories(root.resolve("drafts/1"));
        Files.writeString(draft.resolve("postgresql.conf"), "half of a first start");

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
        assertKeeps(dataDir, "h0");
        assertThat(draft).doesNotExist();

        // A cluster restored into a folder whose first start had failed, by an archiver that keeps no modes.
        Files.writeString(root.resolve("unfinished"), "");
        Files.writeString(root.resolve("password"), "that of another cluster");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                DataFolder.restrict(file, Files.isDirectory(file) ? "rwxr-xr-x" : "rw-r--r--");
            }
        }
        assertKeeps(dataDir, "h0");
        assertThat(root.resolve("unfinished")).doesNotExist();
    }

    private static void assertKeeps(Path dataDir, String name) throws IOException, SQLException {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(dataDir)) {
            assertThat(query(database, "SELECT name FROM kept")).isEqualTo(name);
        }
    }

    @Test
    void refusesASecondStartAndSurvivesAKill() throws Exception {
        Path dataDir = folder.resolve("data");
        Path pidFile = dataDir.resolve("postgres/data/postmaster.pid");
        String setting = "extant.data-dir=" + dataDir;
        try (ServiceProcess first = new ServiceProcess(folder.resolve("first.log"), setting)) {
            assertThat(first.starts()).as(first.output()).isTrue();
            assertThat(first.output()).contains("made a new, empty one");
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
    void aServerThatCannotStartGivesItsReasonAndOneThatHangsYieldsToSigterm() throws Exception {
        // An empty folder in the cluster's place, as a mount point is.
        Path cluster = Files.createDirectories(folder.resolve("postgres/data"));
        try (EmbeddedDatabase database = EmbeddedDatabase.start(folder)) {
            query(database, "CREATE TABLE kept AS SELECT 'h2' AS name");
        }
        Path settings = cluster.resolve("postgresql.auto.conf");
        Files.writeString(settings, "shared_preload_libraries = 'absent'\n");
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder))
                .isInstanceOf(StartupException.class)
                .hasMessageContaining("could not access file \"absent\"")
                .hasMessageNotContaining("ready to accept connections");

        // The server waits for an archive that does not answer.
        Files.writeString(settings, "restore_command = 'touch asked; sleep 600'\n");
        Path recovery = Files.createFile(cluster.resolve("recovery.signal"));
        try (ServiceProcess hung = new ServiceProcess(folder.resolve("hung.log"), "extant.data-dir=" + folder)) {
            Awaitility.await().atMost(Duration.ofMinutes(2)).until(() -> Files.exists(cluster.resolve("asked")));
            Postmaster postmaster = new Postmaster(RestartableDatabase.postmaster(folder));
            hung.signal("TERM");
            assertThat(hung.starts()).isFalse();
            Awaitility.await().until(() -> !postmaster.isAlive());
        }
        Files.delete(recovery);
        assertKeeps(folder, "h2");
    }

    @Test
    void leavesWhatIsNoWholeClusterAlone() throws IOException {
        Path part =
                Files.createDirectories(folder.resolve("postgres/data/base")).resolve("16384");
        Files.writeString(part, "half of a restore");
        Files.writeString(folder.resolve("postgres/unfinished"), "");
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder)).hasMessageContaining("has no file PG_VERSION");

        Files.writeString(folder.resolve("postgres/data/PG_VERSION"), "18\n");
        Files.writeString(folder.resolve("postgres/unfinished"), "");
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder)).hasMessageContaining("postgresql.conf");
        assertThat(part).hasContent("half of a restore");
    }

    @Test
    void makesNoClusterInPlaceOfALinkToAnAbsentDisk() throws IOException {
        Path link = Files.createDirectories(folder.resolve("postgres")).resolve("data");
        Files.createSymbolicLink(link, folder.resolve("unmounted"));
        assertThatThrownBy(() -> EmbeddedDatabase.start(folder)).hasMessageContaining("left as it is");
        assertThat(link).isSymbolicLink();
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
