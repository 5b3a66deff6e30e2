// Everything that shows a result, and whether that result is current.

import { createChart } from "../chart/chart.js";
import { h, hide, newId, patch, setAttribute } from "../dom.js";
import { createAnswer } from "./answer.js";
import { createFold, inputTables, workingList } from "./details.js";
import { createRanking } from "./ranking.js";
import { drawSketch } from "./sketch/sketch.js";
import { tableOf } from "./table.js";

/** @import { Calculator, Decimal, Ranked, Result, Slider } from "../types.js" */

/** @param {(field: string, text: string) => void} onSlide */
function createSlider(onSlide) {
  /** @type {Slider | undefined} */
  let slider;
  const id = newId();
  const input = h("input", { type: "range", id, step: 1 });
  const reading = h("span", { "aria-hidden": "true" });
  const element = h(
    "div",
    { class: "slider", hidden: true },
    h("label", { for: id }, "Speed"),
    input,
    reading,
  );
  /** @param {number} value */
  function label(value) {
    const text = `${Math.round(value)} ${slider?.unit}`;
    patch(reading, text);
    setAttribute(input, "aria-valuetext", text);
  }
  input.addEventListener("input", () => {
    label(input.valueAsNumber);
    if (slider) onSlide(slider.field, `${input.value} ${slider.unit}`);
  });
  return {
    element,
    /** @param {Slider | undefined} next */
    show(next) {
      slider = next;
      hide(element, !next);
      if (!next) return;
      for (const name of /** @type {const} */ (["min", "max"])) setAttribute(input, name, `${next[name]}`);
      if (input.valueAsNumber !== next.value) input.valueAsNumber = next.value;
      label(next.value);
    },
  };
}

/**
 * @param {Calculator} calculator
 * @param {(field: string, text: string) => void} onSlide
 * @param {((row: Ranked) => void) | undefined} onOpen
 * @param {HTMLElement} actions
 * @param {AbortSignal} signal
 */
export function createResults(calculator, onSlide, onOpen, actions, signal) {
  const ranking = createRanking(onOpen);
  const answer = createAnswer();
  const slider = createSlider(onSlide);
  const chart = createChart(slider.element, signal);
  const schematic = h("div", { class: "schematic" });
  const tables = h("div", { class: "tables" });
  const open = !calculator.sections.some(({ items }) => items.some(({ type }) => type === "rows"));
  const understood = createFold(h("h2", {}, "Inputs as understood"), { class: "inputs fold card", open });
  const working = createFold(h("h2", {}, "Working"), { class: "working fold card", open });
  const column = h(
    "div",
    { class: "results" },
    answer.element,
    answer.breakdown,
    chart.element,
    ranking.element,
    actions,
    calculator.caveat && h("p", { class: "caveat" }, calculator.caveat),
    answer.more,
    tables,
    understood.element,
    working.element,
  );
  return {
    ...answer,
    column,
    chart,
    schematic,

    /**
     * @param {Result} result One without errors.
     * @param {Decimal | undefined} decimal
     */
    show(result, decimal) {
      answer.show(result);
      chart.show(result.charts[0], decimal);
      slider.show(result.slider);
      ranking.show(result.ranking);
      patch(schematic, result.schematic && drawSketch(result.schematic));
      patch(tables, ...result.tables.map((table) => h("div", { class: "card" }, tableOf(table))));
      understood.show(() => inputTables(result));
      working.show(() => [workingList(result.steps)]);
    },
  };
}
