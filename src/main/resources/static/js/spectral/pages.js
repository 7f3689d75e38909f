// The pages of an Adams spectral sequence, from E2 and some differentials. d_r goes from (s, t) to (s + r, t + r − 1).
// A differential that is given spreads by the Leibniz rule. One that nothing decides counts as zero.

import { Span, unit } from "./vectors.js";

/** @import {Field, Vector} from "./vectors.js" */
/** @typedef {{s: number, t: number}} Place */
/** @typedef {Place & {name: string, times: Map<string, Vector>}} Factor a permanent cycle, with its products */
/** @typedef {Place & {r: number, from: Vector, to: Vector}} Differential */
/** @typedef {Place & {classes: Map<string, Vector>, boundaries: Vector[]}} Cell a group of a page, by representatives */
/** @typedef {{field: Field, groups: (Place & {ids: string[]})[], knows: (s: number, t: number) => boolean, factors: Factor[]}} Start */

/** @param {number} s @param {number} t */
export const keyOf = (s, t) => `${s} ${t}`;

class Contradiction extends Error {}

export class Page {
  /** By group: d_r as far as it is known, and how to write a cycle in the classes. */
  #known = /** @type {Map<string, Span>} */ (new Map());
  #bases = /** @type {Map<string, Span>} */ (new Map());

  /** @param {Start} start @param {number} r @param {Map<string, Cell>} cells */
  constructor(start, r, cells) {
    this.start = start;
    this.r = r;
    this.cells = cells;
  }

  /** @param {Start} start */
  static second(start) {
    const cells = start.groups.map(({ s, t, ids }) => ({
      s,
      t,
      classes: new Map(ids.map((id) => [id, unit(id)])),
      boundaries: [],
    }));
    return new Page(start, 2, new Map(cells.map((cell) => [keyOf(cell.s, cell.t), cell])));
  }

  /** An element of E2 in this page's classes; null if it does not survive. @param {string} key @param {Vector} vector */
  express(key, vector) {
    const cell = this.cells.get(key);
    if (this.r === 2 || !cell || vector.size === 0) return vector;
    if (!this.#bases.has(key)) {
      const basis = this.#boundaries(key);
      for (const [id, cycle] of cell.classes) basis.add(cycle, unit(id));
      this.#bases.set(key, basis);
    }
    const found = this.#bases.get(key)?.reduce(vector);
    return found?.rest.size === 0 ? found.value : null;
  }

  /** @param {string} key */
  #boundaries(key) {
    const span = new Span(this.start.field);
    for (const boundary of this.cells.get(key)?.boundaries ?? []) span.add(boundary);
    return span;
  }

  /** @param {Place} place */
  target({ s, t }) {
    return keyOf(s + this.r, t + this.r - 1);
  }

  /** Takes one in, and returns whether it is new. @param {Differential} differential */
  record({ s, t, from, to }) {
    const [key, target] = [keyOf(s, t), this.target({ s, t })];
    const where = `stem ${t - s}, filtration ${s}`;
    if (!this.express(key, from)) throw new Contradiction(`its source in ${where} does not survive to E${this.r}`);
    if (!this.express(target, to)) throw new Contradiction(`its value from ${where} does not survive to E${this.r}`);
    const known = this.#known.get(key) ?? this.#boundaries(key);
    this.#known.set(key, known);
    const difference = known.add(from, to);
    if (difference && this.express(target, difference)?.size !== 0)
      throw new Contradiction(`it would give d${this.r} two values on one class in ${where}`);
    return !difference;
  }

  /** Takes one in with its multiples, and with d∘d = 0. @param {Differential} given */
  spread(given) {
    const { field, factors, knows } = this.start;
    const { r } = this;
    const queue = [given];
    for (const { s, t, from, to } of queue) {
      if (!this.record({ r, s, t, from, to })) continue;
      if (to.size > 0) queue.push({ r, s: s + r, t: t + r - 1, from: to, to: new Map() });
      for (const factor of factors) {
        const place = { s: s + factor.s, t: t + factor.t };
        if (!knows(place.s, place.t) || (to.size > 0 && !knows(place.s + r, place.t + r - 1))) continue;
        const value = field.plus(new Map(), (factor.t - factor.s) % 2 ? -1 : 1, field.apply(factor.times, to));
        queue.push({ r, ...place, from: field.apply(factor.times, from), to: value });
      }
    }
  }

  /** d_r of each class of a group, in E2. No differential can be added to the group afterwards. @param {string} key */
  values(key) {
    const known = this.#known.get(key);
    const classes = [...(known ? (this.cells.get(key)?.classes ?? []) : [])];
    for (const [, cycle] of classes) known?.add(cycle);
    return new Map(classes.map(([id, cycle]) => [id, known?.reduce(cycle).value ?? new Map()]));
  }

  /** @param {Differential[]} incoming those from outside the chart */
  next(incoming) {
    /** @type {Map<string, Vector[]>} */
    const hit = new Map();
    const strike = (/** @type {Place} */ source, /** @type {Vector[]} */ values) =>
      hit.set(this.target(source), [
        ...(hit.get(this.target(source)) ?? []),
        ...values.filter((value) => value.size > 0),
      ]);
    for (const differential of incoming) strike(differential, [differential.to]);
    for (const [key, cell] of this.cells) if (this.#known.has(key)) strike(cell, [...this.values(key).values()]);
    const cells = new Map(this.cells);
    for (const [key, cell] of this.cells)
      if (this.#known.has(key) || hit.get(key)?.length) cells.set(key, this.#homology(key, cell, hit.get(key) ?? []));
    return new Page(this.start, this.r + 1, cells);
  }

  /** Classes that are cycles stay as they are, as far as they can. @param {string} key @param {Cell} cell @param {Vector[]} hit */
  #homology(key, cell, hit) {
    const values = this.values(key);
    const image = this.#boundaries(this.target(cell));
    const cycles = [...cell.classes]
      .map(([id, cycle]) => image.add(values.get(id) ?? new Map(), cycle))
      .filter((cycle) => cycle !== null);
    const span = this.#boundaries(key);
    const boundaries = [...cell.boundaries, ...hit.filter((boundary) => !span.add(boundary))];
    const kept = cycles.sort((a, b) => a.size - b.size).filter((cycle) => !span.add(cycle));
    return { ...cell, boundaries, classes: new Map(kept.map((cycle) => [this.start.field.write(cycle), cycle])) };
  }
}

/**
 * All pages through the one after the last differential. An entry that contradicts those before it is left out.
 * @param {Start} start
 * @param {Differential[]} computed d2, which is complete where it is given, and so does not spread
 * @param {Differential[]} entered
 * @returns {{pages: Page[], contradictions: Map<Differential, string>}}
 */
export function turnPages(start, computed, entered) {
  const pages = [Page.second(start)];
  const last = Math.max(computed.length > 0 ? 2 : 1, ...entered.map(({ r }) => r));
  const inside = computed.filter(({ s, t }) => start.knows(s, t));
  for (const differential of inside) pages[0].record(differential);
  while (pages.length < last) {
    const page = pages[pages.length - 1];
    for (const entry of entered.filter(({ r }) => r === page.r)) {
      try {
        page.spread(entry);
      } catch (error) {
        if (!(error instanceof Contradiction)) throw error;
        const without = turnPages(
          start,
          computed,
          entered.filter((other) => other !== entry),
        );
        without.contradictions.set(entry, error.message);
        return without;
      }
    }
    pages.push(page.next(page.r === 2 ? computed.filter(({ s, t }) => !start.knows(s, t)) : []));
  }
  return { pages, contradictions: new Map() };
}
