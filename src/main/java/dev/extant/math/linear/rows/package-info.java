/**
 * Immutable vectors over F_p and Q whose columns may be very many, with linear combination and division.
 *
 * <p>A {@link Row} lists its non-zero entries, its <em>terms</em>, by falling column. The highest column is its
 * <em>lead</em>. To <em>divide</em> a row is to cancel its terms, from the top, by rows that lead in their columns.
 *
 * <p>Start with {@link Arithmetic}, which has every operation for one field, and {@link Echelon}, a subspace made with
 * it. {@link Columns} numbers columns that outgrow a machine word. The other classes are the forms that a row can take,
 * and the <em>accumulators</em> in which sums are formed.
 */
@NullMarked
package dev.extant.math.linear.rows;

import org.jspecify.annotations.NullMarked;
