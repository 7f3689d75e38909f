package dev.extant.math.linear.rows;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongComparator;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Rows over Q. Sums are kept as integers over the least common denominator, so there is no gcd for each entry. */
final class RationalArithmetic implements Arithmetic {
    private final Row zero = new RationalRow(new long[0], new BigInteger[0], BigInteger.ONE);

    private final Columns numbering;
    private final LongComparator falling;

    RationalArithmetic(LongConsumer kept) {
        numbering = new Columns(62, kept);
        falling = (a, b) -> numbering.compare(b, a);
    }

    @Override
    public Columns columns() {
        return numbering;
    }

    @Override
    public Row zero() {
        return zero;
    }

    @Override
    public Row unit(long column) {
        return new RationalRow(new long[] {column}, new BigInteger[] {BigInteger.ONE}, BigInteger.ONE);
    }

    @Override
    public Row scalars(BigFraction... coefficients) {
        int size = coefficients.length;
        return RationalRow.of(LongStream.range(0, size).map(i -> size - 1 - i).toArray(), coefficients);
    }

    @Override
    public Row combine(Row base, Row scalars, Row[] rows, long @Nullable [] shifts) {
        RationalRow factors = (RationalRow) scalars;
        Sum sum = new Sum((RationalRow) base);
        for (int i = 0; i < rows.length; i++) {
            RationalRow row = (RationalRow) rows[i];
            sum.add(
                    row,
                    factors.numerators[i],
                    factors.denominator.multiply(row.denominator),
                    shifts == null ? 0 : shifts[i]);
        }
        return sum.take();
    }

    @Override
    public Division divide(Row dividend, Divisors divisors, boolean fully) {
        Sum sum = new Sum((RationalRow) dividend);
        LongArrayList columns = new LongArrayList();
        List<BigFraction> multipliers = new ArrayList<>();
        while (!sum.unvisited.isEmpty()) {
            long column = sum.unvisited.dequeueLong();
            BigInteger entry = sum.entries.get(column);
            if (entry.signum() == 0) {
                continue;
            }
            if (divisors.leading(column) instanceof RationalRow divisor) {
                BigFraction factor = BigFraction.of(entry.negate(), sum.denominator.multiply(divisor.numerators[0]));
                columns.add(column);
                multipliers.add(factor.multiply(divisor.denominator));
                sum.add(divisor, factor.getNumerator(), factor.getDenominator(), 0);
            } else if (!fully) {
                break;
            }
        }
        return new Division(sum.take(), RationalRow.of(columns.toLongArray(), multipliers.toArray(BigFraction[]::new)));
    }

    @Override
    public Row monic(Row row) {
        RationalRow rational = (RationalRow) row;
        return new RationalRow(rational.support, rational.numerators.clone(), rational.numerators[0]);
    }

    private final class Sum {
        final Long2ObjectOpenHashMap<BigInteger> entries = new Long2ObjectOpenHashMap<>();
        final LongHeapPriorityQueue unvisited = new LongHeapPriorityQueue(falling);
        BigInteger denominator = BigInteger.ONE;

        Sum(RationalRow start) {
            add(start, BigInteger.ONE, start.denominator, 0);
        }

        /** Adds the row's numerators times top/bottom. */
        void add(RationalRow row, BigInteger top, BigInteger bottom, long shift) {
            BigInteger factor = top;
            if (!bottom.equals(denominator)) {
                BigInteger common = denominator.gcd(bottom);
                BigInteger growth = bottom.divide(common);
                factor = top.multiply(denominator.divide(common));
                if (!growth.equals(BigInteger.ONE)) {
                    entries.long2ObjectEntrySet()
                            .fastForEach(e -> e.setValue(e.getValue().multiply(growth)));
                    denominator = denominator.multiply(growth);
                }
            }
            boolean one = factor.equals(BigInteger.ONE);
            for (int i = 0; i < row.support.length; i++) {
                long column = numbering.plus(row.support[i], shift);
                BigInteger term = one ? row.numerators[i] : row.numerators[i].multiply(factor);
                BigInteger old = entries.put(column, term);
                if (old == null) {
                    unvisited.enqueue(column);
                } else {
                    entries.put(column, old.add(term));
                }
            }
        }

        Row take() {
            LongArrayList support = new LongArrayList(entries.size());
            entries.long2ObjectEntrySet().fastForEach(entry -> {
                if (entry.getValue().signum() != 0) {
                    support.add(entry.getLongKey());
                }
            });
            support.unstableSort(falling);
            BigInteger[] numerators = new BigInteger[support.size()];
            for (int i = 0; i < numerators.length; i++) {
                numerators[i] = entries.get(support.getLong(i));
            }
            return new RationalRow(support.toLongArray(), numerators, denominator);
        }
    }
}
