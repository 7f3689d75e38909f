// Draws the quiver that is being typed, with its vertices on a circle.

/** @import {Arrow} from "./notation.js" */

const SIZE = 240;
const RADIUS = 78;
const MOST_VERTICES = 24;
const MOST_ARROWS = 80;

/** @param {string[]} vertices @param {Record<string, Arrow>} arrows */
export function quiverSketch(vertices, arrows) {
  const svg = d3
    .create("svg")
    .attr("class", "quiver")
    .attr("viewBox", [-SIZE / 2, -SIZE / 2, SIZE, SIZE].join(" "))
    .attr("role", "img");
  const named = Object.entries(arrows);
  if (vertices.length === 0 || vertices.length > MOST_VERTICES || named.length > MOST_ARROWS) return "";
  svg.attr("aria-label", `A quiver with ${vertices.length} vertices and ${named.length} arrows`);
  svg
    .append("marker")
    .attr("id", "tip")
    .attr("viewBox", "0 -4 8 8")
    .attr("refX", 7)
    .attr("markerWidth", 8)
    .attr("markerHeight", 8)
    .attr("orient", "auto")
    .append("path")
    .attr("d", "M0 -3L7 0L0 3");
  const angle = (/** @type {string | number} */ vertex) =>
    Math.PI * (1 + (2 * vertices.indexOf(String(vertex))) / vertices.length);
  const polar = (/** @type {number} */ turn, /** @type {number} */ length, /** @type {number[]} */ [x, y] = [0, 0]) => [
    x + length * Math.cos(turn),
    y + length * Math.sin(turn),
  ];
  const write = (/** @type {string} */ text, /** @type {number[]} */ [x, y]) =>
    svg.append("text").attr("x", x).attr("y", y).text(text);
  for (const vertex of vertices) write(vertex, polar(angle(vertex), RADIUS)).attr("class", "vertex");

  const drawn = named.filter(([, { from, to }]) => [from, to].every((vertex) => vertices.includes(String(vertex))));
  for (const parallel of d3.group(drawn, ([, { from, to }]) => `${from} ${to}`).values())
    parallel.forEach(([name, { from, to }], i) => {
      const [start, end] = [polar(angle(from), RADIUS), polar(angle(to), RADIUS)];
      // Arrows bend to their left, each further than the last. A loop leaves and returns on the inside.
      const along =
        from === to
          ? angle(from) + Math.PI + 0.9 * (i - (parallel.length - 1) / 2)
          : Math.atan2(end[1] - start[1], end[0] - start[0]);
      const bend = from === to ? 0.4 : 0.25 + 0.33 * i;
      const reach = from === to ? 70 : Math.hypot(end[0] - start[0], end[1] - start[1]) / 3;
      const [out, back] = [along - bend, from === to ? along + bend : along + Math.PI + bend];
      const points = [polar(out, 11, start), polar(out, reach, start), polar(back, reach, end), polar(back, 11, end)];
      svg
        .append("path")
        .attr("d", `M${points[0]}C${points.slice(1).join(" ")}`)
        .attr("marker-end", "url(#tip)");
      write(
        name,
        [0, 1].map((axis) => d3.sum([1, 3, 3, 1], (weight, n) => (weight * points[n][axis]) / 8)),
      );
    });
  return svg.node() ?? "";
}
