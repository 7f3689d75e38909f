/**
 * The family of the Steenrod algebras and their sub-Hopf algebras. {@code SteenrodNames} reads a name or a profile,
 * and the {@code SteenrodSubalgebra} reads modules over it. Both engines resolve them.
 * {@code SteenrodExpressions} gives an expression its canonical form, and {@code Restricted} takes a module to a
 * subalgebra.
 */
@NullMarked
package dev.extant.service.definitions.steenrod;

import org.jspecify.annotations.NullMarked;
