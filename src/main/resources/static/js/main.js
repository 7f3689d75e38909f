// Shows the view that the URL names.

import { json } from "./api.js";
import { el, failure, fill } from "./dom.js";
import { editorView } from "./editor.js";
import { examplesView } from "./examples.js";
import { jobView, resolutionView } from "./resolution-view.js";
import { storedView } from "./stored.js";

const main = document.querySelector("main") ?? document.body;
let leaving = new AbortController();

/** @param {string} hash @param {AbortSignal} signal */
async function view(hash, signal) {
  const { pathname, searchParams } = new URL(hash.replace(/^#\/*/, "/") || "/", location.origin);
  const [, name, id = ""] = pathname.split("/");
  switch (name) {
    case "":
      return examplesView();
    case "new":
      return editorView(searchParams, signal);
    case "stored":
      return storedView();
    case "job":
      return jobView(id, searchParams, signal);
    case "resolution":
      return resolutionView(await json(`/resolutions/${encodeURIComponent(id)}`), null, searchParams, signal);
    default:
      return [failure("There is no such page.", el("a", { href: "#/" }, "Go to the examples."))];
  }
}

async function navigate() {
  leaving.abort();
  leaving = new AbortController();
  const { signal } = leaving;
  await fill(main, "Loading…", () => view(location.hash, signal));
  document.title = `${main.querySelector("h1")?.textContent ?? "Not found"} · Extant`;
}

addEventListener("hashchange", () => void navigate().then(() => main.focus({ preventScroll: true })));
void navigate();
