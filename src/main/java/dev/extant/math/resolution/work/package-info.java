/** What a Gröbner computation runs in: threads, a memory account and memo tables. */
@NullMarked
package dev.extant.math.resolution.work;

import org.jspecify.annotations.NullMarked;
