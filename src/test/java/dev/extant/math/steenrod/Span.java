package dev.extant.math.steenrod;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;

/** A subspace of F_p^n in echelon form, by plain elimination that shares nothing with the engines. */
final class Span {
    private final int p;
    private final Map<Integer, int[]> rowsByPivot = new TreeMap<>();

    Span(int p) {
        this.p = p;
    }

    int rank() {
        return rowsByPivot.size();
    }

    boolean isPivot(int column) {
        return rowsByPivot.containsKey(column);
    }

    /** The representative of a vector's class that is zero in every pivot column. */
    int[] reduce(int[] vector) {
        int[] rest = vector.clone();
        rowsByPivot.forEach((pivot, row) -> addMultiple(p, rest, row, p - rest[pivot]));
        return rest;
    }

    void add(int[] vector) {
        int[] rest = reduce(vector);
        for (int pivot = 0; pivot < rest.length; pivot++) {
            if (rest[pivot] != 0) {
                int[] monic = new int[rest.length];
                BigInteger inverse = BigInteger.valueOf(rest[pivot]).modInverse(BigInteger.valueOf(p));
                addMultiple(p, monic, rest, inverse.intValue());
                rowsByPivot.put(pivot, monic);
                return;
            }
        }
    }

    static void addMultiple(int p, int[] sum, int[] vector, int factor) {
        if (factor % p != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] = (sum[i] + factor * vector[i]) % p;
            }
        }
    }
}
