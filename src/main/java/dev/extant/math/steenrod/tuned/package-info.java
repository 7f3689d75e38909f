/**
 * The tuned engine for Steenrod algebras: a basis of rising products of letters, elimination modulo a finite
 * subalgebra, and lifting. {@code docs/steenrod-engine.md} gives the mathematics.
 */
@NullMarked
package dev.extant.math.steenrod.tuned;

import org.jspecify.annotations.NullMarked;
