/** Fields, vectors and elimination: the only home of bit tricks and vector instructions. */
@NullMarked
package dev.extant.math.linear;

import org.jspecify.annotations.NullMarked;
