// How each sort of field is typed in the form, in both directions. A reader that gives undefined leaves its field out.

/** @typedef {{read: (text: string) => unknown, write: (value: never) => string}} Notation */
/** @typedef {{from: string | number, to: string | number, degree?: number}} Arrow */

/** @param {string} text */
export const lines = (text) => text.split("\n").filter((line) => line.trim());

/** A comma within braces or brackets belongs to a name. @param {string} text */
const items = (text) =>
  (text.match(/(?:\{[^}]*\}|\([^)]*\)|[^,\n])+/g) ?? []).map((item) => item.trim()).filter(Boolean);

/** What is no integer goes to the service as it is, to be refused there. @param {string} text */
const integer = (text) => (/^[-−]?\d+$/.test(text.trim()) ? Number(text.replace("−", "-")) : text);

/** @param {[string, unknown][]} entries */
function distinct(entries) {
  const repeated = entries.find(([name], i) => entries.findIndex(([other]) => other === name) < i);
  if (repeated) throw new Error(`The name '${repeated[0]}' is given twice.`);
  return Object.fromEntries(entries);
}

/** @param {string} text */
function parseJson(text) {
  try {
    return JSON.parse(text);
  } catch {
    throw new Error("This is not valid JSON.");
  }
}

/** A name, or anything else as JSON. @type {Notation} */
export const NAME = {
  read: (text) => (text.trim().startsWith("{") ? parseJson(text) : text.trim() ? text : undefined),
  write: (value) => (typeof value === "object" ? JSON.stringify(value) : String(value)),
};

/** A choice, of which "true" is the boolean. @type {Notation} */
export const WORD = { read: (text) => text === "true" || text || undefined, write: (value) => String(value || "") };

/** @type {Notation} */
export const NUMBER = { read: (text) => (text ? Number(text) : undefined), write: String };

/** @type {Notation} */
export const LINES = {
  read: (text) => (text.trim() ? lines(text) : undefined),
  write: (/** @type {string[]} */ value) => value.join("\n"),
};

/** @type {Notation} */
export const LIST = {
  read: (text) => (text.trim() ? items(text) : undefined),
  write: (/** @type {string[]} */ value) => value.join(", "),
};

/** "x, y: 2", and over a quiver "m: 0 at u". @param {number} usual the degree where none is given @returns {Notation} */
export const degrees = (usual) => ({
  read: (text) =>
    distinct(
      items(text).map((item) => {
        const [, name, degree = String(usual), vertex] = /^(.*?)\s*(?::\s*(.*?))?(?:\s+at\s+(.*))?$/s.exec(item) ?? [];
        return [name, vertex ? { vertex, degree: integer(degree) } : integer(degree)];
      }),
    ),
  write: (/** @type {string[] | Record<string, number | {vertex: string, degree: number}>} */ value) =>
    (Array.isArray(value)
      ? value.map((name) => `${name}: 1`)
      : Object.entries(value).map(
          ([name, at]) => `${name}: ${typeof at === "object" ? `${at.degree} at ${at.vertex}` : at}`,
        )
    ).join(", "),
});

/** "a: u -> v", and "b: v -> u, 2" for degree 2. @param {string} text @returns {Record<string, Arrow>} */
export const readArrows = (text) =>
  /** @type {Record<string, Arrow>} */ (
    distinct(
      lines(text).map((line) => {
        const [, name, from, to, degree] =
          /^\s*(.*?)\s*:\s*(\S+?)\s*(?:->|→)\s*([^\s,]+)\s*(?:,(.*))?$/.exec(line) ?? [];
        if (!to) throw new Error(`Write the arrow '${line.trim()}' as in 'a: u -> v'.`);
        return [name, { from, to, degree: degree === undefined ? undefined : integer(degree) }];
      }),
    )
  );

/** @type {Notation} */
export const ARROWS = {
  read: readArrows,
  write: (/** @type {Record<string, Arrow | string[]>} */ value) =>
    Object.entries(value)
      .map(([name, arrow]) => {
        const { from, to, degree = 1 } = Array.isArray(arrow) ? { from: arrow[0], to: arrow[1] } : arrow;
        return `${name}: ${from} -> ${to}${degree === 1 ? "" : `, ${degree}`}`;
      })
      .join("\n"),
};

/** "x0 -> 1" on each line. @type {Notation} */
export const IMAGES = {
  read: (text) =>
    text.trim()
      ? distinct(
          lines(text).map((line) => {
            const [, key, image] = /^\s*(.*?)\s*(?:->|↦|→)\s*(.*)$/.exec(line) ?? [];
            if (!image) throw new Error(`Write '${line.trim()}' as in 'x0 -> 1'.`);
            return [key, image];
          }),
        )
      : undefined,
  write: (/** @type {Record<string, string>} */ value) =>
    Object.entries(value)
      .map((entry) => entry.join(" -> "))
      .join("\n"),
};
