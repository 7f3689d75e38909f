package dev.extant.math.linear.rows;

import dev.extant.math.linear.Field;
import dev.extant.math.linear.Residues;
import java.math.BigInteger;
import java.util.function.LongConsumer;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Rows over F_p. Each sum is formed in the fastest accumulator that is wide enough. */
@SuppressWarnings("ThreadLocalUsage") // The scratch space depends on p, and ends with the job's threads.
final class ModularArithmetic implements Arithmetic {
    private final Field field;
    private final Modulus modulus;
    private final int p;
    private final int residueBits;
    private final Columns columns;
    private final Row zero;
    private final ThreadLocal<Scratch> combining;
    private final ThreadLocal<Scratch> dividing;
    private final ThreadLocal<Scratch> mapping;

    ModularArithmetic(Field field, LongConsumer scratch, LongConsumer kept) {
        this.field = field;
        this.p = field.characteristic();
        this.modulus = new Modulus(p);
        this.residueBits = modulus.bits;
        this.columns = new Columns(63 - residueBits, kept);
        this.zero = new SparseRow(new long[0], residueBits);
        this.combining = ThreadLocal.withInitial(() -> new Scratch(modulus, columns, scratch));
        this.dividing = ThreadLocal.withInitial(() -> new Scratch(modulus, columns, scratch));
        this.mapping = ThreadLocal.withInitial(() -> new Scratch(modulus, columns, scratch));
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public Row zero() {
        return zero;
    }

    @Override
    public Row unit(long column) {
        return new SparseRow(new long[] {(column << residueBits) | 1}, residueBits);
    }

    @Override
    public Row scalars(BigFraction... coefficients) {
        long[] terms = new long[coefficients.length];
        for (int i = 0; i < terms.length; i++) {
            terms[i] = ((long) (terms.length - 1 - i) << residueBits) | residue(coefficients[i]);
        }
        return new SparseRow(terms, residueBits);
    }

    private int residue(BigFraction scalar) {
        boolean small = scalar.getDenominator().equals(BigInteger.ONE)
                && scalar.getNumerator().bitLength() < 32;
        int residue = Math.floorMod((small ? scalar : field.reduce(scalar)).getNumeratorAsInt(), p);
        if (residue == 0) {
            throw new IllegalArgumentException(scalar + " is zero in " + field.name());
        }
        return residue;
    }

    @Override
    public Row combine(Row base, Row scalars, Row[] rows, long @Nullable [] shifts) {
        if (rows.length == 1 && base.isZero() && rows[0] instanceof SparseRow row) {
            return scaled(row, p == 2 ? 1 : ((ResidueRow) scalars).leadResidue(), shifts == null ? 0 : shifts[0]);
        }
        long lead = base.lead();
        for (int i = 0; i < rows.length; i++) {
            lead = Math.max(lead, rows[i].lead() + (shifts == null ? 0 : shifts[i]));
        }
        if (lead < 0) {
            return zero;
        }
        Scratch scratch = combining.get();
        Accumulator sum = scratch.accumulator(lead);
        sum.add(base, 1, 0);
        SparseRow factors = p == 2 ? null : SparseRow.of(scalars);
        for (int i = 0; i < rows.length; i++) {
            sum.add(rows[i], factors == null ? 1 : factors.residue(i), shifts == null ? 0 : shifts[i]);
        }
        return sum.take(scratch.terms);
    }

    /** Each block is summed by itself, in the few entries that stay in cache. Images that do not meet are only copied. */
    @Override
    public Row apply(Blockwise map, Row row) {
        if (p == 2 || row.isZero() || !columns.isSmall(row.lead())) {
            return Arithmetic.super.apply(map, row);
        }
        long[] terms = SparseRow.of(row).terms;
        long mask = (1L << residueBits) - 1;
        Scratch scratch = mapping.get();
        SparseRow.Builder result = scratch.terms;
        for (int i = 0; i < terms.length; ) {
            long start = map.moveTo(terms[i] >>> residueBits);
            long shift = map.imageStart();
            if (i == 0 && !columns.isSmall(shift + map.imageWidth())) {
                return Arithmetic.super.apply(map, row);
            }
            long floor = start << residueBits;
            int copied = result.size();
            Accumulator sum = null;
            for (; i < terms.length && terms[i] >= floor; i++) {
                Row image = map.image((terms[i] - floor) >>> residueBits);
                int factor = (int) (terms[i] & mask);
                if (sum == null && !(image instanceof SparseRow sparse && result.append(sparse, factor, shift))) {
                    sum = scratch.accumulator(map.imageWidth());
                    result.moveInto(sum, copied, shift);
                }
                if (sum != null) {
                    sum.add(image, factor, 0);
                }
            }
            if (sum != null) {
                sum.moveInto(result, shift);
            }
        }
        return result.take();
    }

    private Row scaled(SparseRow row, int factor, long shift) {
        long[] terms = new long[row.terms.length];
        for (int i = 0; i < terms.length; i++) {
            long column = columns.plus(row.terms[i] >>> residueBits, shift);
            terms[i] = (column << residueBits) | modulus.times(factor, row.residue(i));
        }
        return new SparseRow(terms, residueBits);
    }

    @Override
    public Division divide(Row dividend, Divisors divisors, boolean fully) {
        Scratch scratch = dividing.get();
        Accumulator sum = scratch.accumulator(dividend.lead());
        sum.add(dividend, 1, 0);
        for (long column = sum.lead(); column >= 0; column = sum.lead()) {
            Row divisor = divisors.leading(column);
            if (divisor != null) {
                int multiplier = modulus.times(p - sum.leadResidue(), leadInverse(divisor));
                scratch.multipliers.add(column, multiplier);
                sum.add(divisor, multiplier, 0);
            } else if (fully) {
                scratch.terms.add(column, sum.leadResidue());
                sum.dropLead();
            } else {
                break;
            }
        }
        return new Division(sum.take(scratch.terms), scratch.multipliers.take());
    }

    @Override
    public Row monic(Row row) {
        int inverse = leadInverse(row);
        return inverse == 1
                ? row
                : combine(zero, new SparseRow(new long[] {inverse}, residueBits), new Row[] {row}, null);
    }

    private int leadInverse(Row row) {
        if (p == 2) {
            return 1;
        }
        ResidueRow residues = (ResidueRow) row;
        if (residues.leadInverse == 0) {
            residues.leadInverse = Residues.inverse(residues.leadResidue(), p);
        }
        return residues.leadInverse;
    }

    private static final class Scratch {
        final SparseRow.Builder multipliers;
        final SparseRow.Builder terms;
        private final @Nullable BitAccumulator bits;
        private final ArrayAccumulator array;
        private final PagedAccumulator paged;
        private final TreeAccumulator tree;

        Scratch(Modulus modulus, Columns columns, LongConsumer allocating) {
            multipliers = new SparseRow.Builder(modulus);
            terms = new SparseRow.Builder(modulus);
            bits = modulus.p == 2 ? new BitAccumulator() : null;
            array = new ArrayAccumulator(modulus, allocating);
            paged = new PagedAccumulator(modulus, allocating);
            tree = new TreeAccumulator(modulus, columns);
        }

        Accumulator accumulator(long lead) {
            if (bits != null && lead < BitAccumulator.MAX_WIDTH) {
                return bits;
            }
            if (lead < ArrayAccumulator.MAX_WIDTH) {
                return array.widened((int) lead + 1);
            }
            return lead < PagedAccumulator.MAX_WIDTH ? paged.widened((int) lead + 1) : tree;
        }
    }
}
