/** A presented algebra: completion of its relations, its normal words, and their products. */
@NullMarked
package dev.extant.math.groebner.ring;

import org.jspecify.annotations.NullMarked;
