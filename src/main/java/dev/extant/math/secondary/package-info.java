/**
 * The Adams differential d2 at p = 2, from the secondary Steenrod algebra. {@code docs/differentials.md} has the
 * formulas.
 *
 * <p>The differential d of a minimal resolution is lifted to ∂, over a ring B_0 that maps onto the Steenrod algebra. The
 * <em>composite</em> c = ∂∂ is not zero, and gives each generator an <em>obstruction</em> Φ. A <em>homotopy</em> h solves
 * dh = Φ + hd, and its constant terms are d2. Its <em>start</em> is its part on P_2, which must be solved for as a whole.
 *
 * <p>Start with {@link Homotopy}. {@link Obstructions} finds ∂, c and Φ, each by a {@link Walk} over the words of the
 * algebra, which {@link Prefixes} lists. {@link Planes} is B_0 with its multiplication by letters.
 */
@NullMarked
package dev.extant.math.secondary;

import org.jspecify.annotations.NullMarked;
