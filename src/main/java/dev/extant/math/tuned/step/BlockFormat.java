package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.PackedBytes;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.tuned.basis.FreeBasis;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * The stored bytes, little-endian. A generator of P_0 is a 32-bit label of its image. Any other is its differential on
 * the decomposables of a {@link FreeBasis}, in their order, as {@link PackedBytes}.
 */
public final class BlockFormat {
    public static final String NAME = "steenrod-letters/1";

    /** The same bytes, but with the generators that a {@link Perturbation} chooses. No resolution mixes the two. */
    public static final String PERTURBED = "steenrod-letters/2";

    private BlockFormat() {}

    public static List<GeneratorBlock> ofLabels(int t, int first, int[] labels) {
        byte[] bytes = new byte[Integer.BYTES * labels.length];
        littleEndian(bytes).asIntBuffer().put(labels);
        return List.of(new GeneratorBlock(0, t, first, labels.length, bytes));
    }

    public static int[] labels(GeneratorBlock block) {
        int[] labels = new int[block.count()];
        littleEndian(block.differentials()).asIntBuffer().get(labels);
        return labels;
    }

    public static List<GeneratorBlock> ofDifferentials(
            int s, int t, int first, long[][] differentials, FreeBasis target, PackedField field) {
        int size = target.decomposables(t, 0);
        List<GeneratorBlock> blocks = new ArrayList<>();
        List<long[]> pending = new ArrayList<>();
        int length = 0;
        for (int k = 0; k < differentials.length; k++) {
            if (field.next(differentials[k], 0, target.generators(t)) < target.generators(t)) {
                throw new IllegalStateException("a differential in bidegree (" + s + ", " + t + ") is not minimal");
            }
            long[] vector = field.zero(size);
            field.addEntries(vector, 0, differentials[k], target.generators(t), size);
            long[] stored = PackedBytes.words(field, vector, size);
            pending.add(stored);
            length += PackedBytes.length(stored);
            if (length >= GeneratorBlock.TARGET_BYTES || k == differentials.length - 1) {
                byte[] bytes = new byte[length];
                ByteBuffer out = littleEndian(bytes);
                pending.forEach(each -> PackedBytes.write(each, out));
                blocks.add(new GeneratorBlock(s, t, first + k + 1 - pending.size(), pending.size(), bytes));
                pending.clear();
                length = 0;
            }
        }
        return blocks;
    }

    /** The differentials on the whole basis of the target, without padding. */
    public static List<long[]> differentials(GeneratorBlock block, FreeBasis target, PackedField field) {
        ByteBuffer in = littleEndian(block.differentials());
        int size = target.decomposables(block.t(), 0);
        List<long[]> differentials = new ArrayList<>();
        for (int k = 0; k < block.count(); k++) {
            long[] vector = field.zero(target.size(block.t(), 0));
            field.addEntries(vector, target.generators(block.t()), PackedBytes.read(field, size, in), 0, size);
            differentials.add(vector);
        }
        return differentials;
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
