/**
 * Turns what users write into canonical algebras and modules.
 *
 * <p>A <em>family</em> is a kind of algebra, such as the Steenrod algebras. {@code Definitions} hands an algebra's
 * spec to its {@code AlgebraFamily}, which gives an {@code Algebra}; that reads modules, and answers every question
 * that depends on the family. The result is a {@code Definition}: the pair in {@code CanonicalForm}, whose hash is the
 * key of all that is stored for it, with the engines that can resolve it and a {@code Calculator} for its elements.
 * One {@code Reading} holds a request to its limits and collects its warnings and the {@code Scope} of the modules that it names.
 */
@NullMarked
package dev.extant.service.definitions;

import org.jspecify.annotations.NullMarked;
