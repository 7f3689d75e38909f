// The Adams chart: where its dots stand, and how mouse, touch and keys move it.

import { MARGIN, paint } from "./chart-painter.js";
import { nameOf } from "./classes.js";
import { button, el, note, row } from "./dom.js";
import { ownName } from "./typeset.js";

/** @import {Classes} from "./classes.js" */
/** @import {Dot, Scene} from "./chart-painter.js" */

const MOST_DOTS = 200_000;

/** @param {Classes} classes @returns {Dot[]} by stem, so that N and P step to a neighbour */
function place(classes) {
  const dots = classes.groups.flatMap(({ s, t, dimension, first }) =>
    d3.range(dimension).map((i) => {
      const name = nameOf(s, first + i);
      const offset = (i - (dimension - 1) / 2) * Math.min(0.22, 0.8 / dimension);
      return { name, x: t - s + offset, y: s, text: ownName(classes.label(name)) };
    }),
  );
  return dots.sort((a, b) => Math.round(a.x) - Math.round(b.x) || a.y - b.y);
}

/**
 * @param {Classes} classes
 * @param {number | undefined} lastStem how far the chart will reach, if that is known beforehand
 * @param {(name: string) => void} pick
 * @param {AbortSignal} signal
 */
export function createChart(classes, lastStem, pick, signal) {
  const canvas = el("canvas", { tabIndex: 0, role: "application" });
  const surface = d3.select(canvas);
  const help = note();
  /** @type {Scene} */
  const scene = { dots: [], lines: [], reach: (s) => classes.reach(s), selected: undefined };
  let selectedName = "";
  let moved = false;
  let frame = 0;

  const redraw = () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => paint(canvas, scene, d3.zoomTransform(canvas)));
  };
  /** @type {d3.ZoomBehavior<HTMLCanvasElement, unknown>} */
  const zoom = d3.zoom();
  zoom.scaleExtent([0.5, 240]).clickDistance(4);
  zoom.on("zoom", (event) => {
    moved ||= Boolean(event.sourceEvent);
    redraw();
  });

  /** @param {boolean} whole whether to show it all, however small that makes it */
  function frameChart(whole) {
    const extent = classes.extent;
    const across =
      (canvas.clientWidth - MARGIN.left) / (Math.max(lastStem ?? 0, extent.lastStem) - extent.firstStem + 3);
    const up = (canvas.clientHeight - MARGIN.bottom) / (extent.lastFiltration + 2);
    const k = Math.min(56, whole ? Math.max(0.5, Math.min(across, up)) : Math.max(18, Math.min(across, up)));
    const origin = d3.zoomIdentity.translate(
      MARGIN.left + k * (1.5 - extent.firstStem),
      canvas.clientHeight - MARGIN.bottom - k,
    );
    surface.call(zoom.transform, origin.scale(k));
  }

  /** @param {number} right @param {number} down */
  function pan(right, down) {
    const step = 60 / d3.zoomTransform(canvas).k;
    surface.call(zoom.translateBy, -right * step, -down * step);
  }

  /** @param {number} factor */
  function magnify(factor) {
    const dot = scene.selected;
    const about = dot
      ? d3.zoomTransform(canvas).apply([dot.x, -dot.y])
      : [MARGIN.left, canvas.clientHeight - MARGIN.bottom];
    surface.call(zoom.scaleBy, factor, [about[0], about[1]]);
  }

  /** @param {number} step */
  function walk(step) {
    const dot = scene.dots[scene.selected ? scene.dots.indexOf(scene.selected) + step : 0];
    if (dot) pick(dot.name);
  }

  /** @type {Record<string, () => void>} */
  const keys = {
    arrowleft: () => pan(-1, 0),
    arrowright: () => pan(1, 0),
    arrowup: () => pan(0, -1),
    arrowdown: () => pan(0, 1),
    "+": () => magnify(1.3),
    "=": () => magnify(1.3),
    "-": () => magnify(1 / 1.3),
    0: () => frameChart(true),
    n: () => walk(1),
    p: () => walk(-1),
  };
  const press = (/** @type {string} */ key) => {
    moved = true;
    keys[key]();
  };
  canvas.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(keys, event.key.toLowerCase()) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    press(event.key.toLowerCase());
  });
  canvas.addEventListener("click", (event) => {
    const view = d3.zoomTransform(canvas);
    const [x, y] = view.invert([event.offsetX, event.offsetY]);
    const distance = (/** @type {Dot} */ dot) => Math.hypot(dot.x - x, dot.y + y) * view.k;
    const nearest = d3.least(scene.dots, distance);
    if (nearest && distance(nearest) < 20) pick(nearest.name);
  });
  surface.call(zoom);

  /** Brings the selected class into view. */
  function reveal() {
    const dot = (scene.selected = scene.dots.find(({ name }) => name === selectedName));
    const [x, y] = d3.zoomTransform(canvas).apply([dot?.x ?? 0, -(dot?.y ?? 0)]);
    const hidden = x < MARGIN.left || x > canvas.clientWidth || y < 0 || y > canvas.clientHeight - MARGIN.bottom;
    if (dot && hidden && canvas.clientWidth > 0) surface.call(zoom.translateTo, dot.x, -dot.y);
    redraw();
  }

  function settle() {
    if (moved || canvas.clientWidth === 0) return redraw();
    frameChart(false);
    reveal();
  }

  const resizing = new ResizeObserver(settle);
  resizing.observe(canvas);
  signal.addEventListener("abort", () => resizing.disconnect());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw, { signal });

  const controls = row(
    button("Zoom in", () => press("+")),
    button("Zoom out", () => press("-")),
    button("Show all", () => press("0")),
    help,
  );
  return {
    element: el("div", {}, canvas, controls),
    update() {
      const crowded = classes.count > MOST_DOTS;
      scene.dots = crowded ? [] : place(classes);
      const byName = new Map(scene.dots.map((dot) => [dot.name, dot]));
      scene.selected = byName.get(selectedName);
      scene.lines = classes.lines.edges.flatMap(({ source, target }) => {
        const [from, to] = [byName.get(source), byName.get(target)];
        return from && to ? [/** @type {[Dot, Dot]} */ ([from, to])] : [];
      });
      canvas.hidden = crowded;
      canvas.ariaLabel = `Adams chart with ${scene.dots.length} classes and ${scene.lines.length} lines`;
      help.textContent = crowded
        ? "There are too many classes to draw. Use the Betti table."
        : "Shaded: not computed. Keys: arrows pan, + and − zoom, N and P step through classes.";
      settle();
    },
    /** @param {string} name */
    select(name) {
      selectedName = name;
      reveal();
    },
  };
}
