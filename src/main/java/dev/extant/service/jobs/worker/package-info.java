/**
 * Runs what is queued.
 *
 * <p>The {@code Worker} takes tasks and hands them to the {@code JobRunner}, or to the {@code RangeRunner} if the job
 * is <em>spread</em>: cut into ranges of filtrations that several processes compute. An engine sees its job as a
 * {@code CommittingRun}, which collects its reports in a {@code Backlog} and stores them on another thread. {@code
 * Computations} knows all that run in this process, and shares the {@code MemoryBudget} among them.
 */
@NullMarked
package dev.extant.service.jobs.worker;

import org.jspecify.annotations.NullMarked;
