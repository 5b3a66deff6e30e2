// The chart on the page: sharp at any pixel ratio, readable by pointer, touch, keyboard and screen reader.

import { button, download, fill, h, hide, patch, setAttribute } from "../dom.js";
import { tableOf } from "../results/details.js";
import { drawChart } from "./draw.js";
import { readPalette } from "./pen.js";
import { dataTables, readOut } from "./readout.js";

/**
 * @import { Chart, Decimal } from "../types.js"
 * @import { Layout } from "./draw.js"
 */

const PAPER_WIDTH = 680;

/**
 * @param {HTMLElement} controls Shown between the title and the chart.
 * @param {AbortSignal} signal Ends the chart's listeners on the window.
 */
export function createChart(controls, signal) {
  /** @type {Chart | undefined} */
  let chart;
  /** @type {Decimal | undefined} */
  let decimal;
  /** @type {Layout | undefined} */
  let layout;
  /** @type {number | undefined} The pixel at which the chart is being read. */
  let cursor;
  let palette = readPalette(false);
  let width = 0;

  const canvas = h("canvas", { role: "img", tabindex: 0 });
  const hair = h("div", { class: "hair", hidden: true });
  const tip = h("div", { class: "readout", role: "status", hidden: true });
  const plot = h("div", { class: "plot" }, canvas, hair, tip);
  const paper = h("div", { class: "print-only" });
  const title = h("h2");
  const data = h("div");
  const element = h(
    "figure",
    { class: "chart card", hidden: true },
    h("figcaption", {}, title, button("Save as PNG", savePng, { class: "quiet" })),
    controls,
    plot,
    paper,
    h("details", { class: "chart-data" }, h("summary", {}, "The chart's data"), data),
  );

  function redraw() {
    width ||= plot.clientWidth;
    if (!chart || !width) return;
    layout = drawChart(canvas, chart, { width, ratio: devicePixelRatio, palette, decimal });
    read(cursor);
  }

  /**
   * @param {number | undefined} pixel
   * @param {number} [top]
   */
  function read(pixel, top) {
    cursor = layout && pixel !== undefined ? Math.max(layout.left, Math.min(pixel, layout.right)) : undefined;
    for (const part of [hair, tip]) hide(part, cursor === undefined);
    if (!chart || !layout || cursor === undefined) return;
    fill(tip, ...readOut(chart, layout.x.toValue(cursor), decimal));
    const beside = cursor > width / 2 ? cursor - 12 - tip.offsetWidth : cursor + 12;
    const start = layout.frames[0].top;
    Object.assign(hair.style, { left: `${cursor}px`, top: `${start}px` });
    tip.style.left = `${Math.max(0, Math.min(beside, width - tip.offsetWidth))}px`;
    tip.style.top = `${Math.max(start, (top ?? 0) - tip.offsetHeight - 24)}px`;
  }

  /** @param {boolean} titled */
  function onPaper(titled) {
    const sheet = h("canvas");
    if (chart)
      drawChart(sheet, chart, {
        width: PAPER_WIDTH,
        ratio: 2.5,
        palette: readPalette(true),
        decimal,
        titled,
      });
    return sheet;
  }

  function savePng() {
    const name = `${chart?.title.toLowerCase().replace(/\W+/g, "-")}.png`;
    onPaper(true).toBlob((blob) => blob && download(blob, name));
  }

  /** A window moved to another screen changes its pixel ratio without changing its size. */
  function followRatio() {
    const changed = () => {
      redraw();
      followRatio();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, {
      once: true,
      signal,
    });
  }

  for (const type of /** @type {const} */ (["pointerdown", "pointermove"])) {
    canvas.addEventListener(type, (event) => read(event.offsetX, event.offsetY));
  }
  canvas.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && read(undefined));
  canvas.addEventListener("pointercancel", () => read(undefined));
  canvas.addEventListener("blur", () => read(undefined));
  canvas.addEventListener("keydown", (event) => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (event.key === "Escape") read(undefined);
    if (!direction || !layout) return;
    event.preventDefault();
    read(
      cursor === undefined
        ? layout.x.toPixel(chart?.panels[0].markers[0]?.x ?? 0)
        : cursor + (direction * width) / 40,
    );
  });
  const observer = new ResizeObserver(() => {
    if (!plot.clientWidth || plot.clientWidth === width) return;
    width = plot.clientWidth;
    requestAnimationFrame(redraw);
  });
  observer.observe(plot);
  signal.addEventListener("abort", () => observer.disconnect());
  function recolour() {
    palette = readPalette(false);
    redraw();
  }
  addEventListener("themechange", recolour, { signal });
  addEventListener("beforeprint", () => fill(paper, onPaper(false)), { signal });
  addEventListener("afterprint", () => fill(paper), { signal });
  followRatio();

  return {
    element,
    /**
     * @param {Chart | undefined} next
     * @param {Decimal | undefined} mark
     */
    show(next, mark) {
      [chart, decimal] = [next, mark];
      hide(element, !chart);
      if (!chart) return;
      redraw();
      patch(title, chart.title);
      setAttribute(
        canvas,
        "aria-label",
        `Chart: ${chart.title}. The arrow keys read it, and a table of its data follows.`,
      );
      patch(data, ...dataTables(chart, decimal).map(tableOf));
    },
  };
}
