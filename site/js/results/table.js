// A table that never scrolls sideways: with less room than its columns need, each row becomes a labelled block.

import { h } from "../dom.js";

/** @import { Table } from "../types.js" */

/** In em: a digit of the widest usual font, a cell's padding, and a heading's type. */
const [DIGIT, PADDING, HEADING] = [0.64, 0.8, 0.93];
/** What a stressed row may add. */
const BOLD = 1;
const NARROW = " .,/()-fijlrtI";
/** Words of more characters than this may take several lines. */
const SHORT = 10;
/** And of more than this, a block's whole width. */
const PROSE = 30;
/** A number, with a unit or a word after it, or what it comes to. */
const AMOUNT = /^[-−+]?\d[\d\s.,e-]*( \S+)?$| = /;
/** A table of no more rows is kept on one page. */
const BRIEF = 8;

/**
 * The width in em of some text, or of its widest word if it wraps.
 * @param {string} text
 * @param {boolean} wraps
 */
function widthOf(text, wraps) {
  let [widest, width] = [0, 0];
  for (const mark of text) {
    if (wraps && mark === " ") width = 0;
    else if (NARROW.includes(mark)) width += 0.38;
    else width += "mwMW%@".includes(mark) || mark > "\u2e00" ? 1 : mark >= "A" && mark <= "Z" ? 0.75 : DIGIT;
    widest = Math.max(widest, width);
  }
  return widest;
}

/**
 * A column's classes and least width in em. Counted, not measured, since that would force a layout.
 * @param {string} heading
 * @param {string[]} cells
 * @param {boolean} isFirst
 */
function shapeOf(heading, cells, isFirst) {
  const filled = cells.filter((cell) => cell && cell !== "–");
  const longest = Math.max(0, ...filled.map((cell) => cell.length));
  const isWords =
    isFirst || longest > PROSE || 2 * filled.filter((cell) => AMOUNT.test(cell)).length < filled.length;
  const wraps = isWords && longest > SHORT;
  const widths = filled.map((cell) => widthOf(cell, wraps));
  const threeLines = wraps ? DIGIT * Math.min(longest / 3, 24) : 0;
  const looks = [isWords && "words", wraps && "wraps", longest > PROSE ? "prose" : longest > SHORT && "long"];
  return {
    look: looks.filter(Boolean).join(" "),
    width: Math.max(HEADING * widthOf(heading, true), threeLines, ...widths) + PADDING,
  };
}

/**
 * @param {Pick<Table, "columns" | "rows"> & Partial<Table>} table
 * @param {{classOf?: (column: number) => string, scrollsFrom?: number}} [options]
 *   In a box of `scrollsFrom` em or more, the table keeps its columns even if they do not fit.
 */
export function tableOf({ title, columns, rows, marked = null }, { classOf, scrollsFrom = Infinity } = {}) {
  const shapes = columns.map((heading, index) =>
    shapeOf(
      heading,
      rows.map((row) => row[index] ?? ""),
      !index,
    ),
  );
  const looks = shapes.map(({ look }, index) => `${look} ${classOf?.(index) ?? ""}`.trim() || undefined);
  // The roles are for Safari, which forgets them when `display` changes.
  const head = columns.map((text, i) =>
    h("th", { scope: "col", role: "columnheader", class: looks[i] }, text),
  );
  const lines = rows.map((cells, index) =>
    h(
      "tr",
      { role: "row", class: index === marked && "marked" },
      ...cells.map((text, i) =>
        h(
          i ? "td" : "th",
          { scope: !i && "row", role: i ? "cell" : "rowheader", class: looks[i], "data-label": columns[i] },
          text,
        ),
      ),
    ),
  );
  const element = h(
    "div",
    { class: rows.length > BRIEF ? "fitted" : "fitted brief" },
    h(
      "table",
      { class: `data of-${columns.length}`, role: "table" },
      title && h("caption", {}, title),
      h("thead", {}, h("tr", { role: "row" }, ...head)),
      h("tbody", {}, ...lines),
    ),
  );
  const needs = shapes.reduce((sum, { width }) => sum + width, marked === null ? 0 : BOLD);
  element.style.setProperty("--needs", `${Math.ceil(Math.min(needs, scrollsFrom))}`);
  return element;
}
