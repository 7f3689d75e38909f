/** Free modules, and Gröbner bases of maps between them: images, syzygies and preimages. */
@NullMarked
package dev.extant.math.groebner.module;

import org.jspecify.annotations.NullMarked;
