/** Structure on Ext, for either engine: chain maps, products, Massey products, Ext(M, N), and the names of classes. */
@NullMarked
package dev.extant.math.ext;

import org.jspecify.annotations.NullMarked;
