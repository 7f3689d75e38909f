/**
 * The mod p Steenrod algebra and its sub-Hopf algebras, in the Milnor basis, and what a module over them is.
 *
 * <p>A {@link MilnorMonomial} is Q_{k1}·Q_{k2}·…·P(r_1, r_2, …), and r_t stands in <em>place</em> t. A <em>factor</em> is
 * a Q_k, or a P^s_t, which has p^s in place t and nothing else. A {@link Profile} says which factors a subalgebra holds. A
 * <em>cell</em> is a named basis element of a module.
 *
 * <p>Start with {@link SteenrodAlgebra}, whose elements multiply by {@link MilnorProduct}. A {@link SteenrodModule} is a
 * {@link CellModule} or a {@link PresentedModule}. Other bases of the algebra are in {@code words}, and particular modules
 * in {@code module}. {@code docs/steenrod-algebras.md} fixes the signs.
 */
@NullMarked
package dev.extant.math.steenrod;

import org.jspecify.annotations.NullMarked;
