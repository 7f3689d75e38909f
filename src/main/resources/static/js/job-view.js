// A job of any kind, and its result.

import { call, json } from "./api.js";
import { bettiTable } from "./betti.js";
import { createChart } from "./chart/chart.js";
import { layOut } from "./chart/scene.js";
import { Classes } from "./classes.js";
import { button, el, fill, note, row, save } from "./dom.js";
import { exportMenu } from "./export-menu.js";
import { editLink } from "./form/editor.js";
import { KINDS } from "./form/kinds.js";
import { watch } from "./job-status.js";
import { loadChart } from "./loading.js";
import { mapView } from "./map-view.js";
import { resolutionView } from "./resolution-view.js";
import { formulaView } from "./results.js";
import { describe, isPresented, title } from "./titles.js";

/** @import {ViewState} from "./view-state.js" */
/** @import {Job, ModuleObject, Resolution} from "./types.js" */

/** A table that is known by its dimensions alone. @param {Job} job @param {Resolution} resolution @param {AbortSignal} signal */
async function tableView(job, resolution, signal) {
  const route = `/jobs/${job.id}/result?`;
  const classes = new Classes();
  const [reading, status] = [note(), el("div")];
  /** @type {[{note?: string, module?: ModuleObject}, Node[]]} */
  const [result, notes] = await Promise.all([json(route), loadChart(classes, route, false)]);
  const tell = (/** @type {{s: number, t: number}} */ { s, t }) => {
    const group = classes.groups.find((it) => it.s === s && it.t === t);
    reading.textContent = `Stem ${t - s}, s = ${s}, t = ${t}: dimension ${group?.dimension}.`;
  };
  const chart = createChart(({ id, x, y }) => {
    chart.select(id);
    tell({ s: y, t: Math.round(x) + y });
  }, signal);
  chart.show(layOut(classes));
  chart.element.hidden = isPresented(resolution);
  const extension =
    result.module &&
    editLink(
      { algebra: resolution.algebra, module: result.module, ...job.region },
      "Resolve the extension, for its products and names",
    );
  return [
    result.note ? note(result.note) : "",
    row(exportMenu({ route: () => route, chart, module: null }, status), extension ?? ""),
    status,
    chart.element,
    reading,
    ...notes,
    el("details", { open: isPresented(resolution) }, el("summary", {}, "Betti table"), ...bettiTable(classes, tell)),
  ];
}

/** @param {string} id @param {ViewState} state @param {AbortSignal} signal */
export async function jobView(id, state, signal) {
  /** @type {Job} */
  const job = await json(`/jobs/${encodeURIComponent(id)}`);
  /** @type {Resolution | null} */
  const resolution = job.resolutionId ? await json(`/resolutions/${job.resolutionId}`) : null;
  if (resolution && ["resolution", "differentials"].includes(job.kind))
    return resolutionView(resolution, job.region, job, state, signal);
  const [progress, result] = [el("div", { id: "status" }), el("div", { id: "result" })];
  const route = `/jobs/${job.id}/result`;
  void fill(result, "", async () => {
    if ((await watch(job, progress, signal, () => {})).status !== "succeeded") return [];
    if (resolution && ["ext", "cofibre"].includes(job.kind)) return tableView(job, resolution, signal);
    const download = row(
      button("Download the JSON", async () => save(await (await call(route)).blob(), `${job.kind}.json`)),
    );
    const isMap = ["induced-map", "restriction", "sq0"].includes(job.kind);
    return [
      ...(isMap ? await mapView(job.kind, await json(route), signal) : formulaView(job.kind, await json(route))),
      download,
    ];
  });
  const about = [resolution && title(resolution), describe(job.region)].filter(Boolean).join(" · ");
  return [
    el("div", { className: "heading" }, el("h1", {}, KINDS[job.kind]?.title ?? job.kind), note(about), progress),
    result,
  ];
}
