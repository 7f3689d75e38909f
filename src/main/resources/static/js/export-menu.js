import { call, posting } from "./api.js";
import { svgFile, tikzFile } from "./chart/figure-files.js";
import { button, el, fill, save } from "./dom.js";

/** @import {Figure} from "./chart/figure.js" */
/** @import {Definition} from "./types.js" */

const TABLES = [
  ["svg", "Whole table as SVG", "ext.svg"],
  ["tikz", "Whole table as TikZ", "ext-tikz.tex"],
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

/** @param {object} sources
 * @param {() => string} sources.route that of the table, ending in a query
 * @param {{element: HTMLElement, shown: () => Figure}} sources.chart
 * @param {Definition | null} sources.module the module, if other programs can take it
 * @param {HTMLElement} status where to say how it went
 */
export function exportMenu({ route, chart, module: finite }, status) {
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

  const tables = TABLES.map(([format, text, file]) => item(text, file, () => call(`${route()}&format=${format}`)));
  const modules = (finite ? MODULES : []).map(([format, text, file]) =>
    item(text, file, () =>
      call(`/exports?format=${format}`, posting({ algebra: finite?.algebra, module: finite?.module })),
    ),
  );
  const views = [
    item("This view as SVG", "chart.svg", async () => new Response(svgFile(chart.shown()))),
    item("This view as TikZ", "chart.tex", async () => new Response(tikzFile(chart.shown()))),
  ];
  menu.append(el("div", {}, ...views, ...tables, ...modules));
  menu.addEventListener("toggle", () => {
    for (const view of views) view.hidden = chart.element.hidden;
  });
  menu.addEventListener("keydown", (event) => {
    if (event.key === "Escape") menu.open = false;
  });
  return menu;
}
