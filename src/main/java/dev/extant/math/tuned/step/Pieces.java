package dev.extant.math.tuned.step;

import dev.extant.math.tuned.basis.Action;

/**
 * The module that is resolved, piece by piece: a vector space in each degree, with the action of the letters.
 */
public interface Pieces extends Action {
    int bottom();

    /** A degree above which the module is zero; far out of reach if it is infinite. */
    int top();

    int dimension(int t);

    /** What names a basis element that is a minimal generator: the index of a cell in its degree, or of a generator. Over a subalgebra other elements generate too, and get negative labels, which are never stored. */
    int label(int t, int index);

    /** The element with a label. */
    long[] element(int t, int label);

    /** The degree of a cell or generator, given its index among those of all degrees. */
    int degree(int index);

    /** That index less the label, for those of degree t. */
    int labelOffset(int t);
}
