package dev.extant.service.database;

import dev.extant.service.startup.StartupException;
import dev.extant.service.startup.StartupInterrupter;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** {@code extant.copy-from}: fills the database from a data folder, once it has its tables and before anything uses them. */
@Component
class CopyFromFolder implements FlywayMigrationStrategy {
    private static final Logger LOG = LoggerFactory.getLogger(CopyFromFolder.class);

    private final @Nullable Path folder;

    CopyFromFolder(@Value("${extant.copy-from:#{null}}") @Nullable String setting) {
        folder = setting == null ? null : FolderNames.resolve("extant.copy-from", setting);
        if (folder != null && !DataFolder.holdsCluster(folder)) {
            throw new StartupException(
                    "extant.copy-from names " + folder + ", which holds no database.",
                    "Name a data folder: one that has postgres/data in it.");
        }
    }

    @Override
    public void migrate(Flyway flyway) {
        flyway.migrate();
        Path from = folder;
        if (from != null) {
            long rows = StartupInterrupter.during(() -> copy(from, flyway));
            LOG.info("Copied {} rows from {}. Leave extant.copy-from out from now on", rows, from);
        }
    }

    private static long copy(Path from, Flyway flyway) {
        try (PostgresServer server = PostgresServer.open(from)) {
            // As at any start on that folder, so that both sides have the same tables.
            Flyway.configure()
                    .locations(flyway.getConfiguration().getLocations())
                    .dataSource(server.getJdbcUrl(), server.getUsername(), server.getPassword())
                    .load()
                    .migrate();
            try (Connection source = DriverManager.getConnection(
                            server.getJdbcUrl(), server.getUsername(), server.getPassword());
                    Connection target =
                            flyway.getConfiguration().getDataSource().getConnection()) {
                return new StoreCopy(source, target).run();
            }
        } catch (IOException | SQLException | DataAccessException e) {
            throw new StartupException(
                    "The copy from " + from + " failed: " + PostgresServer.reason(e),
                    "The folder still has everything. Start again to repeat the copy.",
                    e);
        }
    }
}
