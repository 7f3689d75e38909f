// Shows the view that the URL names.

import { json } from "./api.js";
import { el, failure, fill } from "./dom.js";
import { examplesView } from "./examples.js";
import { editorView } from "./form/editor.js";
import { frontView } from "./front.js";
import { jobView } from "./job-view.js";
import { resolutionView } from "./resolution-view.js";
import { storedView } from "./stored.js";
import { ViewState } from "./view-state.js";

/** @import {Resolution} from "./types.js" */

const main = document.querySelector("main") ?? document.body;
let leaving = new AbortController();

/** @param {string} hash @param {AbortSignal} signal */
async function view(hash, signal) {
  const { pathname, searchParams } = new URL(hash.replace(/^#\/*/, "/") || "/", location.origin);
  const [, name, id = ""] = pathname.split("/");
  const state = new ViewState(searchParams, signal);
  switch (name) {
    case "":
      return frontView(state, signal);
    case "examples":
      return examplesView();
    case "new":
      return editorView(searchParams, signal);
    case "stored":
      return storedView();
    case "job":
      return jobView(id, state, signal);
    case "resolution": {
      /** @type {Resolution} */
      const resolution = await json(`/resolutions/${encodeURIComponent(id)}`);
      return resolutionView(resolution, resolution.region, null, state, signal);
    }
    default:
      return [failure("There is no such page.", el("a", { href: "#/examples" }, "Go to the examples."))];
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
