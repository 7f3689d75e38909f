/** Accepts, schedules, runs, reports and cancels jobs. */
@NullMarked
package dev.extant.service.jobs;

import org.jspecify.annotations.NullMarked;
