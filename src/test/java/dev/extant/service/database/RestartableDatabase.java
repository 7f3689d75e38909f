package dev.extant.service.database;

import dev.extant.testing.TestDatabases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** A server that a test can crash, and that stays away until the test brings it back on the same port. */
public final class RestartableDatabase implements AutoCloseable {
    private final PostgresServer server;
    private final Path dataDir;

    public RestartableDatabase(Path dataDir) {
        server = PostgresServer.open(dataDir);
        this.dataDir = dataDir;
    }

    /** The main process of the server that runs in a data folder. */
    static ProcessHandle postmaster(Path dataDir) throws IOException {
        String pid = Files.readAllLines(dataDir.resolve("postgres/data/postmaster.pid"))
                .get(0);
        return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
    }

    public List<String> settings() {
        return new TestDatabases.Database(server.getJdbcUrl(), server.getUsername(), server.getPassword()).settings();
    }

    /** Kills the server and all its sessions. */
    public void crash() throws IOException {
        ProcessHandle postmaster = postmaster(dataDir);
        List<ProcessHandle> all =
                Stream.concat(Stream.of(postmaster), postmaster.children()).toList();
        all.forEach(ProcessHandle::destroyForcibly);
        Awaitility.await().until(() -> all.stream().map(Postmaster::new).noneMatch(Postmaster::isAlive));
    }

    public void restart() throws IOException {
        server.start();
    }

    @Override
    public void close() throws IOException {
        server.close();
    }
}
