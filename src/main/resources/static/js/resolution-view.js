// One resolution, or one job on it, as a chart or a Betti table.

import { algebraFacts } from "./algebra-facts.js";
import { compute, json, posting } from "./api.js";
import { bettiTable } from "./betti.js";
import { createChart } from "./chart/chart.js";
import { layOut } from "./chart/scene.js";
import { Classes } from "./classes.js";
import { button, el, failure, fill, form, labelled, note, row } from "./dom.js";
import { exportMenu } from "./export-menu.js";
import { editLink } from "./form/editor.js";
import { createInspector } from "./inspector.js";
import { watch } from "./job-status.js";
import { loadChart, tableRoute } from "./loading.js";
import { Page } from "./spectral/pages.js";
import { createSpectralPanel } from "./spectral/panel.js";
import { describe, isPresented, title } from "./titles.js";

/** @import {ViewState} from "./view-state.js" */
/** @import {AdamsPage, Job, Products, Region, Resolution, Workbench} from "./types.js" */

const MOST_DOTS = 200_000;

/**
 * @param {Resolution} resolution
 * @param {Region} first the region to show
 * @param {Job | null} job one to wait for: a resolution, or differentials
 * @param {ViewState} state
 * @param {AbortSignal} signal
 * @param {Node | string} [beside] what stands under the class that is picked
 */
