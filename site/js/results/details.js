// The parts of a result that are plain text: the inputs as understood, the working, and the guide.

import { fill, h, patch } from "../dom.js";
import { tableOf } from "./table.js";

/** @import { Calculator, Result, Step } from "../types.js" */

/**
 * The warnings, less those that repeat an earlier one's words, as like rows do.
 * @param {Result} result
 */
export function distinctWarnings({ warnings }) {
  const seen = new Set();
  return warnings.filter(({ message }) => !seen.has(message) && seen.add(message));
}

/**
 * A section whose content is built only while it is open.
 * @param {Node | string} summary
 * @param {Record<string, string | boolean>} attributes
 */
export function createFold(summary, attributes) {
  /** @type {(() => Node[]) | undefined} */
  let pending;
  const body = h("div");
  const heading = h("summary", { onclick: catchUp }, summary);
  const element = h("details", attributes, heading, body);
  element.addEventListener("toggle", () => element.open && catchUp());
  function catchUp() {
    if (pending) patch(body, ...pending());
    pending = undefined;
  }
  return {
    element,
    /** @param {() => Node[]} build */
    show(build) {
      pending = build;
      if (element.open) catchUp();
      else if (body.firstChild) fill(body);
    },
  };
}

/**
 * The inputs that are in none of the tables of lists.
 * @param {Result} result
 */
export function singleInputs({ inputs, input_tables }) {
  return inputs.filter(({ field }) => !input_tables.some((table) => table.field === field?.split("[")[0]));
}

/** @param {Result} result */
export function inputTables(result) {
  const lines = singleInputs(result).map(({ label, text, source }) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, label),
      h("td", {}, text, source && h("small", {}, `from ${source}`)),
    ),
  );
  const singles = h("table", { class: "understood" }, h("tbody", {}, ...lines));
  return [singles, ...result.input_tables.map((table) => tableOf(table))];
}

/**
 * Text in which "_" starts a subscript.
 * @param {string} text
 */
function subscripted(text) {
  return text.split(/_([A-Za-z0-9]+)/).map((part, index) => (index % 2 ? h("sub", {}, part) : part));
}

/** @param {Step[]} steps */
export function workingList(steps) {
  /** @type {(name: string, text?: string) => HTMLElement | undefined} */
  const line = (name, text) => (text ? h("p", { class: name }, ...subscripted(text)) : undefined);
  const items = steps.map(({ title, formula, numbers, si, note }) =>
    h(
      "li",
      {},
      h("h3", {}, title),
      line("formula", formula),
      line("numbers", numbers),
      line("si", si),
      line("help", note),
    ),
  );
  return h("ol", { class: "steps" }, ...items);
}

/** @param {Calculator} calculator */
export function guideOf({ guide }) {
  const columns = Object.entries(guide).map(([heading, topics]) => {
    const entries = Object.entries(topics).flatMap(([topic, text]) => [
      h("dt", {}, topic),
      h("dd", {}, text),
    ]);
    return h("section", {}, h("h2", {}, heading), h("dl", {}, ...entries));
  });
  return h("div", { class: "guide" }, ...columns);
}
