// Draws a chart: panels stacked over one x axis, each under its own title and key.

import { box, createPen } from "./pen.js";
import { axisTitle, formatNumber, makeScale, withUnit } from "./scale.js";

/**
 * @import { Chart, Decimal, Panel } from "../types.js"
 * @import { Palette, Pen } from "./pen.js"
 * @import { Scale } from "./scale.js"
 *
 * @typedef {{label: string, style: string, colour: number, x: number, y: number}} KeyEntry
 * @typedef {{panel: Panel, y: Scale, heading: number, top: number, bottom: number, key: KeyEntry[]}} Frame
 * @typedef {{x: Scale, left: number, right: number, frames: Frame[], height: number}} Layout
 */

const LINE = 18;
const SWATCH = 22;

/**
 * Where each entry of a panel's key goes, wrapping after the title.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {Set<string>} listed Labels that an earlier panel has explained.
 * @param {number} top
 * @param {number} right
 * @returns {KeyEntry[]}
 */
function placeKey(pen, panel, listed, top, right) {
  const shaded = [...panel.bands, ...panel.spans].map((area) => ({ ...area, style: "area" }));
  let [x, y] = [pen.width(axisTitle(panel.y), true) + 18, top];
  const wanted = [...panel.series, ...shaded].filter(
    ({ label, style }) => style !== "faint" && !listed.has(label),
  );
  return wanted.map(({ label, style, colour }) => {
    listed.add(label);
    const width = SWATCH + pen.width(label);
    if (x + width > right) [x, y] = [0, y + LINE];
    x += width + 12;
    return { label, style, colour, x: x - width - 12, y };
  });
}

/**
 * @param {Pen} pen
 * @param {Chart} chart
 * @param {number} width
 * @param {number} top
 * @returns {Layout}
 */
function layOut(pen, chart, width, top) {
  const right = width - 14;
  const listed = new Set();
  const main = Math.round(Math.min(chart.panels.length > 1 ? 230 : 262, width * 0.6));
  let bottom = top - 14;
  const frames = chart.panels.map((panel, index) => {
    const heading = bottom + 24;
    const key = placeKey(pen, panel, listed, heading, right);
    const start = (key.at(-1)?.y ?? heading) + LINE;
    bottom = start + (index ? (chart.panels.length > 2 ? 76 : 110) : main);
    const values = [
      ...panel.series.flatMap((series) => series.y),
      ...panel.markers.map((marker) => marker.y),
    ];
    return {
      panel,
      key,
      heading,
      top: start,
      bottom,
      y: makeScale(panel.y, values, bottom, start, index ? 22 : 32),
    };
  });
  const left =
    10 +
    Math.max(...frames.flatMap(({ y }) => y.ticks.map((tick) => pen.width(formatNumber(tick, ".")))), 20);
  const xs = chart.panels.flatMap((panel) => panel.series.flatMap((series) => series.x));
  return { x: makeScale(chart.x, xs, left, right, 52), left, right, frames, height: bottom + 42 };
}

/**
 * @param {Pen} pen
 * @param {Palette} palette
 * @param {{style: string, colour: number}} series
 * @param {number[][]} points
 */
function drawSeries(pen, palette, { style, colour }, points) {
  if (style === "dots")
    for (const [x, y] of points)
      pen.dot(x, y, points.length > 30 ? 2 : 3.5, palette.surface, palette.series[colour]);
  else
    pen.line(points, palette.series[colour], { solid: 2.25, dashed: 1.5 }[style] ?? 0.75, style === "dashed");
}

/**
 * @param {Pen} pen
 * @param {Palette} palette
 * @param {Layout} layout
 * @param {Frame} frame
 * @param {Decimal | undefined} decimal
 */
function drawFrame(pen, palette, { x, left, right }, { panel, y, heading, top, bottom, key }, decimal) {
  pen.text(axisTitle(panel.y), 0, heading, { bold: true });
  for (const entry of key) {
    const [from, to] = [entry.x, entry.x + SWATCH - 5];
    if (entry.style === "area")
      pen.shade(box(from, entry.y - 6, to, entry.y + 6), palette.series[entry.colour], 0.25);
    else
      drawSeries(
        pen,
        palette,
        entry,
        (entry.style === "dots" ? [to - 6] : [from, to]).map((at) => [at, entry.y]),
      );
    pen.text(entry.label, entry.x + SWATCH, entry.y);
  }
  for (const [name, weight] of /** @type {const} */ ([
    ["minor", 0.4],
    ["ticks", 1],
  ])) {
    for (const at of x[name].map(x.toPixel))
      pen.line(
        [top, bottom].map((end) => [Math.round(at) + 0.5, end]),
        palette.grid,
        weight,
      );
    for (const at of y[name].map(y.toPixel))
      pen.line(
        [left, right].map((end) => [end, Math.round(at) + 0.5]),
        palette.grid,
        weight,
      );
  }
  for (const tick of y.ticks)
    pen.text(formatNumber(tick, decimal), left - 6, y.toPixel(tick), { align: "right" });
  pen.line(
    [
      [left + 0.5, top],
      [left + 0.5, bottom + 0.5],
      [right, bottom + 0.5],
    ],
    palette.muted,
  );
}

