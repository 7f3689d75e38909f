package dev.extant.math.groebner.module;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The rows of one degree that are still to be reduced, by rising signature. Most are known at the start. */
final class Agenda {
    private final Comparator<Pair> order;
    private final List<Pair> planned;
    private final PriorityQueue<Pair> added;
    private int next;

    /** Takes the list. */
    Agenda(List<Pair> rows, Comparator<Pair> order) {
        this.order = order;
        this.planned = rows;
        this.added = new PriorityQueue<>(order);
        rows.sort(order);
    }

    boolean isEmpty() {
        return next == planned.size() && added.isEmpty();
    }

    void add(Pair row) {
        added.add(row);
    }

    /** Whether a row that was added comes before this one. */
    boolean hasAddedBefore(Pair row) {
        return !added.isEmpty() && order.compare(added.element(), row) < 0;
    }

    Pair removeFirst() {
        return next == planned.size() || hasAddedBefore(planned.get(next)) ? added.remove() : planned.get(next++);
    }

    List<Pair> removeFirst(int most) {
        List<Pair> rows = new ArrayList<>();
        while (rows.size() < most && !isEmpty()) {
            rows.add(removeFirst());
        }
        return rows;
    }
}
