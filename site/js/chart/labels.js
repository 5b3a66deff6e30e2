// Finds room for words on a chart: near what they name, off the lines, and off each other.

/** @typedef {[start: number, middle: number]} Spot */

const HALF_HEIGHT = 8;
const MARGIN = 3;
/** Words over other words are worse than words over this many lines. */
export const OVERLAP = 10;

/**
 * Whether a line passes through a box.
 * @param {number[][]} points
 * @param {number[]} box
 */
function crosses(points, [left, top, right, bottom]) {
  for (let i = 1; i < points.length; i++) {
    const [a, b] = [points[i - 1], points[i]];
    if ((a[0] < left && b[0] < left) || (a[0] > right && b[0] > right)) continue;
    const slope = (b[1] - a[1]) / (b[0] - a[0]);
    const [from, to] = [a, b].map(([x, y]) => y + ((Math.max(left, Math.min(x, right)) - x) * slope || 0));
    if (Math.max(from, to) >= top && Math.min(from, to) <= bottom) return true;
  }
  return false;
}

/**
 * @param {number[]} area Left, top, right and bottom of where words may go.
 * @param {{points: number[][], weight: number}[]} lines With how bad it is to cross each.
 */
export function createPlacer([left, top, right, bottom], lines) {
  /** @type {number[][]} */
  const taken = [];
  /** @type {(spot: Spot, width: number) => number[]} */
  const boxOf = ([start, middle], width) => [
    start - MARGIN,
    middle - HALF_HEIGHT,
    start + width + MARGIN,
    middle + HALF_HEIGHT,
  ];
  return {
    /**
     * The first of the spots that is clear, or else the least crowded. Each is first moved into the area.
     * @param {Spot[]} spots
     * @param {number} width
     */
    find(spots, width) {
      let best = { spot: spots[0], cost: Infinity };
      for (const [start, middle] of spots) {
        /** @type {Spot} */
        const spot = [
          Math.max(left + MARGIN, Math.min(start, right - width)),
          Math.max(top + HALF_HEIGHT / 2, Math.min(middle, bottom - HALF_HEIGHT)),
        ];
        const box = boxOf(spot, width);
        let cost = 0;
        for (const [l, t, r, b] of taken)
          if (l < box[2] && r > box[0] && t < box[3] && b > box[1]) cost += OVERLAP;
        for (const { points, weight } of lines) if (cost < best.cost && crosses(points, box)) cost += weight;
        if (cost < best.cost) best = { spot, cost };
        if (!cost) break;
      }
      return best;
    },

    /**
     * @param {Spot} spot
     * @param {number} width
     */
    take(spot, width) {
      taken.push(boxOf(spot, width));
    },
  };
}

/** Offsets from a point to the nearest edge of its label, the nearest first. */
const AROUND = [0, 11, -11, 30, -30, 60, -60, 100, -100]
  .flatMap((dx) => [-12, 12, -18, 18, 0, -30, 30, -46, 46, -64, 64, -84, 84, -110, 110].map((dy) => [dx, dy]))
  .filter(([dx, dy]) => dy || Math.abs(dx) > 11)
  .sort((a, b) => Math.hypot(Math.abs(a[0]) || 12, a[1]) - Math.hypot(Math.abs(b[0]) || 12, b[1]));

/**
 * Spots for the label of a point.
 * @param {number[]} point
 * @param {number} width
 * @returns {Spot[]}
 */
export function spotsAround([x, y], width) {
  return AROUND.map(([dx, dy]) => [x + dx - (dx > 0 ? 0 : dx ? width : width / 2), y + dy]);
}

/**
 * Spots for the name of a line, from its end backwards. Further back, lines are too close to tell whose it is.
 * @param {number[][]} points
 * @param {number} width
 * @returns {Spot[]}
 */
export function spotsAlong(points, width) {
  return [0, 0.08, 0.16, 0.24, 0.32]
    .map((back) => points[Math.round((1 - back) * (points.length - 1))])
    .flatMap(([x, y]) =>
      [4, -4 - width].flatMap((dx) => [-9, 9].map((dy) => /** @type {Spot} */ ([x + dx, y + dy]))),
    );
}
