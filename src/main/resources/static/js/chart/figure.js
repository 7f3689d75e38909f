// What a window on a scene shows: the same for the canvas, for SVG and for TeX.

import { runs } from "../typeset.js";

/** @import {Run} from "../typeset.js" */
/** @import {Mark, Scene, Segment} from "./scene.js" */
/** @typedef {{k: number, x: number, y: number, width: number, height: number}} View pixels to a unit, the origin, and the size */
/** @typedef {{hidden: Set<string>, names: string, selected?: Mark}} Style which lines are off, and "auto", "all" or "none" */
/** @typedef {{runs: Run[], left: number, baseline: number, width: number}} Label in pixels */
/** @typedef {ReturnType<typeof figure>} Figure */

export const MARGIN = { left: 34, bottom: 26 };

/** Those of Isaksen, Wang and Xu for d2, d3, d4, d5 and the later ones. */
const COLOURS = ["#0aa2c0", "#d6332b", "#2a9d3a", "#3558d6", "#e08a00"];

/** @param {number} r */
export const colourOf = (r) => COLOURS[Math.min(r - 2, COLOURS.length - 1)];

/** The pixels to a unit from which the names of each rank appear. */
const NAMED_FROM = [13, 30, 80];

/** Names are placed on a grid of so many pixels. A line costs 1 in each cell, and a dot or a name fills it. */
const CELL = 5;
const FULL = 255;

/** @param {Scene} scene @param {View} view @param {Style} style */
export function figure(scene, view, style) {
  const { k, width, height } = view;
  const x = (/** @type {number} */ stem) => view.x + k * stem;
  const y = (/** @type {number} */ s) => view.y - k * s;
  const frame = {
    left: (MARGIN.left - view.x) / k,
    right: (width - view.x) / k,
    bottom: (view.y - height + MARGIN.bottom) / k,
    top: view.y / k,
  };
  const step = [1, 2, 4, 8, 16, 32, 64, 128].find((n) => n * k >= 36) ?? 1024;
  const ticks = (/** @type {number} */ from, /** @type {number} */ to) =>
    d3.range(Math.ceil(from / step) * step, to, step);
  const marks = scene.marks.filter(
    (mark) => mark.x >= frame.left && mark.x <= frame.right && mark.y >= frame.bottom && mark.y <= frame.top,
  );
  const crosses = (/** @type {Segment} */ { from, to }) =>
    Math.max(from.x, to.x) >= frame.left &&
    Math.min(from.x, to.x) <= frame.right &&
    to.y >= frame.bottom &&
    from.y <= frame.top;
  const segments = scene.segments.filter((segment) => !style.hidden.has(segment.name) && crosses(segment));
  const radius = Math.min(4.5, Math.max(0.8, Math.min(k * 0.12, 1.3 + k * 0.045)));
  const fontSize = Math.min(16, Math.max(11, k * 0.45));
  const named = marks.filter(
    (mark) =>
      mark.label &&
      (mark === style.selected || style.names === "all" || (style.names === "auto" && k >= NAMED_FROM[mark.rank])),
  );
  const first = (/** @type {Mark} */ mark) => (mark === style.selected ? -1 : mark.rank);
  return {
    view,
    x,
    y,
    frame,
    marks,
    radius,
    fontSize,
    stems: ticks(frame.left, frame.right),
    rows: ticks(Math.max(0, frame.bottom), frame.top),
    unknown: d3
      .range(Math.max(0, Math.round(frame.bottom)), frame.top + 0.5)
      .map((s) => ({ s, from: Math.max(frame.left, scene.reach(s) - s + 0.5) }))
      .filter(({ from }) => from < frame.right),
    segments,
    labels: placeLabels(d3.sort(named, first), marks, segments, { x, y, radius, fontSize, view }),
  };
}

/**
 * Puts each name below its dot, or else beside it, where it covers no dot, no other name and the fewest lines.
 * @param {Mark[]} named
 * @param {Mark[]} marks
 * @param {Segment[]} segments
 * @param {{x: (stem: number) => number, y: (s: number) => number, radius: number, fontSize: number, view: View}} place
 * @returns {Label[]}
 */
function placeLabels(named, marks, segments, { x, y, radius, fontSize, view }) {
  if (named.length === 0) return [];
  const columns = Math.ceil(view.width / CELL);
  const taken = new Uint8Array(columns * Math.ceil(view.height / CELL));
  /** @param {number} left @param {number} top @param {number} right @param {number} bottom */
  const cells = (left, top, right, bottom) =>
    d3.cross(
      d3.range(Math.floor(top / CELL), bottom / CELL),
      d3.range(Math.floor(left / CELL), right / CELL),
      (row, column) => row * columns + column,
    );
  const cellAt = (/** @type {number} */ stem, /** @type {number} */ s) =>
    x(stem) < 0 || x(stem) >= view.width ? -1 : Math.floor(y(s) / CELL) * columns + Math.floor(x(stem) / CELL);
  for (const { from, to } of segments) {
    const step = CELL / (view.k * Math.hypot(to.x - from.x, to.y - from.y));
    for (let along = step; along < 1; along += step)
      taken[cellAt(from.x + along * (to.x - from.x), from.y + along * (to.y - from.y))] = 1;
  }
  for (const mark of marks) taken[cellAt(mark.x, mark.y)] = FULL;
  return named.flatMap((mark) => {
    const parts = runs(mark.label);
    const width =
      fontSize *
      d3.sum(parts, ({ text, level }, i) => (level === 0 ? 0.54 : parts[i - 1]?.level ? 0.05 : 0.34) * text.length);
    const gap = radius + 3;
    const tries = [
      [-width / 2, gap + 0.7 * fontSize],
      [-width - gap, 0.25 * fontSize],
      [gap, 0.8 * fontSize],
      [-width, gap + 0.7 * fontSize],
      [-width - gap / 2, -gap],
      [gap, -gap],
    ];
    const places = tries.map(([right, down], i) => {
      const [left, baseline] = [x(mark.x) + right, y(mark.y) + down];
      const box = cells(left + 1, baseline - 0.5 * fontSize, left + width - 1, baseline + 0.15 * fontSize);
      const inside = left >= MARGIN.left && left + width <= view.width && baseline < view.height - MARGIN.bottom - 2;
      return { left, baseline, box, cost: inside ? i / 2 + d3.sum(box, (cell) => taken[cell] ?? FULL) : FULL };
    });
    const best = d3.least(places, ({ cost }) => cost);
    if (!best || best.cost >= FULL) return [];
    for (const cell of best.box) taken[cell] = FULL;
    return [{ runs: parts, left: best.left, baseline: best.baseline, width }];
  });
}

/** The strokes of a tower's arrow, in pixels. @param {Figure} drawn @param {Mark} mark */
export function towerArrow({ x, y, radius }, mark) {
  const [across, tip, barb] = [x(mark.x), y(mark.y + 0.9), 1.5 + radius];
  return `M${across} ${y(mark.y)}V${tip}m${-barb} ${1.6 * barb}L${across} ${tip}l${barb} ${1.6 * barb}`;
}
