// The panel beside a chart: one class, its differential and products, and Massey products.

import { compute, json } from "./api.js";
import { nameOf } from "./classes.js";
import { button, choice, el, fill, form, labelled, note, row, save } from "./dom.js";
import { isPresented, setLabel, typeset } from "./typeset.js";

/** @import {Classes} from "./classes.js" */
/** @import {Class, Region, Resolution} from "./types.js" */

const MOST_TERMS = 40;

/**
 * @param {Resolution} resolution
 * @param {Region} region
 * @param {Classes} classes
 * @param {(name: string) => void} pick
 * @param {AbortSignal} signal
 */
export function createInspector(resolution, region, classes, pick, signal) {
  const request = { algebra: resolution.algebra, module: resolution.module, engine: resolution.engine, ...region };
  const steenrod = !isPresented(resolution);
  const details = el(
    "div",
    { ariaLive: "polite" },
    el("h2", {}, "Class"),
    note("Pick a class to see its differential and products."),
  );
  const basis = choice({ milnor: "Milnor", adem: "Adem" });
  const factor = el("input", {
    className: "short",
    placeholder: resolution.algebra === "A" ? "d0" : "g2_0",
    spellcheck: false,
  });
  const slots = ["a", "b", "c"].map((ariaLabel) =>
    el("input", { className: "short", ariaLabel, placeholder: ariaLabel, required: true }),
  );
  const bracket = el("div", { id: "bracket", ariaLive: "polite" });

  /** @param {string} value a sum of classes */
  const named = (value) => [
    typeset(value),
    ...(classes.label(value) === value ? [] : [" = ", setLabel(classes.label(value))]),
  ];

  /** @param {Class} picked */
  async function differential({ name, s, t }) {
    /** @type {{items: {differential: string}[]}} */
    const page = await json(
      `/resolutions/${resolution.id}/generators?s=${s}&t=${t}&cursor=${name}&limit=1&basis=${basis.value}`,
    );
    const text = page.items[0].differential;
    const terms = text.split(/(?= [+-] )/);
    if (terms.length <= MOST_TERMS) return [typeset(text, steenrod)];
    const download = button(`Download all ${terms.length} terms`, () => save(new Blob([`${text}\n`]), `${name}.txt`));
    return [typeset(terms.slice(0, MOST_TERMS).join(""), steenrod), " + … ", download];
  }

  /** @param {Class} picked @param {{left: string, value: string}[]} products @param {string} otherwise */
  function listProducts(picked, products, otherwise) {
    const items = products.map(({ left, value }) =>
      el("li", {}, typeset(left), " · ", typeset(picked.name), " = ", ...named(value)),
    );
    return items.length > 0 ? [el("ul", {}, ...items)] : [note(otherwise)];
  }

  /** @param {Class} picked */
  function drawnProducts(picked) {
    const edges = d3.groups(
      classes.lines.edges.filter(({ source }) => source === picked.name),
      (edge) => edge.label,
    );
    const links = edges.map(([left, some]) =>
      el(
        "li",
        {},
        typeset(left),
        " · ",
        typeset(picked.name),
        " has the ",
        some.length > 1 ? "terms " : "term ",
        ...some.map(({ target }) => button(target, () => pick(target))),
      ),
    );
    return links.length > 0 ? [el("ul", {}, ...links)] : [note("No line starts here.")];
  }

  /** @param {Class} picked */
  async function computedProducts(picked) {
    const by = factor.value.trim() ? [factor.value] : undefined;
    /** @type {{products: {left: string, right: string, value: string, leftName?: string}[]}} */
    const { products } = await compute({ ...request, kind: "products", by, of: [picked.name] }, signal);
    const own = products.map(({ left, leftName, value }) => ({ left: leftName ?? left, value }));
    return listProducts(picked, own, "The product is zero, or lies outside the region.");
  }

  const massey = () =>
    fill(bracket, "Computing the bracket…", async () => {
      /** @type {{defined: boolean, reason: string, s: number, t: number, value: string, indeterminacy: string[], classes: string[]}} */
      const found = await compute({ ...request, kind: "massey", classes: slots.map((slot) => slot.value) }, signal);
      if (!found.defined) return [el("p", {}, `Not defined. ${found.reason}`)];
      const triple = found.classes.flatMap((name, i) => [i > 0 ? ", " : "⟨", setLabel(classes.label(name))]);
      const spanned = found.indeterminacy.flatMap((value, i) => [i > 0 ? ", " : "", typeset(value)]);
      return [
        el("p", {}, ...triple, "⟩ ∋ ", ...named(found.value)),
        note(
          `At s = ${found.s}, t = ${found.t}. `,
          ...(spanned.length > 0 ? ["The indeterminacy is spanned by ", ...spanned, "."] : ["No indeterminacy."]),
        ),
      ];
    });

  /** Over a module, only the last class is one of this chart. @param {string} name */
  function addToBracket(name) {
    const open = resolution.module ? slots.slice(2) : slots;
    if (open.every((slot) => slot.value)) for (const slot of open) slot.value = "";
    (open.find((slot) => !slot.value) ?? slots[2]).value = name;
    if (slots.every((slot) => slot.value)) void massey();
  }

  /** @param {Class} picked */
  function show(picked) {
    const { name, s, t } = picked;
    const index = Number(name.split("_")[1]);
    const peers = [-1, 1].map((step) => nameOf(s, index + step)).filter((peer) => classes.find(peer)?.t === t);
    const value = el("div", { id: "differential" });
    const products = el("div", { id: "products" }, ...drawnProducts(picked));
    const load = () => void fill(value, "Reading the differential…", () => differential(picked));
    basis.onchange = load;
    details.replaceChildren(
      el("h2", {}, ...named(name)),
      el("p", {}, `s = ${s}, t = ${t}, stem ${t - s}`),
      row(
        button("Add to bracket", () => addToBracket(name)),
        ...peers.map((peer) => button(peer, () => pick(peer))),
      ),
      el("h3", {}, "Differential"),
      steenrod ? row(labelled("Basis", basis)) : "",
      value,
      el("h3", {}, "Products"),
      products,
      form(
        () => fill(products, "Multiplying…", () => computedProducts(picked)),
        labelled("By", factor),
        el("button", {}, "Multiply"),
      ),
      note("Leave it empty for all of filtration 1."),
    );
    load();
  }

  const hint = resolution.module
    ? "Type two classes of the ground field, and pick the third."
    : "Add three classes, or type them.";
  return {
    element: el(
      "aside",
      {},
      details,
      el("h2", {}, "Massey product"),
      note(hint),
      form(massey, ...slots, el("button", {}, "Compute")),
      bracket,
    ),
    show,
  };
}
