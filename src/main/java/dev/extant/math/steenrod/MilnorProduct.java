package dev.extant.math.steenrod;

import dev.extant.math.linear.Residues;
import java.util.function.ObjIntConsumer;

/**
 * Milnor's product formula at every prime. Operations act on the left, so that Sq2·Sq1 = Sq3 + Sq(0,1) and Q_{k+1} =
 * P^{p^k}·Q_k − Q_k·P^{p^k}.
 */
public final class MilnorProduct {
    private final int p;
    private final ObjIntConsumer<MilnorMonomial> terms;

    /** What is left of each r_i and s_j, and the sum of each diagonal so far; entry 0 is place 1. */
    private final int[] rows;

    private final int[] columns;
    private final int[] diagonals;

    private MilnorProduct(int p, MilnorMonomial left, MilnorMonomial right, ObjIntConsumer<MilnorMonomial> terms) {
        this.p = p;
        this.terms = terms;
        rows = left.exponents();
        columns = right.exponents();
        diagonals = new int[rows.length + columns.length];
    }

    /** Reports the terms of left·right, with coefficients in (0, p). A monomial may be reported more than once. */
    public static void multiply(
            int p, MilnorMonomial left, MilnorMonomial right, ObjIntConsumer<MilnorMonomial> terms) {
        new MilnorProduct(p, left, right, terms).commute(left.exterior(), right.exterior(), 1);
    }

    /** Moves the pending Q_k leftwards, by P(R)·Q_k = Q_k·P(R) + Σ_j Q_{k+j}·P(R − p^k·e_j). */
    private void commute(int exterior, int pending, int coefficient) {
        if (pending == 0) {
            fill(1, columns.length, exterior, coefficient);
            return;
        }
        int k = Integer.numberOfTrailingZeros(pending);
        int later = pending ^ (1 << k);
        append(exterior, k, later, coefficient);
        long step = Residues.cappedPower(p, k);
        for (int j = 1; j <= rows.length; j++) {
            if (rows[j - 1] >= step) {
                rows[j - 1] -= (int) step;
                append(exterior, k + j, later, coefficient);
                rows[j - 1] += (int) step;
            }
        }
    }

    /** Puts Q_k after the others and sorts it in: they anticommute and square to zero. */
    private void append(int exterior, int k, int pending, int coefficient) {
        if ((exterior >>> k & 1) == 0) {
            boolean even = Integer.bitCount(exterior >>> k) % 2 == 0;
            commute(exterior | 1 << k, pending, even ? coefficient : p - coefficient);
        }
    }

    /**
     * Chooses entry (i, j), and those after it, of a matrix with Σ_j p^j·x_ij = r_i and Σ_i x_ij = s_j. It gives the
     * monomial of its diagonal sums, times the multinomial coefficients of its diagonals.
     */
    private void fill(int i, int j, int exterior, int coefficient) {
        if (i > rows.length) {
            finish(exterior, coefficient);
            return;
        }
        int diagonal = i + j - 1;
        int sum = diagonals[diagonal];
        int row = rows[i - 1];
        if (j == 0) {
            int factor = Residues.binomial(sum + row, row, p);
            if (factor != 0) {
                diagonals[diagonal] = sum + row;
                fill(i + 1, columns.length, exterior, Residues.times(coefficient, factor, p));
                diagonals[diagonal] = sum;
            }
            return;
        }
        int column = columns[j - 1];
        long weight = Residues.cappedPower(p, j);
        for (int x = 0; x <= column && x * weight <= row; x++) {
            int factor = Residues.binomial(sum + x, x, p);
            if (factor != 0) {
                rows[i - 1] = (int) (row - x * weight);
                columns[j - 1] = column - x;
                diagonals[diagonal] = sum + x;
                fill(i, j - 1, exterior, Residues.times(coefficient, factor, p));
            }
        }
        rows[i - 1] = row;
        columns[j - 1] = column;
        diagonals[diagonal] = sum;
    }

    /** Row 0 takes what is left of each column. */
    private void finish(int exterior, int coefficient) {
        int product = coefficient;
        for (int j = 0; j < columns.length && product != 0; j++) {
            product = Residues.times(product, Residues.binomial(diagonals[j] + columns[j], columns[j], p), p);
        }
        if (product != 0) {
            int[] exponents = diagonals.clone();
            for (int j = 0; j < columns.length; j++) {
                exponents[j] += columns[j];
            }
            terms.accept(MilnorMonomial.of(exterior, exponents), product);
        }
    }
}
