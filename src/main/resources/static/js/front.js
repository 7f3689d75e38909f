// The first screen: the sphere's chart, with a few examples beside it.

import { json, posting, Refusal } from "./api.js";
import { el, failure } from "./dom.js";
import { exampleCard } from "./examples.js";
import { resolutionView } from "./resolution-view.js";

/** @import {Example, Job, Table} from "./types.js" */
/** @import {ViewState} from "./view-state.js" */

const REGION = { maxDegree: 84 };

/** @type {Example[]} */
const EXAMPLES = [
  {
    name: "tmf",
    description: "The E2 page of topological modular forms",
    job: { algebra: "A(2)", maxStem: 56, maxFiltration: 30 },
  },
  {
    name: "The Moore spectrum",
    description: "With its Adams d2",
    job: { kind: "differentials", algebra: "A", module: "C2", maxDegree: 70 },
  },
  { name: "p = 3", description: "The sphere at an odd prime", job: { algebra: "A_3", maxDegree: 130 } },
  {
    name: "A braid algebra",
    description: "A Betti table over Q",
    job: { algebra: { field: "Q", generators: ["x", "y"], relations: ["x*y*x = y*x*y"] }, maxDegree: 10 },
  },
];

/** A job is posted only on the first visit. @param {ViewState} state @param {AbortSignal} signal */
async function sphere(state, signal) {
  /** @type {Table | Job} */
  const found = await json(`/ext?algebra=A&maxDegree=${REGION.maxDegree}`).catch((error) => {
    if (error instanceof Refusal && [404, 409].includes(error.problem.status ?? 0))
      return json("/jobs", posting({ algebra: "A", ...REGION }));
    throw error;
  });
  return resolutionView(
    await json(`/resolutions/${found.resolutionId}`),
    REGION,
    "status" in found ? found : null,
    state,
    signal,
    beside(),
  );
}

const beside = () =>
  el(
    "nav",
    { className: "starters", ariaLabel: "Examples" },
    el("ul", { className: "cards" }, ...EXAMPLES.map(exampleCard)),
    el("p", {}, el("a", { href: "#/examples" }, "All examples"), " · ", el("a", { href: "#/new" }, "Your own module")),
  );

/** @param {ViewState} state @param {AbortSignal} signal */
export const frontView = (state, signal) =>
  sphere(state, signal).catch((error) => [el("h1", {}, "Minimal resolutions and Ext"), failure(error), beside()]);
