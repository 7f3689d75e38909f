// Paints an Adams chart on a canvas. Only what is in view is drawn, in a few paths, so large charts stay smooth.

/** @typedef {{name: string, x: number, y: number, text: string}} Dot */
/** @typedef {{dots: Dot[], lines: [Dot, Dot][], reach: (s: number) => number, selected: Dot | undefined}} Scene */
/** @typedef {{k: number, x: number, y: number}} View pixels to a unit, and where the origin is */

export const MARGIN = { left: 34, bottom: 26 };

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Scene} scene
 * @param {View} view
 */
export function paint(canvas, scene, view) {
  const { clientWidth: width, clientHeight: height } = canvas;
  const pen = canvas.getContext("2d");
  if (!pen || width === 0) return;
  const style = getComputedStyle(canvas);
  const colour = (/** @type {string} */ name) => style.getPropertyValue(`--${name}`);
  const x = (/** @type {number} */ stem) => view.x + view.k * stem;
  const y = (/** @type {number} */ s) => view.y - view.k * s;
  const inView = (/** @type {Dot} */ dot, slack = 1) =>
    Math.abs(x(dot.x) - width / 2) < width / 2 + slack * view.k &&
    Math.abs(y(dot.y) - height / 2) < height / 2 + view.k;
  const step = [1, 2, 4, 8, 16, 32, 64, 128].find((n) => n * view.k >= 40) ?? 1024;
  const stems = d3.range(Math.ceil(-view.x / view.k / step) * step, (width - view.x) / view.k, step);
  const rows = d3.range(Math.max(0, Math.floor((view.y - height) / view.k)), view.y / view.k + 1);
  const numbered = rows.filter((s) => s % step === 0);

  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);

  pen.beginPath();
  for (const s of rows) {
    const start = Math.max(0, x(scene.reach(s) - s + 0.5));
    if (start < width) pen.rect(start, y(s + 0.5), width - start, view.k);
  }
  pen.fillStyle = colour("shade");
  pen.fill();

  pen.beginPath();
  for (const stem of stems) pen.rect(x(stem), 0, 0.7, y(-0.5));
  for (const s of numbered) pen.rect(0, y(s), width, 0.7);
  pen.fillStyle = colour("rule");
  pen.fill();

  pen.beginPath();
  for (const [from, to] of scene.lines) {
    if (!inView(from, to.x - from.x + 1)) continue;
    pen.moveTo(x(from.x), y(from.y));
    pen.lineTo(x(to.x), y(to.y));
  }
  pen.strokeStyle = colour("muted");
  pen.stroke();

  const radius = Math.min(5, Math.max(0.9, view.k * 0.1));
  const visible = scene.dots.filter((dot) => inView(dot));
  pen.fillStyle = colour("ink");
  for (const dot of visible) {
    pen.beginPath();
    pen.arc(x(dot.x), y(dot.y), radius, 0, 2 * Math.PI);
    pen.fill();
  }

  // No line of its own reaches a named class from the left, so its name stands there.
  pen.textAlign = "right";
  pen.textBaseline = "middle";
  pen.fillStyle = colour("accent");
  pen.strokeStyle = colour("paper");
  pen.lineWidth = 3;
  pen.font = `italic ${Math.min(17, Math.max(11, view.k * 0.55))}px Georgia, serif`;
  for (const dot of view.k < 13 ? [] : visible.filter(({ text }) => text)) {
    const left = x(dot.x) - radius - (dot === scene.selected ? 7 : 2);
    pen.strokeText(dot.text, left, y(dot.y));
    pen.fillText(dot.text, left, y(dot.y));
  }
  if (scene.selected) {
    pen.beginPath();
    pen.arc(x(scene.selected.x), y(scene.selected.y), radius + 4, 0, 2 * Math.PI);
    pen.strokeStyle = colour("accent");
    pen.lineWidth = 2;
    pen.stroke();
  }

  pen.fillStyle = colour("panel");
  pen.fillRect(0, 0, MARGIN.left, height);
  pen.fillRect(0, height - MARGIN.bottom, width, MARGIN.bottom);
  pen.fillStyle = colour("muted");
  pen.textAlign = "center";
  pen.font = "12px system-ui, sans-serif";
  const baseline = height - MARGIN.bottom / 2;
  for (const stem of stems)
    if (x(stem) > MARGIN.left && x(stem) < width - 52) pen.fillText(String(stem), x(stem), baseline);
  for (const s of numbered)
    if (y(s) > 28 && y(s) < height - MARGIN.bottom) pen.fillText(String(s), MARGIN.left / 2, y(s));
  pen.font = "italic 14px Georgia, serif";
  pen.fillText("t − s", width - 22, baseline);
  pen.fillText("s", MARGIN.left / 2, 12);
}
