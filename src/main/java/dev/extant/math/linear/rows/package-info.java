/** Immutable rows over F_p and Q whose columns may be very many, with linear combination and division. */
@NullMarked
package dev.extant.math.linear.rows;

import org.jspecify.annotations.NullMarked;
