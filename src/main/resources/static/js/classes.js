import { keyOf } from "./spectral/pages.js";
import { Field, Span, unit } from "./spectral/vectors.js";

/** @import {Factor, Start} from "./spectral/pages.js" */
/** @import {Vector} from "./spectral/vectors.js" */
/** @import {ChartData, Dot, Group, Region, Table} from "./types.js" */

/** What is known of one Ext table: its groups, how far they are complete, and its dots with their products and names. */
export class Classes {
  /** Each with the index of its first generator, by s and then t. @type {(Group & {first: number})[]} */
  groups = [];

  /** The last degree that is computed in a filtration. @type {(s: number) => number} */
  reach = () => -Infinity;

  field = new Field(0);

  /** The charted classes of filtration one. @type {(Factor & {leastDegree?: number})[]} */
  factors = [];

  /** @type {Map<string, Dot>} */
  dots = new Map();

  /** The dots that the service has given, by group. @type {Map<string, Dot[]>} */
  #charted = new Map();

  /** @param {Table} table */
  setTable({ region, otherRegions = [], groups }) {
    this.groups = [];
    this.add(groups);
    this.reach = (s) => Math.max(...[region, ...otherRegions].map((part) => lastDegree(part, s)));
  }

  /** @param {Group[]} groups any that are known already are replaced */
  add(groups) {
    const all = [...new Map([...this.groups, ...groups].map((group) => [keyOf(group.s, group.t), group])).values()];
    all.sort((a, b) => a.s - b.s || a.t - b.t);
    let next = 0;
    this.groups = all.map((group, i) => {
      const first = i > 0 && all[i - 1].s === group.s ? next : 0;
      next = first + group.dimension;
      return { ...group, first };
    });
  }

  /** @param {ChartData} chart */
  setChart({ field, dots, lines, factors }) {
    this.field = new Field(Number(field.slice(1)));
    this.#charted = d3.group(dots, ({ s, t }) => keyOf(s, t));
    const byFactor = d3.group(
      lines,
      (line) => line.by,
      (line) => line.from,
    );
    this.factors = factors.map(({ by, ...factor }) => {
      const products = [...(byFactor.get(by) ?? [])].map(([from, terms]) => {
        const value = new Map(terms.map(({ to, coefficient = "1" }) => [to, Number(coefficient) || 1]));
        return /** @type {[string, Vector]} */ ([from, value]);
      });
      return { ...factor, s: 1, times: new Map(products) };
    });
  }

  /** E2. A group that has no chart yet has its generators as dots. @returns {Start} */
  start() {
    const groups = this.groups.map((group) => ({ ...group, dots: this.dotsIn(group) }));
    this.dots = new Map(groups.flatMap(({ dots }) => dots.map((dot) => [dot.id, dot])));
    return {
      field: this.field,
      groups: groups.map(({ s, t, dots }) => ({ s, t, ids: dots.map(({ id }) => id) })),
      knows: (s, t) => t <= this.reach(s),
      factors: this.factors,
    };
  }

  /** @param {Group & {first: number}} group @returns {Dot[]} */
  dotsIn({ s, t, first, dimension }) {
    return (
      this.#charted.get(keyOf(s, t)) ??
      d3.range(first, first + dimension).map((i) => ({ id: nameOf(s, i), s, t, value: nameOf(s, i) }))
    );
  }

  get count() {
    return d3.sum(this.groups, (group) => group.dimension);
  }

  /** The rectangle that holds the classes. */
  get extent() {
    const stems = this.groups.map(({ s, t }) => t - s);
    return {
      firstStem: d3.min(stems) ?? 0,
      lastStem: d3.max(stems) ?? 0,
      firstFiltration: Math.min(0, this.groups[0]?.s ?? 0),
      lastFiltration: this.groups.at(-1)?.s ?? 0,
    };
  }

  /** The group of a sum of generators, unless they lie outside or in several. @param {string} value */
  groupOf(value) {
    const names = [...value.matchAll(/g(\d+)_(\d+)/g)].map(([, s, index]) => ({ s: Number(s), index: Number(index) }));
    const holds = (/** @type {Group & {first: number}} */ group) =>
      names.length > 0 &&
      names.every(({ s, index }) => group.s === s && index >= group.first && index < group.first + group.dimension);
    return this.groups.find(holds);
  }

  /** A sum of generators in the dots. Outside the chart it stays as it is. @param {string} value @returns {Vector} */
  inDots(value) {
    const group = this.groupOf(value);
    if (!group) return this.field.parse(value);
    const span = new Span(this.field);
    for (const dot of this.dotsIn(group)) span.add(this.field.parse(dot.value ?? ""), unit(dot.id));
    return span.reduce(this.field.parse(value)).value;
  }

  /** The reverse. @param {Vector} vector */
  inGenerators(vector) {
    const values = new Map([...vector.keys()].map((id) => [id, this.field.parse(this.dots.get(id)?.value ?? id)]));
    return this.field.write(this.field.apply(values, vector));
  }

  /** A map on the generators as one on the dots, into those of another table. @param {Classes} into @param {{of: string, value: string}[]} values */
  mapInto(into, values) {
    const map = new Map(values.map(({ of, value }) => [of, this.field.parse(value)]));
    const image = (/** @type {Dot} */ dot) =>
      this.field.write(this.field.apply(map, this.field.parse(dot.value ?? "")));
    return new Map([...this.dots.values()].map((dot) => [dot.id, into.inDots(image(dot))]));
  }

  /** Whether sums of dots can be computed here without rounding. */
  get isExact() {
    return this.field.p > 0 && this.field.p < 2 ** 26;
  }

  /** @param {Vector} vector */
  label(vector) {
    return this.field.write(vector, (id) => this.dots.get(id)?.label ?? this.dots.get(id)?.value ?? id);
  }

  /** A sum of generators by the names of the dots, where that is known. @param {string} value */
  named(value) {
    if (this.isExact) return this.label(this.inDots(value));
    const group = this.groupOf(value);
    return (group && this.dotsIn(group).find((dot) => dot.value === value)?.label) ?? value;
  }

  /** The dot that a name, a generator or "stem, filtration" stands for. @param {string} text */
  search(text) {
    const plain = (/** @type {string} */ name) => name.normalize("NFKC").replace(/[\s*_{}^\\$·]/g, "");
    const dots = [...this.dots.values()];
    const [, stem, s] = /^\(?\s*(-?\d+)[\s,]+(-?\d+)\s*\)?$/.exec(text.trim()) ?? [];
    if (s) return dots.find((dot) => dot.s === Number(s) && dot.t - dot.s === Number(stem));
    return (
      dots.find((dot) => [dot.id, dot.value, dot.label].includes(text)) ??
      dots.find((dot) => dot.label && plain(dot.label) === plain(text)) ??
      (/^g\d+_\d+$/.test(text) ? dots.find((dot) => dot.value?.match(/g\d+_\d+/g)?.includes(text)) : undefined)
    );
  }
}

/** @param {number} s @param {number} index */
const nameOf = (s, index) => `g${s}_${index}`;

/** @param {Region} region @param {number} s */
export const lastDegree = ({ maxDegree = Infinity, maxFiltration = Infinity, maxStem = Infinity }, s) =>
  s > maxFiltration ? -Infinity : Math.min(maxDegree, maxStem + s);
