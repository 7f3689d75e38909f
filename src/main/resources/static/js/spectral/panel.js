// The controls for differentials: d2 from its job, others by hand, and the page to show.

import { lastDegree } from "../classes.js";
import { button, choice, el, failure, fill, form, labelled, note, row, save } from "../dom.js";
import { computeIn } from "../job-status.js";
import { isUnstable } from "../titles.js";
import { math, typeset } from "../typeset.js";
import { Entries } from "./entries.js";
import { turnPages } from "./pages.js";

/** @import {Classes} from "../classes.js" */
/** @import {AdamsPage, Products, Workbench} from "../types.js" */
/** @import {Entry} from "./entries.js" */
/** @import {Differential, Factor} from "./pages.js" */

/** @param {Workbench} bench @param {() => void} changed */
export function createSpectralPanel({ resolution, classes, state, request, evaluate, signal }, changed) {
  const entries = new Entries();
  const [status, list, about] = [el("div"), el("ol", { id: "entries" }), el("div")];
  const pageChoice = choice({});
  const [source, target, multipliers] = ["h0*h4", "h0*d0", "d0, g"].map((placeholder) =>
    el("input", { placeholder, spellcheck: false, autocapitalize: "off", size: 14 }),
  );
  const page = el("input", { type: "number", min: "2", max: "200", placeholder: "r", ariaLabel: "r, for the value 0" });
  const chooser = el("input", { type: "file", accept: ".json" });
  const [undo, redo] = /** @type {const} */ ([-1, 1]).map((step) =>
    button(step < 0 ? "Undo" : "Redo", () => edit(() => entries.move(step))),
  );
  const second = button("Compute d2", () => fill(status, "", () => computeSecond(status)));
  /** @type {AdamsPage | null} */
  let computed = null;
  /** @type {Products["products"]} */
  let products = [];
  Object.assign(source, { name: "source", required: true });
  Object.assign(target, { name: "target", required: true });
  Object.assign(multipliers, { name: "factors", value: state.get("factors") ?? "" });
  pageChoice.name = "page";
  second.hidden = resolution.algebra !== "A";

  const factorNames = () =>
    (multipliers.value.match(/(?:\{[^}]*\}|[^,])+/g) ?? []).map((name) => name.trim()).filter(Boolean);

  /** @param {() => void} change */
  function edit(change) {
    change();
    state.keep("d", entries.toLink());
    changed();
  }

  /** @param {HTMLElement} place */
  async function computeSecond(place) {
    computed = await computeIn(place, { ...request(), kind: "differentials" }, signal);
    state.keep("d2", "1");
    second.hidden = true;
    changed();
    return [];
  }

  /** @param {HTMLElement} place */
  async function multiply(place) {
    const by = factorNames();
    /** @type {Products | null} */
    const found = by.length > 0 ? await computeIn(place, { ...request(), kind: "products", by }, signal) : null;
    if (found?.undefined) throw new Error("These classes do not act on all of this unstable module.");
    products = found?.products ?? [];
    state.keep("factors", by.join(", "));
    changed();
    return [];
  }

  async function enter() {
    const of = await evaluate(source.value);
    const value = target.value.trim() === "0" ? "0" : await evaluate(target.value);
    const [from, to] = [classes.groupOf(of), classes.groupOf(value)];
    if (!from || (!to && value !== "0"))
      throw new Error("Both classes must lie in the chart, and the first must not be 0.");
    const r = to ? to.s - from.s : page.valueAsNumber;
    if (to && (r < 2 || to.t - to.s !== from.t - from.s - 1))
      throw new Error("A differential goes one stem down, and at least two filtrations up.");
    if (to && page.value && page.valueAsNumber !== r)
      throw new Error(`These classes are joined by d${r}, not d${page.value}.`);
    edit(() => entries.set([...entries.list, { r, of, value }]));
    source.value = target.value = page.value = "";
    return [];
  }

  async function open() {
    const file = Entries.fromFile((await chooser.files?.[0]?.text()) ?? "", resolution.id);
    chooser.value = "";
    multipliers.value = file.factors.join(", ");
    edit(() => entries.set(file.list));
    return multiply(status);
  }

  /** @param {Entry} entry @param {string | undefined} trouble */
  function item(entry, trouble) {
    const remove = button("Remove", () => edit(() => entries.set(entries.list.filter((other) => other !== entry))));
    const formula = [
      math(`d_{${entry.r}}\\colon`),
      " ",
      typeset(classes.named(entry.of)),
      " ",
      math("\\mapsto"),
      " ",
      typeset(classes.named(entry.value)),
    ];
    return el("li", {}, ...formula, " ", remove, trouble ? failure(`Not applied: ${trouble}.`) : "");
  }

  chooser.addEventListener("change", () => void fill(status, "Reading…", open));
  pageChoice.addEventListener("change", () => {
    state.keep("page", pageChoice.value);
    changed();
  });
  try {
    if (state.get("d")) entries.set(Entries.fromLink(state.get("d") ?? ""));
  } catch (error) {
    about.append(failure(error, "The differentials in the link were not read."));
  }

  return {
    toolbar: row(second, labelled("Page", pageChoice)),
    element: el(
      "section",
      { id: "spectral" },
      status,
      about,
      el("h2", {}, "Differentials by hand"),
      form(
        () => fill(status, "Reading…", enter),
        labelled("From", source),
        labelled("to", target),
        page,
        el("button", {}, "Enter"),
      ),
      note(
        "Each spreads along the lines by the Leibniz rule. What nothing decides counts as zero on later pages. The link to this page keeps them.",
      ),
      list,
      row(
        undo,
        redo,
        button("Save", () => save(new Blob([entries.toFile(resolution.id, factorNames())]), "differentials.json")),
        labelled("Open", chooser),
      ),
      isUnstable(resolution)
        ? ""
        : form(
            () => fill(status, "", () => multiply(status)),
            labelled("Spread also by these permanent cycles", multipliers),
            el("button", {}, "Use"),
          ),
    ),

    /** Fetches what the link or the last region had. @param {AdamsPage | null} known d2, if a job has given it */
    async load(known) {
      computed = known;
      products = [];
      second.hidden ||= Boolean(known);
      if (!known && state.get("d2")) await fill(status, "", () => computeSecond(status));
      if (factorNames().length > 0) await fill(status, "", () => multiply(status));
    },

    /** Fills in one end of the next differential. @param {"source" | "target"} end @param {string} label */
    take(end, label) {
      (end === "source" ? source : target).value = label;
      if (source.value && target.value) void fill(status, "Reading…", enter);
    },

    /** The page that is chosen, and then any whose differentials it shows too. */
    pages() {
      const start = classes.start();
      const placed = new Map(entries.list.map((entry) => [entry, place(classes, entry)]));
      const { pages, contradictions } = turnPages(
        { ...start, factors: [...start.factors, ...furtherFactors(classes, products)] },
        computed ? secondDifferential(classes, computed) : [],
        [...placed.values()].filter((it) => it !== null),
      );
      list.replaceChildren(
        ...[...placed].map(([entry, it]) => item(entry, it ? contradictions.get(it) : "it does not fit this chart")),
      );
      [undo.disabled, redo.disabled] = [!entries.can(-1), !entries.can(1)];
      if (computed) about.replaceChildren(computed.note ? note(computed.note) : "");
      const options = [["all", "E2, all differentials"], ...pages.map(({ r }) => [String(r), `E${r}`])];
      pageChoice.replaceChildren(...options.map(([value, text]) => el("option", { value }, text)));
      const chosen = pages.find(({ r }) => String(r) === state.get("page"));
      pageChoice.value = chosen ? String(chosen.r) : "all";
      pageChoice.disabled = pages.length === 1;
      return chosen ? [chosen] : pages;
    },
  };
}

