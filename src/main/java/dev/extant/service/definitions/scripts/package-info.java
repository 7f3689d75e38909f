/**
 * Recognises text for Macaulay2, Singular and Sage, and says which job here asks the same.
 *
 * <p>Nothing is evaluated. A {@code Dialect} knows a few statements of its program: those that make a polynomial,
 * exterior or free algebra, an ideal, a quotient, or the resolution of a cyclic module. It carries them out in a
 * {@code Session}. One statement that it does not know leaves the whole text untranslated, since that statement might
 * change the answer. {@link dev.extant.service.definitions.scripts.Script} is the way in.
 */
@NullMarked
package dev.extant.service.definitions.scripts;

import org.jspecify.annotations.NullMarked;
