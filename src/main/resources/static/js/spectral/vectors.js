// Sparse vectors over a prime field, by the names of basis elements.

/** @typedef {Map<string, number>} Vector it holds no zero */

/** @param {string} name @returns {Vector} */
export const unit = (name) => new Map([[name, 1]]);

export class Field {
  /** @param {number} p a prime whose square is an exact number; with 0, only vectors that need no division are exact */
  constructor(p) {
    this.p = p;
  }

  /** @param {number} n */
  reduce(n) {
    return this.p ? ((n % this.p) + this.p) % this.p : n;
  }

  /** By Fermat's theorem. @param {number} n */
  inverse(n) {
    if (n === 1 || !this.p) return 1 / n;
    let result = 1;
    for (let base = n, power = this.p - 2; power > 0; power >>= 1, base = this.reduce(base * base))
      if (power & 1) result = this.reduce(result * base);
    return result;
  }

  /** u + c·v. @param {Vector} u @param {number} c @param {Vector} v */
  plus(u, c, v) {
    const sum = new Map(u);
    for (const [name, entry] of v) {
      const total = this.reduce((sum.get(name) ?? 0) + c * entry);
      if (total) sum.set(name, total);
      else sum.delete(name);
    }
    return sum;
  }

  /** @param {Map<string, Vector>} map zero where it has no entry @param {Vector} v @returns {Vector} */
  apply(map, v) {
    return [...v].reduce((sum, [name, c]) => this.plus(sum, c, map.get(name) ?? new Map()), new Map());
  }

  /** Reads a sum as the service writes it. @param {string} text @returns {Vector} */
  parse(text) {
    const terms = [...text.matchAll(/(-?) *(?:(\d+)(?:\/(\d+))?\*)?(g\d+_\d+)/g)];
    return new Map(
      terms.map(([, sign, top = "1", bottom = "1", name]) => [name, this.reduce(Number(sign + top) / Number(bottom))]),
    );
  }

  /** @param {Vector} v @param {(name: string) => string} [spell] */
  write(v, spell = (name) => name) {
    const terms = [...v].map(([name, c]) => {
      const near = c > this.p / 2 && this.p > 0 ? c - this.p : c;
      return `${near < 0 ? " - " : " + "}${Math.abs(near) === 1 ? "" : `${Math.abs(near)}*`}${spell(name)}`;
    });
    return terms.join("").replace(/^ \+ /, "").replace(/^ - /, "-") || "0";
  }
}

/** A growing subspace with a linear map on it: each vector that is added comes with its value. */
export class Span {
  /** @type {{pivot: string, vector: Vector, value: Vector}[]} */
  #rows = [];

  /** @param {Field} field */
  constructor(field) {
    this.field = field;
  }

  /** What is left of a vector modulo the span, and the value of the part taken away. @param {Vector} vector */
  reduce(vector) {
    let [rest, value] = [vector, /** @type {Vector} */ (new Map())];
    for (const row of this.#rows) {
      const c = rest.get(row.pivot);
      if (c) [rest, value] = [this.field.plus(rest, -c, row.vector), this.field.plus(value, c, row.value)];
    }
    return { rest, value };
  }

  /**
   * Takes a new vector and returns null. For one in the span, returns the value given less the value that it has.
   * @param {Vector} vector
   * @param {Vector} [value]
   */
  add(vector, value = new Map()) {
    const known = this.reduce(vector);
    const difference = this.field.plus(value, -1, known.value);
    if (known.rest.size === 0) return difference;
    const [[pivot, c]] = known.rest;
    const scale = (/** @type {Vector} */ v) => this.field.plus(new Map(), this.field.inverse(c), v);
    this.#rows.push({ pivot, vector: scale(known.rest), value: scale(difference) });
    return null;
  }
}
