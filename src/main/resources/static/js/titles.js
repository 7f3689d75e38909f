// Definitions and regions in a few words.

/** @import {Definition, Region} from "./types.js" */

/** @param {Definition} definition */
export const isPresented = ({ algebra }) => typeof algebra === "object" && "field" in algebra;

/** @param {Definition} definition */
export const isUnstable = ({ algebra }) => typeof algebra === "object" && algebra.unstable === true;

/** @param {object | undefined} generators */
function listed(generators) {
  const names = Object.keys(generators ?? {});
  return names.length > 6 ? `${names.slice(0, 5).join(", ")}, …` : names.join(", ");
}

/** @param {Definition["algebra"]} algebra */
function algebraTitle(algebra) {
  if (typeof algebra === "string") return algebra;
  if (algebra.unstable) return `${algebra.p === 2 ? "A" : `A_${algebra.p}`}, unstably`;
  if (!algebra.field) return `a sub-Hopf algebra at p = ${algebra.p}`;
  const count = algebra.relations?.length ?? 0;
  const free = algebra.vertices
    ? `the quiver ${listed(algebra.arrows)} over ${algebra.field}`
    : `${algebra.field}⟨${listed(algebra.generators)}⟩`;
  return `${free} with ${count} ${count === 1 ? "relation" : "relations"}`;
}

/** For a canonical definition, by the name that was typed for its module if there is one. @param {Definition & {name?: string}} definition */
export function title({ algebra, module, name }) {
  const over = `over ${algebraTitle(algebra)}`;
  if (!module)
    return `${typeof algebra === "object" && algebra.vertices ? "The simple modules" : algebra === "A" ? "The sphere" : "The ground field"} ${over}`;
  if (name || typeof module === "string") return `${name ?? module} ${over}`;
  return `${module.expression ?? `The module on ${listed(module.basis ?? module.generators) || "nothing"}`} ${over}`;
}

/** @param {Region} region */
export const describe = ({ maxDegree, maxFiltration, maxStem }) =>
  Object.entries({ t: maxDegree, s: maxFiltration, "t − s": maxStem })
    .filter(([, bound]) => bound !== undefined)
    .map(([name, bound]) => `${name} ≤ ${bound}`)
    .join(", ");
