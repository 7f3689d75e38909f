package dev.extant.math.linear.rows;

import it.unimi.dsi.fastutil.longs.Long2IntRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongComparator;

/** The non-zero entries in a search tree, for rows too wide for an array. */
final class TreeAccumulator implements Accumulator {
    private final Modulus modulus;
    private final SparseRow.Builder builder;
    private final Columns columns;
    private final Long2IntRBTreeMap entries;

    TreeAccumulator(Modulus modulus, Columns columns) {
        this.columns = columns;
        this.entries = new Long2IntRBTreeMap((LongComparator) columns::compare);
        this.modulus = modulus;
        this.builder = new SparseRow.Builder(modulus.bits);
    }

    @Override
    public void add(Row row, int factor, long shift) {
        SparseRow sparse = SparseRow.of(row);
        for (int i = 0; i < sparse.terms.length; i++) {
            long column = columns.plus(sparse.terms[i] >>> sparse.residueBits, shift);
            int sum = modulus.reduce(entries.get(column) + (long) factor * sparse.residue(i));
            if (sum == 0) {
                entries.remove(column);
            } else {
                entries.put(column, sum);
            }
        }
    }

    @Override
    public long lead() {
        return entries.isEmpty() ? -1 : entries.lastLongKey();
    }

    @Override
    public int leadResidue() {
        return entries.get(entries.lastLongKey());
    }

    @Override
    public void dropLead() {
        entries.remove(entries.lastLongKey());
    }

    @Override
    public Row take() {
        while (!entries.isEmpty()) {
            builder.add(lead(), leadResidue());
            dropLead();
        }
        return builder.take();
    }
}
