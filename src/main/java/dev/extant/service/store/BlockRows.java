package dev.extant.service.store;

import dev.extant.math.resolution.GeneratorBlock;
import java.io.DataOutputStream;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/** The table {@code generator_blocks}. Only the methods that read blocks touch differentials. */
@Component
public class BlockRows {
    /** A block without its differentials. */
    public record Header(int s, int first, int count, int bytes) {}

    private static final int COPY_BUFFER_BYTES = 1 << 16;
    private static final int BLOCKS_PER_FETCH = 16;

    /**
     * The rows of a selection that a frontier covers. Rows are only ever appended beyond the frontier, so this is a
     * consistent view however long ago the frontier was read.
     */
    private static final String SELECTED = """
             FROM generator_blocks
            WHERE resolution_id = :id AND s BETWEEN :firstFiltration AND :lastFiltration
              AND t BETWEEN :firstDegree AND :lastDegree AND t - s <= :lastStem
              AND t <= (CAST(:frontier AS integer[]))[s + 1]
            """;

    private final JdbcClient jdbc;
    private final JdbcTemplate template;

    BlockRows(JdbcClient jdbc, JdbcTemplate template) {
        this.jdbc = jdbc;
        this.template = template;
    }

    /** Appends within the caller's transaction. */
    void append(UUID resolution, List<GeneratorBlock> blocks) {
        String sql = "COPY generator_blocks (resolution_id, " + BlockCodec.COLUMNS + ") FROM STDIN (FORMAT binary)";
        template.execute((Connection connection) -> {
            PGConnection postgres = connection.unwrap(PGConnection.class);
            try (DataOutputStream out =
                    new DataOutputStream(new PGCopyOutputStream(postgres, sql, COPY_BUFFER_BYTES))) {
                BlockCodec.copy(resolution, blocks, out);
            } catch (IOException e) {
                throw e.getCause() instanceof SQLException cause ? cause : new SQLException(e);
            }
            return blocks.size();
        });
    }

    List<ExtTable.Group> groups(Resolution resolution, Selection selection) {
        return select(
                        "SELECT s, t, sum(generator_count)" + SELECTED + "GROUP BY s, t ORDER BY s, t",
                        resolution,
                        selection)
                .query((row, number) -> new ExtTable.Group(row.getInt(1), row.getInt(2), row.getInt(3)))
                .list();
    }

    /** The first blocks of a selection, from the one that holds generator {@code index} of P_s. */
    public List<Header> headers(Resolution resolution, Selection selection, int s, int index, int limit) {
        String sql = "SELECT s, first_index, generator_count, octet_length(differentials)" + SELECTED + """
                AND s >= :s AND (s > :s OR first_index + generator_count > :index)
                ORDER BY s, first_index LIMIT :limit""";
        return select(sql, resolution, selection)
                .param("s", s)
                .param("index", index)
                .param("limit", limit)
                .query((row, number) -> new Header(row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4)))
                .list();
    }

    /**
     * The blocks of P_s whose first index lies in the range, checked. Within a transaction the driver fetches a few
     * rows at a time, where it would otherwise hold a second copy of them all.
     */
    @Transactional(readOnly = true)
    public List<GeneratorBlock> read(UUID resolution, int s, int firstIndex, int lastIndex) {
        return read(resolution, s, "first_index", firstIndex, lastIndex);
    }

    /** All the blocks of a selection that is small. */
    public List<GeneratorBlock> read(Resolution resolution, Selection selection) {
        return select("SELECT " + BlockCodec.COLUMNS + SELECTED + "ORDER BY s, first_index", resolution, selection)
                .query((row, number) -> BlockCodec.read(resolution.id(), row))
                .list();
    }

    /** Those of any selection, a few at a time. */
    @Transactional(readOnly = true)
    public void forEach(Resolution resolution, Selection selection, Consumer<GeneratorBlock> reader) {
        select("SELECT " + BlockCodec.COLUMNS + SELECTED, resolution, selection)
                .withFetchSize(BLOCKS_PER_FETCH * BLOCKS_PER_FETCH)
                .query((ResultSet row) -> {
                    reader.accept(BlockCodec.read(resolution.id(), row));
                });
    }

    /** The blocks of P_s in a range of degrees. */
    List<GeneratorBlock> readDegrees(UUID resolution, int s, int firstDegree, int lastDegree) {
        return read(resolution, s, "t", firstDegree, lastDegree);
    }

    private List<GeneratorBlock> read(UUID resolution, int s, String column, int first, int last) {
        return jdbc.sql("SELECT " + BlockCodec.COLUMNS + " FROM generator_blocks WHERE resolution_id = ? AND s = ? AND "
                        + column + " BETWEEN ? AND ? ORDER BY first_index")
                .params(resolution, s, first, last)
                .withFetchSize(BLOCKS_PER_FETCH)
                .query((row, number) -> BlockCodec.read(resolution, row))
                .list();
    }

    private JdbcClient.StatementSpec select(String sql, Resolution resolution, Selection selection) {
        int[] frontier = resolution.frontier().degrees().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        return jdbc.sql(sql)
                .param("id", resolution.id())
                .param("firstFiltration", selection.firstFiltration())
                .param("lastFiltration", selection.lastFiltration())
                .param("firstDegree", selection.firstDegree())
                .param("lastDegree", selection.lastDegree())
                .param("lastStem", selection.lastStem())
                .param("frontier", frontier);
    }

    /** The degrees of a resolution's frontier, without the cost of an entity. */
    List<Integer> frontier(UUID resolution) {
        return jdbc.sql("SELECT frontier FROM resolutions WHERE id = ?")
                .param(resolution)
                .query((row, number) -> List.of((Integer[]) row.getArray(1).getArray()))
                .optional()
                .orElseThrow(() -> ResolutionStore.unknown(resolution.toString()));
    }
}
