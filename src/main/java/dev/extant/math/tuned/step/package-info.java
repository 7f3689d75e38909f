/**
 * One bidegree of the tuned engine: find the cycles of P_{s−1} that are not yet boundaries, and give each a generator.
 *
 * <p>The <em>pieces</em> of the module M are its parts of each degree, as vector spaces on which the letters act. A {@link
 * Term} is a P_s. The <em>rows</em> of a map are its values on basis elements; only those on words with no letter of the
 * cut subalgebra are held, and {@link Evaluation} gets the rest from them. A cycle <em>ends</em> at its last non-zero
 * entry. The <em>cycle ends</em> are the basis elements at which some cycle ends, which are those whose rows depend on
 * earlier rows. There is one for each dimension of the kernel, and a cycle is determined by its entries at them.
 *
 * <p>Start with {@link Boundary}, which is the {@link Augmentation} for P_0 and a {@link Differential} otherwise. Modulo a
 * subalgebra, a {@link QuotientMap} finds the cycle ends of one map, and then those that the next map does not reach.
 * {@link Lift} makes a true cycle for each of these, and {@link BlockFormat} writes it as a new generator's differential.
 * A lift starts from a {@link Seed}, and is a {@link Candidate} until its error is zero. A {@link Perturbation} does the same
 * modulo a subalgebra that is too large for those errors to vanish.
 */
@NullMarked
package dev.extant.math.tuned.step;

import org.jspecify.annotations.NullMarked;
