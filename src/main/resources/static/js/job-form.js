// The fields of a job: how they become its body, how a body fills them, and where a refusal shows.

import { Refusal } from "./api.js";
import { choice, el, row } from "./dom.js";

/** @import {Generators, JobRequest, Problem} from "./types.js" */
/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Control */

const BOUNDS = /** @type {const} */ (["maxDegree", "maxFiltration", "maxStem"]);

/** @param {string} text */
const lines = (text) => text.split("\n").filter((line) => line.trim());

/** Reads "x, y: 2". A comma within braces belongs to a name. @param {string} text @param {number} degree @param {string} pointer */
function readGenerators(text, degree, pointer) {
  const entries = (text.match(/(?:\{[^}]*\}|[^,\n])+/g) ?? [])
    .filter((entry) => entry.trim())
    .map((entry) => {
      const [name, ...rest] = entry.split(":").map((part) => part.trim());
      const written = rest.join(":").replace("−", "-");
      if (rest.length === 0) return [name, degree];
      return [name, /^-?\d+$/.test(written) ? Number(written) : written];
    });
  const repeated = entries.find(([name], i) => entries.findIndex(([other]) => other === name) < i);
  if (repeated) throw new Refusal({ detail: `The name '${repeated[0]}' is given twice.`, pointer });
  return Object.fromEntries(entries);
}

/** @param {Generators} generators */
const writeGenerators = (generators) =>
  (Array.isArray(generators) ? generators.map((name) => [name, 1]) : Object.entries(generators))
    .map((entry) => entry.join(": "))
    .join(", ");

/** A name, or a profile as JSON. @param {string} text */
function readNamedAlgebra(text) {
  try {
    return text.trim().startsWith("{") ? JSON.parse(text) : text;
  } catch {
    throw new Refusal({ detail: "This profile is not valid JSON.", pointer: "/algebra" });
  }
}

