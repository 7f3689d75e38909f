// The differentials that a user has entered, with undo, in the forms that a link and a file keep.
// They are written in the resolution's generators, whose names never change.

/** @typedef {{r: number, of: string, value: string}} Entry */

const SUM = /^(0|-?(\d+\*)?g\d+_\d+( [+-] (\d+\*)?g\d+_\d+)*)$/;
const LAST_PAGE = 200;

/** @param {Partial<Entry> | null} entry @returns {Entry} */
function checked(entry) {
  const { r, of, value } = entry ?? {};
  if (typeof r !== "number" || !Number.isInteger(r) || r < 2 || r > LAST_PAGE)
    throw new Error(`A differential needs an r from 2 to ${LAST_PAGE}.`);
  if (typeof of !== "string" || typeof value !== "string" || of === "0" || !SUM.test(of) || !SUM.test(value))
    throw new Error("A differential needs 'of' and 'value', each a sum of generators such as g1_4.");
  return { r, of, value };
}

export class Entries {
  /** Every list that there has been, and which is the current one. */
  #history = /** @type {Entry[][]} */ ([[]]);
  #now = 0;

  get list() {
    return this.#history[this.#now];
  }

  /** @param {Entry[]} list */
  set(list) {
    this.#history.splice(this.#now + 1, Infinity, list.map(checked));
    this.#now++;
  }

  /** @param {-1 | 1} step */
  can(step) {
    return this.#now + step in this.#history;
  }

  /** Undoes or redoes. @param {-1 | 1} step */
  move(step) {
    if (this.can(step)) this.#now += step;
  }

  toLink() {
    return this.list.map(({ r, of, value }) => `${r}:${of}:${value}`).join(";");
  }

  /** @param {string} text @returns {Entry[]} */
  static fromLink(text) {
    return text
      .split(";")
      .filter(Boolean)
      .map((part) => part.split(":"))
      .map(([r, of, value]) => checked({ r: Number(r), of, value }));
  }

  /** @param {string} resolutionId @param {string[]} factors */
  toFile(resolutionId, factors) {
    return JSON.stringify(
      { format: "extant-differentials-1", resolutionId, factors, differentials: this.list },
      null,
      1,
    );
  }

  /** @param {string} text @param {string} resolutionId @returns {{list: Entry[], factors: string[]}} */
  static fromFile(text, resolutionId) {
    let file;
    try {
      file = JSON.parse(text);
    } catch {
      throw new Error("The file is not JSON.");
    }
    if (file?.format !== "extant-differentials-1" || !Array.isArray(file.differentials) || !Array.isArray(file.factors))
      throw new Error("The file holds no differentials that this page has saved.");
    if (file.resolutionId !== resolutionId) throw new Error("The file belongs to another module, algebra or engine.");
    return { list: file.differentials.map(checked), factors: file.factors.map(String) };
  }
}
