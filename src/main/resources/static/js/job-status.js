// Starts jobs, and shows them until they end.

import { follow, isOpen, json, posting, Refusal } from "./api.js";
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
  return note(job.status === "cancelled" ? `Cancelled. ${counts} That is kept: extend to go on.` : counts);
}

/**
 * Shows progress and a way to cancel, and resolves to the job once it has ended.
 * @param {Job} started
 * @param {HTMLElement} place
 * @param {AbortSignal} signal
 * @param {(news: News, isFirst: boolean) => void} hear the first news of a stream holds all groups so far
 */
export async function watch(started, place, signal, hear) {
  let job = started;
  const bar = el("progress", { max: 1, value: job.progress.fraction, ariaLabel: "Progress" });
  const state = el("span", {}, job.status);
  const refusal = el("div");
  const cancel = () =>
    fill(refusal, "Cancelling…", async () => {
      await json(`/jobs/${job.id}/cancel`, { method: "POST" });
      return [];
    });
  place.replaceChildren(row(state, bar, button("Cancel", cancel)), refusal);
  while (isOpen(job) && !signal.aborted) {
    let isFirst = true;
    try {
      await follow(job.id, signal, (name, data) => {
        if (name === "groups") {
          hear(JSON.parse(data), isFirst);
          isFirst = false;
        } else {
          job = JSON.parse(data);
          bar.value = job.progress.fraction;
          state.textContent = `${job.status}, ${Math.floor(100 * bar.value)}%`;
        }
      });
    } catch (error) {
      if (error instanceof Refusal && [401, 404].includes(error.problem.status ?? 0)) throw error;
      state.textContent = "connection lost, trying again";
    }
    if (isOpen(job)) await new Promise((resolve) => setTimeout(resolve, 1000));
  }
  place.replaceChildren(outcome(job));
  return job;
}
