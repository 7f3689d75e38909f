package dev.extant.service.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.TestDatabases;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** An embedded server that a test can crash and bring back on the same port. */
public final class RestartableDatabase implements AutoCloseable {
    private final EmbeddedDatabase database;
    private final Path root;

    public RestartableDatabase(Path dataDir) {
        database = EmbeddedDatabase.start(dataDir);
        root = dataDir.resolve("postgres");
    }

    public List<String> settings() {
        return new TestDatabases.Database(database.getJdbcUrl(), database.getUsername(), database.getPassword())
                .settings();
    }

    public void crash() throws IOException, InterruptedException {
        control("stop", "--mode=immediate");
    }

    /** With the options of the last start. */
    public void restart() throws IOException, InterruptedException {
        control("restart", "--log=" + root.resolve("server.log"));
    }

    private void control(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(LinuxUtils.isUnshareAvailable() ? List.of("unshare", "-U") : List.of());
        try (Stream<Path> files = Files.walk(root.resolve("binaries"))) {
            command.add(files.filter(file -> file.endsWith("pg_ctl"))
                    .findFirst()
                    .orElseThrow()
                    .toString());
        }
        command.addAll(List.of("--wait", "--pgdata=" + root.resolve("data")));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(root.resolve("control.log").toFile())
                .start();
        assertThat(process.waitFor())
                .as(Files.readString(root.resolve("control.log")))
                .isZero();
    }

    @Override
    public void close() throws IOException {
        database.close();
    }
}
