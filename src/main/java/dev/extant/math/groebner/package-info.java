/**
 * The general engine: it resolves any presented module over any presented algebra Γ, by Gröbner bases.
 *
 * <p>Everything goes degree by degree, so each step ends even where a basis is infinite. A <em>level</em> is a term P_s
 * with its differential. The <em>cover</em> is P_0 with its map onto the module. A <em>syzygy</em> is an element of the
 * kernel of a map between free modules, and those that are new in a degree give the next level's generators. The
 * <em>shadow</em> of a resolution over Q is the same resolution modulo a prime, which proves bidegrees empty cheaply.
 *
 * <p>Start with {@link MinimalResolution}, which finds the generators of one bidegree from its {@link Level}s. {@link
 * GroebnerResolver} takes it through a region, and {@link GroebnerLifter} lifts chain maps into it. {@link Toolbox} offers
 * the steps on their own. The algebra is in {@code ring}, and the bases of modules are in {@code module}. {@code
 * docs/groebner-engine.md} gives the mathematics and the stored bytes.
 */
@NullMarked
package dev.extant.math.groebner;

import org.jspecify.annotations.NullMarked;
