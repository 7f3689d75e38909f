import { json } from "./api.js";
import { el } from "./dom.js";
import { editLink } from "./form/editor.js";
import { start } from "./job-status.js";

/** @import {Catalogue, Example} from "./types.js" */

/** @param {Example} example */
export function exampleCard({ name, description, job }) {
  const status = el("div");
  const run = el(
    "button",
    { onclick: () => void start(job, status) },
    el("strong", {}, name),
    el("span", { className: "muted" }, description),
  );
  const edit = editLink(job, "edit");
  edit.ariaLabel = `Edit ${name}`;
  return el("li", {}, run, edit, status);
}

/** The catalogue, where one click runs an entry. */
export async function examplesView() {
  /** @type {Catalogue} */
  const catalogue = await json("/catalogue");

  /** @param {string} heading @param {Example[]} examples */
  const section = (heading, examples) => [
    el("h2", {}, heading),
    el("ul", { className: "cards" }, ...examples.map(exampleCard)),
  ];

  return [
    el(
      "div",
      { className: "narrow" },
      el("h1", {}, "Examples"),
      el(
        "p",
        {},
        "Click an example to compute it, or ",
        el("a", { href: "#/new" }, "define your own algebra and module"),
        ".",
      ),
      ...section("Steenrod algebras", catalogue.algebras),
      ...section("Presented algebras and quivers", catalogue.presentedAlgebras),
      ...section("Modules over Steenrod algebras", catalogue.modules),
    ),
  ];
}
