/**
 * What either engine computes in: threads, memory accounts and memos.
 *
 * <p>A {@link Workspace} belongs to some working state, and serves one job at a time with a {@link Crew} of threads. Code
 * <em>charges</em> memory to it before allocating, so that a job which would outgrow its limit fails cleanly; an {@link
 * Account} is a part of those charges that is given back together. A <em>checkpoint</em> is a call at which a cancelled
 * job stops.
 *
 * <p>There are three ways to remember a value. A {@link Memo} computes it exactly once, and a {@link Sequence} is a memo
 * by small integers. A {@link PagedCache} takes no lock, and may compute a value twice. {@link RecentFiltrations} forgets
 * what was used longest ago.
 */
@NullMarked
package dev.extant.math.resolution.work;

import org.jspecify.annotations.NullMarked;
