/** Steenrod algebras, their bases and their modules. */
@NullMarked
package dev.extant.math.steenrod;

import org.jspecify.annotations.NullMarked;
