package dev.extant.math.linear.rows;

import it.unimi.dsi.fastutil.longs.Long2IntRBTreeMap;
import it.unimi.dsi.fastutil.longs.LongComparator;

/** The non-zero entries in a search tree, for rows too wide for pages. */
final class TreeAccumulator implements Accumulator {
    private final Modulus modulus;

    private final Columns columns;
    private final Long2IntRBTreeMap entries;

    TreeAccumulator(Modulus modulus, Columns columns) {
        this.columns = columns;
        this.entries = new Long2IntRBTreeMap((LongComparator) columns::compare);
        this.modulus = modulus;
    }

    @Override
    public void add(Row row, int factor, long shift) {
        SparseRow sparse = SparseRow.of(row);
        for (int i = 0; i < sparse.terms.length; i++) {
            add(columns.plus(sparse.terms[i] >>> sparse.residueBits, shift), modulus.times(factor, sparse.residue(i)));
        }
    }

    @Override
    public void add(long column, int residue) {
        int sum = modulus.reduce((long) entries.get(column) + residue);
        if (sum == 0) {
            entries.remove(column);
        } else {
            entries.put(column, sum);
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
}
