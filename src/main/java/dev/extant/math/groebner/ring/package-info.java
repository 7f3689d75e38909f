/**
 * A presented algebra: completion of its relations, its normal words, and their products.
 *
 * <p>A <em>rule</em> is an element of the Gröbner basis, read as rewriting its greatest word, the <em>leading word</em>. A
 * word is <em>normal</em> if it holds no leading word. The normal words are a basis; the <em>rank</em> of one is the
 * number of smaller ones in its degree, and an element is a row over ranks. An <em>overlap</em> is a word that starts with
 * one leading word and ends with another that meets it. <em>Completion</em> adds a rule wherever the two ways to rewrite
 * an overlap disagree.
 *
 * <p>Start with {@link QuotientAlgebra}, which completes. {@link WordProducts} multiplies. {@link WordIndex} ranks the
 * normal words and {@link LeadingWords} finds overlaps, both by an {@link Automaton}, so that no degree is ever listed.
 */
@NullMarked
package dev.extant.math.groebner.ring;

import org.jspecify.annotations.NullMarked;
