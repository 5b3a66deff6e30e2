// The calculation sheet. It is made when printing starts, from the case and its result and not from the screen.

import { catalogue } from "../catalogue.js";
import { chartOnPaper } from "../chart/chart.js";
import { h } from "../dom.js";
import { drawBreakdown } from "../results/breakdown.js";
import { distinctWarnings, inputTables, workingList } from "../results/details.js";
import { rankingTable } from "../results/ranking.js";
import { drawSketch } from "../results/sketch/sketch.js";
import { tableOf } from "../results/table.js";
import { jobName, shownPump } from "./job-bar.js";

/**
 * @import { Calculator, Case, Decimal, Output, Result } from "../types.js"
 * @import { Subject } from "./actions.js"
 */

/** In CSS pixels: what a Letter page holds, the shorter of the two, less some for a printer's own margins. */
const PAGE_HEIGHT = 905;
/** Rather than leave a chart less than this share of its height, the lesser results move off page one. */
const LEAST_SHARE = 0.8;
/** And then notes that are taller than this. */
const BRIEF_NOTES = 120;

/**
 * @param {Calculator} calculator
 * @param {Case} current
 */
function titleBlock({ name, title: question }, { title, notes }) {
  const now = new Date();
  const date = [now.getFullYear(), now.getMonth() + 1, now.getDate()]
    .map((part) => `${part}`.padStart(2, "0"))
    .join("-");
  const facts = [
    ["Calculation", name],
    ["Program", `pumpcalc ${catalogue.version}`],
    ["Printed", date],
    ["Prepared by"],
    ["Checked by"],
    ["Date"],
  ];
  return h(
    "header",
    {},
    h("h1", {}, [...new Set([jobName(), title])].filter(Boolean).join(": ") || question),
    shownPump() && h("p", {}, h("b", {}, "Pump: "), shownPump()),
    notes && h("p", { class: "notes" }, notes),
    h("dl", {}, ...facts.map(([label, text]) => h("div", {}, h("dt", {}, label), h("dd", {}, text)))),
  );
}

/** @param {Output[]} outputs */
function figures(outputs) {
  const entries = outputs.map(({ label, text, also, note }) =>
    h(
      "div",
      {},
      h("dt", {}, label),
      h("dd", {}, h("b", {}, text), ...[also, note].map((aside) => aside && h("small", {}, aside))),
    ),
  );
  return h("dl", { class: "figures" }, ...entries);
}

/**
 * Fill the sheet, which is already in the document, so that the chart ends on page one.
 * @param {HTMLElement} sheet
 * @param {Calculator} calculator
 * @param {Result} result
 * @param {Decimal | undefined} decimal
 */
function writeResult(sheet, { caveat }, result, decimal) {
  const { verdict, schematic, breakdown, ranking, charts, tables, steps } = result;
  const outputs = Object.values(result.outputs);
  const sketch = schematic && drawSketch(schematic);
  const leading = sketch ? 6 : 4;
  const warnings = distinctWarnings(result).map(({ level, message }) =>
    h("p", { class: `remark ${level}` }, h("b", {}, level === "note" ? "Note: " : "Warning: "), message),
  );
  const lesser = [
    outputs.length > leading && figures(outputs.slice(leading)),
    breakdown?.parts.length && h("div", { class: "breakdown" }, ...drawBreakdown(breakdown)),
  ].filter((part) => part instanceof Element);
  const plot = h("figure");
  const later = h("section", {}, h("h2", {}, "Results in detail"));
  sheet.append(
    h(
      "section",
      {},
      verdict && h("p", { class: `finding ${verdict.level}` }, h("b", {}, verdict.headline), verdict.detail),
      h(
        "div",
        { class: "leading" },
        figures(outputs.slice(0, leading)),
        sketch && h("div", { class: "schematic" }, sketch),
      ),
      ...warnings,
      caveat && h("p", { class: "remark" }, caveat),
      ...lesser,
      plot,
    ),
    h("section", {}, h("h2", {}, "Inputs"), ...inputTables(result)),
    later,
    h("section", {}, h("h2", {}, "Working"), workingList(steps)),
  );
  if (charts[0]) {
    plot.append(h("h3", {}, charts[0].title));
    const room = () => PAGE_HEIGHT - plot.getBoundingClientRect().bottom + sheet.getBoundingClientRect().top;
    const { height } = chartOnPaper(charts[0], { decimal });
    for (const part of lesser.reverse()) if (room() < LEAST_SHARE * height) later.firstChild?.after(part);
    const notes = sheet.querySelector(".notes");
    if (notes && notes.clientHeight > BRIEF_NOTES && room() < LEAST_SHARE * height) {
      notes.before(h("p", { class: "notes" }, "The notes follow the chart."));
      plot.parentElement?.after(h("section", {}, h("h2", {}, "Notes"), notes));
    }
    sheet.classList.toggle("crowded", room() < LEAST_SHARE * height);
    plot.append(chartOnPaper(charts[0], { decimal, tallest: room() }).canvas);
  }
  later.append(
    ...[...(ranking?.length ? [rankingTable(ranking)] : []), ...tables].map((each) => tableOf(each)),
  );
  if (!later.children[1]) later.remove();
}

/** @param {{label: string, message: string}[] | undefined} faults Undefined while the engine is at work. */
function noResult(faults) {
  const reason = faults
    ? "No result: these inputs could not be calculated."
    : "No result yet: the calculator is still working. Print again in a moment.";
  const items = (faults ?? []).map(({ label, message }) =>
    h("p", { class: "remark" }, `${label}: ${message}`),
  );
  return h("section", {}, h("p", { class: "finding danger" }, h("b", {}, reason)), ...items);
}

/**
 * Have the browser print the sheet in place of the page.
 * @param {Subject} subject
 * @param {AbortSignal} signal
 */
export function printAsSheet({ calculator, current, result, faults }, signal) {
  const remove = () => document.querySelector(".sheet")?.remove();
  function write() {
    remove();
    const [now, answer] = [current(), result()];
    const sheet = h("article", { class: "sheet on-paper" }, titleBlock(calculator, now));
    document.body.prepend(sheet);
    const footer = `${(now.title || jobName() || calculator.name).replace(/\s+/g, " ").slice(0, 80)}`;
    document.documentElement.style.setProperty("--sheet-name", `"${CSS.escape(footer)}"`);
    if (answer) writeResult(sheet, calculator, answer, now.decimal);
    else sheet.append(noResult(faults()));
  }
  addEventListener("beforeprint", write, { signal });
  addEventListener("afterprint", remove, { signal });
  signal.addEventListener("abort", remove);
}
