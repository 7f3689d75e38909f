// Lays a page of the spectral sequence out in the plane: x = t − s and y = s.

import { keyOf, Page } from "../spectral/pages.js";

/** @import {Classes} from "../classes.js" */
/** @import {Vector} from "../spectral/vectors.js" */

/**
 * @typedef {object} Mark a class where it is drawn
 * @property {string} id
 * @property {Vector} vector its representative, in the dots
 * @property {number} x
 * @property {number} y
 * @property {string} label
 * @property {number} rank 0 if its name is worth showing from afar, up to 2 if the lines tell it anyway
 * @property {boolean} [tower] whether the first factor's tower goes on above it, to the edge of what is computed
 * @property {boolean} [faint]
 */
/** @typedef {{from: Mark, to: Mark, r: number, name: string}} Segment a product has r = 1 */
/** @typedef {{marks: Mark[], segments: Segment[], reach: (s: number) => number}} Scene */

/** So many lines make a run at the last filtration a tower. */
const LEAST_TOWER = 3;

/**
 * @param {Classes} classes
 * @param {Page[]} [pages] the one to draw, and then those whose differentials it shows too; by default E2 alone
 * @returns {Scene}
 */
export function layOut(classes, pages = [Page.second(classes.start())]) {
  const [page] = pages;
  /** @type {Map<string, Mark>} */
  const marks = new Map();
  for (const { s, t, classes: members } of page.cells.values()) {
    const spacing = Math.min(0.22, 0.76 / Math.max(1, members.size - 1));
    [...members].forEach(([id, vector], i) => {
      const known = classes.dots.get([...vector.keys()][0])?.value !== undefined;
      marks.set(id, {
        id,
        vector,
        x: t - s + (i - (members.size - 1) / 2) * spacing,
        y: s,
        label: known ? classes.label(vector) : "",
        rank: 0,
      });
    });
  }

  /** @type {Segment[]} */
  const segments = [];
  /** @param {Iterable<string>} sources @param {Vector | null} targets @param {number} r @param {string} name */
  function join(sources, targets, r, name) {
    const from = marks.get([...sources][0]);
    for (const id of targets?.keys() ?? []) {
      const to = marks.get(id);
      if (from && to) segments.push({ from, to, r, name });
    }
  }
  for (const { s, t, classes: members } of page.cells.values())
    for (const factor of classes.factors)
      for (const [id, vector] of members)
        join([id], page.express(keyOf(s + 1, t + factor.t), classes.field.apply(factor.times, vector)), 1, factor.name);
  for (const later of pages)
    for (const [key, cell] of later.cells)
      for (const [id, value] of later.values(key)) {
        const terms = later.express(later.target(cell), value);
        const representatives = later.cells.get(later.target(cell))?.classes ?? new Map();
        if (later === page) join([id], terms, later.r, `d${later.r}`);
        else
          join(
            cell.classes.get(id)?.keys() ?? [],
            terms && classes.field.apply(representatives, terms),
            later.r,
            `d${later.r}`,
          );
      }

  const reached = new Set(segments.filter(({ r }) => r === 1).map(({ to }) => to));
  for (const mark of marks.values()) mark.rank = rank(mark.label, reached.has(mark));
  const shown = cutTowers([...marks.values()], segments, classes);
  const kept = new Set(shown);
  shown.sort((a, b) => Math.round(a.x) - Math.round(b.x) || a.y - b.y);
  return {
    marks: shown,
    segments: segments.filter(({ from, to }) => kept.has(from) && kept.has(to)),
    reach: (s) => classes.reach(s),
  };
}

/** @param {string} label @param {boolean} reached whether a line ends at it */
function rank(label, reached) {
  if (/^[A-Za-z][A-Za-z\d]*$/.test(label)) return 0;
  if (reached || label === "1") return 2;
  return /_| /.test(label) || label.split("*").length > 2 ? 1 : 0;
}

/**
 * A vertical run of lines that reaches the edge of what is computed would set the height of the whole chart. It is cut
 * a little above everything else, or ends in its arrow at the last filtration.
 * @param {Mark[]} marks
 * @param {Segment[]} segments
 * @param {Classes} classes
 */
function cutTowers(marks, segments, classes) {
  const vertical = classes.factors.find(({ t }) => t === 1);
  if (!vertical || classes.factors.filter(({ t }) => t === 1).length > 1) return marks;
  const below = new Map(segments.filter(({ name }) => name === vertical.name).map(({ from, to }) => [to, from]));
  /** @type {Set<Mark>} */
  const towers = new Set();
  let ceiling = 0;
  for (const top of marks.filter(({ x, y }) => Math.round(x) + y + 1 > classes.reach(y + 1))) {
    let base = top;
    for (let mark = below.get(top); mark; mark = below.get(mark)) towers.add((base = mark));
    towers.add(top);
    top.tower = top.y - base.y >= LEAST_TOWER && classes.reach(top.y + 1) === -Infinity;
    ceiling = Math.max(ceiling, Math.min(top.y, base.y + 2));
  }
  for (const mark of marks) if (!towers.has(mark)) ceiling = Math.max(ceiling, mark.y);
  ceiling += 2;
  for (const [to, from] of below) from.tower = to.y === ceiling + 1;
  return marks.filter(({ y }) => y <= ceiling);
}
