/**
 * Ext read off a stored minimal resolution P of M, for either engine.
 *
 * <p>K is the <em>ground field</em>, as a module in degree 0. The differential of Hom(P, K) is zero, so a <em>class</em>
 * of Ext^{s,t}(M, K) is just a functional on the generators of P_s in degree t: a {@link Cocycle}. A <em>group</em> is one
 * bidegree, and {@link Classes} lists the groups. {@link HomComplex} computes Ext(M, N) for a finite N, {@link
 * Homological} reads off Koszulity and global dimension, and {@link VanishingLine} bounds the filtrations worth computing.
 *
 * <p>Chain maps are in {@code maps}, the products made with them in {@code products}, and names in {@code names}.
 */
@NullMarked
package dev.extant.math.ext;

import org.jspecify.annotations.NullMarked;
