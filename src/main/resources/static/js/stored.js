// The lists of stored resolutions and of jobs.

import { call, json } from "./api.js";
import { button, el, fill, note } from "./dom.js";
import { KINDS } from "./form/kinds.js";
import { describe, title } from "./titles.js";

/** @import {Child} from "./dom.js" */
/** @import {Job, Resolution} from "./types.js" */

/**
 * A table that grows a page at a time.
 * @template T
 * @param {string} path
 * @param {string[]} headings
 * @param {(item: T) => Child[]} cells
 */
function list(path, headings, cells) {
  const body = el("tbody");
  const table = el(
    "table",
    { className: "list", hidden: true },
    el("thead", {}, el("tr", {}, ...headings.map((text) => el("th", {}, text)))),
    body,
  );
  const more = el("div");

  /** @param {string} link @returns {Promise<void>} */
  const load = (link) =>
    fill(more, "Loading…", async () => {
      /** @type {{items: T[], next: string | null}} */
      const { items, next } = await json(link);
      body.append(...items.map((item) => el("tr", {}, ...cells(item).map((cell) => el("td", {}, cell)))));
      table.hidden = body.rows.length === 0;
      if (table.hidden)
        return [note("There are none yet. ", el("a", { href: "#/examples" }, "Start with an example."))];
      return next ? [button("Show more", () => load(next))] : [];
    });

  void load(`${path}?limit=25`);
  return el("div", {}, el("div", { className: "scroll" }, table), more);
}

/** @param {Resolution} resolution */
function removal(resolution) {
  const place = el("div");
  const remove = async () => {
    await call(`/resolutions/${resolution.id}`, { method: "DELETE" });
    return [note("Deleted")];
  };
  place.append(
    button(
      "Delete",
      () => confirm(`Delete all that is stored of this? ${title(resolution)}`) && fill(place, "Deleting…", remove),
    ),
  );
  return place;
}

export function storedView() {
  const resolutions = list(
    "/resolutions",
    ["Resolution", "Region", "Generators", "Size", ""],
    (/** @type {Resolution} */ it) => [
      el("a", { href: `#/resolution/${it.id}` }, title(it)),
      describe(it.region),
      String(it.generatorCount),
      `${d3.format(".3~s")(it.storedBytes)}B`,
      removal(it),
    ],
  );
  const jobs = list("/jobs", ["Job", "Region", "Status", "Submitted"], (/** @type {Job} */ it) => [
    el("a", { href: `#/job/${it.id}` }, KINDS[it.kind]?.title ?? it.kind),
    describe(it.region),
    it.status,
    new Date(it.createdAt).toLocaleString(),
  ]);
  return [
    el(
      "div",
      { className: "narrow" },
      el("h1", {}, "Stored"),
      el("h2", {}, "Resolutions"),
      resolutions,
      el("h2", {}, "Jobs"),
      jobs,
    ),
  ];
}
