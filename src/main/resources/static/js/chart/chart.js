// The Adams chart as a control: how mouse, touch and keys move it and pick its classes.

import { button, choice, el, labelled, row } from "../dom.js";
import { typeset } from "../typeset.js";
import { figure, MARGIN } from "./figure.js";
import { FONTS, paint } from "./painter.js";

/** @import {Style} from "./figure.js" */
/** @import {Mark, Scene} from "./scene.js" */

/** Of more kinds of line than this, none has a switch. */
const MOST_SWITCHES = 12;

/** A canvas lower than this starts further away. */
const LOW = 320;

/**
 * @param {(mark: Mark) => void} pick
 * @param {AbortSignal} signal
 * @param {() => void} [painted] hears of each new picture
 */
export function createChart(pick, signal, painted = () => {}) {
  const canvas = el("canvas", {
    tabIndex: 0,
    role: "application",
    title: "Arrows pan, + and − zoom, N and P step through the classes",
  });
  const surface = d3.select(canvas);
  const switches = row();
  const names = choice({ auto: "as there is room", all: "all that fit", none: "none" });
  /** @type {Scene} */
  let scene = { marks: [], segments: [], reach: () => -Infinity };
  /** @type {Style} */
  const style = { hidden: new Set(), names: "auto" };
  let moved = false;
  let frame = 0;

  const shown = () => {
    const { k, x, y } = d3.zoomTransform(canvas);
    return figure(scene, { k, x, y, width: canvas.clientWidth, height: canvas.clientHeight }, style);
  };
  const redraw = () => {
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      if (canvas.clientWidth > 0) paint(canvas, shown(), style.selected);
      painted();
    });
  };
  /** @type {d3.ZoomBehavior<HTMLCanvasElement, unknown>} */
  const zoom = d3.zoom();
  zoom.scaleExtent([0.5, 240]).clickDistance(4);
  zoom.on("zoom", (event) => {
    moved ||= Boolean(event.sourceEvent);
    redraw();
  });

  /** @param {Mark[]} marks @param {number} least the fewest pixels to a unit */
  function fit(marks, least) {
    const [left = 0, right = 0] = d3.extent(marks, (mark) => Math.round(mark.x));
    const [bottom = 0, top = 0] = d3.extent([0, ...new Set(marks.map((mark) => mark.y))]);
    const across = (canvas.clientWidth - MARGIN.left) / (right - left + 2.5);
    const up = (canvas.clientHeight - MARGIN.bottom) / (top - bottom + 2.5);
    const k = Math.min(56, Math.max(least, Math.min(across, up)));
    const origin = d3.zoomIdentity.translate(
      MARGIN.left + k * (1.5 - left),
      canvas.clientHeight - MARGIN.bottom - k * (1.2 - bottom),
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
    const mark = style.selected;
    const about = mark
      ? d3.zoomTransform(canvas).apply([mark.x, -mark.y])
      : [MARGIN.left, canvas.clientHeight - MARGIN.bottom];
    surface.call(zoom.scaleBy, factor, [about[0], about[1]]);
  }

  /** @param {number} step */
  function walk(step) {
    const mark = scene.marks[style.selected ? scene.marks.indexOf(style.selected) + step : 0];
    if (mark) pick(mark);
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
    0: () => fit(scene.marks, 0.5),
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
    const distance = (/** @type {Mark} */ mark) => Math.hypot(mark.x - x, mark.y + y) * view.k;
    const nearest = d3.least(scene.marks, distance);
    if (nearest && distance(nearest) < 20) pick(nearest);
  });
  names.addEventListener("change", () => {
    style.names = names.value;
    redraw();
  });
  surface.call(zoom);

  /** Brings the selected class into view. */
  function reveal() {
    const mark = style.selected;
    if (mark && canvas.clientWidth > 0 && !shown().marks.includes(mark))
      surface.call(zoom.translateTo, mark.x, -mark.y, [canvas.clientWidth / 2, canvas.clientHeight / 2.5]);
    redraw();
  }

  function settle() {
    if (moved || canvas.clientWidth === 0) return redraw();
    fit(scene.marks, canvas.clientHeight < LOW ? 9 : 17);
    reveal();
  }

  /** @param {string} name */
  function lineSwitch(name) {
    const box = el("input", { type: "checkbox", checked: !style.hidden.has(name), name });
    box.addEventListener("change", () => {
      style.hidden[box.checked ? "delete" : "add"](name);
      redraw();
    });
    return el("label", {}, box, typeset(name));
  }

  const resizing = new ResizeObserver(settle);
  resizing.observe(canvas);
  signal.addEventListener("abort", () => resizing.disconnect());
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw, { signal });
  void Promise.allSettled(FONTS.map((font) => document.fonts.load(font))).then(redraw);

  const controls = row(
    button("Zoom in", () => press("+")),
    button("Zoom out", () => press("-")),
    button("Show all", () => press("0")),
    labelled("Names", names),
    switches,
  );
  return {
    element: el("div", {}, canvas, controls),
    canvas,
    shown,

    /** Keeps the window, if the user has moved it. @param {Scene} next */
    show(next) {
      scene = next;
      style.selected = scene.marks.find(({ id }) => id === style.selected?.id);
      const kinds = [
        ...new Set(
          d3
            .sort(
              scene.segments,
              ({ r }) => r,
              ({ name }) => name,
            )
            .map(({ name }) => name),
        ),
      ];
      switches.replaceChildren(...(kinds.length > MOST_SWITCHES ? [] : kinds.map(lineSwitch)));
      const arrows = scene.segments.filter(({ r }) => r > 1).length;
      canvas.ariaLabel = `Adams chart with ${scene.marks.length} classes, ${scene.segments.length - arrows} lines and ${arrows} differentials`;
      settle();
    },

    /** The window stays as it is from now on. */
    hold() {
      moved = true;
    },

    /** Marks the class that holds a dot, if one does. @param {string} id */
    select(id) {
      style.selected = scene.marks.find((mark) => mark.id === id) ?? scene.marks.find((mark) => mark.vector.has(id));
      reveal();
    },

    /** @param {number} first @param {number} last */
    showStems(first, last) {
      moved = true;
      const k = Math.min(240, (canvas.clientWidth - MARGIN.left) / (last - first + 1.5));
      surface.call(
        zoom.transform,
        d3.zoomIdentity.translate(MARGIN.left + k * (0.75 - first), canvas.clientHeight - MARGIN.bottom - k).scale(k),
      );
    },
  };
}
