// The chart on the page: sharp at any pixel ratio, readable by pointer, touch, keyboard and screen reader.

import { button, download, fill, h, hide, patch, setAttribute } from "../dom.js";
import { createFold } from "../results/details.js";
import { tableOf } from "../results/table.js";
import { drawChart } from "./draw.js";
import { readPalette } from "./pen.js";
import { dataTables, readOut } from "./readout.js";

/**
 * @import { Chart, Decimal } from "../types.js"
 * @import { Layout } from "./draw.js"
 * @import { Palette } from "./pen.js"
 */

const PAPER = { width: 680, ratio: 2.5 };

/**
 * A chart in the colours of paper, and its height in CSS pixels.
 * @param {Chart} chart
 * @param {{decimal?: Decimal, titled?: boolean, tallest?: number}} options
 */
export function chartOnPaper(chart, options) {
  const canvas = h("canvas");
  const { height } = drawChart(canvas, chart, { ...PAPER, palette: readPalette(true), ...options });
  return { canvas, height };
}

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
  /** @type {Palette | undefined} Read once for each theme. */
  let palette;
  let width = 0;
  let fold = Infinity;
  let isDue = false;

  const canvas = h("canvas", { role: "img", tabindex: 0 });
  const hair = h("div", { class: "hair", hidden: true });
  const tip = h("div", { class: "readout", role: "status", hidden: true });
  const plot = h("div", { class: "plot" }, canvas, hair, tip);
  const title = h("h2");
  const data = createFold("The chart's data", { class: "chart-data" });
  const element = h(
    "figure",
    { class: "chart card", hidden: true },
    h("figcaption", {}, title, button("Save as PNG", savePng, { class: "quiet" })),
    controls,
    plot,
    data.element,
  );

  /** However often it is asked for, the chart is drawn once in a frame. */
  function redraw() {
    if (!isDue) requestAnimationFrame(draw);
    isDue = true;
  }

  function draw() {
    isDue = false;
    if (!chart || signal.aborted) return;
    width ||= plot.clientWidth; // From then on, the observer tells.
    if (!width) return;
    palette ??= readPalette(false);
    layout = drawChart(canvas, chart, { width, ratio: devicePixelRatio, palette, decimal, fold });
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
    const start = layout.frames[0].top;
    Object.assign(hair.style, { left: `${cursor}px`, top: `${start}px` });
    // A percentage here is of the tip's own size, which so needs no measuring.
    const beside = cursor > width / 2 ? `${cursor - 12}px - 100%` : `${cursor + 12}px`;
    tip.style.translate = `clamp(0px, ${beside}, ${width}px - 100%) max(${start}px, ${(top ?? 0) - 24}px - 100%)`;
  }

  function savePng() {
    if (!chart) return;
    const name = `${chart.title.toLowerCase().replace(/\W+/g, "-")}.png`;
    chartOnPaper(chart, { decimal, titled: true }).canvas.toBlob((blob) => blob && download(blob, name));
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
    const { clientWidth } = plot;
    if (!clientWidth || (clientWidth === width && layout)) return;
    width = clientWidth;
    redraw();
  });
  observer.observe(plot);
  signal.addEventListener("abort", () => observer.disconnect());
  function recolour() {
    palette = undefined;
    redraw();
  }
  addEventListener("themechange", recolour, { signal });
  followRatio();

  return {
    element,
    plot,
    /** @param {number} height How much of the plot can be seen without scrolling. */
    fit(height) {
      if (height !== fold) redraw();
      fold = height;
    },
    /**
     * @param {Chart | undefined} next
     * @param {Decimal | undefined} mark
     */
    show(next, mark) {
      [chart, decimal] = [next, mark];
      hide(element, !chart);
      if (!next) return;
      // Only the first drawing waits for a frame, to know its room. Setting a canvas's font lays the page out,
      // so the others come after the rest of the result.
      if (layout) queueMicrotask(draw);
      else redraw();
      patch(title, next.title);
      setAttribute(
        canvas,
        "aria-label",
        `Chart: ${next.title}. The arrow keys read it, and a table of its data follows.`,
      );
      data.show(() => dataTables(next, mark).map((table) => tableOf(table)));
    },
  };
}
