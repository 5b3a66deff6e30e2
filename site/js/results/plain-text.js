// A result as text to paste into a message or a spreadsheet.

import { catalogue } from "../catalogue.js";
import { shareOf } from "./breakdown.js";
import { distinctWarnings, singleInputs } from "./details.js";
import { rankedName } from "./ranking.js";

/** @import { Calculator, Case, Result, Table } from "../types.js" */

/**
 * Cells between tabs. One that a spreadsheet would take for a formula gets an apostrophe.
 * @param {Table} table
 */
function tabbed({ title, columns, rows }) {
  const guarded = (/** @type {string} */ cell) =>
    /^[=+@-]|^"[=+@-]/.test(cell) && !/^-[\d\s.,e-]*$/.test(cell) ? `'${cell}` : cell;
  return [title, ...[columns, ...rows].map((cells) => cells.map(guarded).join("\t"))];
}

/**
 * Outside the tables every line begins with our own words, so that none can start a spreadsheet formula.
 * @param {Calculator} calculator
 * @param {Case} current
 * @param {Result} result
 */
export function plainText(calculator, { title, notes }, result) {
  const { input_tables, outputs, verdict, breakdown, ranking = [], tables } = result;
  /** @type {(label: string, text?: string) => string[]} */
  const line = (label, text) => (text ? [`${label}: ${text.replace(/\s+/g, " ")}`] : []);
  /** @type {(text: string, ...asides: (string | undefined)[]) => string} */
  const withAsides = (text, ...asides) =>
    asides.some(Boolean) ? `${text} (${asides.filter(Boolean).join("; ")})` : text;
  const blocks = [
    [`pumpcalc ${catalogue.version}: ${calculator.name}`, ...line("Title", title), ...line("Notes", notes)],
    [
      "Inputs",
      ...singleInputs(result).flatMap(({ label, text, source }) =>
        line(label, withAsides(text, source && `from ${source}`)),
      ),
    ],
    ...input_tables.map(tabbed),
    [
      "Results",
      ...line("Verdict", verdict && `${verdict.headline}. ${verdict.detail}`),
      ...Object.values(outputs).flatMap(({ label, text, also, note }) =>
        line(label, withAsides(text, also, note)),
      ),
    ],
    ranking.flatMap((row, index) => line(rankedName(row, index), `${row.text}. ${row.reason}`)),
    breakdown?.parts.length
      ? [
          breakdown.title,
          ...breakdown.parts.flatMap((part, index) =>
            line(`${index + 1}. ${part.label}`, withAsides(part.text, shareOf(part))),
          ),
        ]
      : [],
    ...tables.map(tabbed),
    [
      ...distinctWarnings(result).flatMap(({ level, message }) =>
        line(level === "note" ? "Note" : "Warning", message),
      ),
      ...line("Note", calculator.caveat),
    ],
  ];
  return `${blocks
    .filter((block) => block.length)
    .map((block) => block.join("\n"))
    .join("\n\n")}\n`;
}
