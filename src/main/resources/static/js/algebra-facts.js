// What stands beside the Betti table of a presented algebra.

import { compute } from "./api.js";
import { button, el, fill } from "./dom.js";
import { basisView, propertiesView } from "./results.js";

/** @import {Definition} from "./types.js" */

/** A Gröbner basis can cost far more than the resolution, so more than this is computed only on request. */
const FIRST_DEGREE = 8;

/** @param {Definition} definition @param {number} lastDegree @param {AbortSignal} signal */
export function algebraFacts({ algebra, module }, lastDegree, signal) {
  const basis = el("div");
  const properties = el("div");

  /** @param {number} maxDegree */
  function show(maxDegree) {
    void fill(basis, "Completing the relations…", async () => [
      ...basisView(await compute({ kind: "groebner-basis", algebra, maxDegree }, signal)),
      maxDegree < lastDegree ? button(`Go on to degree ${lastDegree}`, () => show(lastDegree)) : "",
    ]);
    if (module) return;
    void fill(properties, "Reading the table…", async () =>
      propertiesView(await compute({ kind: "properties", algebra, maxDegree }, signal)),
    );
  }

  show(Math.max(0, Math.min(lastDegree, FIRST_DEGREE)));
  return el("section", {}, properties, basis);
}
