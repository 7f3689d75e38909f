/** Words, orders, polynomials, presentations and the expression syntax. */
@NullMarked
package dev.extant.math.algebra;

import org.jspecify.annotations.NullMarked;
