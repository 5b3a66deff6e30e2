// A well, its submersible and the tank. Heights are to scale, but for the room that keeps their order plain.

import { svg } from "../../dom.js";
import {
  frame,
  label,
  path,
  pumpSymbol,
  RADIUS,
  TANK_DEPTH,
  TANK_WIDTH,
  tankSymbol,
  WIDTH,
} from "./symbols.js";

/** @import { Schematic, Tank, Well } from "../../types.js" */

const [TOP, RISE, LABELS, SOIL, AXIS, BORE, TANK] = [34, 130, 126, 146, 184, 18, WIDTH - 94];
/** The least that the ground is from what is over it and under it, and the pump from the water's surface. */
const [OVER, UNDER, CLEAR] = [TANK_DEPTH, 16, RADIUS + 5];

/**
 * Labels in a column, each moved down as far as it must be to clear the one above, with a line to its height.
 * @param {{y: number, name: string, text: string}[]} marks
 */
function drawLabels(marks) {
  let bottom = 0;
  const drawing = [...marks]
    .sort((a, b) => a.y - b.y)
    .flatMap(({ y, name, text }) => {
      const half = text ? 18 : 10;
      const middle = Math.max(y, bottom + half);
      bottom = middle + half;
      return [
        path("leader", `M${LABELS + 4} ${middle}L${SOIL} ${y}H${AXIS - BORE}`),
        label(LABELS, middle + (text ? -3 : 4), name, "end"),
        label(LABELS, middle + 12, text, "end strong"),
      ];
    });
  return { drawing, bottom };
}

/**
 * @param {Well} well
 * @param {Tank} tank
 * @param {Schematic} schematic
 */
export function drawWell({ rest, pumping, pump, uncovered }, tank, { pumps, static: staticHead }) {
  const levels = [0, tank.level, ...[rest, pumping, pump].map((mark) => mark?.level ?? 0)];
  const high = Math.max(...levels);
  const scale = RISE / (high - Math.min(...levels) || 1);
  const ground = TOP + OVER + high * scale;
  const y = (/** @type {number} */ level) => ground - level * scale + (level > 0 ? -OVER : level && UNDER);

  const lowest = y((pumping ?? rest).level);
  const sunk = pump ? y(pump.level) : Math.max(lowest, ground) + 2 * CLEAR;
  const inlet = uncovered ? sunk : Math.max(sunk, lowest + CLEAR);
  const water = uncovered ? Math.max(lowest, inlet + CLEAR) : lowest;
  const still = pumping ? Math.min(y(rest.level), water - 3) : water;
  const surface = tank.level ? y(tank.level) : ground - OVER;
  const [head, foot] = [Math.min(ground, still, inlet - RADIUS) - 3, Math.max(inlet, water, ground) + 24];

  const labels = drawLabels([
    { y: ground, name: "Ground", text: "" },
    { y: still, name: "Water at rest", text: rest.text },
    ...(pumping ? [{ y: water, name: pumps ? "Pumping" : "Flowing", text: pumping.text }] : []),
    ...(pumps ? [{ y: inlet, name: pumps, text: pump?.text ?? "depth unknown" }] : []),
  ]);
  const outlet = surface + TANK_DEPTH - 7;
  const over = Math.min(head - 4, outlet);
  const isBelow = tank.level < 0;
  const bottom = Math.max(foot + 6, labels.bottom, surface + TANK_DEPTH + (isBelow ? 22 : 0));
  /** @type {(name: string, top: number) => Element} */
  const bore = (name, top) =>
    svg("rect", { class: name, x: AXIS - BORE, y: top, width: 2 * BORE, height: foot - top });
  const warning = "The pump is out of the water";
  return frame(
    bottom,
    uncovered ? `${warning}.` : `${staticHead}${tank.pressure && ", with the tank's pressure"}.`,
    [
      `A well with water at rest ${rest.text}`,
      pumping && `While pumping ${pumping.text}`,
      pump && `Pump ${pump.text}`,
      uncovered && warning,
      `Tank at ${tank.text}${tank.pressure && `, ${tank.pressure}`}`,
      staticHead,
    ],
    [
      svg("rect", { class: "soil", x: SOIL, y: ground, width: WIDTH - SOIL, height: bottom - ground }),
      path("wall", `M${SOIL} ${ground}H${WIDTH}`),
      ...labels.drawing,
      bore("air", head),
      bore("liquid deep", water),
      path("wall", `M${AXIS - BORE} ${head}V${foot}h${2 * BORE}V${head}`),
      path("level", `M${AXIS - BORE} ${water}h${2 * BORE}`),
      Boolean(pumping) && path("level former", `M${AXIS - BORE} ${still}h${2 * BORE}`),
      path("pipe", `M${AXIS} ${inlet}V${over}H${TANK - 44}V${outlet}H${TANK}`),
      svg("g", { class: uncovered && "dry" }, ...(pumps ? pumpSymbol(AXIS, inlet, "up") : [])),
      ...tankSymbol(tank, TANK, surface),
      Boolean(tank.level) && path("measure", `M${TANK} ${surface}h-18m4 0V${ground}`),
      label(TANK + TANK_WIDTH / 2, surface + (isBelow ? TANK_DEPTH + 15 : -16), tank.pressure || "Tank"),
    ],
  );
}
