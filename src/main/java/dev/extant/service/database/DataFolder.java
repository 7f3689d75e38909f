package dev.extant.service.database;

import dev.extant.service.startup.StartupException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.lang3.SystemUtils;
import org.springframework.util.FileSystemUtils;

/**
 * The files of the embedded database: private to their owner, and locked by one process while this is open. Whatever
 * takes several steps to make is made as a draft and then renamed, so a start that is cut short leaves only drafts, and
 * there is never a reason to delete the cluster.
 */
final class DataFolder implements Closeable {
    /** PostgreSQL opens only the data of its own major version, which it records in {@code PG_VERSION}. */
    static final String POSTGRES_MAJOR = "18";

    private static final String ROOT = "postgres";
    private static final String CLUSTER = "data";
    private static final String VERSION = "PG_VERSION";

    private final Path root;
    private final FileChannel lock;

    private DataFolder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** Everything lies one level down, so that a folder the user already had keeps its permissions. */
    static DataFolder lock(Path dataDir) throws IOException {
        Path root = Files.createDirectories(dataDir.resolve(ROOT)).toRealPath();
        FolderNames.requireSpellable(root.toString());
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

    static boolean holdsCluster(Path dataDir) {
        return Files.exists(dataDir.resolve(ROOT).resolve(CLUSTER).resolve(VERSION));
    }

    Path cluster() {
        return root.resolve(CLUSTER);
    }

    Path binaries() {
        return root.resolve("binaries");
    }

    Path passwordFile() {
        return root.resolve("password");
    }

    Path log() {
        return root.resolve("server.log");
    }

    private Path drafts() {
        return root.resolve("drafts");
    }

    /** Readies the folder for a start, and refuses a cluster that this release cannot open. */
    void prepare() throws IOException {
        // The first release left this marker when a first start failed, and deletes any cluster that it finds beside
        // it.
        Files.deleteIfExists(root.resolve("unfinished"));
        FileSystemUtils.deleteRecursively(drafts());
        if (lacksCluster()) {
            return;
        }
        Path version = cluster().resolve(VERSION);
        if (!Files.isRegularFile(version)) {
            throw new StartupException(
                    cluster() + " is no PostgreSQL database, for it has no file " + VERSION + ". It was left as it is.",
                    "Restore a backup, or move it away to begin with an empty database.");
        }
        requireMajor(Files.readString(version).strip());
        // Archivers and copies often widen this, and PostgreSQL then refuses the cluster.
        restrict(cluster(), "rwx------");
    }

    /** A link that leads nowhere is not a lack: its disk may only be unmounted. */
    boolean lacksCluster() throws IOException {
        return Files.notExists(cluster(), LinkOption.NOFOLLOW_LINKS)
                || (Files.isDirectory(cluster()) && PathUtils.isEmptyDirectory(cluster()));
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

    /** An empty folder, which the next start deletes unless it has been published. */
    Path newDraft() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(drafts()), "");
    }

    /** Renames a draft, and syncs the new name, so that no power cut makes a draft of it again. */
    void publish(Path draft, Path target) throws IOException {
        Path parent = Files.createDirectories(target.resolve("..").normalize());
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        if (!SystemUtils.IS_OS_WINDOWS) {
            try (FileChannel entries = FileChannel.open(parent)) {
                entries.force(true);
            }
        }
    }

    Optional<String> password() throws IOException {
        return Files.exists(passwordFile())
                ? Optional.of(Files.readString(passwordFile()).strip()).filter(text -> !text.isEmpty())
                : Optional.empty();
    }

    void savePassword(String password) throws IOException {
        Path draft = Files.writeString(newDraft().resolve("password"), password + "\n");
        restrict(draft, "rw-------");
        publish(draft, passwordFile());
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
