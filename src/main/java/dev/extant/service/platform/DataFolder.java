package dev.extant.service.platform;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import org.springframework.util.FileSystemUtils;

/** The files of the embedded database: private to their owner, and locked by one process while this is open. */
final class DataFolder implements Closeable {
    /** PostgreSQL opens only the data of its own major version, which it records in {@code PG_VERSION}. */
    static final String POSTGRES_MAJOR = "18";

    private static final long LOG_BYTES = 10 << 20;

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** Everything lies one level down, so that a folder the user already had keeps its permissions. */
    static DataFolder lock(Path dataDir) throws IOException {
        Path root = Files.createDirectories(dataDir.resolve("postgres")).toRealPath();
        restrict(root, "rwx------");
        FileChannel lock = FileChannel.open(root.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock(lock)) {
            lock.close();
            throw new StartupException(
                    "Another Extant is already using the data folder " + dataDir + ".",
                    "Stop it, or choose another folder with --extant.data-dir.");
        }
        return new DataFolder(root, lock);
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    static void restrict(Path path, String permissions) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
        if (view != null) {
            view.setPermissions(PosixFilePermissions.fromString(permissions));
        }
    }

    Path cluster() {
        return root.resolve("data");
    }

    Path binaries() {
        return root.resolve("binaries");
    }

    Path log() {
        return root.resolve("server.log");
    }

    /** Exists from before unpacking until just after {@code initdb}, when the cluster cannot yet hold any result. */
    private Path unfinished() {
        return root.resolve("unfinished");
    }

    /** Readies the folder for a start: a first start that was cut short begins again. */
    void prepare() throws IOException {
        Path version = cluster().resolve("PG_VERSION");
        if (Files.exists(unfinished())) {
            FileSystemUtils.deleteRecursively(cluster());
            FileSystemUtils.deleteRecursively(binaries());
        }
        if (Files.notExists(cluster())) {
            Files.deleteIfExists(root.resolve("password"));
            Files.writeString(unfinished(), "");
        } else if (Files.exists(version)) {
            requireMajor(Files.readString(version).strip());
        }
        if (Files.exists(log()) && Files.size(log()) > LOG_BYTES) {
            Files.move(log(), root.resolve("server.log.1"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private void requireMajor(String found) {
        if (!found.equals(POSTGRES_MAJOR)) {
            throw new StartupException(
                    "The data in " + cluster() + " belongs to PostgreSQL " + found + ", and this release embeds "
                            + POSTGRES_MAJOR + ". It was left as it is.",
                    "Use the release that wrote it, or serve it with PostgreSQL " + found
                            + " and set spring.datasource.url.");
        }
    }

    void markInitialised() throws IOException {
        Files.deleteIfExists(unfinished());
    }

    Optional<String> password() throws IOException {
        Path file = root.resolve("password");
        return Files.exists(file)
                ? Optional.of(Files.readString(file).strip()).filter(text -> !text.isEmpty())
                : Optional.empty();
    }

    void savePassword(String password) throws IOException {
        Path draft = Files.writeString(root.resolve("password.new"), password + "\n");
        restrict(draft, "rw-------");
        Files.move(draft, root.resolve("password"), StandardCopyOption.ATOMIC_MOVE);
    }

    /** The server's last words, which say why it did not start. */
    String logTail() {
        try {
            List<String> lines = Files.readAllLines(log(), StandardCharsets.ISO_8859_1);
            return String.join("\n", lines.subList(Math.max(0, lines.size() - 8), lines.size()));
        } catch (IOException e) {
            return "";
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
