/**
 * A job and its changes of state.
 *
 * <p>{@code Jobs} is what a client does: submit, look up, cancel, delete. A {@code Job} of kind {@code resolution}
 * extends one resolution. Any other has a <em>child</em> job for each resolution that it needs, and starts when they
 * have succeeded. Each open job has a <em>task</em> in the {@code TaskTable}; a worker that takes the task gives the
 * job a <em>turn</em>, in which it either waits or begins an {@code Attempt}. {@code JobLedger} makes every change of
 * a job under way, and lets only the latest attempt write.
 */
@NullMarked
package dev.extant.service.jobs;

import org.jspecify.annotations.NullMarked;
