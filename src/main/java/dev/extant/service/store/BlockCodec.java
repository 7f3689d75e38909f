package dev.extant.service.store;

import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.service.problem.Problem;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.springframework.http.HttpStatus;

/** A {@link GeneratorBlock} as a checksummed row of {@code generator_blocks}. */
final class BlockCodec {
    /** The columns that {@link #read} expects, and that {@link #copy} writes after the resolution's id. */
    static final String COLUMNS = "s, t, first_index, generator_count, checksum, differentials";

    private static final byte[] COPY_SIGNATURE = {'P', 'G', 'C', 'O', 'P', 'Y', '\n', (byte) 0xff, '\r', '\n', 0};
    private static final int FIELDS = 7;

    private BlockCodec() {}

    /** Writes rows in PostgreSQL's binary COPY format, where each field follows its length. */
    static void copy(UUID resolution, List<GeneratorBlock> blocks, DataOutputStream out) throws IOException {
        out.write(COPY_SIGNATURE);
        out.writeLong(0); // No flags, and no header extension.
        ByteBuffer head = ByteBuffer.allocate(128);
        for (GeneratorBlock block : blocks) {
            head.clear().putShort((short) FIELDS);
            head.putInt(2 * Long.BYTES)
                    .putLong(resolution.getMostSignificantBits())
                    .putLong(resolution.getLeastSignificantBits());
            for (int field : new int[] {block.s(), block.t(), block.first(), block.count(), checksum(block)}) {
                head.putInt(Integer.BYTES).putInt(field);
            }
            head.putInt(block.differentials().length);
            out.write(head.array(), 0, head.position());
            out.write(block.differentials());
        }
        out.writeShort(-1);
    }

    static GeneratorBlock read(UUID resolution, ResultSet row) throws SQLException {
        GeneratorBlock block =
                new GeneratorBlock(row.getInt(1), row.getInt(2), row.getInt(3), row.getInt(4), row.getBytes(6));
        if (checksum(block) != row.getInt(5)) {
            throw new Problem(
                    HttpStatus.INTERNAL_SERVER_ERROR,
                    "The stored differentials from " + GeneratorBlock.name(block.s(), block.first()) + " in resolution "
                            + resolution + " are damaged: their checksum does not match.");
        }
        return block;
    }

    private static int checksum(GeneratorBlock block) {
        CRC32C crc = new CRC32C();
        crc.update(ByteBuffer.allocate(4 * Integer.BYTES)
                .putInt(block.s())
                .putInt(block.t())
                .putInt(block.first())
                .putInt(block.count())
                .flip());
        crc.update(block.differentials());
        return (int) crc.getValue();
    }
}
