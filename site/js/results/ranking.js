// The candidates in order, each with its reason and a way into the operating point.

import { button, fill, h, hide } from "../dom.js";
import { createPager } from "../form/pager.js";

/** @import { Ranked } from "../types.js" */

const PAGE = 10;
const PRINTED = 100;

/**
 * A candidate's place and name.
 * @param {Ranked} row
 * @param {number} index
 */
export function rankedName({ name, suitable }, index) {
  return `${suitable ? `${index + 1}.` : "✕"} ${name}`;
}

/**
 * The ranking for paper.
 * @param {Ranked[]} ranking
 */
export function rankingTable(ranking) {
  return {
    title: ranking.length > PRINTED ? `Ranking: the first ${PRINTED} of ${ranking.length}` : "Ranking",
    columns: ["Pump", "Figures", "Reason"],
    rows: ranking.slice(0, PRINTED).map((row, index) => [rankedName(row, index), row.text, row.reason]),
  };
}

/** @param {(row: Ranked) => void} [onOpen] */
export function createRanking(onOpen) {
  /** @type {Ranked[]} */
  let rows = [];
  const list = h("ol");
  const pager = createPager(PAGE, turnTo);
  const element = h(
    "section",
    { class: "ranking card", hidden: true },
    h("h2", {}, "Ranking"),
    list,
    h("div", { class: "buttons" }, pager.element),
  );

  /** @param {number} index */
  function entryAt(index) {
    const row = rows[index];
    const label = `Open it in the operating point: ${row.name}`;
    return h(
      "li",
      { class: row.level, "data-rank": index + 1 },
      h("div", {}, h("strong", {}, rankedName(row, index)), h("small", {}, row.text), h("p", {}, row.reason)),
      onOpen && button("Open it", () => onOpen(row), { "aria-label": label, title: label }),
    );
  }

  /** @param {number} index */
  function turnTo(index) {
    fill(list, ...pager.turnTo(index, rows.length).map(entryAt));
  }

  return {
    element,
    /** @param {Ranked[]} [ranking] */
    show(ranking = []) {
      if (!ranking.length && !rows.length) return;
      rows = ranking;
      hide(element, !rows.length);
      turnTo(0);
    },
  };
}
