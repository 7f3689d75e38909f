/**
 * Particular modules over Steenrod algebras: those that a user writes down, and those that follow a rule.
 *
 * <p>A <em>table</em> is a finite module given by how the algebra's generators act on its cells. {@link SteenrodReader}
 * reads its actions, or the relations of a presented module. {@link TableModule} holds it, and {@link LetterActions}
 * derives all other operations and checks the algebra's relations.
 *
 * <p>A {@link Construction} may be infinite, and computes an operation on one degree when it is asked, as a {@link
 * CellMap}. {@link Complexes}, {@link ProjectiveSpace}, {@link HopfQuotient} and {@link BottomSubmodule} are the starting points, with {@link GivenCells} and
 * {@link PresentedCells} for users' own modules; {@link Shift}, {@link DirectSum}, {@link TensorProduct} and {@link Dual} combine them.
 */
@NullMarked
package dev.extant.math.steenrod.module;

import org.jspecify.annotations.NullMarked;
