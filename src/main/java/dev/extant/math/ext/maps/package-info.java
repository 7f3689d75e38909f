/**
 * Chain maps and homotopies from a resolution P of M to a resolution Q of N.
 *
 * <p>A cocycle P_s → N that lowers degree by t, such as a module map after the augmentation, lifts to maps f_i: P_{s+i} →
 * Q_i with d·f = f·d and f(a·m) = a·f(m). There are no signs, whatever s and t are. The index i is the <em>level</em>. An
 * image is filed under its own level and degree in Q, and the <em>reach</em> of a map is the region of Q in which the
 * images are found. Composing with f takes Ext^{i,j}(N, K) to Ext^{i+s,j+t}(M, K).
 *
 * <p>{@link GradedMap} goes through the levels, and leaves each linear system to the engine's lifter. A {@link
 * ChainMapStore} keeps maps between jobs, and an {@link InducedMap} is what one does to Ext.
 *
 * <p>The <em>start</em> of a map is its cocycle. Users write it in a {@link ModuleView} of each end: {@link ModuleMap}
 * completes and checks a map of modules, and a {@link Cochain} is solved for, as one that extends a class is. An
 * {@link Extension} is the module that a cocycle of filtration 1 classifies.
 */
@NullMarked
package dev.extant.math.ext.maps;

import org.jspecify.annotations.NullMarked;
