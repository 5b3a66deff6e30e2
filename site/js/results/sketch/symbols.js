// What the sketches of all layouts are drawn with.

import { svg } from "../../dom.js";

/** @import { Tank } from "../../types.js" */

export const [WIDTH, TANK_WIDTH, TANK_DEPTH, RADIUS] = [380, 76, 30, 13];

/**
 * @param {string} name Its classes.
 * @param {string} d
 */
export function path(name, d) {
  return svg("path", { class: name, d });
}

/**
 * @param {number} x
 * @param {number} y
 * @param {string} words
 * @param {string} [name] Its classes. It is centred unless one is "start" or "end".
 */
export function label(x, y, words, name) {
  return svg("text", { x, y, class: name }, words);
}

/**
 * @param {number} x
 * @param {number} y
 * @param {"right" | "up"} way
 */
export function pumpSymbol(x, y, way) {
  return [
    svg("circle", { class: "pump", cx: x, cy: y, r: RADIUS }),
    path("impeller", way === "up" ? `M${x - 7} ${y + 5}l7 -13l7 13z` : `M${x - 5} ${y - 7}l13 7l-13 7z`),
  ];
}

/**
 * A tank with its level written in it, and a lid if it is under pressure.
 * @param {Tank} tank
 * @param {number} left
 * @param {number} surface
 */
export function tankSymbol({ text, pressure }, left, surface) {
  const [right, floor, rim] = [left + TANK_WIDTH, surface + TANK_DEPTH, surface - 10];
  return [
    svg("rect", { class: "liquid", x: left, y: surface, width: TANK_WIDTH, height: TANK_DEPTH }),
    path("wall", `M${left} ${rim}V${floor}H${right}V${rim}${pressure ? "Z" : ""}`),
    path("level", `M${left} ${surface}H${right}`),
    label(left + TANK_WIDTH / 2, surface + 20, text, "strong"),
  ];
}

/**
 * The whole sketch.
 * @param {number} bottom Of the drawing; the caption goes under it.
 * @param {string} caption
 * @param {(string | false | undefined)[]} facts What it shows, for those who cannot see it.
 * @param {(Element | false)[]} drawing
 */
export function frame(bottom, caption, facts, drawing) {
  const description = `Sketch. ${facts.filter(Boolean).join(". ")}.`;
  // In steps, or the form under it would move at every key.
  const foot = Math.ceil(Math.round(bottom) / 10) * 10;
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${foot + 22}`, role: "img", "aria-label": description },
    ...drawing,
    label(WIDTH / 2, foot + 18, caption),
  );
}
