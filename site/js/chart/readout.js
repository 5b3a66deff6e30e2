// A chart's values as text: under the pointer, and as a table.

import { h } from "../dom.js";
import { axisTitle, formatNumber, withUnit } from "./scale.js";

/** @import { Chart, Decimal, Series } from "../types.js" */

const TABLE_POINTS = 11;

/**
 * The y of a drawn line at x, if the line reaches there.
 * @param {Series} series
 * @param {number} x
 */
function valueAt({ x: xs, y: ys }, x) {
  const i = xs.findIndex((value, index) => index > 0 && value >= x && xs[index - 1] <= x);
  return i < 0 ? undefined : ys[i - 1] + ((ys[i] - ys[i - 1]) * (x - xs[i - 1])) / (xs[i] - xs[i - 1] || 1);
}

/**
 * What each line reads at x.
 * @param {Chart} chart
 * @param {number} x
 * @param {Decimal | undefined} decimal
 */
export function readOut(chart, x, decimal) {
  const lines = chart.panels.flatMap((panel) =>
    panel.series.flatMap((series) => {
      const y = series.style === "solid" || series.style === "dashed" ? valueAt(series, x) : undefined;
      if (y === undefined) return [];
      return h(
        "div",
        { class: `series-${series.colour}` },
        h("span", {}, series.label),
        ` ${withUnit(y, panel.y, decimal)}`,
      );
    }),
  );
  return [h("strong", {}, `${chart.x.label} ${withUnit(x, chart.x, decimal)}`), ...lines];
}

/**
 * A table for each panel, with the marked points and an even sample of each line.
 * @param {Chart} chart
 * @param {Decimal | undefined} decimal
 */
export function dataTables(chart, decimal) {
  return chart.panels.map((panel) => {
    const sampled = panel.series.flatMap(({ label, x, y }) => {
      const step = Math.ceil((x.length - 1) / (TABLE_POINTS - 1)) || 1;
      return x.flatMap((value, i) => (i % step && i < x.length - 1 ? [] : { label, x: value, y: y[i] }));
    });
    const rows = [...panel.markers, ...sampled].map(({ label, x, y }) => [
      label,
      formatNumber(x, decimal),
      formatNumber(y, decimal),
    ]);
    return {
      title: `${chart.title}: ${panel.y.label}`,
      columns: ["Line", axisTitle(chart.x), axisTitle(panel.y)],
      rows,
      marked: null,
    };
  });
}
