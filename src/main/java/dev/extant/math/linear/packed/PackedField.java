package dev.extant.math.linear.packed;

import dev.extant.math.linear.Residues;

/**
 * F_p, acting on vectors whose entries are packed into words from the low end: one bit each at p = 2, two at p = 3,
 * and otherwise the fewest of 4, 8, 16 or 32 that leave a spare top bit. A whole word is added and reduced at once.
 */
public final class PackedField {
    /** The high bit of each entry at p = 3. */
    static final long TWOS = 0xAAAAAAAAAAAAAAAAL;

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
        entryBits = p <= 3 ? p - 1 : p < 1 << 3 ? 4 : p < 1 << 7 ? 8 : p < 1 << 15 ? 16 : 32;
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

    /** Brings entries below 2p into [0, p), for p above 3. */
    long reduceOnce(long word) {
        long over = (word + bias) & topBits;
        return word - ((over - (over >>> (entryBits - 1))) & primes);
    }

    /** At an odd prime. At 3 an entry may carry into the next, which taking 3 away wherever it is reached undoes. */
    long sum(long first, long second) {
        if (p == 3) {
            long either = first | second;
            long over = ((either & (either << 1)) | (first & second)) & TWOS;
            return first + second - over - (over >>> 1);
        }
        return reduceOnce(first + second);
    }

    /** At an odd prime. */
    long difference(long first, long second) {
        if (p == 3) {
            long more = second & ~first;
            long under = (more | ((more << 1) & ~first)) & TWOS;
            return first - second + under + (under >>> 1);
        }
        return reduceOnce(first + primes - second);
    }

    /** sum + scalar·word, for a non-zero scalar. */
    long plus(long sum, long word, int scalar) {
        if (p == 2) {
            return sum ^ word;
        }
        if (scalar == p - 1) {
            return difference(sum, word);
        }
        long total = sum;
        long power = word;
        for (int rest = scalar; rest > 1; rest >>= 1) {
            total = (rest & 1) == 0 ? total : sum(total, power);
            power = sum(power, power);
        }
        return sum(total, power);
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

    /**
     * Copies a vector's runs of entries, one after another, so that each starts on a word.
     * @param entries the entry at which each run starts
     * @param starts the word at which each is to start. Both lists go on to the end of the last run.
     */
    public void spreadRuns(long[] source, int[] entries, long[] target, int[] starts) {
        for (int run = 0; run + 1 < starts.length; run++) {
            long bit = (long) entries[run] * entryBits;
            int end = starts[run + 1];
            int at = (int) (bit >>> 6);
            int skip = (int) bit & 63;
            for (int to = starts[run]; to < end; to++, at++) {
                target[to] = (source[at] >>> skip) | (source[Math.min(at + 1, source.length - 1)] << 1 << ~skip);
            }
            if (end > starts[run]) {
                target[end - 1] &= -1L >>> -((entries[run + 1] - entries[run]) * entryBits);
            }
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
        if (passes == 1 || (length >= Kernels.TILE && passes <= 8)) {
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
        if (rows.length > 0 && sums.length > 0) {
            MatrixProduct.OF_THREAD.get().add(this, sums, coefficients, first, rows);
        }
    }
}
