/**
 * The seam between kinds of job and the machinery that runs them.
 *
 * <p>A {@code JobKind} turns its request record into a {@code Plan}: the resolutions that the job needs, each with a
 * region, and the computation that follows once they are stored. {@code Kinds} finds the kind that a body names.
 * {@code Subject} and {@code RegionSpec} are the fields that most requests share, and {@code Planner} reads them.
 */
@NullMarked
package dev.extant.service.plans;

import org.jspecify.annotations.NullMarked;
