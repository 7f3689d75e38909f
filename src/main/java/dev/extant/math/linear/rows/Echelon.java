package dev.extant.math.linear.rows;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** A growing subspace, held as monic rows with distinct leads. While none is added, threads may reduce at once. */
public final class Echelon {
    private final Arithmetic arithmetic;
    private final Long2ObjectOpenHashMap<Row> rows = new Long2ObjectOpenHashMap<>();

    public Echelon(Arithmetic arithmetic) {
        this.arithmetic = arithmetic;
    }

    public int rank() {
        return rows.size();
    }

    /** The one representative of a row's coset that is zero in every leading column. */
    public Row reduce(Row row) {
        for (long column : row.columns()) {
            if (rows.containsKey(column)) {
                return arithmetic.divide(row, rows::get, true).remainder();
            }
        }
        return row;
    }

    /** Adds a row to the span, and returns the part of it that was new. */
    public Row add(Row row) {
        Row remainder = reduce(row);
        if (!remainder.isZero()) {
            rows.put(remainder.lead(), arithmetic.monic(remainder));
        }
        return remainder;
    }

    /** The reduced echelon basis by rising lead, which depends on the subspace alone. */
    public List<Row> reducedBasis() {
        long[] leads = arithmetic.columns().sorted(rows.keySet().toLongArray());
        List<Row> basis = new ArrayList<>(leads.length);
        for (long lead : leads) {
            Row row = reduce(rows.remove(lead));
            rows.put(lead, row);
            basis.add(row);
        }
        return basis;
    }
}
