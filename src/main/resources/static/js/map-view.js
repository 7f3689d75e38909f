// A map between Ext groups: the chart of its arguments above that of its values, with a line for each term.

import { json } from "./api.js";
import { createChart } from "./chart/chart.js";
import { layOut } from "./chart/scene.js";
import { Classes } from "./classes.js";
import { el, note } from "./dom.js";
import { loadChart, tableRoute } from "./loading.js";
import { isPresented, title } from "./titles.js";
import { math, typeset } from "./typeset.js";

/** @import {Mark} from "./chart/scene.js" */
/** @import {MapValues, Region, Resolution} from "./types.js" */

/** With more lines than this in view, only those of the picked class are drawn. */
const MOST_LINES = 120;

/** Where the classes lie whose values are in the region. @param {string} kind @param {MapValues} map @returns {Region} */
function argumentRegion(kind, { region, shift = { s: 0, t: 0 } }) {
  const { maxDegree, maxFiltration, maxStem } = region;
  const half = (/** @type {number} */ bound) => (kind === "sq0" ? Math.floor(bound / 2) : bound);
  return {
    ...(maxDegree === undefined ? {} : { maxDegree: half(maxDegree - shift.t) }),
    ...(maxFiltration === undefined ? {} : { maxFiltration: maxFiltration - shift.s }),
    ...(maxStem === undefined ? {} : { maxStem: half(maxStem - shift.t + shift.s) }),
  };
}

/** @param {string} kind @param {MapValues} map @param {AbortSignal} signal */
export async function mapView(kind, map, signal) {
  const region = argumentRegion(kind, map);
  if ((region.maxFiltration ?? 0) < 0) return [note("No class has its value in this region.")];
  const overlay = d3.create("svg").attr("class", "overlay").attr("aria-hidden", "true");
  const reading = el(
    "p",
    { id: "reading", ariaLive: "polite" },
    "Pick a class to follow it. Pale classes go to zero, or are not reached.",
  );
  let picked = "";

  /** @param {string} id @param {Region} bounds */
  async function side(id, bounds) {
    /** @type {Resolution} */
    const resolution = await json(`/resolutions/${id}`);
    const classes = new Classes();
    const notes = await loadChart(classes, tableRoute(id, bounds), !isPresented(resolution));
    const scene = layOut(classes);
    const chart = createChart((mark) => pick(chart === from.chart, mark), signal, join);
    return { classes, scene, chart, element: el("div", {}, el("h2", {}, title(resolution)), chart.element, ...notes) };
  }

  const [from, to] = await Promise.all([side(map.argumentResolutionId, region), side(map.resolutionId, map.region)]);
  const values = from.classes.mapInto(to.classes, map.values);
  const reached = new Set([...values.values()].flatMap((value) => [...value.keys()]));
  // Sq0 doubles the degree, so with a bound on the stem some values lie outside the region, and are not known.
  const isKnown = (/** @type {Mark} */ { x, y }) => kind !== "sq0" || 2 * (Math.round(x) + y) <= to.classes.reach(y);
  for (const mark of from.scene.marks) mark.faint = isKnown(mark) && !values.get(mark.id)?.size;
  for (const mark of to.scene.marks) mark.faint = !reached.has(mark.id);
  const both = el("div", { className: "joined" }, from.element, to.element, overlay.node() ?? "");

  /** @param {boolean} isArgument @param {Mark} mark */
  function pick(isArgument, mark) {
    const argument = isArgument ? mark : from.scene.marks.find(({ id }) => values.get(id)?.has(mark.id));
    const value = values.get((picked = argument?.id ?? "")) ?? new Map();
    from.chart.select(picked);
    to.chart.select(isArgument ? ([...value.keys()][0] ?? "") : mark.id);
    const written = to.classes.isExact
      ? to.classes.label(value)
      : (map.values.find(({ of }) => of === picked)?.value ?? "0");
    if (!argument) reading.replaceChildren(typeset(mark.label), " is a term of no value.");
    else
      reading.replaceChildren(
        typeset(argument.label),
        " ",
        ...(isKnown(argument) ? [math("\\mapsto"), " ", typeset(written)] : ["has its value outside the region."]),
      );
  }

  function join() {
    if (!reading.isConnected) return;
    const corner = both.getBoundingClientRect();
    const [sources, targets] = [from, to].map(({ chart }) => {
      const { marks, x, y } = chart.shown();
      const { left, top } = chart.canvas.getBoundingClientRect();
      return new Map(
        marks.map((mark) => [mark.id, `${left - corner.left + 1 + x(mark.x)} ${top - corner.top + 1 + y(mark.y)}`]),
      );
    });
    const lines = [...sources].flatMap(([id, start]) =>
      [...(values.get(id)?.keys() ?? [])]
        .filter((term) => targets.has(term))
        .map((term) => ({ id, path: `M${start}L${targets.get(term)}` })),
    );
    overlay
      .selectAll("path")
      .data(lines.filter(({ id }) => id === picked || lines.length <= MOST_LINES))
      .join("path")
      .attr("d", ({ path }) => path)
      .classed("picked", ({ id }) => id === picked);
  }

  for (const { chart, scene } of [from, to]) chart.show(scene);
  return [map.note ? note(map.note) : "", reading, both];
}
