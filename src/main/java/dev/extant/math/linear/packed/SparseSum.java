package dev.extant.math.linear.packed;

/** A sum of few terms in a large space, which costs only as much to read and to clear as it has terms. */
public final class SparseSum {
    /** Takes a basis element with its non-zero coefficient. */
    public interface Terms {
        void accept(int index, int coefficient);
    }

    private final int p;

    /** Positive once touched, and reduced only when read. */
    private final long[] values;

    private final int[] touched;
    private int count;

    public SparseSum(PackedField field, int dimension) {
        p = field.p();
        values = new long[dimension];
        touched = new int[dimension + 1];
    }

    public int dimension() {
        return values.length;
    }

    /** Adds a positive multiple of a basis element. */
    public void add(int index, long coefficient) {
        long before = values[index];
        touched[count] = index;
        count += (int) ((before - 1) >>> 63);
        values[index] = before + coefficient;
    }

    /** Adds a positive multiple of the image of one source. */
    public void addImage(SparseMap map, int source, int scalar) {
        int end = map.start(source + 1);
        for (int term = map.start(source); term < end; term++) {
            add(map.target(term), (long) scalar * map.coefficient(term));
        }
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
        long value = values[touched[i]];
        values[touched[i]] = 0;
        return (int) (p == 2 ? value & 1 : value % p);
    }
}
