package dev.extant.math.linear.packed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectSortedMap;
import java.util.stream.IntStream;

/**
 * A {@link SparseMap} tensored with an identity: each of its terms moves a whole block of words. Terms are grouped by
 * the length of their blocks and by their coefficient, since most blocks are short and a change of either costs more than
 * the addition.
 */
public final class BlockMap {
    /** It is quickest on arrays that go on for so many words after their last blocks. */
    public static final int SLACK = Kernels.TILE;

    private static final int LONG = 32;

    private final PackedField field;
    private final int[] groupEnds;
    private final int[] coefficients;
    private final int[] sources;
    private final int[] targets;
    private final int sourceCount;
    private final int targetCount;

    /** Sources of the same grade, a small natural number, always have blocks of the same length. */
    public BlockMap(PackedField field, SparseMap map, int[] grades) {
        this.field = field;
        Long2ObjectSortedMap<IntArrayList> groups = new Long2ObjectAVLTreeMap<>();
        for (int k = 0; k < map.sources(); k++) {
            int source = k;
            map.forEach(source, (target, c) -> {
                IntArrayList group =
                        groups.computeIfAbsent((long) grades[source] << Integer.SIZE | c, key -> new IntArrayList());
                group.add(source);
                group.add(target);
            });
        }
        coefficients = groups.keySet().longStream().mapToInt(key -> (int) key).toArray();
        groupEnds = new int[groups.size()];
        sources = new int[groups.values().stream().mapToInt(IntArrayList::size).sum() / 2];
        targets = new int[sources.length];
        int term = 0;
        int next = 0;
        for (IntArrayList group : groups.values()) {
            for (int i = 0; i < group.size(); i += 2, term++) {
                sources[term] = group.getInt(i);
                targets[term] = group.getInt(i + 1);
            }
            groupEnds[next++] = term;
        }
        sourceCount = map.sources();
        targetCount = IntStream.of(targets).max().orElse(-1) + 1;
    }

    public long bytes() {
        return 8L * (groupEnds.length + sources.length) + 100;
    }

    /** Adds the image of a vector. The offsets give the word at which each block starts, and then the end. */
    public void addImage(long[] sum, int[] sumOffsets, long[] vector, int[] offsets) {
        addImage(sum, sumOffsets, vector, offsets, 0);
    }

    /** The same where each word stands for 2^shift of them. */
    void addImage(long[] sum, int[] sumOffsets, long[] vector, int[] offsets, int shift) {
        boolean roomy = (sumOffsets[targetCount] << shift) + SLACK <= sum.length
                && (offsets[sourceCount] << shift) + SLACK <= vector.length;
        Blocks blocks = new Blocks(sum, sumOffsets, targets, vector, offsets, sources, shift, roomy);
        for (int group = 0, start = 0; group < groupEnds.length; start = groupEnds[group++]) {
            int end = groupEnds[group];
            int length = (offsets[sources[start] + 1] - offsets[sources[start]]) << shift;
            if (length >= LONG) {
                blocks.addLong(field, start, end, length, coefficients[group]);
            } else if (length > 0) {
                Kernels.CHOSEN.addBlocks(field, blocks, start, end, length, coefficients[group]);
            }
        }
    }
}
