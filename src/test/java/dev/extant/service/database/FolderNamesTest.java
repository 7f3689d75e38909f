package dev.extant.service.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FolderNamesTest {
    /** Opens the folder that it is given, in a JVM with a locale of its own. */
    static final class Opener {
        public static void main(String[] arguments) throws Exception {
            DataFolder.lock(FolderNames.resolve("extant.data-dir", arguments[0]))
                    .close();
        }

        private Opener() {}
    }

    @Test
    void expandsATildeAndRefusesWhatNamesNoFolder() {
        assertThat(FolderNames.resolve("extant.data-dir", "~/a/../results"))
                .isEqualTo(Path.of(System.getProperty("user.home"), "results"));
        assertThatThrownBy(() -> FolderNames.resolve("extant.data-dir", " ")).hasMessage("extant.data-dir is empty.");
        assertThatThrownBy(() -> FolderNames.resolve("extant.data-dir", "a\0b"))
                .hasMessageContaining("cannot be the name of a folder");
    }

    /** The shell spells the name, so that this JVM's own locale does not matter. Elsewhere names are always Unicode. */
    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(
            strings = {
                "open \"$PWD/$name\"",
                "cd \"$name\" && open results",
                "ln -s \"$name\" link && open link",
                "JAVA_TOOL_OPTIONS=\"-Duser.home=$PWD/$name\" open '~/results'"
            })
    void aNameOutsideTheLocaleGetsAPlainMessage(String command, @TempDir Path folder) throws Exception {
        String script = """
                name=$(printf 'Gr\\303\\266bner'); mkdir "$name"
                open() { LC_ALL=C "$JAVA" "$OPENER" "$1"; }
                (%s)
                rm -rf "$name" link""".formatted(command);
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
        shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        shell.environment().put("OPENER", Opener.class.getName());
        Process process = shell.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("StartupException: The name of the folder", "this locale's encoding");
        assertThat(folder).isEmptyDirectory();
    }
}