/**
 * @param {Pen} pen
 * @param {Palette} palette
 * @param {Layout} layout
 * @param {Frame} frame
 */
function drawData(pen, palette, { x, left, right }, { panel, y, top, bottom }) {
  /** @type {(xs: number[], ys: number[]) => number[][]} */
  const place = (xs, ys) => xs.map((value, i) => [x.toPixel(value), y.toPixel(ys[i])]);
  pen.clipped(box(left, top, right, bottom), () => {
    for (const span of panel.spans)
      pen.shade(
        box(x.toPixel(span.x[0]), top, x.toPixel(span.x[1]), bottom),
        palette.series[span.colour],
        0.1,
      );
    for (const band of panel.bands)
      pen.shade(
        [...place(band.x, band.low), ...place(band.x, band.high).reverse()],
        palette.series[band.colour],
        0.2,
      );
    for (const series of panel.series.filter(({ style }) => style !== "dots"))
      drawSeries(pen, palette, series, place(series.x, series.y));
  });
  for (const series of panel.series) {
    const points = place(series.x, series.y).filter(
      ([px, py]) => px < right + 1 && py > top - 1 && py < bottom + 1,
    );
    const end = points.at(-1);
    if (series.style === "dots") drawSeries(pen, palette, series, points);
    else if (series.style === "faint" && end)
      pen.text(series.label, end[0] - 3, end[1] - 8, { align: "right", halo: true });
  }
}

/**
 * Mark the user's point, and write its label in the corner beside it that the lines leave clearest.
 * @param {Pen} pen
 * @param {Palette} palette
 * @param {Layout} layout
 * @param {Frame} frame
 * @param {Panel["markers"][0]} marker
 * @param {string} text
 */
function drawMarker(pen, palette, { x, left, right }, { panel, y, top, bottom }, marker, text) {
  const [px, py] = [x.toPixel(marker.x), Math.max(top, Math.min(bottom, y.toPixel(marker.y)))];
  pen.line(
    [
      [left, py],
      [px, py],
      [px, bottom],
    ],
    palette.muted,
    1,
    true,
  );
  pen.dot(px, py, 5.5, palette.text, palette.surface);
  const width = pen.width(text, true);
  const drawn = panel.series.flatMap((series) =>
    series.x.map((value, i) => [x.toPixel(value), y.toPixel(series.y[i])]),
  );
  const spots = [-15, 15, -30, 30, -46, 46]
    .flatMap((dy) =>
      [px + 9, px - 9 - width, px - width / 2].map((start) => [
        Math.max(left + 4, Math.min(start, right - width)),
        py + dy,
      ]),
    )
    .concat(px + 56 + width < right ? [[px + 56, py]] : [])
    .filter(([, middle]) => middle > top + 4 && middle < bottom - 7);
  const crowding = spots.map(
    ([start, middle]) =>
      drawn.filter(([a, b]) => a > start - 12 && a < start + width + 12 && Math.abs(b - middle) < 11).length,
  );
  const [start, middle] = spots[crowding.indexOf(Math.min(...crowding))];
  pen.text(text, start, middle, { bold: true, halo: true });
}

/**
 * Size the canvas to the chart and draw it.
 * @param {HTMLCanvasElement} canvas
 * @param {Chart} chart
 * @param {{width: number, ratio: number, palette: Palette, decimal?: Decimal, titled?: boolean}} options
 *   `width` is in CSS pixels. A titled chart stands alone, with a margin and a background.
 * @returns {Layout}
 */
export function drawChart(canvas, chart, { width, ratio, palette, decimal, titled }) {
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const margin = titled ? 16 : 0;
  const layout = layOut(createPen(context, palette), chart, width, titled ? 24 : 0);
  const [across, down] = [width, layout.height].map((size) => Math.round((size + 2 * margin) * ratio));
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const pen = createPen(context, palette); // A new one, since resizing resets the context.
  context.setTransform(ratio, 0, 0, ratio, margin * ratio, margin * ratio);
  pen.shade(box(-margin, -margin, across, down), palette.surface, 1);
  if (titled) pen.text(chart.title, width / 2, 6, { bold: true, align: "center" });
  for (const [index, frame] of layout.frames.entries()) {
    drawFrame(pen, palette, layout, frame, decimal);
    drawData(pen, palette, layout, frame);
    for (const marker of frame.panel.markers) {
      const value = withUnit(marker.y, frame.panel.y, decimal);
      const both = `${withUnit(marker.x, chart.x, decimal)}${decimal === "," ? ";" : ","} ${value}`;
      drawMarker(
        pen,
        palette,
        layout,
        frame,
        marker,
        index ? value : width < 420 ? both : `${marker.label}: ${both}`,
      );
    }
  }
  const base = layout.height - 42;
  for (const tick of layout.x.ticks)
    pen.text(formatNumber(tick, decimal), layout.x.toPixel(tick), base + 13, { align: "center" });
  pen.text(axisTitle(chart.x), (layout.left + layout.right) / 2, base + 32, { align: "center", bold: true });
  return layout;
}
