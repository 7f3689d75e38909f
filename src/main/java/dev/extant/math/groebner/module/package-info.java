/**
 * Free modules, and Gröbner bases of maps d between them: images, syzygies and preimages.
 *
 * <p>A {@link Monomial} is a word times a generator, and the <em>lead</em> of an element is its greatest monomial. A
 * {@link Pair} is an element v of the source together with d(v), and its <em>signature</em> is the lead of v. An
 * <em>S-vector</em> is a multiple of a basis element by a word that makes its lead not normal; only such multiples can
 * reduce to something new.
 *
 * <p>Start with {@link FreeModule}, which says how elements are held, and then {@link MapBasis}. {@link MinimalCover}
 * chooses P_0 from a presentation that may have needless generators.
 */
@NullMarked
package dev.extant.math.groebner.module;

import org.jspecify.annotations.NullMarked;
