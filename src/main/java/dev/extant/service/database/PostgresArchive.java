package dev.extant.service.database;

import dev.extant.service.startup.StartupException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.lang3.SystemUtils;
import org.springframework.core.io.ClassPathResource;
import org.tukaani.xz.XZInputStream;

/** The build of PostgreSQL that the jar holds for this platform. */
final class PostgresArchive {
    private PostgresArchive() {}

    private static String platform() {
        String processor = System.getProperty("os.arch");
        boolean intel = processor.equals("amd64") || processor.equals("x86_64");
        if (SystemUtils.IS_OS_MAC) {
            // This build is universal, and serves ARM too.
            return "darwin-x86_64";
        } else if (SystemUtils.IS_OS_WINDOWS && intel) {
            return "windows-x86_64";
        } else if (SystemUtils.IS_OS_LINUX && (intel || processor.equals("aarch64"))) {
            return intel ? "linux-x86_64" : "linux-arm_64";
        }
        throw new StartupException(
                "Extant embeds no PostgreSQL for " + System.getProperty("os.name") + " on " + processor + ".",
                "Run a PostgreSQL server, and set spring.datasource.url.");
    }

    private static InputStream open() throws IOException {
        return new BufferedInputStream(new ClassPathResource("postgres-" + platform() + ".txz").getInputStream());
    }

    /** Differs between builds, so that a folder from another release or platform gets this one unpacked. */
    static String name() throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(open(), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return platform() + "-" + Long.toHexString(in.getChecksum().getValue());
        }
    }

    static void unpack(Path folder) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(new XZInputStream(open()))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("unpacking was interrupted");
                }
                Path path = entry.resolveIn(folder);
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(path, Path.of(entry.getLinkName()));
                } else if (!entry.isDirectory()) {
                    Files.copy(tar, path);
                    DataFolder.restrict(path, (entry.getMode() & 0100) == 0 ? "rw-------" : "rwx------");
                }
            }
        }
    }
}
