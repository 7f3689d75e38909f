// Sets the service's expressions as mathematics, with raised and lowered indices.

import { el } from "./dom.js";

/** @import {Child} from "./dom.js" */
/** @import {Definition, Region} from "./types.js" */

/** @type {Record<string, string>} */
const GREEK = { "\\alpha": "α", "\\beta": "β", "\\gamma": "γ" };

/** @param {...Child} children */
export const math = (...children) => el("span", { className: "math" }, ...children);

/** @param {string} factor @param {boolean} steenrod @returns {Child[]} */
function setFactor(factor, steenrod) {
  const [, base, power] = /^(.*?)(?:\^(\d+))?$/s.exec(factor) ?? [];
  const raised = power ? [el("sup", {}, power)] : [];
  const operation = steenrod ? /^(Sq|P)(\d+)$/.exec(base) : null;
  const indexed = /^(\p{L}+)(\d+)(?:_(\d+))?$/u.exec(base);
  if (operation) return [operation[1], el("sup", {}, operation[2]), ...raised];
  if (indexed) return [el("i", {}, indexed[1]), el("sub", {}, indexed.slice(2).filter(Boolean).join(",")), ...raised];
  if (steenrod && base === "b") return ["β"];
  return [/^\p{L}$/u.test(base) ? el("i", {}, base) : base, ...raised];
}

/**
 * @param {string} expression terms joined by + or -, whose factors are joined by *
 * @param {boolean} [steenrod] whether Sq3, P1 and b are operations
 */
export function typeset(expression, steenrod = false) {
  const parts = expression.split(/( [+-] |^-|\*)/).flatMap((part, i) => {
    if (i % 2 === 0) return setFactor(part, steenrod);
    return [part === "*" ? "\u2009" : part.replace("-", "−")];
  });
  return math(...parts);
}

/** @param {string} label as a chart has it: TeX between dollar signs, or a generator's name */
export function setLabel(label) {
  if (!label.startsWith("$")) return typeset(label);
  const parts = label.slice(1, -1).split(/([_^]\{[^}]*\}|\\[a-z]+)/);
  return math(
    ...parts.map((part) => {
      if (/^[_^]/.test(part)) return el(part.startsWith("_") ? "sub" : "sup", {}, part.slice(2, -1));
      return el("i", {}, GREEK[part] ?? part.replace("-", "−").replace(" ", "\u2009"));
    }),
  );
}

/** A label that is a single name, in Unicode; else "". Products are seen from the lines. @param {string} label */
export function ownName(label) {
  if (!/^\$(P\^\{\d+\})?\\?[A-Za-z]+(_\{\d+\})?\$$/.test(label)) return "";
  return label
    .slice(1, -1)
    .replace(/\\[a-z]+/, (name) => GREEK[name])
    .replace(/([_^])\{(\d+)\}/g, (_, place, /** @type {string} */ digits) =>
      [...digits].map((digit) => (place === "_" ? "₀₁₂₃₄₅₆₇₈₉" : "⁰¹²³⁴⁵⁶⁷⁸⁹")[Number(digit)]).join(""),
    );
}

/** @param {Definition} definition */
export const isPresented = ({ algebra }) => typeof algebra === "object" && "generators" in algebra;

/** @param {object | undefined} generators */
function listed(generators) {
  const names = Object.keys(generators ?? {});
  return names.length > 6 ? `${names.slice(0, 5).join(", ")}, …` : names.join(", ");
}

/** A short title for a canonical definition. @param {Definition} definition */
export function title({ algebra, module }) {
  let over = typeof algebra === "string" ? algebra : `a sub-Hopf algebra at p = ${algebra.p}`;
  if (typeof algebra === "object" && algebra.generators) {
    const count = algebra.relations?.length ?? 0;
    over = `${algebra.field}⟨${listed(algebra.generators)}⟩ with ${count} ${count === 1 ? "relation" : "relations"}`;
  }
  if (!module) return `The ground field over ${over}`;
  return `${typeof module === "string" ? module : `The module on ${listed(module.basis ?? module.generators) || "nothing"}`} over ${over}`;
}

/** @param {Region} region */
export const describe = ({ maxDegree, maxFiltration, maxStem }) =>
  Object.entries({ t: maxDegree, s: maxFiltration, "t − s": maxStem })
    .filter(([, bound]) => bound !== undefined)
    .map(([name, bound]) => `${name} ≤ ${bound}`)
    .join(", ");
