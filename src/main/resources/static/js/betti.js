// The Betti table, in Macaulay2's layout: a column for each s, and a row for each t − s.

import { button, el, note } from "./dom.js";

/** @import {Classes} from "./classes.js" */

const MOST_COLUMNS = 100;
const MOST_ROWS = 200;
const MOST_VERTICES = 6;

/** @param {Classes} classes @param {(group: Classes["groups"][number]) => void} pick */
export function bettiTable(classes, pick) {
  const { firstStem, lastStem, firstFiltration, lastFiltration } = classes.extent;
  const columns = d3.range(firstFiltration, Math.min(lastFiltration + 1, MOST_COLUMNS));
  const stems = d3.range(firstStem, Math.min(lastStem + 1, firstStem + MOST_ROWS));
  const groups = new Map(classes.groups.map((group) => [`${group.s} ${group.t}`, group]));
  const totals = d3.rollup(
    classes.groups,
    (some) => d3.sum(some, (group) => group.dimension),
    (group) => group.s,
  );

  /** @param {number} s @param {number} t */
  function cell(s, t) {
    const group = groups.get(`${s} ${t}`);
    if (!group)
      return t > classes.reach(s) ? el("td", { className: "unknown", title: "not computed" }, "?") : el("td", {}, "·");
    const entry = button(String(group.dimension), () => pick(group));
    entry.ariaLabel = `s = ${s}, t = ${t}: dimension ${group.dimension}`;
    const vertices = Object.entries(group.vertices ?? {}).map(([vertex, count]) =>
      count > 1 ? `${count}×${vertex}` : vertex,
    );
    entry.title = vertices.join(", ");
    return el(
      "td",
      {},
      entry,
      vertices.length > 0 && vertices.length <= MOST_VERTICES ? el("small", {}, entry.title) : "",
    );
  }

  const head = el(
    "thead",
    {},
    el("tr", {}, el("th", {}, "t − s \\ s"), ...columns.map((s) => el("th", { scope: "col" }, String(s)))),
    el("tr", {}, el("th", { scope: "row" }, "total"), ...columns.map((s) => el("td", {}, String(totals.get(s) ?? 0)))),
  );
  const rows = stems.map((stem) =>
    el("tr", {}, el("th", { scope: "row" }, String(stem)), ...columns.map((s) => cell(s, stem + s))),
  );
  const cut = lastFiltration >= MOST_COLUMNS || lastStem >= firstStem + MOST_ROWS;
  return [
    el("div", { className: "scroll" }, el("table", { className: "betti" }, head, el("tbody", {}, ...rows))),
    note("· is zero, and ? is not computed.", cut ? " The table is cut short here: export it for the rest." : ""),
  ];
}
