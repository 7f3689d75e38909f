// Calls to the service's public API, with the user's key where it wants one.

import { button, el, form, labelled } from "./dom.js";

/** @import {Job, JobRequest, Problem} from "./types.js" */

const KEY = "extant-key";

export class Refusal extends Error {
  /** @param {Problem} problem */
  constructor(problem) {
    super(problem.detail);
    this.problem = problem;
  }
}

/** @type {Promise<boolean> | null} */
let asking = null;

/** Resolves to whether a key was given. Calls that are refused together share one question. */
function askForKey() {
  asking ??= new Promise((resolve) => {
    const input = el("input", { type: "password", required: true, pattern: "[ -~]+", autocomplete: "off" });
    const dialog = el("dialog", { ariaLabel: "API key" });
    const accept = () => {
      sessionStorage.setItem(KEY, input.value.trim());
      dialog.close("given");
    };
    dialog.append(
      el(
        "p",
        {},
        hasKey() ? "That key was not accepted. Try another." : "This service needs a key. Ask whoever runs it.",
      ),
      form(
        accept,
        labelled("Key", input),
        el("button", { className: "primary" }, "Use key"),
        button("Cancel", () => dialog.close()),
      ),
    );
    dialog.addEventListener("close", () => {
      dialog.remove();
      asking = null;
      resolve(dialog.returnValue === "given");
    });
    document.body.append(dialog);
    dialog.showModal();
  });
  return asking;
}

export const hasKey = () => sessionStorage.getItem(KEY) !== null;

/** @param {string} path under /api/v1, or a link from an answer */
export const address = (path) => new URL(`api/v1${path.replace(/^\/api\/v1/, "")}`, document.baseURI).href;

/**
 * @param {string} path
 * @param {RequestInit} [init]
 * @returns {Promise<Response>}
 */
export async function call(path, init = {}) {
  const key = sessionStorage.getItem(KEY);
  const headers = { ...init.headers, ...(key === null ? {} : { Authorization: `Bearer ${key}` }) };
  const response = await fetch(address(path), { ...init, headers }).catch(() => {
    throw new Refusal({ detail: "The service does not answer. Check that it is running." });
  });
  if (response.ok) return response;
  if (response.status === 401 && (key !== sessionStorage.getItem(KEY) || (await askForKey()))) return call(path, init);
  throw new Refusal(
    await response.json().catch(() => ({ detail: `The service answered with status ${response.status}.` })),
  );
}

/**
 * @template T
 * @param {string} path
 * @param {RequestInit} [init]
 * @returns {Promise<T>}
 */
export const json = async (path, init) => (await call(path, init)).json();

/** @param {object} body @returns {RequestInit} */
export const posting = (body) => ({ method: "POST", body: JSON.stringify(body) });

/** @param {Job} job */
export const isOpen = (job) => job.status === "queued" || job.status === "running";

/**
 * Runs a job to its result. It is cancelled if the user leaves the view.
 * @template T
 * @param {JobRequest} request
 * @param {AbortSignal} signal
 * @param {(job: Job) => void} [waiting] hears of it each second while it runs
 * @returns {Promise<T>}
 */
export async function compute(request, signal, waiting = () => {}) {
  const headers = { Prefer: "wait=1" };
  /** @type {Job} */
  let job = await json("/jobs", { ...posting(request), headers });
  while (isOpen(job)) {
    waiting(job);
    job = await (signal.aborted
      ? json(`/jobs/${job.id}/cancel`, { method: "POST" })
      : json(`/jobs/${job.id}`, { headers }));
  }
  if (job.status !== "succeeded") throw new Refusal(job.error ?? { detail: "The job was cancelled." });
  return json(`/jobs/${job.id}/result`);
}

/**
 * Reads a job's events until the stream ends. EventSource would do, if it could send a key.
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {(name: string, data: string) => void} receive
 */
export async function follow(id, signal, receive) {
  const { body } = await call(`/jobs/${id}/events`, { signal });
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const events = (rest + chunk.value).split("\n\n");
    rest = events.pop() ?? "";
    for (const [, name, data] of events.flatMap((event) => [...event.matchAll(/^event:(.*)\ndata:(.*)$/gm)]))
      receive(name, data);
  }
}
