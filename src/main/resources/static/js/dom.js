// Builds the page from nodes. Strings only ever become text, so nothing that a user wrote is read as markup.

/** @typedef {Node | string} Child */

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} [properties]
 * @param {...Child} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function el(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {string} text @param {() => unknown} action */
export const button = (text, action) => el("button", { type: "button", onclick: () => void action() }, text);

/** @param {...Child} children */
export const row = (...children) => el("div", { className: "row" }, ...children);

/** @param {...Child} children */
export const note = (...children) => el("p", { className: "muted" }, ...children);

/** @param {string} text @param {...Child} children */
export const labelled = (text, ...children) => el("label", {}, `${text} `, ...children);

/** @param {Record<string, string>} options by value */
export const choice = (options) =>
  el("select", {}, ...Object.entries(options).map(([value, text]) => el("option", { value }, text)));

/** @param {() => unknown} action @param {...Child} children */
export function form(action, ...children) {
  const element = el("form", { className: "row" }, ...children);
  element.addEventListener("submit", (event) => {
    event.preventDefault();
    void action();
  });
  return element;
}

/** @param {unknown} error @param {...Child} next what the user can do now */
export const failure = (error, ...next) =>
  el("p", { className: "error", role: "alert" }, error instanceof Error ? error.message : String(error), " ", ...next);

/** @type {WeakMap<HTMLElement, object>} */
const latest = new WeakMap();

/**
 * Shows that something is on its way, and then it or why it failed. A later call on the same place wins.
 * @param {HTMLElement} place
 * @param {string} waiting
 * @param {() => Promise<Child[]>} load
 */
export async function fill(place, waiting, load) {
  const turn = {};
  latest.set(place, turn);
  place.replaceChildren(note(waiting));
  const children = await load().catch((error) => [
    failure(
      error,
      button("Try again", () => fill(place, waiting, load)),
    ),
  ]);
  if (latest.get(place) === turn) place.replaceChildren(...children);
}

/** @param {Blob} content @param {string} name */
export function save(content, name) {
  const link = el("a", { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
