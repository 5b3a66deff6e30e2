// Axes: their ranges, round ticks, and the way from a value to a pixel.

/** @import { Axis, Decimal } from "../types.js" */

/**
 * @typedef {object} Scale
 * @property {number[]} ticks
 * @property {number[]} minor Grid lines without a label.
 * @property {(value: number) => number} toPixel
 * @property {(pixel: number) => number} toValue
 */

/**
 * @param {number} value
 * @param {Decimal | undefined} decimal
 */
export function formatNumber(value, decimal) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(4));
  const text =
    size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential().replace("+", "") : `${rounded}`;
  return text.replace(".", decimal ?? ".");
}

/**
 * @param {number} value
 * @param {Axis} axis
 * @param {Decimal | undefined} decimal
 */
export function withUnit(value, axis, decimal) {
  return `${formatNumber(value, decimal)} ${axis.unit}`.trim();
}

/** @param {Axis} axis */
export function axisTitle({ label, unit }) {
  return unit ? `${label} (${unit})` : label;
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} step
 */
function multiples(low, high, step) {
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) => (first + i) * step + 0);
}

/**
 * @param {Axis} axis
 * @param {number[]} values What is drawn against it.
 * @param {number} from The pixel of the low end.
 * @param {number} to The pixel of the high end.
 * @param {number} spacing The least number of pixels between ticks.
 * @returns {Scale}
 */
export function makeScale(axis, values, from, to, spacing) {
  const most = Math.max(2, Math.floor(Math.abs(to - from) / spacing));
  const warp = axis.log ? Math.log10 : (/** @type {number} */ value) => value;
  let low = warp(axis.min ?? Math.min(...values, axis.log ? Infinity : 0));
  let high = warp(axis.max ?? Math.max(...values));
  if (!(high > low)) high = low + (Math.abs(low) || 1);
  /** @type {number[]} */
  let ticks;
  /** @type {number[]} */
  let minor = [];
  if (axis.log) {
    if (axis.min === undefined) [low, high] = [low - 0.05, high + 0.05];
    const decades = multiples(low - 1, high, 1).map((power) => 10 ** power);
    /** @param {number[]} steps */
    const within = (steps) =>
      decades
        .flatMap((decade) => steps.map((step) => step * decade))
        .filter((v) => warp(v) >= low && warp(v) <= high);
    const whole = multiples(low, high, Math.ceil((high - low) / most)).map((power) => 10 ** power);
    ticks = 3 * (high - low) <= most ? within([1, 2, 5]) : whole;
    minor = high - low < 10 ? within([1, 2, 3, 4, 5, 6, 7, 8, 9]) : [];
  } else {
    const decade = 10 ** Math.floor(Math.log10((high - low) / most));
    const step = decade * ([1, 2, 5].find((each) => (high - low) / (each * decade) <= most) ?? 10);
    if (axis.min === undefined)
      [low, high] = [Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step];
    ticks = multiples(low, high, step);
  }
  return {
    ticks,
    minor,
    toPixel: (value) => from + ((warp(value) - low) / (high - low)) * (to - from),
    toValue(pixel) {
      const warped = low + ((pixel - from) / (to - from)) * (high - low);
      return axis.log ? 10 ** warped : warped;
    },
  };
}
