/** Dense linear algebra over F_p on vectors packed into {@code long}s, with vector instructions where there are any. */
@NullMarked
package dev.extant.math.linear.packed;

import org.jspecify.annotations.NullMarked;
