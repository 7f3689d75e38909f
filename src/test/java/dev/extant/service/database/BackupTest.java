package dev.extant.service.database;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Computations the manual's recipes for the embedded database, as they are printed. */
class BackupTest {
    private static final Pattern RECIPE = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path home;

    private boolean succeeds(String words, String backup) throws IOException, InterruptedException {
        String recipe = RECIPE.matcher(Files.readString(Path.of("docs/operations.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(words))
                .findFirst()
                .orElseThrow();
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", recipe).directory(home.toFile());
        shell.environment().put("HOME", home.toString());
        shell.environment().put("backup", backup);
        shell.redirectErrorStream(true).redirectOutput(home.resolve("log").toFile());
        return shell.start().waitFor() == 0;
    }

    private boolean backsUp() throws IOException, InterruptedException {
        return succeeds("tar -c", "");
    }

    private boolean restores(Path backup) throws IOException, InterruptedException {
        return succeeds("tar -x", backup.toString());
    }

    private List<Path> named(String pattern) throws IOException {
        try (Stream<Path> files = Files.list(home)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    /** Adds a name to the database in a folder, and gives all that it then has. */
    private static List<String> add(Path dataDir, String name) throws IOException {
        try (EmbeddedDatabase database = EmbeddedDatabase.start(dataDir)) {
            JdbcClient jdbc = JdbcClient.create(
                    new DriverManagerDataSource(database.getJdbcUrl(), database.getUsername(), database.getPassword()));
            jdbc.sql("CREATE TABLE IF NOT EXISTS kept (name text)").update();
            jdbc.sql("INSERT INTO kept VALUES (?)").param(name).update();
            return jdbc.sql("SELECT name FROM kept").query(String.class).list();
        }
    }

    @Test
    void backupsAndRestoresCanBeRepeatedAndLoseNothing() throws Exception {
        Path dataDir = home.resolve(".extant");
        add(dataDir, "h0");
        assertThat(backsUp()).isTrue();
        // Backups are named by the second.
        Thread.sleep(1000);
        add(dataDir, "h1");
        assertThat(backsUp()).isTrue();
        List<Path> backups = named(".*\\.tgz");
        assertThat(backups).hasSize(2);

        try (EmbeddedDatabase running = EmbeddedDatabase.start(dataDir)) {
            assertThat(backsUp()).as("a backup of %s", running.getJdbcUrl()).isFalse();
            assertThat(restores(backups.get(0))).isFalse();
        }
        assertThat(restores(Files.writeString(home.resolve("damaged"), "no archive")))
                .isFalse();
        assertThat(add(dataDir, "h2")).containsExactly("h0", "h1", "h2");

        assertThat(restores(backups.get(1))).isTrue();
        Path replaced = named("\\.extant-before-.*").get(0);
        assertThat(add(dataDir, "h3")).containsExactly("h0", "h1", "h3");
        assertThat(restores(backups.get(1))).isTrue();
        assertThat(add(dataDir, "h4")).containsExactly("h0", "h1", "h4");
        assertThat(add(replaced, "h5")).containsExactly("h0", "h1", "h2", "h5");
    }
}
