/**
 * Resolutions and chain maps in PostgreSQL.
 *
 * <p>A {@code Resolution} is one row: a definition, an engine and a <em>frontier</em>, which says through which degree
 * each filtration is stored. Its generators are rows of {@code BlockRows}, appended together with the {@code Advance}
 * of the frontier that covers them and never changed. {@code ResolutionStore} is the way in. A {@code Selection} is
 * the set of bidegrees that a query asks for, and {@code Coverage} says how much of it a frontier holds.
 */
@NullMarked
package dev.extant.service.store;

import org.jspecify.annotations.NullMarked;
