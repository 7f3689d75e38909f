/**
 * The family of algebras given by letters and relations. {@code PresentedFamily} reads a connected one and
 * {@code QuiverFamily} a path algebra, whose {@code Paths} check what is written over it. Then the {@code
 * PresentedAlgebra} reads its modules. The general engine resolves them.
 */
@NullMarked
package dev.extant.service.definitions.presented;

import org.jspecify.annotations.NullMarked;
