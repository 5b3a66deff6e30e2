// Drawing primitives on a canvas, in the page's colours.

import { h } from "../dom.js";

/**
 * @typedef {{text: string, muted: string, grid: string, surface: string, series: string[]}} Palette
 * @typedef {[left: number, top: number, right: number, bottom: number]} Box
 */

const SIZE = 12;
const MOST_WIDTHS = 500;

/** @type {Map<string, number>} Most of a chart's words are the same at every key. */
const widths = new Map();

/**
 * The stylesheet's colours, as they are now or as they are on paper.
 * @param {boolean} onPaper
 * @returns {Palette}
 */
export function readPalette(onPaper) {
  const names = ["text", "muted", "line", "surface", ...[0, 1, 2, 3, 4].map((index) => `series-${index}`)];
  const probes = names.map((name) => {
    const probe = h("span");
    probe.style.color = `var(--${name})`;
    return probe;
  });
  const holder = h("div", { hidden: true, class: onPaper && "on-paper" }, ...probes);
  document.body.append(holder);
  const [text, muted, grid, surface, ...series] = probes.map((probe) => getComputedStyle(probe).color);
  holder.remove();
  return { text, muted, grid, surface, series };
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Palette} palette
 */
export function createPen(context, palette) {
  /** @type {boolean | undefined} */
  let isBold;
  Object.assign(context, { textBaseline: "middle", lineJoin: "round" });

  /** @param {boolean} bold */
  function setFont(bold) {
    if (bold === isBold) return;
    isBold = bold;
    context.font = `${bold ? 600 : 400} ${SIZE}px system-ui, sans-serif`;
  }

  /** @param {number[][]} points */
  function trace(points) {
    context.beginPath();
    for (const [x, y] of points) context.lineTo(x, y);
  }

  return {
    /** @param {string} text */
    width(text, bold = false) {
      const key = `${bold} ${text}`;
      if (!widths.has(key)) {
        if (widths.size > MOST_WIDTHS) widths.clear();
        setFont(bold);
        widths.set(key, context.measureText(text).width);
      }
      return /** @type {number} */ (widths.get(key));
    },

    /**
     * @param {string} text
     * @param {number} x
     * @param {number} y
     * @param {{align?: CanvasTextAlign, bold?: boolean, halo?: boolean}} [style]
     */
    text(text, x, y, { align = "left", bold = false, halo = false } = {}) {
      setFont(bold);
      context.textAlign = align;
      context.fillStyle = bold ? palette.text : palette.muted;
      if (halo) {
        Object.assign(context, { strokeStyle: palette.surface, lineWidth: 4 });
        context.strokeText(text, x, y);
      }
      context.fillText(text, x, y);
    },

    /**
     * @param {number[][]} points
     * @param {string} colour
     */
    line(points, colour, width = 1, dashed = false) {
      Object.assign(context, { strokeStyle: colour, lineWidth: width });
      if (dashed) context.setLineDash([5, 4]);
      trace(points);
      context.stroke();
      if (dashed) context.setLineDash([]);
    },

    /**
     * A rectangle, which is much cheaper to paint than a path of the same shape.
     * @param {Box} box
     * @param {string} colour
     */
    block([left, top, right, bottom], colour, opacity = 1) {
      context.fillStyle = colour;
      context.globalAlpha = opacity;
      context.fillRect(left, top, right - left, bottom - top);
      context.globalAlpha = 1;
    },

    /**
     * @param {number[][]} points
     * @param {string} colour
     * @param {number} opacity
     */
    shade(points, colour, opacity) {
      Object.assign(context, { fillStyle: colour, globalAlpha: opacity });
      trace(points);
      context.fill();
      context.globalAlpha = 1;
    },

    /**
     * @param {number} x
     * @param {number} y
     * @param {number} radius
     * @param {string} inside
     * @param {string} outside
     */
    dot(x, y, radius, inside, outside) {
      Object.assign(context, { fillStyle: inside, strokeStyle: outside, lineWidth: 1.75 });
      context.beginPath();
      context.arc(x, y, radius, 0, 2 * Math.PI);
      context.fill();
      context.stroke();
    },

    /**
     * @param {Box} box
     * @param {() => void} draw
     */
    clipped([left, top, right, bottom], draw) {
      context.save();
      context.beginPath();
      context.rect(left, top, right - left, bottom - top);
      context.clip();
      draw();
      context.restore();
    },
  };
}

/** @typedef {ReturnType<typeof createPen>} Pen */
