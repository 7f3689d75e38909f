/**
 * Steenrod algebras by generators and relations: for the general engine, for the Adem basis, and for checking tables.
 *
 * <p>An {@link Alphabet} chooses some Milnor monomials as <em>letters</em>, and gives each monomial a <em>basic word</em>
 * in them. The basic words are a basis; for the {@link AdemAlphabet} they are the admissible ones.
 *
 * <p>Start with {@link Alphabet}. {@link WordBasis} rewrites an element from the Milnor basis in basic words, and {@link
 * SteenrodWords} goes both ways. {@link SteenrodPresentations} hands an algebra and a module to the general engine, and
 * {@link PresentedSteenrodEngine} is that engine over them.
 */
@NullMarked
package dev.extant.math.steenrod.words;

import org.jspecify.annotations.NullMarked;
