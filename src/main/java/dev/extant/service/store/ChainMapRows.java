package dev.extant.service.store;

import dev.extant.math.ext.maps.ChainMapStore;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.service.definitions.Hashes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.springframework.jdbc.core.JdbcTemplate;

/** The table {@code chain_maps}, as one job sees it. Its maps are written in batches, since most are tiny. */
public final class ChainMapRows implements ChainMapStore {
    private static final long BATCH_BYTES = 1 << 20;
    private static final int BATCH_MAPS = 500;

    /** A larger map is lifted again when it is needed. */
    private static final long LARGEST = Math.min(512 << 20, Runtime.getRuntime().maxMemory() / 16);

    private record Key(UUID source, String classKey) {}

    private final JdbcTemplate jdbc;
    private final UUID module;
    private final UUID field;
    private final Map<Key, byte[]> unwritten =
            new TreeMap<>(Comparator.comparing(Key::source).thenComparing(Key::classKey));

    public ChainMapRows(JdbcTemplate jdbc, UUID module, UUID field) {
        this.jdbc = jdbc;
        this.module = module;
        this.field = field;
    }

    /** A damaged map counts as none, and is replaced. */
    @Override
    public List<GeneratorBlock> load(boolean ofField, String lifted) {
        Key key = key(ofField, lifted);
        if (unwritten.containsKey(key)) {
            return decode(unwritten.get(key));
        }
        return jdbc
                .query(
                        "SELECT checksum, images FROM chain_maps WHERE source_id = ? AND target_id = ? AND class_key = ?",
                        (row, number) -> {
                            byte[] images = row.getBytes(2);
                            return checksum(images) == row.getInt(1) ? decode(images) : List.<GeneratorBlock>of();
                        },
                        key.source(),
                        field,
                        key.classKey())
                .stream()
                .findFirst()
                .orElse(List.of());
    }

    /** Each block is its level, degree, count and length, as four big-endian bytes each, and then its bytes. */
    @Override
    public void save(boolean ofField, String lifted, List<GeneratorBlock> images) {
        long length = images.stream()
                .mapToLong(block -> 4L * Integer.BYTES + block.differentials().length)
                .sum();
        if (length <= LARGEST) {
            ByteBuffer out = ByteBuffer.allocate((int) length);
            images.forEach(block -> out.putInt(block.s())
                    .putInt(block.t())
                    .putInt(block.count())
                    .putInt(block.differentials().length)
                    .put(block.differentials()));
            unwritten.put(key(ofField, lifted), out.array());
        }
        if (unwritten.size() >= BATCH_MAPS
                || unwritten.values().stream().mapToLong(bytes -> bytes.length).sum() >= BATCH_BYTES) {
            flush();
        }
    }

    /** In the order of their keys, so that two jobs cannot deadlock. */
    @Override
    public void flush() {
        if (!unwritten.isEmpty()) {
            jdbc.batchUpdate(
                    "INSERT INTO chain_maps VALUES (?, ?, ?, ?, ?) ON CONFLICT (source_id, target_id, class_key) DO UPDATE SET checksum = excluded.checksum, images = excluded.images",
                    unwritten.entrySet().stream()
                            .map(map -> new Object[] {
                                map.getKey().source(),
                                field,
                                map.getKey().classKey(),
                                checksum(map.getValue()),
                                map.getValue()
                            })
                            .toList());
            unwritten.clear();
        }
    }

    private Key key(boolean ofField, String lifted) {
        return new Key(ofField ? field : module, Hashes.sha256(lifted));
    }

    private static List<GeneratorBlock> decode(byte[] images) {
        List<GeneratorBlock> blocks = new ArrayList<>();
        for (ByteBuffer in = ByteBuffer.wrap(images); in.hasRemaining(); ) {
            GeneratorBlock block = new GeneratorBlock(in.getInt(), in.getInt(), 0, in.getInt(), new byte[in.getInt()]);
            in.get(block.differentials());
            blocks.add(block);
        }
        return blocks;
    }

    private static int checksum(byte[] images) {
        CRC32C crc = new CRC32C();
        crc.update(images);
        return (int) crc.getValue();
    }
}
