/** The general engine: completion, Gröbner bases of modules, and syzygies. */
@NullMarked
package dev.extant.math.groebner;

import org.jspecify.annotations.NullMarked;
