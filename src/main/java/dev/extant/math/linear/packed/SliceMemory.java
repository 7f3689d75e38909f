package dev.extant.math.linear.packed;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * Working memory for slices over F_2 (see {@link Slicer}) and for <em>stacks</em>. A stack interleaves eight slices, its
 * <em>layers</em>, so that an entry of them all fills a vector register. Each is named by its start in one array, whose
 * parts are used over and over while they are in cache. For one thread.
 */
public final class SliceMemory {
    public static final int LAYERS = Kernels.TILE;

    /** A large array has two words of header after a page boundary, so from here on each entry is one cache line. */
    private static final int FIRST = 2 * LAYERS - 2;

    private static final StackKernels KERNELS = Kernels.CHOSEN.onStacks();

    private final LongConsumer hold;
    private final Slicer slicer = new Slicer(new PackedField(2));

    /** The parts that were given back, by the logarithm of their length. */
    private final IntArrayList[] free = new IntArrayList[Integer.SIZE];

    private long[] words = {};
    private int used = FIRST;

    /** @param hold hears of the bytes that are about to be taken */
    public SliceMemory(LongConsumer hold) {
        this.hold = hold;
        Arrays.setAll(free, size -> new IntArrayList());
    }

    public long bytes() {
        return (long) Long.BYTES * words.length;
    }

    /** So many zeros. */
    public int take(int length) {
        int start = reserve(length);
        Arrays.fill(words, start, start + length, 0);
        return start;
    }

    private int reserve(int length) {
        int size = size(length);
        if (!free[size].isEmpty()) {
            return free[size].popInt();
        }
        int start = used;
        used = Math.addExact(used, 1 << size);
        if (used + LAYERS > words.length) {
            int longer = Math.addExact(used + LAYERS, used / 2);
            hold.accept((long) Long.BYTES * (longer - words.length));
            words = Arrays.copyOf(words, longer);
        }
        return start;
    }

    private static int size(int length) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(length, LAYERS) - 1);
    }

    public void give(int start, int length) {
        free[size(length)].push(start);
    }

    /** Gives everything back. */
    public void clear() {
        used = FIRST;
        Arrays.stream(free).forEach(IntArrayList::clear);
    }

    /** A slice of so many words, of up to 64 vectors that have no more than so many entries. */
    public int slice(long[][] vectors, int entries, int length) {
        int start = reserve(length);
        slicer.slice(vectors, 0, vectors.length, entries, words, start);
        Arrays.fill(words, start + entries, start + length, 0);
        return start;
    }

    /** The first so many lanes of a slice, from some entry on. */
    public long[][] unslice(int slice, int from, int entries, int lanes) {
        return slicer.unslice(words, slice + from, entries, lanes);
    }

    /** A new slice that is a copy of a layer. */
    public int getLayer(int stack, int layer, int entries) {
        int slice = reserve(entries);
        for (int i = 0; i < entries; i++) {
            words[slice + i] = words[stack + i * LAYERS + layer];
        }
        return slice;
    }

    public void setLayer(int stack, int layer, int slice, int entries) {
        for (int i = 0; i < entries; i++) {
            words[stack + i * LAYERS + layer] = words[slice + i];
        }
    }

    public long word(int at) {
        return words[at];
    }

    public void add(int to, int from, int length) {
        Kernels.CHOSEN.xor(words, to, words, from, length);
    }

    /** Adds the image of a slice, or of a stack if the layers are more than one. */
    public void addImage(int to, SparseMap map, int from, int layers) {
        if (layers == 1) {
            map.xor(words, to, words, from);
            return;
        }
        for (int k = 0; k < map.pages.length; k++) {
            SparsePage page = map.pages[k];
            int first = to + (k << SparseMap.PAGE_BITS) * layers;
            if (page.flat) {
                KERNELS.xorFlat(words, first, page.targets, from, page.picks());
            } else {
                KERNELS.addBySource(words, first, page, from, 0);
            }
        }
    }

    /** The same modulo 4, for a sum whose twos lie so many entries after its ones. */
    public void addImageModFour(int to, SparseMap map, int from, int layers, int twos) {
        for (int k = 0; k < map.pages.length; k++) {
            int first = to + (k << SparseMap.PAGE_BITS) * layers;
            if (layers == 1) {
                map.pages[k].addModFour(words, from, words, first, twos);
            } else {
                KERNELS.addBySource(words, first, map.pages[k], from, twos);
            }
        }
    }

    /** A new stack of up to eight layers, which start at some layer of one stack and may go on into another. */
    public int splice(int low, int high, int firstLayer, int layers, int entries) {
        int start = reserve(entries * LAYERS);
        KERNELS.splice(words, start, low, high, firstLayer, layers, entries);
        return start;
    }

    /** Adds slices to the layers of a stack, each in the lanes of its own masks. */
    public final class MaskedSum {
        private final int[] terms = new int[StackKernels.TERMS];
        private final long[] masks = new long[StackKernels.TERMS * LAYERS];
        private final int ones;
        private final int entries;
        private final boolean modFour;
        private int count;

        /** @param modFour whether the first entries, the ones, count modulo 4. Otherwise they are left out. */
        public MaskedSum(int ones, int entries, boolean modFour) {
            this.ones = ones;
            this.entries = entries;
            this.modFour = modFour;
        }

        /** Takes a mask for each layer. The sum may wait for {@link #finish}. */
        public void add(int stack, int slice, long[] lanes) {
            terms[count] = slice;
            System.arraycopy(lanes, 0, masks, count * LAYERS, LAYERS);
            if (++count == terms.length) {
                finish(stack);
            }
        }

        public void finish(int stack) {
            if (count > 0) {
                Arrays.fill(terms, count, terms.length, terms[0]);
                Arrays.fill(masks, count * LAYERS, masks.length, 0);
                if (modFour) {
                    KERNELS.addMaskedModFour(words, stack, terms, masks, ones);
                }
                KERNELS.xorMasked(words, stack, terms, masks, ones, entries);
                count = 0;
            }
        }
    }
}
