/**
 * Refusals and limits. Any layer refuses by throwing a {@code Problem}, which carries the sentence that the user reads
 * and, as a JSON pointer, the place in the body that is at fault. {@code Limits} holds the settings that bound a
 * request, and {@code BoundedRun} bounds the little mathematics that is done while a request waits.
 */
@NullMarked
package dev.extant.service.problem;

import org.jspecify.annotations.NullMarked;