/** @param {Classes} classes @param {Entry} entry @returns {Differential | null} */
function place(classes, { r, of, value }) {
  const [from, to] = [classes.groupOf(of), classes.groupOf(value)];
  if (!from || (value !== "0" && (to?.s !== from.s + r || to.t !== from.t + r - 1))) return null;
  return { r, s: from.s, t: from.t, from: classes.inDots(of), to: classes.inDots(value) };
}

/** On every dot of its region, zero too, and from outside. @param {Classes} classes @param {AdamsPage} page @returns {Differential[]} */
function secondDifferential(classes, { region, differentials, incoming }) {
  const values = classes.mapInto(classes, differentials);
  const inside = [...classes.dots.values()].filter(({ s, t }) => t <= lastDegree(region, s));
  return [
    ...inside.map(({ id, s, t }) => ({ r: 2, s, t, from: new Map([[id, 1]]), to: values.get(id) ?? new Map() })),
    ...incoming.flatMap(({ of, value }) => {
      const to = classes.groupOf(value);
      return to ? [{ r: 2, s: to.s - 2, t: to.t - 1, from: classes.inDots(of), to: classes.inDots(value) }] : [];
    }),
  ];
}

/** @param {Classes} classes @param {Products["products"]} products @returns {Factor[]} */
function furtherFactors(classes, products) {
  return d3
    .groups(products, ({ left }) => left)
    .flatMap(([name, some]) => {
      const [from, to] = [classes.groupOf(some[0].right), classes.groupOf(some[0].value)];
      const times = classes.mapInto(
        classes,
        some.map(({ right, value }) => ({ of: right, value })),
      );
      return from && to ? [{ name, s: to.s - from.s, t: to.t - from.t, times }] : [];
    });
}
