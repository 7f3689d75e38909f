/**
 * Dense linear algebra over F_p, with vector instructions where there are any.
 *
 * <p>A vector is a {@code long[]} with several <em>entries</em> packed into each 64-bit machine <em>word</em>; an entry's
 * position within its word is its <em>place</em>. Arrays are padded to whole <em>tiles</em> of eight words. A
 * <em>panel</em> is one word's worth of columns of a matrix.
 *
 * <p>Start with {@link PackedField}, which does the arithmetic, and {@link LuDecomposition}, which eliminates. A {@link
 * SparseMap} is applied to many vectors at once by {@link SlicedRows}, or to runs of words by {@link BlockMap}, for which {@link Bundles} lays many vectors
 * out together. {@link MatrixProduct} multiplies matrices. The
 * innermost loops are the {@link Kernels}, written twice: plainly, and on the Vector API.
 */
@NullMarked
package dev.extant.math.linear.packed;

import org.jspecify.annotations.NullMarked;
