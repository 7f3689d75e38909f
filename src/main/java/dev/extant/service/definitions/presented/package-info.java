/**
 * The family of algebras given by letters and relations. {@code PresentedFamily} reads one, and the {@code
 * PresentedAlgebra} reads its modules. The general engine resolves them.
 */
@NullMarked
package dev.extant.service.definitions.presented;

import org.jspecify.annotations.NullMarked;
