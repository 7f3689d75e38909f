package dev.extant.service.database;

import dev.extant.service.startup.StartupException;
import java.io.InterruptedIOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyIn;
import org.postgresql.copy.CopyOut;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * Copies every row and counter from one database to another with the same tables. It stands in for pg_dump, which the
 * embedded build lacks, and whose versions before 18 refuse that server.
 */
final class StoreCopy {
    /** Each table after those that it refers to: by the longest chain of foreign keys that starts at it. */
    private static final String TABLES = """
            WITH RECURSIVE chains (relation, length) AS (
                SELECT oid, 0 FROM pg_class
                WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND relname <> 'flyway_schema_history'
              UNION
                SELECT conrelid, length + 1 FROM chains JOIN pg_constraint ON confrelid = relation AND conrelid <> relation
                WHERE length < 100)
            SELECT relation::regclass::text FROM chains GROUP BY relation ORDER BY max(length), 1""";

    private final Connection source;
    private final Connection target;

    StoreCopy(Connection source, Connection target) {
        this.source = source;
        this.target = target;
    }

    private static JdbcClient on(Connection connection) {
        return JdbcClient.create(new SingleConnectionDataSource(connection, true));
    }

    /** In one transaction, so the target gets all or nothing. Gives the number of rows. */
    long run() throws SQLException, InterruptedIOException {
        List<String> tables =
                on(source).sql(TABLES).query((row, n) -> row.getString(1)).list();
        target.setAutoCommit(false);
        tables.forEach(this::claim);
        long rows = 0;
        for (String table : tables) {
            rows += copy(table);
        }
        on(source)
                .sql("SELECT quote_ident(sequencename) AS name, last_value FROM pg_sequences WHERE last_value > 0")
                .query()
                .listOfRows()
                .forEach(counter -> on(target)
                        .sql("SELECT setval(CAST(:name AS regclass), :last_value)")
                        .params(counter)
                        .query()
                        .singleValue());
        target.commit();
        return rows;
    }

    private void claim(String table) {
        on(target).sql("LOCK TABLE " + table).update();
        if (on(target)
                .sql("SELECT EXISTS (SELECT FROM " + table + ")")
                .query(Boolean.class)
                .single()) {
            throw new StartupException(
                    "extant.copy-from needs an empty database, and this one has rows in the table " + table
                            + ". Nothing was copied.",
                    "If the copy has already been made, leave the setting out. If not, name a new database.");
        }
    }

    private long copy(String table) throws SQLException, InterruptedIOException {
        CopyOut out = source.unwrap(PGConnection.class).getCopyAPI().copyOut("COPY " + table + " TO STDOUT BINARY");
        CopyIn in = target.unwrap(PGConnection.class).getCopyAPI().copyIn("COPY " + table + " FROM STDIN BINARY");
        try {
            for (byte[] row = out.readFromCopy(); row != null; row = out.readFromCopy()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new InterruptedIOException("the copy was interrupted");
                }
                in.writeToCopy(row, 0, row.length);
            }
            return in.endCopy();
        } finally {
            // The pool's rollback would wait for ever behind an open copy.
            if (in.isActive()) {
                in.cancelCopy();
            }
        }
    }
}