export function createJobForm() {
  /** By the JSON pointer of what each holds. @type {Map<string, {control: Control, box: HTMLElement, error: HTMLElement}>} */
  const fields = new Map();

  /** @param {string} pointer @param {string} label @param {Control} control */
  function field(pointer, label, control) {
    const error = el("div", { className: "error", role: "alert" });
    const box = el("div", { className: "field" }, el("label", {}, label, control), error);
    Object.assign(control, { name: pointer.slice(1), spellcheck: false, autocapitalize: "off" });
    fields.set(pointer, { control, box, error });
    return box;
  }

  /** @param {string} placeholder @param {string} [list] */
  function text(placeholder, list = "") {
    const input = el("input", { placeholder });
    if (list) input.setAttribute("list", list);
    return input;
  }

  const area = (/** @type {string} */ placeholder) => el("textarea", { rows: 4, placeholder });
  const get = (/** @type {string} */ pointer) => fields.get(pointer)?.control.value ?? "";

  const elements = [
    el(
      "fieldset",
      {},
      el("legend", {}, "Algebra"),
      field(
        "/algebraKind",
        "Given",
        choice({ named: "by name: a Steenrod algebra", presented: "by generators and relations" }),
      ),
      field("/algebra", "Name", text("A, A_3, A(2), E(1)", "algebras")),
      row(
        field("/algebra/field", "Field", text("Q, F2, F3")),
        field(
          "/algebra/commutative",
          "Letters",
          choice({ "": "do not commute", true: "commute", graded: "commute with signs" }),
        ),
        field("/algebra/order", "Words compare from", choice({ "": "the left", right: "the right" })),
      ),
      field("/algebra/generators", "Generators, with their degrees", text("x: 1, y: 2")),
      field("/algebra/relations", "Relations, one on each line", area("x*y*x = y*x*y")),
    ),
    el(
      "fieldset",
      {},
      el("legend", {}, "Module"),
      field(
        "/moduleKind",
        "Given",
        choice({ named: "by name", presented: "by generators and relations", table: "by a finite table" }),
      ),
      field("/module", "Name; empty for the ground field", text("C2, RP(1,inf), C2 ^ Ceta", "modules")),
      field("/module/generators", "Generators, with their degrees", text("a: 0, b: 1")),
      field("/module/relations", "Relations, one on each line", area("x*a")),
      field("/module/basis", "Basis, with its degrees", text("x0: 0, x1: 1")),
      field("/module/actions", "Actions, one on each line", area("Sq1 x0 = x1")),
    ),
    el(
      "fieldset",
      {},
      el("legend", {}, "Region"),
      row(
        ...BOUNDS.map((name, i) =>
          field(`/${name}`, ["Degree t ≤", "Filtration s ≤", "Stem t − s ≤"][i], el("input", { type: "number" })),
        ),
      ),
    ),
  ];

  /** Shows the fields that the chosen ways use. */
  function arrange() {
    const [algebra, module] = [get("/algebraKind"), get("/moduleKind")];
    for (const [pointer, { box }] of fields) {
      const [, owner, part] = pointer.split("/");
      const wayOfModule = ["basis", "actions"].includes(part) ? "table" : "presented";
      if (owner === "algebra") box.hidden = algebra !== (part ? "presented" : "named");
      if (owner === "module") box.hidden = module !== (part ? wayOfModule : "named");
    }
  }

  function readAlgebra() {
    if (get("/algebraKind") === "named") return readNamedAlgebra(get("/algebra"));
    const commutative = get("/algebra/commutative");
    return {
      field: get("/algebra/field"),
      generators: readGenerators(get("/algebra/generators"), 1, "/algebra/generators"),
      relations: lines(get("/algebra/relations")),
      commutative: commutative === "true" || commutative || undefined,
      order: get("/algebra/order") || undefined,
    };
  }

  function readModule() {
    if (get("/moduleKind") === "named") return get("/module").trim() ? get("/module") : undefined;
    const [names, list] = get("/moduleKind") === "table" ? ["basis", "actions"] : ["generators", "relations"];
    return {
      [names]: readGenerators(get(`/module/${names}`), 0, `/module/${names}`),
      [list]: lines(get(`/module/${list}`)),
    };
  }

  /** @param {string} pointer @param {unknown} value */
  function set(pointer, value) {
    const control = fields.get(pointer)?.control;
    if (control) control.value = Array.isArray(value) ? value.join("\n") : String(value ?? "");
  }

  return {
    elements,
    arrange,

    /** @returns {JobRequest} */
    read() {
      const bounds = BOUNDS.filter((name) => get(`/${name}`)).map((name) => [name, Number(get(`/${name}`))]);
      return { algebra: readAlgebra(), module: readModule(), ...Object.fromEntries(bounds) };
    },

    /** Bounds stay as they are unless the job has some. @param {JobRequest} job */
    write(job) {
      const algebra = typeof job.algebra === "object" && job.algebra.generators ? job.algebra : null;
      const module = typeof job.module === "object" ? job.module : null;
      set("/algebraKind", algebra ? "presented" : "named");
      if (!algebra) set("/algebra", typeof job.algebra === "string" ? job.algebra : JSON.stringify(job.algebra));
      set("/algebra/field", algebra?.field ?? "Q");
      set("/algebra/commutative", algebra?.commutative || "");
      set("/algebra/order", algebra?.order === "right" ? "right" : "");
      set("/algebra/generators", writeGenerators(algebra?.generators ?? {}));
      set("/algebra/relations", algebra?.relations);
      set("/moduleKind", module?.basis ? "table" : module ? "presented" : "named");
      set("/module", module ? "" : job.module);
      set("/module/generators", writeGenerators(module?.generators ?? {}));
      set("/module/relations", module?.relations);
      set("/module/basis", writeGenerators(module?.basis ?? {}));
      set("/module/actions", module?.actions);
      if (BOUNDS.some((name) => name in job)) for (const name of BOUNDS) set(`/${name}`, job[name]);
      arrange();
    },

    /** Shows a refusal at its text, or clears it. Returns whether some field took it. @param {Problem | null} problem */
    mark(problem) {
      for (const { control, error } of fields.values()) {
        control.ariaInvalid = null;
        error.replaceChildren();
      }
      const parts = (problem?.pointer ?? "").split("/");
      const found = [parts.slice(0, 3), parts.slice(0, 2)]
        .map((some) => fields.get(some.join("/")))
        .find((it) => it && !it.box.hidden);
      if (!problem || !found) return false;
      found.control.ariaInvalid = "true";
      if (problem.position !== undefined) {
        const characters = [...(lines(found.control.value)[Number(parts[3] ?? 0)] ?? "")];
        const before = characters.slice(0, problem.position).join("");
        const [, culprit, after] = /^([\p{L}\d_]+|.?)(.*)$/su.exec(characters.slice(problem.position).join("")) ?? [];
        found.error.append(el("pre", {}, before, el("mark", {}, culprit || " "), after));
      }
      found.error.append(problem.detail);
      return true;
    },
  };
}
