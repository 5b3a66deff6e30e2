// The batch page: a schedule in, and the same table back with results.

import { button, download, h } from "../dom.js";
import {
  bytesOf,
  decimalMenu,
  dropZone,
  failure,
  labelled,
  menu,
  message,
  note,
  redraw,
  scrollingTable,
} from "./widgets.js";

/**
 * @import { Engine } from "../runtime/engine.js"
 * @import { Option } from "./widgets.js"
 *
 * @typedef {object} Choices
 * @property {string} [sheet]
 * @property {string} [encoding]
 * @property {string} [file_decimal]
 * @property {Record<string, string>} [columns]
 * @property {Record<string, string>} [column_units]
 *
 * @typedef {object} Column
 * @property {string} letter
 * @property {string} heading
 * @property {string | null} field
 * @property {boolean} hidden
 * @property {boolean} undecided Whether the user has yet to say if it is used.
 * @property {string[]} units Empty unless the user has one to choose.
 *
 * @typedef {object} Table The last reply to a run. Only `errors` is there if the file cannot be read.
 * @property {string[]} errors
 * @property {string[]} warnings
 * @property {string[]} notes
 * @property {Column[]} [columns]
 * @property {number} own How many of `headings` are the user's.
 * @property {Option[]} fields
 * @property {string[]} sheets
 * @property {string} sheet
 * @property {string | null} code_page
 * @property {Option[]} encodings
 * @property {boolean} needs_decimal
 * @property {number} done
 * @property {number} total
 * @property {number} failed
 * @property {number} warned
 * @property {string[]} headings
 * @property {string[][]} rows
 */

const UNITS = [
  { value: "metric", label: "Metric" },
  { value: "us", label: "US" },
];

/**
 * @param {object} options
 * @param {Engine} options.engine
 * @param {{calculators: {id: string, name: string, title: string}[]}} options.catalogue
 * @param {() => string} options.units
 * @param {() => string | null | undefined} options.decimal
 * @returns {HTMLElement}
 */
export function batchView({ engine, catalogue, units, decimal }) {
  const calculators = catalogue.calculators.map(({ id, name }) => ({ value: id, label: name }));
  const calculator = menu("calculator", calculators, calculators[0].value, () =>
    run({ ...choices, columns: {}, column_units: {} }),
  );
  const system = menu("units", UNITS, units(), () => run(choices));
  const status = h("p", { class: "import-status", role: "status" });
  const progress = h("progress", { "aria-label": "Rows calculated", hidden: "" });
  const results = h("div", { class: "import-preview", tabindex: "-1" });
  const template = button("Download a template", () => save("template", `${calculator.value}-template.csv`));

  /** @type {{name: string, bytes: Uint8Array} | null} */
  let file = null;
  /** @type {Choices} */
  let choices = {};
  /** Counts runs, so that an earlier one stops when a later one starts. */
  let latest = 0;

  function settings() {
    return { ...choices, calculator: calculator.value, units: system.value, decimal: decimal() };
  }

  /** @param {File} chosen */
  async function open(chosen) {
    const request = ++latest;
    file = null;
    results.replaceChildren();
    status.textContent = `Reading ${chosen.name}…`;
    try {
      const bytes = await bytesOf(engine, chosen);
      if (request !== latest) return;
      file = { name: chosen.name, bytes };
      await run({});
    } catch (error) {
      if (request === latest) fail(error);
    }
  }

  /** @param {Choices} changed */
  async function run(changed) {
    choices = changed;
    if (!file) return;
    const [request, args, { name, bytes }] = [++latest, settings(), file];
    // The old table does not belong to the new choices.
    results.querySelector(".import-results")?.remove();
    status.textContent = `Calculating ${name}…`;
    try {
      for (;;) {
        /** @type {Table | null} */
        const reply = await engine.call("batch", args, { lane: "batch", bytes });
        if (!reply || request !== latest || !results.isConnected) return;
        progress.hidden = reply.errors.length > 0 || reply.done === reply.total;
        if (progress.hidden) return draw(reply, name);
        progress.max = reply.total;
        progress.value = reply.done;
      }
    } catch (error) {
      if (request === latest) fail(error);
    }
  }

  /** @param {unknown} error */
  function fail(error) {
    progress.hidden = true;
    status.textContent = "Nothing was calculated.";
    redraw(results, [failure(error)]);
  }

  /**
   * @param {"csv" | "xlsx" | "template"} kind
   * @param {string} name
   */
  async function save(kind, name) {
    try {
      const bytes = kind === "template" ? undefined : file?.bytes;
      const { errors, base64 } = await engine.call("batch", { ...settings(), download: kind }, { bytes });
      if (errors.length) throw new Error(errors[0]);
      download(new Blob([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))]), name);
    } catch (error) {
      results.prepend(failure(error));
    }
  }

  /**
   * @param {Table} table
   * @param {string} name
   */
  function draw(table, name) {
    const errors = table.errors.map((error) => message("error", error));
    status.textContent = errors.length ? `${name}: nothing was calculated.` : `${name}: ${summary(table)}`;
    if (!table.columns) return redraw(results, errors);
    const messages = [
      ...errors,
      ...table.warnings.map((warning) => message("warning", warning)),
      ...table.notes.map(note),
    ];
    const stem = name.replace(/\.[^.]*$/, "");
    const downloads = h(
      "div",
      { class: "buttons" },
      button("Download xlsx", () => save("xlsx", `${stem}-results.xlsx`), { class: "primary" }),
      button("Download CSV", () => save("csv", `${stem}-results.csv`)),
    );
    redraw(results, [
      h("div", { class: "import-messages" }, ...messages),
      h("h2", {}, "Columns"),
      h("div", { class: "import-controls" }, ...controls(table, choices, run)),
      ...(errors.length
        ? []
        : [h("div", { class: "import-results" }, h("h2", {}, "Results"), downloads, ...rows(table))]),
    ]);
  }

  return h(
    "div",
    { class: "import-batch card" },
    h(
      "p",
      {},
      "Calculate every row of a pump schedule. Head each column with a field’s name and its unit, as in " +
        "“Flow (gpm)”; your other columns are kept. The file stays on this computer.",
    ),
    h(
      "div",
      { class: "import-controls" },
      labelled("Calculator", calculator),
      labelled("Results in", system),
      template,
    ),
    dropZone("Choose a schedule", "or drop a CSV, xlsx, xls or ods file here", open),
    status,
    progress,
    results,
  );
}

