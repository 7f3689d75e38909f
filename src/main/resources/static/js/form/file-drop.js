import { json, Refusal } from "../api.js";
import { choice, el, fill, labelled, note, row } from "../dom.js";

/** @import {JobRequest} from "../types.js" */

/**
 * Takes another program's module file, chosen or dropped anywhere on the page.
 * @param {(job: JobRequest) => void} take
 * @param {() => void} refused
 * @param {AbortSignal} signal
 */
export function fileDrop(take, refused, signal) {
  const chooser = el("input", { type: "file" });
  const algebra = el("input", { className: "short", placeholder: "A" });
  const status = el("div");
  /** @type {File | undefined} */
  let file;

  /** @param {string[]} names */
  function entries(names) {
    const list = choice({ "": "…", ...Object.fromEntries(names.map((name) => [name, name])) });
    list.name = "entry";
    list.addEventListener("change", () => read(list.value));
    return labelled("The file holds several modules. Choose one:", list);
  }

  function read(name = "") {
    if (!file) return;
    void fill(status, `Reading ${file.name}…`, async () => {
      try {
        /** @type {{job: JobRequest, warnings: string[]}} */
        const found = await json(`/imports?${new URLSearchParams({ algebra: algebra.value.trim(), name })}`, {
          method: "POST",
          body: file,
        });
        take(found.job);
        return [note(`Read ${file?.name}.`), ...found.warnings.map((warning) => note(warning))];
      } catch (error) {
        refused();
        if (error instanceof Refusal && error.problem.names) return [entries(error.problem.names)];
        throw error;
      }
    });
  }

  /** @param {FileList | null | undefined} files */
  function use(files) {
    file = files?.[0];
    read();
  }

  chooser.addEventListener("change", () => use(chooser.files));
  algebra.addEventListener("change", () => read());
  for (const type of /** @type {const} */ (["dragover", "drop"])) {
    const handle = (/** @type {DragEvent} */ event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") use(event.dataTransfer.files);
    };
    document.addEventListener(type, handle, { signal });
  }
  return el(
    "div",
    { className: "drop" },
    row(labelled("Drop a module file here, or", chooser), labelled("over", algebra)),
    note("Bruner's format, ext-rs JSON, or Lin's Adams.json."),
    status,
  );
}
