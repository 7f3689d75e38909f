/**
 * Which bidegrees the tuned engine computes, modulo which subalgebra, in what order and on which thread.
 *
 * <p>A filtration's <em>goal</em> is its last degree in the region. It <em>trails</em> the filtrations below it: it may go
 * as far as they have got. A <em>turn</em> is a short stretch in which one thread takes one filtration on by some degrees.
 * A <em>pass</em> takes all filtrations to one degree, and a long job is several passes. A <em>range</em> is a run of
 * filtrations that one process computes while others compute the rest.
 *
 * <p>Start with {@link TunedResolution}, which takes the turns that {@link Wavefront} deals out. {@link Support} skips
 * empty bidegrees, {@link Vanishing} chooses the subalgebra, and {@link Differentials} chooses the cut and what to keep in
 * memory. {@link TunedResolver} runs the passes, and {@link TrailingResolver} the ranges, both in a {@link Setting}.
 */
@NullMarked
package dev.extant.math.tuned.schedule;

import org.jspecify.annotations.NullMarked;
