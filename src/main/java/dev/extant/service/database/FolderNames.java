package dev.extant.service.database;

import dev.extant.service.startup.StartupException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Reads a setting that names a folder. */
final class FolderNames {
    /** What Java makes of a byte, in a name from the system, that the locale's encoding does not have. */
    private static final char UNDECODED = 0xFFFD;

    private FolderNames() {}

    static Path resolve(String setting, String value) {
        if (value.isBlank()) {
            throw new StartupException(setting + " is empty.", "Name a folder, or leave the setting out.");
        }
        // No shell expands the tilde in --extant.data-dir=~/results.
        String name = value.startsWith("~/") ? System.getProperty("user.home") + value.substring(1) : value;
        Path folder = requireSpellable(name);
        if (!folder.isAbsolute()) {
            // Java would resolve it against a misspelt working directory, and so begin an empty database elsewhere.
            requireSpellable(System.getProperty("user.dir"));
        }
        return folder.toAbsolutePath().normalize();
    }

    static Path requireSpellable(String name) {
        if (name.indexOf(UNDECODED) >= 0) {
            throw outsideLocale(name);
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw e.getReason().contains("unmappable")
                    ? outsideLocale(name)
                    : new StartupException(
                            name + " cannot be the name of a folder: " + e.getReason() + ".",
                            "Choose another name.",
                            e);
        }
    }

    private static StartupException outsideLocale(String name) {
        return new StartupException(
                "The name of the folder " + name + " has characters that this locale's encoding, "
                        + System.getProperty("native.encoding") + ", lacks.",
                "Start Extant in a UTF-8 locale, such as LC_ALL=C.UTF-8, or choose a folder with an ASCII path.");
    }
}
