// A sketch of the tanks and the pump, with heights to scale, so that a wrong sign shows at once.

import { svg } from "../dom.js";

/** @import { Schematic, Tank } from "../types.js" */

const [WIDTH, TOP, RISE, DEPTH, RADIUS] = [380, 44, 96, 30, 13];

/** @param {Schematic} schematic */
export function drawSchematic({ suction, discharge, pumps, static: staticHead }) {
  const levels = [0, suction.level, discharge?.level ?? 0];
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const rise = discharge ? RISE : RISE / 2;
  /** A small level is drawn a little off the centreline, to keep its side plain. */
  const y = (/** @type {number} */ level) => {
    const scale = rise / (high - low || 1);
    return TOP + high * scale - Math.sign(level) * Math.max(Math.abs(level) * scale, 10);
  };
  const [middle, datum] = [discharge ? WIDTH / 2 : WIDTH * 0.65, y(0)];

  /**
   * @param {Tank} tank
   * @param {string} name
   * @param {number} left
   * @param {number} side 1 if the pump is to its right, else -1.
   */
  function drawTank({ level, text, pressure }, name, left, side) {
    const [surface, right, centre] = [y(level), left + 76, left + 38];
    const [wall, floor, rim] = [side > 0 ? right : left, surface + DEPTH, surface - 10];
    const [bend, arrow] = [wall + side * 44, wall + side * 14];
    return [
      svg("path", { class: "pipe", d: `M${wall} ${floor - 7}H${bend}V${datum}H${middle}` }),
      svg("rect", { class: "liquid", x: left, y: surface, width: 76, height: DEPTH }),
      svg("path", { class: "wall", d: `M${left} ${rim}V${floor}H${right}V${rim}${pressure ? "Z" : ""}` }),
      svg("path", { class: "level", d: `M${left} ${surface}H${right}` }),
      svg("path", {
        class: "measure",
        d: `M${wall} ${surface}H${arrow + side * 4}M${arrow} ${surface}V${datum}`,
      }),
      svg("text", { x: centre, y: surface + 20, class: "strong" }, text),
      svg("text", { x: centre, y: rim - 6 }, pressure || name),
    ];
  }

  const height = Math.max(...levels.map(y)) + DEPTH + 22;
  const description = [
    `Suction level ${suction.text}`,
    discharge && `discharge level ${discharge.text}`,
    staticHead,
  ].filter(Boolean);
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${height}`, role: "img", "aria-label": `Sketch. ${description.join(", ")}` },
    svg("path", { class: "datum", d: `M0 ${datum}H${WIDTH}` }),
    ...drawTank(suction, "Suction", 14, 1),
    ...(discharge ? drawTank(discharge, "Discharge", WIDTH - 90, -1) : []),
    svg("circle", { class: "pump", cx: middle, cy: datum, r: RADIUS }),
    svg("path", { class: "impeller", d: `M${middle - 5} ${datum - 7}l13 7l-13 7z` }),
    svg("text", { x: middle, y: datum + RADIUS + 14 }, pumps),
    svg(
      "text",
      { x: WIDTH / 2, y: height - 4 },
      `${staticHead ? `${staticHead}. ` : ""}Dashed: the pump's centreline.`,
    ),
  );
}
