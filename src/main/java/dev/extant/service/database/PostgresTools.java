package dev.extant.service.database;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.SystemUtils;
import org.springframework.util.FileSystemUtils;

/** Computations the programs of one unpacked build of PostgreSQL. One that fails throws what it said. */
final class PostgresTools {
    /** What a shell reads as code even between double quotes. */
    private static final Pattern SHELL_CODE = Pattern.compile(SystemUtils.IS_OS_WINDOWS ? "%" : "[$`\"\\\\\r\n]");

    /** Long enough to replay the write-ahead log after a crash. A server that exits is noticed at once. */
    private static final Duration START_WAIT = Duration.ofMinutes(10);

    private final Path build;
    private final ServerLog log;

    private PostgresTools(Path build, ServerLog log) {
        this.build = build;
        this.log = log;
    }

    /** Unpacks the programs unless they are there and run: a restored copy may have lost its modes or links. */
    static PostgresTools in(DataFolder folder) throws IOException {
        Path build = folder.binaries().resolve(PostgresArchive.name());
        PostgresTools tools = new PostgresTools(build, new ServerLog(folder.log()));
        if (!tools.work(folder.cluster())) {
            Path draft = folder.newDraft();
            PostgresArchive.unpack(draft);
            FileSystemUtils.deleteRecursively(build);
            folder.publish(draft, build);
        }
        return tools;
    }

    private boolean work(Path cluster) throws InterruptedIOException {
        try {
            return Files.exists(build)
                    && run(cluster, "", "postgres", List.of("--version")).contains("PostgreSQL");
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException e) {
            return false;
        }
    }

    /** PostgreSQL refuses root. In a user namespace of its own, root appears as nobody. */
    static boolean needsUserNamespace() {
        try {
            return SystemUtils.IS_OS_LINUX
                    && Files.getAttribute(Path.of("/proc/self"), "unix:uid").equals(0);
        } catch (IOException e) {
            return false;
        }
    }

    /** Makes a cluster that asks for the password from the first moment. */
    void initialise(Path cluster, String user, Path passwordFile) throws IOException {
        List<String> arguments = List.of(
                "--username=" + user,
                "--pwfile=" + passwordFile,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--no-instructions");
        if (!SHELL_CODE.matcher(build.toString()).find()) {
            run(cluster, "", "initdb", arguments);
            return;
        }
        // initdb hands its own real path to a shell, so here it runs from a copy with a plain one.
        Path plain = Files.createTempDirectory("extant-initdb-");
        try {
            PostgresArchive.unpack(plain);
            new PostgresTools(plain, log).run(cluster, "", "initdb", arguments);
        } finally {
            FileSystemUtils.deleteRecursively(plain);
        }
    }

    /** The password must need no quoting. It goes by standard input, out of sight of other users. */
    void setPassword(Path cluster, String user, String password) throws IOException {
        String statement = "ALTER ROLE " + user + " PASSWORD '" + password + "'\n";
        List<String> arguments =
                List.of("--single", "-c", "exit_on_error=on", "-c", "log_min_error_statement=panic", "postgres");
        run(cluster, statement, "postgres", arguments);
    }

    /**
     * Returns once the server accepts connections. The settings must need no quoting.
     *
     * <p>pg_ctl gives the server a session of its own, so that Ctrl-C does not stop it before the jobs have stored their
     * work, and on Windows drops an administrator's rights. It starts it through a shell, which therefore gets the paths
     * in variables and never as text.
     */
    void start(Path cluster, Map<String, String> settings) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("start", "--silent", "--timeout=" + START_WAIT.toSeconds()));
        arguments.addAll(List.of("-p", SystemUtils.IS_OS_WINDOWS ? "%POSTGRES_PROGRAM%" : "$POSTGRES_PROGRAM"));
        settings.forEach((name, value) -> arguments.add("--options=--" + name + "=" + value));
        run(cluster, "", "pg_ctl", arguments);
    }

    void stop(Path cluster, String mode, Duration patience) throws IOException {
        run(cluster, "", "pg_ctl", List.of("stop", "--silent", "--mode=" + mode, "--timeout=" + patience.toSeconds()));
    }

    private String path(String program) {
        return build.resolve("bin").resolve(program).toString();
    }

    private String run(Path cluster, String input, String program, List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(needsUserNamespace() ? List.of("unshare", "-U") : List.of());
        command.add(path(program));
        command.addAll(arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.append());
        builder.environment()
                .putAll(Map.of("PGDATA", cluster.toString(), "POSTGRES_PROGRAM", path("postgres"), "LC_ALL", "C"));
        long before = log.length();
        Process process = builder.start();
        try (OutputStream stdin = process.getOutputStream()) {
            stdin.write(input.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            // It has exited without reading, and its status and its words say more than a broken pipe.
            process.destroy();
        }
        int status = await(process, program);
        String said = log.since(before);
        if (status != 0) {
            throw new IOException(program + " ended with status " + status + ".\n" + said);
        }
        return said;
    }

    private static int await(Process process, String program) throws InterruptedIOException {
        try {
            return process.waitFor();
        } catch (InterruptedException e) {
            // Within a second a server that is being started has recorded its process id, by which it can be stopped.
            process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
            Stream.concat(process.children(), Stream.of(process.toHandle())).forEach(ProcessHandle::destroy);
            Thread.currentThread().interrupt();
            throw new InterruptedIOException(program + " was interrupted");
        }
    }
}
