// The results that are lists of formulas.

import { el, note } from "./dom.js";
import { math, typeset } from "./typeset.js";

/** @import {Child} from "./dom.js" */
/** @import {Bracket, GroebnerBasis, Products} from "./types.js" */

const MOST_ITEMS = 200;
const MOST_TERMS = 60;

/** @param {string} expression @param {boolean} steenrod */
function abridged(expression, steenrod) {
  const terms = expression.split(/(?= [+-] )/);
  return [typeset(terms.slice(0, MOST_TERMS).join(""), steenrod), terms.length > MOST_TERMS ? " + …" : ""];
}

/** @template T @param {string} heading @param {T[]} items @param {(item: T) => Child[]} write */
function section(heading, items, write) {
  return [
    el("h2", {}, heading),
    items.length > 0
      ? el("ul", { className: "scroll" }, ...items.slice(0, MOST_ITEMS).map((item) => el("li", {}, ...write(item))))
      : note("There are none."),
    items.length > MOST_ITEMS ? note(`${items.length - MOST_ITEMS} more are in the JSON.`) : "",
  ];
}

/** @param {{s: number, t: number}} place */
const where = ({ s, t }) => el("span", { className: "muted" }, ` s = ${s}, t = ${t}`);

/** @param {number[]} dimensions */
function series(dimensions) {
  const terms = dimensions.flatMap((count, n) => {
    const digits = Number.isSafeInteger(count) ? String(count) : `{\\approx}\\text{${count.toPrecision(6)}}`;
    return count === 0 ? [] : [n === 0 ? digits : `${count === 1 ? "" : digits}t${n === 1 ? "" : `^{${n}}`}`];
  });
  return math([...terms, `O(t^{${dimensions.length}})`].join(" + "));
}

/** @param {GroebnerBasis} found @param {boolean} [steenrod] */
export const basisView = ({ basis, complete, hilbertSeries }, steenrod = false) => [
  el("h2", {}, "Hilbert series"),
  series(hilbertSeries),
  ...section("Gröbner basis", basis, (element) => abridged(element, steenrod)),
  note(complete ? "It is complete." : `Through degree ${hilbertSeries.length - 1}.`),
];

/** @param {{statements: string[]}} found */
export const propertiesView = ({ statements }) => [
  el("h2", {}, "What the table shows"),
  ...statements.map((statement) => el("p", {}, statement)),
];

/** @param {Bracket} found @param {(value: string, isOwn: boolean) => string} named gives a class of the module, or of the field, a name */
export function bracketView(
  { defined, reason, classes, value, valueName, indeterminacy, s, t },
  named = (text) => text,
) {
  if (!defined) return [el("p", {}, `Not defined. ${reason}`)];
  const triple = classes.flatMap((name, i) => [i > 0 ? ", " : math("\\langle"), typeset(named(name, i === 2))]);
  const spanned = indeterminacy.flatMap((element, i) => [i > 0 ? ", " : "", typeset(named(element, true))]);
  return [
    el("p", {}, ...triple, math("\\rangle\\ni{}"), typeset(valueName ?? named(value, true))),
    note(
      `At s = ${s}, t = ${t}. `,
      ...(spanned.length > 0 ? ["The indeterminacy is spanned by ", ...spanned, "."] : ["No indeterminacy."]),
    ),
  ];
}

/** @param {Products} found */
function productsView({ products, names, undefined: lacking = [] }) {
  const named = (/** @type {string} */ value) =>
    typeset(value.replace(/g\d+_\d+/g, (name) => (names[name]?.match(/^[-\d]/) ? name : (names[name] ?? name))));
  const times = () => math("{}\\cdot{}");
  return [
    ...section("Products that are not zero", products, ({ left, leftName, right, value }) => [
      typeset(leftName ?? left),
      times(),
      named(right),
      math("{}={}"),
      named(value),
    ]),
    ...(lacking.length > 0
      ? section("Products that are not defined", lacking, ({ left, right }) => [typeset(left), times(), named(right)])
      : []),
  ];
}

/** @param {{generators: {name: string, s: number, t: number}[], relations: {value: string, s: number, t: number}[], commutative: boolean}} found */
const algebraView = ({ generators, relations, commutative }) => [
  ...section("Generators", generators, (generator) => [typeset(generator.name), where(generator)]),
  ...section("Relations", relations, (relation) => [...abridged(relation.value, false), where(relation)]),
  commutative ? note("The generators also commute, up to the usual sign.") : "",
];

/** @param {{groebnerBasis: string[], minimalGenerators: string[], syzygies: {degree: number, value: string}[]}} found @param {boolean} steenrod */
const syzygiesView = ({ groebnerBasis, minimalGenerators, syzygies }, steenrod) => [
  ...section("Syzygies", syzygies, ({ degree, value }) => [
    ...abridged(value, steenrod),
    el("span", { className: "muted" }, ` in degree ${degree}`),
  ]),
  ...section("Minimal generators", minimalGenerators, (element) => abridged(element, steenrod)),
  ...section("Gröbner basis", groebnerBasis, (element) => abridged(element, steenrod)),
];

/** @param {{normalForms: string[]}} found @param {boolean} steenrod */
const normalFormsView = ({ normalForms }, steenrod) =>
  section("Normal forms", normalForms, (element) => abridged(element, steenrod));

/** These results do not name their algebra, so operations are known by their spelling. @param {unknown} result */
const hasOperations = (result) => /\b(Sq[\d(]|P\(|b\*P\d)/.test(JSON.stringify(result));

/** @param {string} kind @param {never} result whose shape the kind decides @returns {Child[]} */
export function formulaView(kind, result) {
  /** @type {Record<string, (result: never, steenrod: boolean) => Child[]>} */
  const views = {
    "groebner-basis": basisView,
    "normal-form": normalFormsView,
    syzygies: syzygiesView,
    properties: propertiesView,
    products: productsView,
    massey: (found) => bracketView(found),
    "ext-algebra": algebraView,
  };
  return views[kind]?.(result, hasOperations(result)) ?? [el("pre", {}, JSON.stringify(result, null, 2))];
}
