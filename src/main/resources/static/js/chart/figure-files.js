// A figure as SVG and as a LaTeX document. Neither holds a name that a user chose.

import { tex } from "../typeset.js";
import { colourOf, MARGIN, towerArrow } from "./figure.js";

/** @import {Figure} from "./figure.js" */

/** @param {number} value */
const short = (value) => String(Math.round(value * 1000) / 1000);

/** @param {Figure} drawn */
export function svgFile(drawn) {
  const {
    x,
    y,
    radius,
    fontSize,
    view: { width, height, k },
  } = drawn;
  const floor = height - MARGIN.bottom;
  const svg = d3.create("svg").attr("width", width).attr("height", height).attr("viewBox", `0 0 ${width} ${height}`);
  svg.attr("font-family", "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', serif").attr("font-size", fontSize);
  svg.append("rect").attr("width", width).attr("height", height).attr("fill", "#fff");
  const box = `M${MARGIN.left} 0H${width}V${floor}H${MARGIN.left}z`;
  svg.append("clipPath").attr("id", "frame").append("path").attr("d", box);
  const inner = svg.append("g").attr("clip-path", "url(#frame)");
  /** @param {string[]} parts @param {string} stroke */
  const path = (parts, stroke, fill = "none") =>
    parts.length > 0 &&
    inner.append("path").attr("d", parts.join("")).attr("stroke", stroke).attr("fill", fill).attr("stroke-width", 0.9);
  const point = (/** @type {{x: number, y: number}} */ at) => `${short(x(at.x))} ${short(y(at.y))}`;

  path(
    drawn.unknown.map(({ s, from }) => `M${point({ x: from, y: s + 0.5 })}H${width}v${short(k)}H${short(x(from))}z`),
    "none",
    "#e8e8e8",
  );
  path(
    [
      ...drawn.stems.map((stem) => `M${short(x(stem))} 0V${floor}`),
      ...drawn.rows.map((s) => `M0 ${short(y(s))}H${width}`),
    ],
    "#e2e2e2",
  );
  for (const [r, segments] of d3.group(drawn.segments, (segment) => segment.r))
    path(
      segments.map(({ from, to }) => `M${point(from)}L${point(to)}`),
      r > 1 ? colourOf(r) : "#444",
    );
  path(
    drawn.marks.filter(({ tower }) => tower).map((mark) => towerArrow(drawn, mark)),
    "#444",
  );
  for (const mark of drawn.marks)
    inner
      .append("circle")
      .attr("cx", short(x(mark.x)))
      .attr("cy", short(y(mark.y)))
      .attr("r", short(radius))
      .append("title")
      .text(mark.label);
  const rims = inner
    .insert("g", "circle")
    .attr("stroke", "#fff")
    .attr("stroke-width", 3)
    .attr("stroke-linejoin", "round");
  for (const { runs, left, baseline } of drawn.labels) {
    const text = rims.append("text").attr("x", short(left));
    runs.forEach(({ text: content, level, italic }, i) => {
      const span = text
        .append("tspan")
        .attr("y", short(baseline + fontSize * [0.22, 0, -0.4][level + 1]))
        .text(content);
      if (level) span.attr("font-size", short(0.7 * fontSize));
      if (italic) span.attr("font-style", "italic");
      if (level === 1 && runs[i - 1]?.level === -1 && runs[i - 1].text.length === 1)
        span.attr("dx", short(-0.35 * fontSize));
    });
  }
  inner.append(() => rims.clone(true).attr("stroke", "none").node());
  svg.append("path").attr("d", box).attr("fill", "none").attr("stroke", "#444");
  const axes = svg.append("g").attr("text-anchor", "middle").attr("font-size", 13);
  for (const stem of drawn.stems.filter((it) => x(it) < width - 12))
    axes
      .append("text")
      .attr("x", short(x(stem)))
      .attr("y", floor + 17)
      .text(stem);
  for (const s of drawn.rows.filter((it) => y(it) > 8))
    axes
      .append("text")
      .attr("x", MARGIN.left / 2)
      .attr("y", short(y(s) + 4))
      .text(s);
  return `${new XMLSerializer().serializeToString(svg.node() ?? document)}\n`;
}

/** Points to a pixel, which makes a window as wide as a page. */
const POINTS = 0.6;

/** TeX's lengths end at a few metres, so places count from the corner that is shown. @param {Figure} drawn */
export function tikzFile(drawn) {
  const { frame, view } = drawn;
  const [stem, filtration] = [Math.floor(frame.left), Math.floor(frame.bottom)].map((first) =>
    Math.abs(first) * view.k > 2000 ? first : 0,
  );
  const at = (/** @type {number} */ x, /** @type {number} */ y) => `(${short(x - stem)},${short(y - filtration)})`;
  const box = `${at(frame.left, frame.bottom)} rectangle ${at(frame.right, frame.top)}`;
  const unit = `${short(POINTS * view.k)}pt`;
  const pages = [...new Set(drawn.segments.map(({ r }) => r))].filter((r) => r > 1);
  // The letters of small sizes are wider than those for which the names were placed, so those of 10 pt are scaled.
  const scale = short((POINTS * drawn.fontSize) / 10);
  return [
    `% x = t - s${stem ? ` less ${stem}` : ""}, y = s${filtration ? ` less ${filtration}` : ""}; grey is not computed.`,
    "\\documentclass[border=4pt]{standalone}",
    "\\usepackage{tikz}",
    ...pages.map((r) => `\\definecolor{d${r}}{HTML}{${colourOf(r).slice(1).toUpperCase()}}`),
    "\\begin{document}",
    `\\begin{tikzpicture}[x=${unit}, y=${unit}, every node/.style={scale=${scale}}, class name/.style={anchor=base, inner sep=0pt}]`,
    ...drawn.stems.map((x) => `\\node[below] at ${at(x, frame.bottom)} {$${x}$};`),
    ...drawn.rows.map((y) => `\\node[left] at ${at(frame.left, y)} {$${y}$};`),
    "\\begin{scope}",
    `\\clip ${box};`,
    ...drawn.unknown.map(
      ({ s, from }) => `\\fill[black!9] ${at(from, s - 0.5)} rectangle ${at(frame.right, s + 0.5)};`,
    ),
    ...drawn.stems.map((x) => `\\draw[black!12] ${at(x, frame.bottom)} -- ${at(x, frame.top)};`),
    ...drawn.rows.map((y) => `\\draw[black!12] ${at(frame.left, y)} -- ${at(frame.right, y)};`),
    ...drawn.segments.map(
      ({ from, to, r }) => `\\draw[${r > 1 ? `d${r}` : "black!70"}] ${at(from.x, from.y)} -- ${at(to.x, to.y)};`,
    ),
    ...drawn.marks
      .filter(({ tower }) => tower)
      .map(({ x, y }) => `\\draw[black!70, ->] ${at(x, y)} -- ${at(x, y + 0.9)};`),
    ...drawn.marks.map(({ x, y }) => `\\fill ${at(x, y)} circle[radius=${short(POINTS * drawn.radius)}pt];`),
    ...drawn.labels.map(
      ({ runs, left, baseline, width }) =>
        `\\node[class name] at ${at((left + width / 2 - view.x) / view.k, (view.y - baseline) / view.k)} {$${tex(runs)}$};`,
    ),
    "\\end{scope}",
    `\\draw ${box};`,
    "\\end{tikzpicture}",
    "\\end{document}",
    "",
  ].join("\n");
}
