// Draws a chart: panels stacked over one x axis, each under its own title and key.

import { createPlacer, OVERLAP, spotsAlong, spotsAround } from "./labels.js";
import { createPen } from "./pen.js";
import { axisTitle, formatNumber, makeScale, withUnit } from "./scale.js";

/**
 * @import { Chart, Decimal, Panel } from "../types.js"
 * @import { Palette, Pen } from "./pen.js"
 * @import { Scale } from "./scale.js"
 *
 * @typedef {{label: string, style: string, colour: number, x: number, y: number}} KeyEntry
 * @typedef {{panel: Panel, y: Scale, heading: number, top: number, bottom: number, key: KeyEntry[]}} Frame
 * @typedef {{x: Scale, left: number, right: number, frames: Frame[], axes: number[], height: number}} Layout
 */

const LINE = 18;
const SWATCH = 22;
/** Panels are squeezed to no less than this share of their height. */
const LEAST_SQUEEZE = 0.4;
/** The main panel is made no lower than this to keep it above the fold. */
const LEAST_MAIN = 110;
/** A label this far from its point is joined to it by a line. */
const FAR = 26;

/**
 * Where each entry of a panel's key goes, wrapping after the title.
 * @param {Pen} pen
 * @param {Panel} panel
 * @param {Set<string>} listed Labels that an earlier panel has explained.
 * @param {number} right
 * @returns {KeyEntry[]}
 */
