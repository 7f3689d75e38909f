// Starts jobs, and shows them until they end.

import { compute, follow, isOpen, json, posting, Refusal } from "./api.js";
import { button, el, failure, fill, note, row } from "./dom.js";

/** @import {Group, Job, JobRequest} from "./types.js" */
/** @typedef {{groups: Group[], frontier: {bottom: number, degrees: number[]}}} News */

/** Starts a job and opens its view. @param {JobRequest} request @param {HTMLElement} status where a refusal goes */
export const start = (request, status) =>
  fill(status, "Starting…", async () => {
    /** @type {Job} */
    const job = await json("/jobs", posting(request));
    location.hash = `#/job/${job.id}`;
    return [];
  });

/** @param {Job} job */
function outcome(job) {
  const counts = `Reused ${job.generatorsReused} generators and computed ${job.generatorsComputed} in ${(job.elapsedMillis / 1000).toFixed(1)} s.`;
  if (job.status === "failed") return failure(job.error?.detail ?? "The job failed.");
  if (!job.resolutionId) return note(job.status === "cancelled" ? "Cancelled." : "");
  return note(job.status === "cancelled" ? `Cancelled. ${counts} That is kept: extend to go on.` : counts);
}

/** Shows a way to cancel a job, and returns how to show its progress. @param {Job} started @param {HTMLElement} place */
function showProgress(started, place) {
  const bar = el("progress", { max: 1, ariaLabel: "Progress" });
  const state = el("span");
  const refusal = el("div");
  const cancel = () =>
    fill(refusal, "Cancelling…", async () => {
      await json(`/jobs/${started.id}/cancel`, { method: "POST" });
      return [];
    });
  place.replaceChildren(row(state, bar, button("Cancel", cancel)), refusal);
  return (/** @type {Job} */ job, text = `${job.status}, ${Math.floor(100 * job.progress.fraction)}%`) => {
    bar.value = job.progress.fraction;
    state.textContent = text;
  };
}

/**
 * Runs a job to its result, with its progress and a way to cancel it in a place.
 * @template T
 * @param {HTMLElement} place
 * @param {JobRequest} request
 * @param {AbortSignal} signal
 * @returns {Promise<T>}
 */
export function computeIn(place, request, signal) {
  /** @type {((job: Job) => void) | undefined} */
  let show;
  place.replaceChildren(note("Computing…"));
  return compute(request, signal, (job) => (show ??= showProgress(job, place))(job));
}

/**
 * Shows a job until it has ended, and resolves to it then.
 * @param {Job} started
 * @param {HTMLElement} place
 * @param {AbortSignal} signal
 * @param {(news: News) => void} hear the first news of a stream holds all groups so far
 */
export async function watch(started, place, signal, hear) {
  let job = started;
  const show = showProgress(job, place);
  show(job);
  while (isOpen(job) && !signal.aborted) {
    try {
      await follow(job.id, signal, (name, data) => {
        if (name === "groups") hear(JSON.parse(data));
        else show((job = JSON.parse(data)));
      });
    } catch (error) {
      if (error instanceof Refusal && [401, 404].includes(error.problem.status ?? 0)) throw error;
      show(job, "connection lost, trying again");
    }
    if (isOpen(job)) await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  place.replaceChildren(outcome(job));
  return job;
}
