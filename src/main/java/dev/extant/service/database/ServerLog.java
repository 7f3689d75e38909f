package dev.extant.service.database;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The file that PostgreSQL's programs write to. A pipe would break when the JVM is killed. */
record ServerLog(Path file) {
    private static final long MAX_BYTES = 10 << 20;
    private static final int LAST_LINES = 10;

    ProcessBuilder.Redirect append() {
        return ProcessBuilder.Redirect.appendTo(file.toFile());
    }

    long length() {
        return file.toFile().length();
    }

    /** Only while no server writes to it. */
    void rotate() throws IOException {
        if (length() > MAX_BYTES) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** The last lines of what was written since the file had this length. */
    String since(long length) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(length);
            List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            return String.join("\n", lines.subList(Math.max(0, lines.size() - LAST_LINES), lines.size()));
        }
    }
}
