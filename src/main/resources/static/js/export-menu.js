import { call, posting } from "./api.js";
import { button, el, fill, save } from "./dom.js";

/** @import {Definition} from "./types.js" */

const TABLES = [
  ["svg", "SVG chart", "ext.svg"],
  ["tikz", "TikZ", "ext-tikz.tex"],
  ["spectralsequences", "spectralsequences", "ext-sseq.tex"],
  ["seqsee", "SeqSee", "ext-seqsee.json"],
  ["csv", "CSV", "ext.csv"],
  ["text", "Betti table as text", "ext.txt"],
  ["json", "JSON", "ext.json"],
];
const MODULES = [
  ["ext-rs", "Module for ext-rs", "module.json"],
  ["bruner", "Module for Bruner's ext", "module.def"],
];

/**
 * @param {() => string} source the route of the table that is shown
 * @param {Definition | null} finite the module, if other programs can take it
 * @param {HTMLElement} status where to say how it went
 */
export function exportMenu(source, finite, status) {
  const menu = el("details", { className: "menu" }, el("summary", {}, "Export"));

  /** @param {string} text @param {string} file @param {() => Promise<Response>} fetchFile */
  const item = (text, file, fetchFile) =>
    button(text, () => {
      menu.open = false;
      return fill(status, `Preparing ${file}…`, async () => {
        save(await (await fetchFile()).blob(), file);
        return [];
      });
    });

  const tables = TABLES.map(([format, text, file]) => item(text, file, () => call(`${source()}?format=${format}`)));
  const modules = (finite ? MODULES : []).map(([format, text, file]) =>
    item(text, file, () =>
      call(`/exports?format=${format}`, posting({ algebra: finite?.algebra, module: finite?.module })),
    ),
  );
  menu.append(el("div", {}, ...tables, ...modules));
  menu.addEventListener("keydown", (event) => {
    if (event.key === "Escape") menu.open = false;
  });
  return menu;
}
