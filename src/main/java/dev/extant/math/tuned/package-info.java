/**
 * The tuned engine for Steenrod algebras.
 *
 * <p>The algebra A is free over each of a chain of finite subalgebras B_1 ⊂ B_2 ⊂ …, so a free resolution P over A is one
 * over B = B_m too. To work <em>modulo B_m</em> is to work in K ⊗_B P, which is about dim B times smaller. Where Tor^B(K,
 * M) is known to be zero in the right places, the engine eliminates only there, and then lifts the cycles found to P.
 *
 * <p>Read {@code basis} first, for how elements are written; then {@code step}, for one bidegree; then {@code schedule},
 * for the order of the bidegrees. This package is the front: {@link TunedEngine}, with {@link TunedReader} and {@link
 * StoredTerms} to read stored differentials, and {@link TunedLifter} to lift chain maps by the same method. {@code
 * docs/steenrod-engine.md} gives the mathematics and the stored bytes.
 */
@NullMarked
package dev.extant.math.tuned;

import org.jspecify.annotations.NullMarked;
