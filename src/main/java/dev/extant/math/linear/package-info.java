/**
 * Fields, vectors and elimination: the only home of arithmetic modulo p, bit tricks and vector instructions.
 *
 * <p>A {@link Field} is F_p or Q. Outside the inner loops a scalar is a fraction in the field's canonical form, and a
 * sparse vector is a map that holds no zero. {@link Residues} does the same for F_p on {@code int}s.
 *
 * <p>Each engine has vectors to suit it. The general engine's are in {@code rows}: immutable, mostly sparse, over any
 * field. The tuned engine's are in {@code packed}: dense arrays over F_p that are changed in place.
 */
@NullMarked
package dev.extant.math.linear;

import org.jspecify.annotations.NullMarked;
