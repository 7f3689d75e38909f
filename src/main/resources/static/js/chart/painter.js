// Paints a figure on a canvas, in a few paths, so that large charts stay smooth.

import { colourOf, MARGIN, towerArrow } from "./figure.js";

/** @import {Figure, Label} from "./figure.js" */
/** @import {Mark} from "./scene.js" */

/** The fonts of KaTeX, which a canvas does not load by itself. */
export const FONTS = ["italic 16px KaTeX_Math", "16px KaTeX_Main"];

/** @param {HTMLCanvasElement} canvas @param {Figure} drawn @param {Mark | undefined} selected */
export function paint(canvas, drawn, selected) {
  const {
    x,
    y,
    radius,
    view: { width, height, k },
  } = drawn;
  const pen = canvas.getContext("2d", { alpha: false });
  if (!pen) return;
  const style = getComputedStyle(canvas);
  const colour = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`);
  const size = [width, height].map((length) => Math.round(length * devicePixelRatio));
  if (canvas.width !== size[0] || canvas.height !== size[1]) [canvas.width, canvas.height] = size;
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.fillStyle = colour("paper");
  pen.fillRect(0, 0, width, height);

  pen.fillStyle = colour("shade");
  for (const { s, from } of drawn.unknown) pen.fillRect(x(from), Math.floor(y(s + 0.5)), width, Math.ceil(k) + 1);
  pen.fillStyle = colour("grid");
  for (const stem of drawn.stems) pen.fillRect(Math.round(x(stem) - 0.5), 0, 1, y(-0.5));
  for (const s of drawn.rows) pen.fillRect(0, Math.round(y(s) - 0.5), width, 1);

  pen.lineWidth = Math.min(1, k / 12 + 0.3);
  for (const [r, segments] of d3.group(drawn.segments, (segment) => segment.r)) {
    pen.beginPath();
    for (const { from, to } of segments) {
      pen.moveTo(x(from.x), y(from.y));
      pen.lineTo(x(to.x), y(to.y));
    }
    pen.strokeStyle = r > 1 ? colourOf(r) : colour("muted");
    pen.stroke();
  }
  pen.strokeStyle = colour("muted");
  for (const mark of drawn.marks) if (mark.tower) pen.stroke(new Path2D(towerArrow(drawn, mark)));

  Object.assign(pen, {
    textAlign: "left",
    textBaseline: "alphabetic",
    lineJoin: "round",
    lineWidth: 3,
    strokeStyle: colour("paper"),
  });
  for (const label of drawn.labels) write(pen, label, drawn.fontSize, "strokeText");

  for (const [faint, marks] of d3.group(drawn.marks, (mark) => mark.faint)) {
    pen.fillStyle = colour(faint ? "faint" : "ink");
    for (const mark of marks) {
      if (radius < 1.3) {
        pen.fillRect(x(mark.x) - radius, y(mark.y) - radius, 2 * radius, 2 * radius);
      } else {
        pen.beginPath();
        pen.arc(x(mark.x), y(mark.y), radius, 0, 2 * Math.PI);
        pen.fill();
      }
    }
  }

  pen.fillStyle = colour("ink");
  for (const label of drawn.labels) write(pen, label, drawn.fontSize, "fillText");
  if (selected) {
    pen.beginPath();
    pen.arc(x(selected.x), y(selected.y), radius + 3, 0, 2 * Math.PI);
    Object.assign(pen, { strokeStyle: colour("accent"), lineWidth: 2 });
    pen.stroke();
  }
  paintAxes(pen, drawn, colour);
}

/**
 * A power stands over the index before it.
 * @param {CanvasRenderingContext2D} pen
 * @param {Label} label
 * @param {number} size
 * @param {"strokeText" | "fillText"} how the stroke clears a rim
 */
function write(pen, { runs, left, baseline }, size, how) {
  let [start, end] = [left, left];
  runs.forEach(({ text, level, italic }, i) => {
    pen.font = `${italic ? "italic " : ""}${level ? 0.7 * size : size}px ${italic ? "KaTeX_Math" : "KaTeX_Main"}, serif`;
    if (level !== 1 || runs[i - 1]?.level !== -1) start = end;
    const down = baseline + size * [0.22, 0, -0.4][level + 1];
    pen[how](text, start, down);
    end = Math.max(end, start + pen.measureText(text).width + (italic ? 0.04 * size : 0));
  });
}

/** @param {CanvasRenderingContext2D} pen @param {Figure} drawn @param {(name: string) => string} colour */
function paintAxes(pen, { x, y, stems, rows, view: { width, height } }, colour) {
  pen.fillStyle = colour("panel");
  pen.fillRect(0, 0, MARGIN.left, height);
  pen.fillRect(0, height - MARGIN.bottom, width, MARGIN.bottom);
  Object.assign(pen, {
    fillStyle: colour("muted"),
    textAlign: "center",
    textBaseline: "middle",
    font: "13px KaTeX_Main, serif",
  });
  const baseline = height - MARGIN.bottom / 2;
  for (const stem of stems) if (x(stem) < width - 52) pen.fillText(String(stem), x(stem), baseline);
  for (const s of rows) if (y(s) > 28) pen.fillText(String(s), MARGIN.left / 2, y(s));
  pen.font = "italic 14px KaTeX_Math, KaTeX_Main, serif";
  pen.fillText("t − s", width - 22, baseline);
  pen.fillText("s", MARGIN.left / 2, 12);
}
