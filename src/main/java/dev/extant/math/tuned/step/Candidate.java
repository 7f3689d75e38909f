package dev.extant.math.tuned.step;

import dev.extant.math.linear.packed.PackedField;

/** An element of degree t, without padding, and what its image still differs by from the one that is wanted. */
@SuppressWarnings("ArrayRecordComponent")
public record Candidate(int t, long[] element, long[] error) {
    /** The element, after checking that there is no error. */
    public long[] solution() {
        if (!PackedField.isZero(error, 0, error.length)) {
            throw new IllegalStateException("a class of degree " + t + " does not lift to a cycle");
        }
        return element;
    }
}
