// The fields of a job: how they become its body, how a body fills them, and where a refusal shows.

import { Refusal } from "../api.js";
import { choice, el, row } from "../dom.js";
import { KINDS } from "./kinds.js";
import { ARROWS, degrees, IMAGES, LINES, lines, LIST, NAME, NUMBER, readArrows, WORD } from "./notation.js";
import { quiverSketch } from "./quiver-sketch.js";

/** @import {JobRequest, Problem} from "../types.js" */
/** @import {Notation} from "./notation.js" */
/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Control */
/** @typedef {Record<string, unknown>} Tree */
/**
 * @typedef {object} Field
 * @property {Control} control
 * @property {HTMLElement} box
 * @property {HTMLElement} error
 * @property {Notation | null} notation null if it is no part of the body
 * @property {() => boolean} used whether the chosen ways have it
 */

const BOUNDS = { maxDegree: "Degree t ≤", maxFiltration: "Filtration s ≤", maxStem: "Stem t − s ≤" };
const MODULES = {
  "/module": "Module",
  "/coefficients": "Coefficients",
  "/map/source": "Source",
  "/map/target": "Target",
};

/** @param {string} placeholder @param {string} [list] */
function text(placeholder, list = "") {
  const input = el("input", { placeholder });
  if (list) input.setAttribute("list", list);
  return input;
}

const area = (/** @type {string} */ placeholder, rows = 4) => el("textarea", { rows, placeholder });

/** @param {unknown} tree @param {string} pointer @returns {unknown} */
const valueAt = (tree, pointer) =>
  pointer
    .split("/")
    .slice(1)
    .reduce((node, name) => /** @type {Tree | undefined} */ (node)?.[name], tree);

/** @param {Tree} tree @param {string} pointer @param {unknown} value */
function put(tree, pointer, value) {
  const names = pointer.split("/").slice(1);
  const last = names.pop() ?? "";
  names.reduce((node, name) => /** @type {Tree} */ (node[name] ??= {}), tree)[last] = value;
}