/** @param {Table} table */
function summary({ total, failed, warned }) {
  const parts = [`${total - failed} of ${total} rows calculated`];
  if (failed) parts.push(`${failed} with errors`);
  if (warned) parts.push(`${warned} with warnings`);
  return `${parts.join(", ")}.`;
}

/**
 * The menus that correct how the file is read.
 * @param {Table} table
 * @param {Choices} choices
 * @param {(choices: Choices) => void} choose
 */
function controls(table, choices, choose) {
  const menus = [];
  if (table.sheets.length > 1) {
    const sheets = table.sheets.map((name) => ({ value: name, label: name }));
    menus.push(
      labelled(
        "Sheet",
        menu("sheet", sheets, table.sheet, (sheet) => choose({ sheet })),
      ),
    );
  }
  if (table.code_page) {
    const pick = (/** @type {string} */ encoding) => choose({ ...choices, encoding });
    menus.push(labelled("Encoding", menu("encoding", table.encodings, table.code_page, pick)));
  }
  if (table.needs_decimal || choices.file_decimal) {
    menus.push(decimalMenu(choices.file_decimal, (mark) => choose({ ...choices, file_decimal: mark })));
  }
  return [
    ...menus,
    ...(table.columns ?? []).flatMap((column) => columnMenus(column, table, choices, choose)),
  ];
}

/**
 * What a column holds and, if the file does not say, in which unit.
 * @param {Column} column
 * @param {Table} table
 * @param {Choices} choices
 * @param {(choices: Choices) => void} choose
 */
function columnMenus({ letter, heading, field, hidden, undecided, units }, table, choices, choose) {
  const key = `column ${letter}`;
  const { [key]: unit = "", ...otherUnits } = choices.column_units ?? {};
  const fields = [
    ...(undecided ? [{ value: "?", label: "Choose…" }] : []),
    { value: "", label: hidden ? "Leave out" : "Keep as my own" },
    ...table.fields,
  ];
  const pickField = (/** @type {string} */ name) =>
    choose({ ...choices, columns: { ...choices.columns, [key]: name }, column_units: otherUnits });
  const fieldMenu = menu(`column-${letter}`, fields, undecided ? "?" : (field ?? ""), pickField);
  const menus = [labelled(`${letter}: ${heading}${hidden ? " (hidden)" : ""}`, fieldMenu)];
  if (units.length) {
    const options = [{ value: "", label: "Choose…" }, ...units.map((value) => ({ value, label: value }))];
    const pickUnit = (/** @type {string} */ chosen) =>
      choose({ ...choices, column_units: { ...otherUnits, [key]: chosen } });
    menus.push(labelled(`Unit of column ${letter}`, menu(`unit-${letter}`, options, unit, pickUnit)));
  }
  return menus;
}

/**
 * The table, with errors and warnings first, where they are seen without scrolling.
 * @param {Table} table
 */
function rows({ headings, rows, total, failed, warned, own }) {
  const [warnings, errors] = [headings.length - 2, headings.length - 1];
  const others = [...headings.keys()].slice(0, warnings);
  const order = [others[0], ...(failed ? [errors] : []), ...others.slice(1), ...(warned ? [warnings] : [])];
  /** @param {number} index */
  const classOf = (index) => {
    if (index >= warnings) return index === errors ? "import-row-error" : "import-row-warning";
    return index < own ? "" : "import-result";
  };
  const arranged = (/** @type {string[]} */ row) => order.map((index) => row[index]);
  const table = scrollingTable("Results", arranged(headings), rows.map(arranged), (i) => classOf(order[i]));
  const more = `The first ${rows.length} rows are shown. The download has all ${total}.`;
  return rows.length < total ? [table, note(more)] : [table];
}
