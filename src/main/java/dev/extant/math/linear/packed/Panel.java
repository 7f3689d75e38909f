package dev.extant.math.linear.packed;

/** The reduced echelon form of one word's worth of columns, built from rows as they come. */
final class Panel {
    private final PackedField field;

    /** By pivot place: the reduced word, and the combination of the offered words that gives it. */
    final long[] reduced;

    final long[] combination;

    /** The bits of the pivot places. */
    long pivots;

    Panel(PackedField field) {
        this.field = field;
        reduced = new long[field.entriesPerWord()];
        combination = new long[field.entriesPerWord()];
    }

    /** Takes the word if it is independent of those taken. Returns its pivot place, by which it is known, or −1. */
    int offer(long word) {
        long rest = plusMultiples(word, word, reduced, -1);
        if (rest == 0) {
            return -1;
        }
        int place = field.firstPlace(rest);
        int scale = field.inverse(field.entry(rest, place));
        long row = field.plus(0, rest, scale);
        long origin = field.plus(0, plusMultiples(field.single(place, 1), word, combination, -1), scale);
        for (long others = pivots; others != 0; ) {
            int other = field.firstPlace(others);
            others &= ~field.mask(other);
            int entry = field.entry(reduced[other], place);
            if (entry != 0) {
                reduced[other] = field.plus(reduced[other], row, field.negate(entry));
                combination[other] = field.plus(combination[other], origin, field.negate(entry));
            }
        }
        reduced[place] = row;
        combination[place] = origin;
        pivots |= field.mask(place);
        return place;
    }

    /** sum ± Σ (entry of coefficients)·(word at that place), over the pivot places. */
    long plusMultiples(long sum, long coefficients, long[] words, int sign) {
        long total = sum;
        long rest = coefficients & pivots;
        if (field.p() == 2) {
            for (; rest != 0; rest &= rest - 1) {
                total ^= words[Long.numberOfTrailingZeros(rest)];
            }
        }
        while (rest != 0) {
            int place = field.firstPlace(rest);
            int entry = field.entry(rest, place);
            total = field.plus(total, words[place], sign > 0 ? entry : field.negate(entry));
            rest &= ~field.mask(place);
        }
        return total;
    }
}
