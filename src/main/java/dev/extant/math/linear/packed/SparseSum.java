package dev.extant.math.linear.packed;

/** A sum of few terms in a large space, which costs only as much to read and to clear as it has terms. */
public final class SparseSum {
    /** Takes a basis element with its non-zero coefficient. */
    public interface Terms {
        void accept(int index, int coefficient);
    }

    private final int p;

    /** At an odd prime: positive once touched, and reduced only when read. */
    private final long[] values;

    /** At p = 2, in an eighth of the cache: the coefficient in bit 0, and bit 1 set once touched. */
    private final byte[] bits;

    private final int[] touched;
    private int count;

    public SparseSum(PackedField field, int dimension) {
        p = field.p();
        values = new long[p == 2 ? 0 : dimension];
        bits = new byte[p == 2 ? dimension : 0];
        touched = new int[dimension + 1];
    }

    public int dimension() {
        return touched.length - 1;
    }

    private void add(int index, long coefficient) {
        long before = values[index];
        touched[count] = index;
        count += (int) ((before - 1) >>> 63);
        values[index] = before + coefficient;
    }

    /** Adds a positive multiple of the image of one source. */
    public void addImage(SparseMap map, int source, int scalar) {
        int end = map.start(source + 1);
        if (p == 2) {
            flip(map, map.start(source), end);
            return;
        }
        for (int term = map.start(source); term < end; term++) {
            add(map.target(term), (long) scalar * map.coefficient(term));
        }
    }

    private void flip(SparseMap map, int start, int end) {
        int size = count;
        for (int term = start; term < end; term++) {
            int index = map.target(term);
            int before = bits[index];
            touched[size] = index;
            size += 1 - (before >> 1);
            bits[index] = (byte) ((before ^ 1) | 2);
        }
        count = size;
    }

    /** Adds the image of another sum, and leaves that zero. */
    public void addImage(SparseMap map, SparseSum other) {
        for (int i = 0; i < other.count; i++) {
            int coefficient = other.take(i);
            if (coefficient != 0) {
                addImage(map, other.touched[i], coefficient);
            }
        }
        other.count = 0;
    }

    /** Hands over the terms, and leaves zero. */
    public void drain(Terms terms) {
        for (int i = 0; i < count; i++) {
            int coefficient = take(i);
            if (coefficient != 0) {
                terms.accept(touched[i], coefficient);
            }
        }
        count = 0;
    }

    private int take(int i) {
        if (p == 2) {
            int bit = bits[touched[i]] & 1;
            bits[touched[i]] = 0;
            return bit;
        }
        long value = values[touched[i]];
        values[touched[i]] = 0;
        return (int) (value % p);
    }
}