function placeKey(pen, panel, listed, right) {
  const shaded = [...panel.bands, ...panel.spans].map((area) => ({ ...area, style: "area" }));
  let [x, y] = [pen.width(axisTitle(panel.y), true) + 18, 0];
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
 * @param {number} tallest
 * @param {number} fold
 * @returns {Layout}
 */
function layOut(pen, chart, width, top, tallest, fold) {
  const right = width - 14;
  const listed = new Set();
  const main = Math.round(Math.min(chart.panels.length > 1 ? 230 : 262, width * 0.6));
  const heights = chart.panels.map((_, index) => (index ? (chart.panels.length > 2 ? 76 : 110) : main));
  const keys = chart.panels.map((panel) => placeKey(pen, panel, listed, right));
  const words = keys.reduce((sum, key) => sum + 24 + (key.at(-1)?.y ?? 0) + LINE, top - 14 + 42);
  const share = (tallest - words) / heights.reduce((sum, height) => sum + height);
  const squeeze = Math.max(LEAST_SQUEEZE, Math.min(share, 1));
  const isCut = words + heights.reduce((sum, height) => sum + height) > fold;
  const aroundMain = top + 10 + (keys[0].at(-1)?.y ?? 0) + LINE + 42;
  heights[0] = Math.min(main, Math.max(LEAST_MAIN, fold - aroundMain));
  let bottom = top - 14;
  const frames = chart.panels.map((panel, index) => {
    const heading = bottom + (isCut && index === 1 ? 58 : 24);
    const key = keys[index].map((entry) => ({ ...entry, y: entry.y + heading }));
    const start = (key.at(-1)?.y ?? heading) + LINE;
    bottom = start + Math.floor(squeeze * heights[index]);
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
  const figures = frames.flatMap(({ y }) => y.ticks.map((tick) => pen.width(formatNumber(tick, "."))));
  const left = 10 + Math.ceil(Math.max(...figures, 20));
  const xs = chart.panels.flatMap((panel) => panel.series.flatMap((series) => series.x));
  const axes = isCut && frames.length > 1 ? [frames[0].bottom, bottom] : [bottom];
  return { x: makeScale(chart.x, xs, left, right, 52), left, right, frames, axes, height: bottom + 42 };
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
      pen.block([from, entry.y - 6, to, entry.y + 6], palette.series[entry.colour], 0.25);
    else
      drawSeries(
        pen,
        palette,
        entry,
        (entry.style === "dots" ? [to - 6] : [from, to]).map((at) => [at, entry.y]),
      );
    pen.text(entry.label, entry.x + SWATCH, entry.y);
  }
  for (const [name, opacity] of /** @type {const} */ ([
    ["minor", 0.4],
    ["ticks", 1],
  ])) {
    for (const at of x[name].map(x.toPixel).map(Math.round))
      pen.block([at, top, at + 1, bottom], palette.grid, opacity);
    for (const at of y[name].map(y.toPixel).map(Math.round))
      pen.block([left, at, right, at + 1], palette.grid, opacity);
  }
  for (const tick of y.ticks)
    pen.text(formatNumber(tick, decimal), left - 6, y.toPixel(tick), { align: "right" });
  pen.block([left, top, left + 1, bottom], palette.muted);
  pen.block([left, bottom, right, bottom + 1], palette.muted);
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
  const lines = panel.series.map(({ label, style, colour, x: xs, y: ys }) => {
    const points = place(xs, ys);
    const inView = points.filter(([px, py]) => px < right + 1 && py > top - 1 && py < bottom + 1);
    return { label, style, colour, points, inView };
  });
  pen.clipped([left, top, right, bottom], () => {
    for (const span of panel.spans)
      pen.block([x.toPixel(span.x[0]), top, x.toPixel(span.x[1]), bottom], palette.series[span.colour], 0.1);
    for (const band of panel.bands)
      pen.shade(
        [...place(band.x, band.low), ...place(band.x, band.high).reverse()],
        palette.series[band.colour],
        0.2,
      );
    for (const series of lines) if (series.style !== "dots") drawSeries(pen, palette, series, series.points);
  });
  for (const series of lines) if (series.style === "dots") drawSeries(pen, palette, series, series.inView);
  return lines;
}

/**
 * Mark the user's points, and write their labels and the faint lines' names where there is room.
 * @param {Pen} pen
 * @param {Palette} palette
 * @param {Layout} layout
 * @param {Frame} frame
 * @param {ReturnType<typeof drawData>} lines
 * @param {(marker: Panel["markers"][0]) => string[]} wordings The fullest first.
 */
function drawLabels(pen, palette, { x, left, right }, { panel, y, top, bottom }, lines, wordings) {
  const marks = panel.markers.map((marker) => {
    const [px, py] = [x.toPixel(marker.x), Math.max(top, Math.min(bottom, y.toPixel(marker.y)))];
    const points = [
      [left, py],
      [px, py],
      [px, bottom],
    ];
    return { marker, px, py, points, weight: 0.1 };
  });
  const obstacles = lines.flatMap(({ style, points }) =>
    style === "dots"
      ? points.map((point) => ({ points: [point, point], weight: 1 }))
      : [{ points, weight: style === "faint" ? 1 : 2 }],
  );
  const placer = createPlacer([left, top, right, bottom], [...obstacles, ...marks]);
  for (const { px, py, points } of marks) {
    pen.line(points, palette.muted, 1, true);
    placer.take([px - 4, py], 8);
  }
  for (const { marker, px, py } of marks) {
    const { text, width, spot, edge } = wordings(marker)
      .map((text) => {
        const width = pen.width(text, true);
        const { spot, cost } = placer.find(spotsAround([px, py], width), width);
        const edge = [
          Math.max(spot[0] - 3, Math.min(px, spot[0] + width + 3)),
          Math.max(spot[1] - 8, Math.min(py, spot[1] + 8)),
        ];
        return { text, width, spot, cost, edge };
      })
      .reduce((best, each) => (Math.floor(each.cost) < Math.floor(best.cost) ? each : best));
    placer.take(spot, width);
    if (Math.hypot(edge[0] - px, edge[1] - py) > FAR) pen.line([[px, py], edge], palette.text, 0.75);
    pen.dot(px, py, 5.5, palette.text, palette.surface);
    pen.text(text, ...spot, { bold: true, halo: true });
  }
  for (const { label, style, inView } of lines) {
    if (style !== "faint" || !inView.length) continue;
    const width = pen.width(label);
    const { spot, cost } = placer.find(spotsAlong(inView, width), width);
    if (cost >= OVERLAP) continue;
    placer.take(spot, width);
    pen.text(label, ...spot, { halo: true });
  }
}

/**
 * Size the canvas to the chart and draw it.
 * @param {HTMLCanvasElement} canvas
 * @param {Chart} chart
 * @param {{width: number, ratio: number, palette: Palette, decimal?: Decimal, titled?: boolean,
 *   tallest?: number, fold?: number}} options
 *   `width` and `tallest` are in CSS pixels. A titled chart stands alone, with a margin and a background.
 *   The main panel ends above `fold`, with an x axis of its own if the others do not.
 * @returns {Layout}
 */
export function drawChart(canvas, chart, options) {
  const { width, ratio, palette, decimal, titled, tallest = Infinity, fold = Infinity } = options;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const margin = titled ? 16 : 0;
  const layout = layOut(createPen(context, palette), chart, width, titled ? 24 : 0, tallest, fold);
  const [across, down] = [width, layout.height].map((size) => Math.round((size + 2 * margin) * ratio));
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const pen = createPen(context, palette); // A new one, since resizing resets the context.
  context.setTransform(ratio, 0, 0, ratio, margin * ratio, margin * ratio);
  pen.block([-margin, -margin, across, down], palette.surface);
  if (titled) pen.text(chart.title, width / 2, 6, { bold: true, align: "center" });
  for (const [index, frame] of layout.frames.entries()) {
    drawFrame(pen, palette, layout, frame, decimal);
    drawLabels(pen, palette, layout, frame, drawData(pen, palette, layout, frame), (marker) => {
      const value = withUnit(marker.y, frame.panel.y, decimal);
      const both = `${withUnit(marker.x, chart.x, decimal)}${decimal === "," ? ";" : ","} ${value}`;
      return index ? [value] : width < 420 ? [both] : [`${marker.label}: ${both}`, both];
    });
  }
  for (const base of layout.axes) {
    let end = -Infinity;
    for (const tick of layout.x.ticks) {
      const text = formatNumber(tick, decimal);
      const start = Math.min(layout.x.toPixel(tick) - pen.width(text) / 2, width - 1 - pen.width(text));
      if (start < end + 4) continue;
      pen.text(text, start, base + 13);
      end = start + pen.width(text);
    }
    pen.text(axisTitle(chart.x), (layout.left + layout.right) / 2, base + 32, {
      align: "center",
      bold: true,
    });
  }
  return layout;
}
