package dev.extant.math.linear.packed;

import dev.extant.math.linear.Residues;

/**
 * F_p, acting on vectors whose entries are packed into words from the low end: one bit each at p = 2, otherwise the
 * fewest of 4, 8, 16 or 32 that leave a spare top bit, so that a whole word is added and reduced at once.
 */
public final class PackedField {
    /** Words of each row that are combined at a time, so that the rows stay in cache for every sum. */
    private static final int STRIP = 128;

    private final int p;
    private final int logEntries;
    private final long entryMask;
    final int entryBits;

    // Constants repeated in every entry: p, the top bit, and their difference.
    final long primes;
    final long topBits;
    final long bias;

    public PackedField(int p) {
        this.p = p;
        entryBits = p == 2 ? 1 : p < 1 << 3 ? 4 : p < 1 << 7 ? 8 : p < 1 << 15 ? 16 : 32;
        logEntries = 6 - Integer.numberOfTrailingZeros(entryBits);
        entryMask = (1L << entryBits) - 1;
        long ones = Long.divideUnsigned(-1L, entryMask);
        primes = ones * p;
        topBits = ones << (entryBits - 1);
        bias = topBits - primes;
    }

    /** Which kernels this process runs. */
    public static String kernels() {
        return Kernels.CHOSEN.name();
    }

    public int p() {
        return p;
    }

    public int entriesPerWord() {
        return 1 << logEntries;
    }

    public int words(int entries) {
        return (entries + entriesPerWord() - 1) >>> logEntries;
    }

    /** The length of an array that holds a vector of this many words. */
    public static int padded(int words) {
        return (words + Kernels.TILE - 1) & -Kernels.TILE;
    }

    public long[] zero(int entries) {
        return new long[padded(words(entries))];
    }

    public long bytes(int entries) {
        return 24 + 8L * padded(words(entries));
    }

    public int negate(int scalar) {
        return scalar == 0 ? 0 : p - scalar;
    }

    public int inverse(int scalar) {
        return Residues.inverse(scalar, p);
    }

    // One word.

    int entry(long word, int place) {
        return (int) ((word >>> (place * entryBits)) & entryMask);
    }

    /** The place of the first entry of a non-zero word. */
    int firstPlace(long word) {
        return Long.numberOfTrailingZeros(word) >>> (6 - logEntries);
    }

    /** The word with one entry. */
    long single(int place, long value) {
        return value << (place * entryBits);
    }

    /** All bits of one entry. */
    long mask(int place) {
        return single(place, entryMask);
    }

    /** Brings entries below 2p into [0, p). */
    long reduceOnce(long word) {
        long over = (word + bias) & topBits;
        return word - ((over - (over >>> (entryBits - 1))) & primes);
    }

    /** sum + scalar·word, for a non-zero scalar. */
    long plus(long sum, long word, int scalar) {
        if (p == 2) {
            return sum ^ word;
        }
        if (scalar == p - 1) {
            return reduceOnce(sum + primes - word);
        }
        long total = sum;
        long power = word;
        for (int rest = scalar; rest > 1; rest >>= 1) {
            total = (rest & 1) == 0 ? total : reduceOnce(total + power);
            power = reduceOnce(power + power);
        }
        return reduceOnce(total + power);
    }

    // Vectors, by entry.

    public int get(long[] vector, int index) {
        return entry(vector[index >>> logEntries], index & (entriesPerWord() - 1));
    }

    public void add(long[] vector, int index, int scalar) {
        int at = index >>> logEntries;
        vector[at] = plus(vector[at], single(index & (entriesPerWord() - 1), scalar), 1);
    }

    /** The first index in [from, to) with a non-zero entry, or else {@code to}. */
    public int next(long[] vector, int from, int to) {
        if (from >= to) {
            return to;
        }
        int at = from >>> logEntries;
        int last = (to - 1) >>> logEntries;
        long word = vector[at] & (-1L << (from * entryBits));
        while (word == 0) {
            if (at == last) {
                return to;
            }
            word = vector[++at];
        }
        return Math.min(to, (at << logEntries) + firstPlace(word));
    }

    /** The last index up to {@code from} with a non-zero entry, or else −1. */
    public int previous(long[] vector, int from) {
        if (from < 0) {
            return -1;
        }
        int at = from >>> logEntries;
        long word = vector[at] & (-1L >>> -((from + 1) * entryBits));
        while (word == 0) {
            if (at == 0) {
                return -1;
            }
            word = vector[--at];
        }
        return (at << logEntries) + firstPlace(Long.highestOneBit(word));
    }

    /** Adds a run of entries, wherever within their words the two runs start. */
    public void addEntries(long[] sum, int to, long[] source, int from, int count) {
        int perWord = entriesPerWord();
        for (int done = 0; done < count; ) {
            int place = (to + done) & (perWord - 1);
            int run = Math.min(count - done, perWord - place);
            int at = (from + done) >>> logEntries;
            int skip = (from + done) & (perWord - 1);
            long word = source[at] >>> (skip * entryBits);
            if (skip + run > perWord) {
                word |= source[at + 1] << ((perWord - skip) * entryBits);
            }
            int target = (to + done) >>> logEntries;
            sum[target] = plus(sum[target], single(place, word & (-1L >>> (Long.SIZE - run * entryBits))), 1);
            done += run;
        }
    }

    // Vectors, by word.

    public static boolean isZero(long[] vector, int from, int to) {
        for (int i = from; i < to; i++) {
            if (vector[i] != 0) {
                return false;
            }
        }
        return true;
    }

    /** Adds a non-zero multiple of a run of words. */
    public void addWords(long[] sum, int to, long[] source, int from, int length, int scalar) {
        if (p == 2) {
            Kernels.CHOSEN.xor(sum, to, source, from, length);
        } else {
            addWordsModulo(sum, to, source, from, length, scalar);
        }
    }

    private void addWordsModulo(long[] sum, int to, long[] source, int from, int length, int scalar) {
        int passes = Math.min(scalar, p - scalar);
        if (length >= Kernels.TILE && passes <= 8) {
            for (int pass = 0; pass < passes; pass++) {
                Kernels.CHOSEN.addModulo(this, sum, to, source, from, length, passes != scalar);
            }
            return;
        }
        for (int i = 0; i < length; i++) {
            sum[to + i] = plus(sum[to + i], source[from + i], scalar);
        }
    }

    /**
     * A matrix product: adds to each sum the combination of the rows whose coefficients its vector holds.
     *
     * @param first the index within each vector of the coefficient of row 0
     */
    public void addCombinations(long[][] sums, long[][] coefficients, int first, long[][] rows) {
        if (rows.length == 0) {
            return;
        }
        int end = first + rows.length;
        int length = rows[0].length;
        int[][] picks = new int[sums.length][rows.length];
        int[] counts = new int[sums.length];
        for (int k = 0; k < sums.length; k++) {
            for (int i = next(coefficients[k], first, end); i < end; i = next(coefficients[k], i + 1, end)) {
                if (p == 2) {
                    picks[k][counts[k]++] = i - first;
                } else {
                    addWordsModulo(sums[k], 0, rows[i - first], 0, length, get(coefficients[k], i));
                }
            }
        }
        for (int from = 0; p == 2 && from < length; from += STRIP) {
            for (int k = 0; k < sums.length; k++) {
                Kernels.CHOSEN.xorRows(sums[k], rows, picks[k], counts[k], from, Math.min(length, from + STRIP));
            }
        }
    }
}
