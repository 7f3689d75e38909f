// The panel beside a chart, or on a phone the sheet over it: one class, its products and its boundary, and Massey products.

import { json } from "./api.js";
import { button, choice, el, fill, form, labelled, note, row, save } from "./dom.js";
import { computeIn } from "./job-status.js";
import { bracketView } from "./results.js";
import { unit } from "./spectral/vectors.js";
import { isPresented, isUnstable } from "./titles.js";
import { math, typeset } from "./typeset.js";

/** @import {Child} from "./dom.js" */
/** @import {Dot, Products, Workbench} from "./types.js" */

const MOST_TERMS = 40;

/**
 * @param {Workbench} bench
 * @param {(id: string) => void} pick
 * @param {((end: "source" | "target", label: string) => void) | null} take makes a class an end of a differential
 */
export function createInspector({ resolution, classes, signal }, pick, take) {
  const subject = { algebra: resolution.algebra, module: resolution.module, engine: resolution.engine };
  const steenrod = !isPresented(resolution);
  const details = el(
    "div",
    { ariaLive: "polite" },
    el("h2", {}, "Class"),
    note("Pick a class to see its name and its products."),
  );
  const basis = choice({ milnor: "Milnor", adem: "Adem" });
  const factor = el("input", {
    className: "short",
    placeholder: resolution.algebra === "A" ? "d0" : "g2_0",
    spellcheck: false,
    required: true,
  });
  const slots = ["a", "b", "c"].map((ariaLabel) =>
    el("input", { className: "short", ariaLabel, placeholder: ariaLabel, required: true }),
  );
  const bracket = el("div", { id: "bracket", ariaLive: "polite" });
  const folded = el("details");

  const nameOf = (/** @type {Dot} */ dot) => classes.label(unit(dot.id));

  /** @param {string} id */
  function link(id) {
    const element = button("", () => pick(id));
    element.ariaLabel = classes.label(unit(id));
    element.append(typeset(element.ariaLabel));
    return element;
  }

  /** That of each generator in the class. @param {Dot} dot */
  async function boundaries({ value = "", s, t }) {
    const paragraphs = (value.match(/g\d+_\d+/g) ?? []).map(async (name) => {
      /** @type {{items: {differential: string, vertex?: string}[]}} */
      const { items } = await json(
        `/resolutions/${resolution.id}/generators?s=${s}&t=${t}&cursor=${name}&limit=1&basis=${basis.value}`,
      );
      const { differential, vertex } = items[0];
      const terms = differential.split(/(?= [+-] )/);
      const download = button(`Download all ${terms.length} terms`, () =>
        save(new Blob([`${differential}\n`]), `${name}.txt`),
      );
      return el(
        "p",
        {},
        typeset(name),
        vertex ? ` at ${vertex}` : "",
        " ",
        math("\\mapsto"),
        " ",
        typeset(terms.slice(0, MOST_TERMS).join(""), steenrod),
        ...(terms.length > MOST_TERMS ? [" + … ", download] : []),
      );
    });
    return Promise.all(paragraphs);
  }

  /** @param {Dot} dot @param {(typeof classes.factors)[number]} by @returns {Child[]} */
  function drawnProduct({ id, s, t }, by) {
    if (t < (by.leastDegree ?? -Infinity)) return ["is not defined"];
    if (t + by.t > classes.reach(s + 1)) return ["lies outside the region"];
    const terms = [...(by.times.get(id)?.keys() ?? [])];
    return terms.length === 0
      ? ["is zero"]
      : [terms.length > 1 ? "has the terms " : classes.field.p === 2 ? "is " : "is a multiple of ", ...terms.map(link)];
  }

  /** Without bounds, the job computes this one product, as far as it lies. @param {Dot} dot @param {HTMLElement} place */
  async function multiply(dot, place) {
    const by = factor.value;
    /** @type {Products} */
    const found = await computeIn(place, { ...subject, kind: "products", by: [by], of: [dot.value ?? ""] }, signal);
    const { maxFiltration: s = 0, maxDegree: t = 0 } = found.region;
    const value = found.products[0]?.value ?? "0";
    return [
      el(
        "p",
        {},
        typeset(by),
        " times it ",
        ...(found.undefined
          ? ["is not defined."]
          : value === "0"
            ? ["is zero."]
            : ["is ", typeset(classes.named(value))]),
      ),
      t > classes.reach(s) ? note(`That lies outside the region, in stem ${t - s} and filtration ${s}.`) : "",
    ];
  }

  const massey = () =>
    fill(bracket, "", async () =>
      bracketView(
        await computeIn(bracket, { ...subject, kind: "massey", classes: slots.map((slot) => slot.value) }, signal),
        (value, isOwn) => (isOwn || !resolution.module ? classes.named(value) : value),
      ),
    );

  /** Over a module, only the last class is one of this chart. @param {string} name */
  function addToBracket(name) {
    const open = resolution.module ? slots.slice(2) : slots;
    if (open.every((slot) => slot.value)) for (const slot of open) slot.value = "";
    (open.find((slot) => !slot.value) ?? slots[2]).value = name;
    if (slots.every((slot) => slot.value)) void massey();
  }

  /** @param {Dot} dot */
  function show(dot) {
    const { s, t, value = "" } = dot;
    const name = nameOf(dot);
    const [boundary, product] = [el("div", { id: "boundary" }), el("div", { id: "product" })];
    const load = () => void (folded.open && fill(boundary, "Reading…", () => boundaries(dot)));
    const peers = [...classes.dots.values()].filter((peer) => peer.s === s && peer.t === t && peer !== dot);
    const few = classes.factors.length <= 4;
    basis.onchange = folded.ontoggle = load;
    folded.replaceChildren(
      el("summary", {}, "Boundary in the resolution"),
      steenrod ? row(labelled("Basis", basis)) : "",
      boundary,
    );
    details.replaceChildren(
      el("h2", {}, typeset(name)),
      el("p", {}, `Stem ${t - s}, s = ${s}, t = ${t}`),
      note("In jobs: ", el("code", {}, name), ...(name === value ? [] : [" or ", el("code", {}, value)])),
      peers.length > 0 ? row("Also here:", ...peers.slice(0, 12).map(({ id }) => link(id))) : "",
      el(
        "ul",
        { id: "products" },
        ...classes.factors
          .filter((by) => few || by.times.has(dot.id))
          .map((by) => el("li", {}, typeset(by.name), " times it ", ...drawnProduct(dot, by))),
      ),
      form(
        () => fill(product, "", () => multiply(dot, product)),
        labelled("Multiply by", factor),
        el("button", {}, "Go"),
      ),
      product,
      row(
        ...(take
          ? [
              button("Differential from", () => take("source", name)),
              button("Differential to", () => take("target", name)),
            ]
          : []),
        isUnstable(resolution) ? "" : button("Add to bracket", () => addToBracket(name)),
      ),
      folded,
    );
    element.classList.add("open");
    load();
  }

  const close = button("Close", () => element.classList.remove("open"));
  close.className = "close";
  const hint = resolution.module
    ? "Type two classes of the ground field, and pick the third."
    : "Add three classes, or type them.";
  const brackets = el(
    "div",
    { hidden: isUnstable(resolution) },
    el("h2", {}, "Massey product"),
    note(hint),
    form(massey, ...slots, el("button", {}, "Compute")),
    bracket,
  );
  const element = el("aside", {}, close, details, brackets);
  return { element, show };
}
