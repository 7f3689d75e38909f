package dev.extant.service.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** The main process of a PostgreSQL server, which records its id in the cluster. */
record Postmaster(ProcessHandle process) {
    static Path pidFile(DataFolder folder) {
        return folder.cluster().resolve("postmaster.pid");
    }

    /** After a reboot, or in a copy of the folder, the recorded id belongs to someone else: see {@link #runsFrom}. */
    static Optional<Postmaster> recordedIn(DataFolder folder) throws IOException {
        try {
            return Files.readString(pidFile(folder), StandardCharsets.ISO_8859_1)
                    .lines()
                    .findFirst()
                    .filter(line -> line.matches("\\d{1,18}"))
                    .flatMap(line -> ProcessHandle.of(Long.parseLong(line)))
                    .map(Postmaster::new);
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    boolean runsFrom(DataFolder folder) {
        ProcessHandle.Info info = process.info();
        return info.command().orElse("").startsWith(folder.binaries().toString())
                || info.commandLine().orElse("").contains("postgres -D " + folder.cluster());
    }

    /** Java takes a dead process for alive until it is reaped, which in a container without an init is never. */
    boolean isAlive() {
        return process.isAlive() && !isZombie();
    }

    private boolean isZombie() {
        try {
            return Files.readString(Path.of("/proc/" + process.pid() + "/status"), StandardCharsets.ISO_8859_1)
                    .contains("State:\tZ");
        } catch (IOException e) {
            return false;
        }
    }
}