export function resolutionView(resolution, first, job, state, signal, beside = "") {
  const { algebra, module, engine } = resolution;
  let region = first;
  let route = tableRoute(resolution.id, region);
  const classes = new Classes();
  /** @type {Workbench} */
  const bench = {
    resolution,
    classes,
    state,
    signal,
    evaluate,
    request: () => ({ algebra, module, engine, ...region }),
  };
  const [progress, message, loading, subtitle] = [el("div", { id: "status" }), el("div"), el("div"), note()];
  const table = el("div", { className: "scroll" });
  const facts = el("section");
  const betti = el("div", { className: "beside" }, table, facts);
  const chart = createChart((mark) => pick([...mark.vector.keys()][0], mark.id), signal);
  const spectral = isPresented(resolution) ? null : createSpectralPanel(bench, draw);
  const inspector = createInspector(bench, pick, spectral?.take ?? null);
  const tabs = {
    chart: button("Adams chart", () => choose("chart")),
    betti: button("Betti table", () => choose("betti")),
  };
  const query = el("input", {
    type: "search",
    placeholder: "d0, 14 4 or 0..50",
    ariaLabel: "Find a class, a stem and filtration, or a range of stems",
    size: 15,
  });
  const bound = region.maxDegree === undefined ? "maxStem" : "maxDegree";
  const further = el("input", { type: "number", required: true, name: "bound" });

  /** @param {string} id a dot @param {string} [markId] the class of a later page that holds it */
  function pick(id, markId = id) {
    const dot = classes.dots.get(id);
    if (!dot || signal.aborted) return;
    state.keep("class", dot.value ?? id);
    chart.select(markId);
    inspector.show(dot);
  }

  /** Any class that a job accepts, in the generators. @param {string} text */
  async function evaluate(text) {
    const own = [...classes.dots.values()].find(({ label }) => label === text.trim())?.value;
    /** @type {Products | null} */
    const found = own ? null : await compute({ ...bench.request(), kind: "products", by: ["1"], of: [text] }, signal);
    return own ?? found?.products[0]?.value ?? "0";
  }

  async function find() {
    const [, from, to] = /^(-?\d+)\s*\.\.\s*(-?\d+)$/.exec(query.value.trim()) ?? [];
    if (to && Number(from) <= Number(to)) {
      chart.showStems(Number(from), Number(to));
      return [];
    }
    const isName = /\p{L}/u.test(query.value);
    const dot =
      classes.search(query.value) ??
      (isName ? classes.search((await evaluate(query.value)).match(/g\d+_\d+/)?.[0] ?? "") : undefined);
    if (dot) pick(dot.id);
    return dot ? [] : [note(isName ? "That class is zero." : "The chart has no class there.")];
  }

  function draw() {
    const crowded = classes.count > MOST_DOTS;
    const asTable = crowded || (state.get("view") ?? (isPresented(resolution) ? "betti" : "chart")) === "betti";
    [chart.element.hidden, betti.hidden, tabs.chart.disabled] = [asTable, !asTable, crowded];
    [tabs.chart.ariaPressed, tabs.betti.ariaPressed] = [String(!asTable), String(asTable)];
    if (spectral) spectral.element.hidden = spectral.toolbar.hidden = asTable;
    // The Betti table needs this too: starting a page lists the dots that can be picked.
    const pages = crowded ? [] : (spectral?.pages() ?? [Page.second(classes.start())]);
    if (asTable) table.replaceChildren(...bettiTable(classes, (group) => pick(classes.dotsIn(group)[0].id)));
    else chart.show(layOut(classes, pages));
  }

  /** Lines and differentials are known in the old region alone, so later pages wait for the new one. */
  function preview() {
    if (betti.hidden && classes.count <= MOST_DOTS) chart.show(layOut(classes));
    else if (!spectral) draw();
  }

  /** @param {string} view */
  function choose(view) {
    state.keep("view", view);
    draw();
  }

  /** @param {Job | null} started */
  async function run(started) {
    const now = region[bound] ?? 0;
    further.value = String(now + Math.max(2, Math.round(now / 8)));
    subtitle.replaceChildren(
      `${describe(region)} · engine ${engine} · `,
      editLink({ algebra, module, ...region }, "Edit a copy"),
    );
    const ended =
      started &&
      (await watch(started, progress, signal, ({ groups, frontier }) => {
        classes.add(groups);
        classes.reach = (s) => frontier.degrees[s] ?? frontier.bottom + s - 1;
        preview();
      }));
    if (signal.aborted) return;
    const complete = !ended || ended.status === "succeeded";
    route = tableRoute(resolution.id, complete ? region : {});
    if (!spectral) facts.replaceChildren(algebraFacts(resolution, region.maxDegree ?? region.maxStem ?? 0, signal));
    await fill(loading, "Loading the table and its products…", async () => {
      const notes = await loadChart(classes, route, true, preview);
      if (!complete) region = /** @type {Resolution} */ (await json(`/resolutions/${resolution.id}`)).region;
      /** @type {AdamsPage | null} */
      const second = complete && ended?.kind === "differentials" ? await json(`/jobs/${ended.id}/result`) : null;
      if (second) state.keep("d2", "1");
      void spectral?.load(second);
      draw();
      pick(classes.search(state.get("class") ?? "")?.id ?? "");
      return notes;
    });
  }

  /** Goes on in place, so that the window, the selection and the differentials stay. */
  async function extend() {
    /** @type {Job} */
    const started = await json("/jobs", posting({ ...bench.request(), [bound]: further.valueAsNumber }));
    region = started.region;
    chart.hold();
    state.moveTo(`#/job/${started.id}`);
    begin(started);
    return [];
  }

  /** @param {Job | null} started */
  function begin(started) {
    run(started).catch((error) =>
      progress.replaceChildren(failure(error, el("a", { href: "#/stored" }, "See what is stored."))),
    );
  }

  const finite = typeof algebra === "string" || (!isPresented(resolution) && !algebra.unstable);
  const exportable = finite && (!module || (typeof module === "object" && "basis" in module));
  draw();
  begin(job);
  return [
    el("div", { className: "heading" }, el("h1", {}, title(resolution)), subtitle, progress),
    row(
      tabs.chart,
      tabs.betti,
      spectral?.toolbar ?? "",
      form(() => fill(message, "Looking…", find), query, el("button", {}, "Find")),
      form(
        () => fill(message, "Starting…", extend),
        labelled(bound === "maxStem" ? "t − s ≤" : "t ≤", further),
        el("button", {}, "Extend"),
      ),
      exportMenu({ route: () => `${route}&classes=adapted`, chart, module: exportable ? resolution : null }, message),
    ),
    message,
    el(
      "div",
      { className: "split" },
      el("div", {}, chart.element, betti, loading, spectral?.element ?? ""),
      el("div", {}, inspector.element, beside),
    ),
  ];
}
