// One resolution, or one job on it, as a chart or a Betti table.

import { algebraFacts } from "./algebra-facts.js";
import { json } from "./api.js";
import { bettiTable } from "./betti.js";
import { createChart } from "./chart.js";
import { Classes } from "./classes.js";
import { button, el, failure, fill, form, labelled, note, row } from "./dom.js";
import { editLink } from "./editor.js";
import { exportMenu } from "./export-menu.js";
import { createInspector } from "./inspector.js";
import { start, watch } from "./job-status.js";
import { describe, isPresented, title } from "./typeset.js";

/** @import {Job, Region, Resolution} from "./types.js" */

/** Keeps a choice in the URL, so that it reopens the same view. @param {URLSearchParams} state @param {string} name @param {string} value */
function remember(state, name, value) {
  state.set(name, value);
  history.replaceState(null, "", `${location.hash.split("?")[0]}?${state}`);
}

/** Raises the region's degree, or its stem if it has no degree. @param {Resolution} resolution @param {Region} region @param {HTMLElement} status */
function extension({ algebra, module, engine }, region, status) {
  const bound = region.maxDegree === undefined ? "maxStem" : "maxDegree";
  const now = region[bound] ?? 0;
  const input = el("input", { type: "number", required: true, value: String(now + Math.max(2, Math.round(now / 8))) });
  const extend = () => start({ algebra, module, engine, ...region, [bound]: input.valueAsNumber }, status);
  return form(extend, labelled(bound === "maxStem" ? "t − s ≤" : "t ≤", input), el("button", {}, "Extend"));
}

/**
 * @param {Resolution} resolution
 * @param {Job | null} job the one whose region to show; else all that is stored
 * @param {URLSearchParams} state
 * @param {AbortSignal} signal
 */
export function resolutionView(resolution, job, state, signal) {
  const region = job?.region ?? resolution.region;
  const classes = new Classes();
  const [progress, message, loading] = [el("div", { id: "status" }), el("div"), el("div")];
  const table = el("div", { className: "scroll" });
  const betti = el("div", { className: "beside" }, table);
  const chart = createChart(classes, region.maxStem ?? region.maxDegree, pick, signal);
  const inspector = createInspector(resolution, region, classes, pick, signal);
  const tabs = {
    chart: button("Adams chart", () => choose("chart")),
    betti: button("Betti table", () => choose("betti")),
  };
  let source = `/resolutions/${resolution.id}/ext`;

  /** @param {string} name */
  function pick(name) {
    const found = classes.find(name);
    if (!found || signal.aborted) return;
    remember(state, "class", name);
    chart.select(name);
    inspector.show(found);
  }

  function draw() {
    const asTable = (state.get("view") ?? (isPresented(resolution) ? "betti" : "chart")) === "betti";
    [chart.element.hidden, betti.hidden] = [asTable, !asTable];
    [tabs.chart.ariaPressed, tabs.betti.ariaPressed] = [String(!asTable), String(asTable)];
    if (asTable) table.replaceChildren(...bettiTable(classes, pick));
    else chart.update();
  }

  /** @param {string} view */
  function choose(view) {
    remember(state, "view", view);
    draw();
  }

  async function load() {
    classes.setTable(await json(source));
    draw();
    const lines = await json(`${source}?format=seqsee`).then(
      (found) => void (classes.lines = found),
      (error) => note(`Products are not drawn. ${error.message}`),
    );
    draw();
    pick(state.get("class") ?? "");
    return classes.count === 0
      ? [note("Ext has no class in what is computed. Extend to look further.")]
      : [lines ?? ""];
  }

  async function run() {
    const ended =
      job &&
      (await watch(job, progress, signal, ({ groups, frontier }, isFirst) => {
        if (isFirst) classes.groups = [];
        classes.add(groups);
        classes.reach = (s) => frontier.degrees[s] ?? frontier.bottom + s - 1;
        draw();
      }));
    if (signal.aborted) return;
    if (ended?.status === "succeeded") source = `/jobs/${ended.id}/result`;
    if (isPresented(resolution))
      betti.append(algebraFacts(resolution, region.maxDegree ?? region.maxStem ?? 0, signal));
    await fill(loading, "Loading the table and its products…", load);
  }

  const { algebra, module } = resolution;
  const finite = !isPresented(resolution) && (!module || (typeof module === "object" && "basis" in module));
  draw();
  run().catch((error) =>
    progress.replaceChildren(failure(error, el("a", { href: "#/stored" }, "See what is stored."))),
  );
  return [
    el("h1", {}, title(resolution)),
    note(
      `${describe(region)} · engine ${resolution.engine} · `,
      editLink({ algebra, module, ...region }, "Edit a copy"),
    ),
    progress,
    row(
      tabs.chart,
      tabs.betti,
      extension(resolution, region, message),
      exportMenu(() => source, finite ? resolution : null, message),
    ),
    message,
    el("div", { className: "split" }, el("div", {}, chart.element, betti, loading), inspector.element),
  ];
}

/** @param {string} id @param {URLSearchParams} state @param {AbortSignal} signal */
export async function jobView(id, state, signal) {
  /** @type {Job} */
  const job = await json(`/jobs/${encodeURIComponent(id)}`);
  if (job.kind === "resolution")
    return resolutionView(await json(`/resolutions/${job.resolutionId}`), job, state, signal);
  const [progress, result] = [el("div"), el("div")];
  void fill(result, "", async () => {
    const ended = await watch(job, progress, signal, () => {});
    return ended.status === "succeeded"
      ? [el("pre", {}, JSON.stringify(await json(`/jobs/${job.id}/result`), null, 2))]
      : [];
  });
  return [el("h1", {}, `A job of the kind ${job.kind}`), note(describe(job.region)), progress, result];
}