export function createJobForm() {
  /** By the JSON pointer of what each holds. @type {Map<string, Field>} */
  const fields = new Map();
  const get = (/** @type {string} */ pointer) => fields.get(pointer)?.control.value ?? "";
  const kindHas = (/** @type {string} */ name) => ["kind", "algebra", ...KINDS[get("/kind")].fields].includes(name);
  const sketch = el("div");

  /** @param {string} pointer @param {string} label @param {Control} control @param {Notation | null} notation */
  function field(pointer, label, control, notation, when = () => true) {
    const error = el("div", { className: "error", role: "alert" });
    const box = el("div", { className: "field" }, el("label", {}, label, control), error);
    Object.assign(control, { name: pointer.slice(1), spellcheck: false, autocapitalize: "off" });
    fields.set(pointer, { control, box, error, notation, used: () => kindHas(pointer.split("/")[1]) && when() });
    return box;
  }

  /** @param {string} owner @param {...string} ways */
  const given =
    (owner, ...ways) =>
    () =>
      ways.includes(get(`${owner}/way`));
  const group = (/** @type {string} */ legend, /** @type {HTMLElement[]} */ ...children) =>
    el("fieldset", {}, el("legend", {}, legend), ...children);
  const [steenrod, presented, quiver, either] = [["named"], ["presented"], ["quiver"], ["presented", "quiver"]].map(
    (ways) => given("/algebra", ...ways),
  );

  /** @param {[string, string]} entry */
  function moduleGroup([at, legend]) {
    const [table, relations] = [given(at, "table"), given(at, "presented")];
    const names = (/** @type {string} */ what) => `${what} with degrees; over a quiver, as in m: 0 at u`;
    return group(
      legend,
      field(
        `${at}/way`,
        "Given",
        choice({ named: "by name", presented: "by generators and relations", table: "by a finite table" }),
        null,
      ),
      field(
        at,
        "Name; empty for the ground field",
        text("C2, RP(1,inf), C2 ^ Ceta, S(u)", "modules"),
        NAME,
        given(at, "named"),
      ),
      field(`${at}/generators`, names("Generators"), text("a: 0, b: 1"), degrees(0), relations),
      field(`${at}/relations`, "Relations, one on each line", area("x*a"), LINES, relations),
      field(`${at}/basis`, names("Basis"), text("x0: 0, x1: 1"), degrees(0), table),
      field(`${at}/actions`, "Actions, one on each line", area("Sq1 x0 = x1"), LINES, table),
      field(
        `${at}/name`,
        "Call it, to find it among what is stored",
        text("M"),
        null,
        () => (table() || relations()) && kindHas("modules"),
      ),
    );
  }

  const groups = [
    group(
      "Question",
      field(
        "/kind",
        "Compute",
        choice(Object.fromEntries(Object.entries(KINDS).map(([kind, { title }]) => [kind, title]))),
        WORD,
      ),
    ),
    group(
      "Algebra",
      field(
        "/algebra/way",
        "Given",
        choice({
          named: "by name: a Steenrod algebra",
          presented: "by generators and relations",
          quiver: "by a quiver and relations",
        }),
        null,
      ),
      field("/algebra", "Name", text("A, A_3, A(2), E(1)", "algebras"), NAME, steenrod),
      field("/unstable", "Modules", choice({ "": "stable", true: "unstable" }), WORD, steenrod),
      field("/subalgebra", "Subalgebra", text("A(1)", "algebras"), NAME),
      row(
        field("/algebra/field", "Field", text("Q, F2, F3"), NAME, either),
        field(
          "/algebra/commutative",
          "Letters",
          choice({ "": "do not commute", true: "commute", graded: "commute with signs" }),
          WORD,
          presented,
        ),
        field(
          "/algebra/paths",
          "In the relations, b*a is",
          choice({ "": "a, then b", "left-to-right": "b, then a" }),
          WORD,
          quiver,
        ),
        field("/algebra/order", "Words compare from", choice({ "": "the left", right: "the right" }), WORD, either),
      ),
      field("/algebra/generators", "Generators, with their degrees", text("x: 1, y: 2"), degrees(1), presented),
      field("/algebra/vertices", "Vertices", text("u, v"), LIST, quiver),
      el(
        "div",
        { className: "beside" },
        el(
          "section",
          {},
          field(
            "/algebra/arrows",
            "Arrows, one on each line, with the degree unless it is 1",
            area("a: u -> v\nb: v -> u, 2", 7),
            ARROWS,
            quiver,
          ),
        ),
        sketch,
      ),
      field("/algebra/relations", "Relations, one on each line", area("x*y*x = y*x*y"), LINES, either),
    ),
    ...Object.entries(MODULES).map(moduleGroup),
    group(
      "Map",
      field("/map/images", "The images of cells or generators, one on each line", area("x0 -> 1", 3), IMAGES),
      field("/map/class", "Or a class of the source", text("h1"), NAME),
    ),
    group(
      "Elements",
      field("/by", "Multiply by; empty for all of filtration 1", text("h0, d0"), LIST),
      field("/of", "These classes; empty for all", text("g, x_{37,8}"), LIST),
      field("/classes", "Three classes", text("h0, h1, h0"), LIST),
      field("/elements", "One on each line", area("Sq2*Sq2"), LINES),
      field("/basis", "Write operations in the basis of", choice({ "": "Milnor", adem: "Adem" }), WORD, steenrod),
    ),
    group(
      "Region",
      row(
        ...Object.entries(BOUNDS).map(([name, label]) =>
          field(`/${name}`, label, el("input", { type: "number" }), NUMBER),
        ),
      ),
    ),
    el(
      "details",
      {},
      el("summary", {}, "More"),
      field("/engine", "Engine", choice({ "": "the fastest", groebner: "groebner", steenrod: "steenrod" }), WORD),
      field("/modules", "Further named modules, as JSON", area('{"M": "C2 ^ Ceta"}', 2), NAME),
    ),
  ];

  /** Shows the fields that the kind and the chosen ways use. */
  function arrange() {
    for (const { box, used } of fields.values()) box.hidden = !used();
    for (const element of groups) element.hidden = !element.querySelector(".field:not([hidden])");
    try {
      sketch.replaceChildren(
        quiver()
          ? quiverSketch(
              /** @type {string[]} */ (LIST.read(get("/algebra/vertices")) ?? []),
              readArrows(get("/algebra/arrows")),
            )
          : "",
      );
    } catch {
      // The last sketch stays while an arrow is half typed, and the check marks the line.
    }
  }

  /** The modules that have been called something, by pointer. */
  const called = () =>
    Object.keys(MODULES)
      .filter((at) => fields.get(`${at}/name`)?.used() && get(`${at}/name`).trim())
      .map((at) => [at, get(`${at}/name`).trim()]);

  /** @returns {JobRequest} */
  function read() {
    /** @type {Tree} */
    const job = kindHas("map") ? { map: {} } : {};
    for (const [pointer, { control, notation, used }] of fields) {
      try {
        const value = used() ? notation?.read(control.value) : undefined;
        if (value !== undefined && !(pointer === "/kind" && value === "resolution")) put(job, pointer, value);
      } catch (error) {
        throw new Refusal({ detail: error instanceof Error ? error.message : String(error), pointer });
      }
    }
    for (const [at, name] of called()) {
      const others = typeof job.modules === "object" ? job.modules : {};
      if (Object.hasOwn(others ?? {}, name))
        throw new Refusal({ detail: `The name '${name}' is given twice.`, pointer: `${at}/name` });
      job.modules = { ...others, [name]: valueAt(job, at) };
      put(job, at, name);
    }
    return /** @type {JobRequest} */ (job);
  }

  /** Bounds stay as they are unless the job has some. @param {JobRequest} request */
  function write(request) {
    const job = /** @type {Tree & JobRequest} */ (structuredClone(request));
    /** @type {Record<string, string>} */
    const own = { "/kind": Object.hasOwn(KINDS, job.kind ?? "") ? String(job.kind) : "resolution" };
    if (typeof job.algebra === "object" && job.algebra.unstable && !job.algebra.profile)
      Object.assign(job, { algebra: job.algebra.p === 2 ? "A" : `A_${job.algebra.p}`, unstable: true });
    const has = (/** @type {string} */ pointer) => valueAt(job, pointer) !== undefined;
    own["/algebra/way"] = has("/algebra/vertices") ? "quiver" : has("/algebra/generators") ? "presented" : "named";
    if (!has("/algebra/field")) own["/algebra/field"] = "Q";
    for (const at of Object.keys(MODULES)) {
      const [name, [only, ...more]] = [valueAt(job, at), Object.entries(job.modules ?? {})];
      const isOnlyUse = Object.keys(MODULES).every(
        (other) => other === at || !String(valueAt(job, other)).includes(String(name)),
      );
      if (only && only[0] === name && more.length === 0 && typeof only[1] === "object" && isOnlyUse) {
        put(job, at, only[1]);
        own[`${at}/name`] = only[0];
        delete job.modules;
      }
      own[`${at}/way`] = has(`${at}/basis`) ? "table" : has(`${at}/generators`) ? "presented" : "named";
    }
    const keepsBounds =
      ["resolution", "cofibre"].includes(own["/kind"]) && !Object.keys(BOUNDS).some((name) => name in job);
    for (const [pointer, { control, notation }] of fields) {
      const value = (own[`${pointer}/way`] ?? "named") === "named" ? valueAt(job, pointer) : undefined;
      if (pointer.slice(1) in BOUNDS && keepsBounds) continue;
      control.value =
        own[pointer] ??
        (notation && value !== undefined && value !== null ? notation.write(/** @type {never} */ (value)) : "");
      if (control instanceof HTMLSelectElement && control.selectedIndex < 0) control.selectedIndex = 0;
    }
    arrange();
  }

  /** Shows a refusal at its text, or clears it. Returns whether some field took it. @param {Problem | null} problem */
  function mark(problem) {
    for (const { control, error } of fields.values()) {
      control.ariaInvalid = null;
      error.replaceChildren();
    }
    const pointer = called().reduce(
      (path, [at, name]) => (path === `/modules/${name}` ? `${at}/name` : path.replace(`/modules/${name}/`, `${at}/`)),
      problem?.pointer ?? "",
    );
    const parts = pointer.split("/");
    const length = d3.range(parts.length, 1, -1).find((n) => fields.get(parts.slice(0, n).join("/"))?.used());
    const found = fields.get(parts.slice(0, length ?? 0).join("/"));
    if (!problem || !found) return false;
    found.control.ariaInvalid = "true";
    found.box.closest("details")?.setAttribute("open", "");
    const line =
      found.notation === LINES || length === parts.length
        ? lines(found.control.value)[Number(parts[length ?? 0] ?? 0)]
        : undefined;
    if (problem.position !== undefined && line !== undefined) {
      const characters = [...line];
      const [, culprit, after] = /^([\p{L}\d_]+|.?)(.*)$/su.exec(characters.slice(problem.position).join("")) ?? [];
      found.error.append(
        el("pre", {}, characters.slice(0, problem.position).join(""), el("mark", {}, culprit || " "), after),
      );
    }
    found.error.append(problem.detail);
    return true;
  }

  return { elements: groups, arrange, read, write, mark };
}
