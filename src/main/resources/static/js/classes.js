/** @import {Class, Group, Lines, Region, Table} from "./types.js" */

/** What is known of one Ext table: its groups, how far they are complete, and their products and names. */
export class Classes {
  /** Each with the index of its first generator, by s and then t. @type {(Group & {first: number})[]} */
  groups = [];

  /** The last degree that is computed in a filtration. @type {(s: number) => number} */
  reach = () => -Infinity;

  /** @type {Lines} */
  lines = { nodes: {}, edges: [] };

  /** @param {Table} table */
  setTable({ region, otherRegions = [], groups }) {
    this.groups = [];
    this.add(groups);
    this.reach = (s) => Math.max(...[region, ...otherRegions].map((part) => lastDegree(part, s)));
  }

  /** @param {Group[]} groups above those known in their filtrations */
  add(groups) {
    const all = [...this.groups, ...groups].sort((a, b) => a.s - b.s || a.t - b.t);
    let next = 0;
    this.groups = all.map((group, i) => {
      const first = i > 0 && all[i - 1].s === group.s ? next : 0;
      next = first + group.dimension;
      return { ...group, first };
    });
  }

  get count() {
    return this.groups.reduce((sum, group) => sum + group.dimension, 0);
  }

  /** The rectangle that holds the classes. */
  get extent() {
    const stems = this.groups.map(({ s, t }) => t - s);
    return { firstStem: d3.min(stems) ?? 0, lastStem: d3.max(stems) ?? 0, lastFiltration: this.groups.at(-1)?.s ?? 0 };
  }

  /** @param {string} name @returns {Class | undefined} */
  find(name) {
    const [s, index] = (/^g(\d+)_(\d+)$/.exec(name) ?? []).slice(1).map(Number);
    const group = this.groups.find((it) => it.s === s && index >= it.first && index < it.first + it.dimension);
    return group && { name: nameOf(s, index), s, t: group.t };
  }

  /** @param {string} name */
  label(name) {
    return this.lines.nodes[name]?.label ?? name;
  }
}

/** @param {number} s @param {number} index */
export const nameOf = (s, index) => `g${s}_${index}`;

/** @param {Region} region @param {number} s */
export const lastDegree = ({ maxDegree = Infinity, maxFiltration = Infinity, maxStem = Infinity }, s) =>
  s > maxFiltration ? -Infinity : Math.min(maxDegree, maxStem + s);
