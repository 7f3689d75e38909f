/**
 * The basis in which the tuned engine works, and multiplication in it.
 *
 * <p>The {@link Letters} are the P^s_t and Q_k of the algebra in a fixed order. A <em>word</em> is a product of letters in
 * that order, each to a power below its <em>order</em>, which is 2 for Q_k and otherwise p. The words are a basis. Those
 * in the first m letters span a subalgebra B_m, and every word is b·r, with b in B_m and no letter of B_m in r.
 *
 * <p>A {@link FreeBasis} numbers the elements word·generator of a free module. Those whose word is not empty are the
 * <em>decomposables</em>, and those with one b form a <em>block</em>. A {@link Layout} chooses one of the subalgebras,
 * B_c, and calls c the <em>cut</em>. It starts the block of each word of B_c on a new machine word, so that B_c acts by
 * adding runs of machine words; the gaps are the <em>padding</em>.
 *
 * <p>{@link MilnorForms} changes basis, {@link Relations} uses it to commute two letters, and {@link LetterTables} uses
 * those to multiply any word by a letter. {@link FreeAction} applies the tables to module elements, and {@link
 * Subalgebras} multiplies within B_m.
 */
@NullMarked
package dev.extant.math.tuned.basis;

import org.jspecify.annotations.NullMarked;
