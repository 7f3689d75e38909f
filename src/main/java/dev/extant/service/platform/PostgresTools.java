package dev.extant.service.platform;

import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs PostgreSQL's own programs on the cluster of a locked folder, before its server starts. */
final class PostgresTools {
    private final DataFolder folder;
    private final Path bin;

    /** Earlier releases may have unpacked other builds; all are of one major version, and the latest serves. */
    PostgresTools(DataFolder folder) throws IOException {
        this.folder = folder;
        try (Stream<Path> builds = Files.list(folder.binaries())) {
            bin = builds.map(build -> build.resolve("bin"))
                    .filter(Files::isDirectory)
                    .max(Comparator.comparingLong(path -> path.toFile().lastModified()))
                    .orElseThrow(() -> new IOException("PostgreSQL was not unpacked"));
        }
    }

    /**
     * Stops a server that outlived its killed JVM. The recorded process id is not trusted: after a reboot, or in a copy
     * of the folder, it belongs to someone else.
     */
    void stopOrphan() throws IOException {
        Path pidFile = folder.cluster().resolve("postmaster.pid");
        if (Files.notExists(pidFile)) {
            return;
        }
        String firstLine = new String(Files.readAllBytes(pidFile), StandardCharsets.UTF_8)
                .lines()
                .findFirst()
                .orElse("");
        boolean alive = firstLine.matches("\\d{1,18}")
                && ProcessHandle.of(Long.parseLong(firstLine))
                        .filter(this::servesThisCluster)
                        .isPresent();
        if (!alive) {
            Files.deleteIfExists(pidFile);
        } else if (run("", "pg_ctl", "stop", "--mode=fast", "--wait", "--timeout=300") != 0 && Files.exists(pidFile)) {
            throw new IOException("the server of an earlier run does not stop");
        }
    }

    private boolean servesThisCluster(ProcessHandle process) {
        ProcessHandle.Info info = process.info();
        return info.command().orElse("").startsWith(folder.binaries().toString())
                || info.commandLine().orElse("").contains("postgres -D " + folder.cluster());
    }

    /** Fails at once on a cluster that the server would refuse, where a start would only time out. */
    void verify() throws IOException {
        if (run("", "postgres", "-C", "data_checksums") != 0) {
            throw new IOException("PostgreSQL refuses the data");
        }
    }

    /** The password must need no quoting. It goes by standard input, out of sight of other users. */
    void setPassword(String user, String password) throws IOException {
        String statement = "ALTER ROLE " + user + " PASSWORD '" + password + "'\n";
        if (run(statement, "postgres", "--single", "-c", "exit_on_error=on", "postgres") != 0) {
            throw new IOException("the password could not be set");
        }
    }

    private int run(String input, String program, String... arguments) throws IOException {
        // PostgreSQL refuses root; in a user namespace of its own, root appears as nobody.
        List<String> command = new ArrayList<>(LinuxUtils.isUnshareAvailable() ? List.of("unshare", "-U") : List.of());
        command.add(bin.resolve(program).toString());
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.appendTo(folder.log().toFile()));
        builder.environment().put("PGDATA", folder.cluster().toString());
        Process process = builder.start();
        try (OutputStream stdin = process.getOutputStream()) {
            stdin.write(input.getBytes(StandardCharsets.UTF_8));
        }
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(program + " was interrupted");
        }
    }
}
