// What stands beside the Betti table of a presented algebra.

import { compute } from "./api.js";
import { button, el, fill, note } from "./dom.js";
import { math, typeset } from "./typeset.js";

/** @import {Definition} from "./types.js" */

/** A Gröbner basis can cost far more than the resolution, so more than this is computed only on request. */
const FIRST_DEGREE = 8;
const MOST_SHOWN = 40;

/** @param {number[]} dimensions */
function series(dimensions) {
  const terms = dimensions.flatMap((count, n) => {
    if (count === 0) return [];
    if (n === 0) return [String(count)];
    const digits = Number.isSafeInteger(count) ? String(count) : `≈${count.toPrecision(6)}`;
    return [" + ", count === 1 ? "" : digits, el("i", {}, "t"), el("sup", {}, n === 1 ? "" : String(n))];
  });
  return math(...terms, " + O(", el("i", {}, "t"), el("sup", {}, String(dimensions.length)), ")");
}

/** @param {Definition} definition @param {number} lastDegree @param {AbortSignal} signal */
export function algebraFacts({ algebra, module }, lastDegree, signal) {
  const basis = el("div");
  const properties = el("div");

  /** @param {number} maxDegree */
  function show(maxDegree) {
    void fill(basis, "Completing the relations…", async () => {
      /** @type {{basis: string[], complete: boolean, hilbertSeries: number[]}} */
      const found = await compute({ kind: "groebner-basis", algebra, maxDegree }, signal);
      const hidden = found.basis.length - MOST_SHOWN;
      return [
        el("h2", {}, "Hilbert series"),
        series(found.hilbertSeries),
        el("h2", {}, "Gröbner basis"),
        note(
          found.complete ? "It is complete." : `Through degree ${maxDegree}.`,
          hidden > 0 ? ` ${hidden} more are in the job's result.` : "",
        ),
        el(
          "ul",
          { className: "scroll" },
          ...found.basis.slice(0, MOST_SHOWN).map((element) => el("li", {}, typeset(element))),
        ),
        maxDegree < lastDegree ? button(`Go on to degree ${lastDegree}`, () => show(lastDegree)) : "",
      ];
    });
    if (module) return;
    void fill(properties, "Reading the table…", async () => {
      /** @type {{statements: string[]}} */
      const { statements } = await compute({ kind: "properties", algebra, maxDegree }, signal);
      return [el("h2", {}, "What the table shows"), ...statements.map((statement) => el("p", {}, statement))];
    });
  }

  show(Math.max(0, Math.min(lastDegree, FIRST_DEGREE)));
  return el("section", {}, properties, basis);
}
