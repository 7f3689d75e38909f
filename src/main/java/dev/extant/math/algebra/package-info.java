/**
 * Graded algebras, connected or over a {@link Quiver}, and their left modules, given by generators and relations. These are values, and compute
 * nothing.
 *
 * <p>A generator of an algebra is a <em>letter</em>, so that <em>generator</em> always means one of a module. Both are
 * known by their indices in a list of {@link GradedNames}. A {@link Word} is a product of letters, and a {@link
 * Polynomial} a combination of words. A <em>monomial</em> is a word times a generator, and a {@link ModuleElement} a
 * combination of monomials. {@link AlgebraPresentation} and {@link ModulePresentation} add the relations.
 */
@NullMarked
package dev.extant.math.algebra;

import org.jspecify.annotations.NullMarked;
