/**
 * Proofs that Tor of a module over a polynomial ring is zero in a bidegree.
 *
 * <p>Here a monomial divides another if its <em>exponents</em> are no larger, so every Gröbner basis ends. The
 * <em>leading module</em> of M is the cover modulo the leads of the relations. It has the Hilbert series of M, and no
 * less Tor. The <em>numerator</em> is that series divided by the ring's; its coefficient of degree t is the alternating
 * sum of the dimensions of Tor in that degree.
 *
 * <p>Start with {@link EmptyBidegrees}. {@link LeadingModule} finds the leads, and {@link Filtration} bounds their Tor.
 */
@NullMarked
package dev.extant.math.groebner.commutative;

import org.jspecify.annotations.NullMarked;
