// Defining a job: it is checked while it is typed, and can be copied as a command.

import { address, hasKey, json, posting, Refusal } from "../api.js";
import { button, el, failure, form, note, row } from "../dom.js";
import { fileDrop } from "./file-drop.js";
import { createJobForm } from "./job-form.js";
import { start } from "../job-status.js";
import { describe } from "../titles.js";

/** @import {Catalogue, Example, JobRequest, Region} from "../types.js" */
/** @typedef {{engine: string, dimensions: {t: number, dimension: number}[], covered: boolean, stored: {regions: Region[]}[]}} Validation */

const PAUSE_MILLIS = 250;

/** @param {JobRequest} job */
const route = (job) => `#/new?${new URLSearchParams({ job: JSON.stringify(job) })}`;

/** @param {JobRequest} job @param {string} text */
export const editLink = (job, text) => el("a", { href: route(job) }, text);

/** @param {JobRequest} job */
function command(job) {
  const quoted = (/** @type {string} */ text) => `'${text.replaceAll("'", "'\\''")}'`;
  const key = hasKey() ? ' -H "Authorization: Bearer $EXTANT_KEY"' : "";
  return `curl -H 'Prefer: wait=60'${key} ${quoted(address("/jobs?include=result"))} -d ${quoted(JSON.stringify(job))}`;
}

/** @param {Validation} validation */
function summary({ engine, dimensions, covered, stored }) {
  const cells = dimensions.slice(0, 8).map(({ t, dimension }) => `${dimension} in degree ${t}`);
  const kept = stored.length > 0 ? `Stored so far: ${describe(stored[0].regions[0])}.` : "Nothing of it is stored yet.";
  const size =
    cells.length > 0
      ? `has dimension ${cells.join(", ")}${dimensions.length > 8 ? ", …" : ""}`
      : "is zero in this region";
  return note(`The module ${size}. Engine: ${engine}. ${covered ? "It is stored already." : kept}`);
}

/** @param {string} id @param {Example[]} examples */
const suggestions = (id, examples) =>
  el("datalist", { id }, ...examples.map(({ name, description }) => el("option", { value: name }, description)));

/** @param {URLSearchParams} state @param {AbortSignal} signal */
export async function editorView(state, signal) {
  /** @type {Catalogue} */
  const catalogue = await json("/catalogue");
  const fields = createJobForm();
  const [verdict, curl, copied] = [
    el("div", { id: "verdict", ariaLive: "polite" }),
    el("pre", { id: "curl" }),
    el("span", { role: "status" }),
  ];
  let timer = 0;
  let turn = 0;

  /** Returns the job if the service would take it. */
  async function check() {
    const mine = ++turn;
    try {
      const job = fields.read();
      curl.textContent = command(job);
      if (!signal.aborted) history.replaceState(null, "", route(job));
      /** @type {Validation} */
      const validation = await json("/validate", posting(job));
      if (mine === turn) {
        fields.mark(null);
        verdict.replaceChildren(summary(validation));
      }
      return job;
    } catch (error) {
      if (mine !== turn) return null;
      const marked = fields.mark(error instanceof Refusal ? error.problem : null);
      verdict.replaceChildren(marked ? note("Mend the marked field to go on.") : failure(error));
      return null;
    }
  }

  async function submit() {
    clearTimeout(timer);
    const job = await check();
    if (job) await start(job, verdict);
  }

  async function copy() {
    getSelection()?.selectAllChildren(curl);
    try {
      await navigator.clipboard.writeText(curl.textContent ?? "");
      copied.textContent = "Copied.";
    } catch {
      copied.textContent = "It is selected: copy it with the keyboard.";
    }
  }

  const editor = form(submit, ...fields.elements, verdict, row(el("button", { className: "primary" }, "Compute")));
  editor.className = "";
  for (const type of ["input", "change"]) {
    editor.addEventListener(type, () => {
      fields.arrange();
      clearTimeout(timer);
      timer = setTimeout(check, PAUSE_MILLIS);
    });
  }
  const take = (/** @type {JobRequest} */ job) => {
    fields.write(job);
    void check();
  };
  take(JSON.parse(state.get("job") ?? '{"algebra": "A", "maxDegree": 40}'));
  return [
    el(
      "div",
      { className: "narrow" },
      el("h1", {}, "A new job"),
      fileDrop(
        take,
        () => {
          turn++;
          verdict.replaceChildren();
        },
        signal,
      ),
      editor,
      suggestions("algebras", catalogue.algebras),
      suggestions("modules", catalogue.modules),
      el("h2", {}, "The same from a terminal"),
      curl,
      row(button("Copy", copy), copied),
    ),
  ];
}
