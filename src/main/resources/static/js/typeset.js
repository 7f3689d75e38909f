// Sets the service's expressions as mathematics: by KaTeX on the page, and as runs of text in pictures.

import { el } from "./dom.js";

/** @typedef {{text: string, level: -1 | 0 | 1, italic?: boolean}} Run a subscript has level −1 */

/** @type {Record<string, string>} */
const GREEK = { alpha: "α", beta: "β", gamma: "γ" };

/** @param {string} text @param {-1 | 1} level @returns {Run[]} */
const script = (text, level) => (text ? [{ text: text.replace("-", "−"), level }] : []);

/** @param {string} name @param {boolean} steenrod @returns {Run[]} */
function nameRuns(name, steenrod) {
  const operation = steenrod ? /^(Sq|P)(\d+|\(.*\))$/.exec(name) : null;
  if (operation)
    return operation[2].startsWith("(")
      ? [{ text: name, level: 0 }]
      : [{ text: operation[1], level: 0 }, ...script(operation[2], 1)];
  if (steenrod && name === "b") return [{ text: "β", level: 0, italic: true }];
  const periodic = /^P(\d*)([a-z]\d)$/.exec(name);
  if (periodic)
    return [{ text: "P", level: 0, italic: true }, ...script(periodic[1], 1), ...nameRuns(periodic[2], false)];
  const parts = /^\\?(\p{L}+)(?:_\{(.*)\}|_?(\d+(?:_\d+)*)|_(\w+))?('*)$/u.exec(name);
  if (!parts) return [{ text: name, level: 0 }];
  const [, base, braced, digits, word, primes] = parts;
  const text = Object.hasOwn(GREEK, base) ? GREEK[base] : base;
  return [
    { text, level: 0, italic: true },
    ...script(braced ?? digits?.replaceAll("_", ",") ?? word, -1),
    ...script("′".repeat(primes.length), 1),
  ];
}

/**
 * @param {string} expression terms joined by + or -, whose factors are joined by *
 * @param {boolean} [steenrod] whether Sq3, P1 and b are operations
 * @returns {Run[]}
 */
export const runs = (expression, steenrod = false) =>
  expression.split(/( [+=-] |^-|\*)/).flatMap((part, i) => {
    if (i % 2 === 1) return [{ text: part === "*" ? "" : part.replace("-", "−"), level: 0 }];
    const [, name, power] = /^(.*?)(?:\^(\d+))?$/s.exec(part) ?? [];
    return [...nameRuns(name, steenrod), ...script(power, 1)];
  });

/** @type {Record<string, string>} */
const SYMBOLS = { α: "\\alpha ", β: "\\beta ", γ: "\\gamma ", "−": "-", "′": "\\prime " };

/** No character of a user's name is ever read as TeX. @param {string} text */
const escaped = (text) =>
  text.replace(
    /[^\p{L}\d +=,()/]|[αβγ]/gu,
    (character) => SYMBOLS[character] ?? `\\text{\\char${character.codePointAt(0)}}`,
  );

/** @param {Run[]} parts */
export const tex = (parts) =>
  parts
    .map(({ text, level, italic }, i) => {
      if (level === 0) return !italic && /\p{L}/u.test(text) ? `\\mathrm{${escaped(text)}}` : escaped(text);
      return `${parts[i - 1]?.level === level ? "{}" : ""}${level > 0 ? "^" : "_"}{${escaped(text)}}`;
    })
    .join(" ");

/** @param {string} formula TeX that the page has made @param {string} [plain] what it says */
export function math(formula, plain = formula) {
  const element = el("span", { className: "math" });
  element.dataset.text = plain;
  katex.render(formula, element, { throwOnError: false, strict: false });
  return element;
}

/** @param {string} expression @param {boolean} [steenrod] */
export const typeset = (expression, steenrod = false) => math(tex(runs(expression, steenrod)), expression);
