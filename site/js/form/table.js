// A list of rows as an editable table, with one unit menu for each column.

import { fieldsOf } from "../catalogue.js";
import { button, fill, h, hide, newId, patch, setLine } from "../dom.js";
import {
  choiceControl,
  compose,
  hasOwnUnit,
  markFault,
  numberBox,
  pastedCells,
  split,
  unitMenu,
} from "./controls.js";
import { isInUse, scopeOf } from "./modes.js";
import { createPager } from "./pager.js";

/**
 * @import { Field, Inputs, QuantityField, RowsField, Units } from "../types.js"
 * @import { Context, Part } from "./controls.js"
 * @import { Scope } from "./modes.js"
 */

const PAGE = 25;

/**
 * A menu cuts a long choice short, so in a narrow cell its text is written over it, where it can wrap.
 * @param {HTMLSelectElement} select
 * @returns {Part}
 */
function wrapping(select) {
  const text = h("span", { "aria-hidden": "true" });
  return {
    element: h("div", { class: "wrapping" }, select, text),
    sync: () => setLine(text, select.selectedOptions[0]?.text),
  };
}

/**
 * A column's menu follows its cells while they agree. Choosing a unit relabels those that were in the old one.
 * @param {QuantityField} field
 * @param {Inputs[]} rows
 * @param {Context} context
 */
function columnMenu(field, rows, context) {
  /** A cell's number and unit; the unit is "" where a link gave none. */
  const entryOf = (/** @type {Inputs} */ row) => {
    const text = `${row[field.name] ?? ""}`;
    return (
      split(field, text, context) ?? (text && !hasOwnUnit(text) ? { number: text, unit: "" } : undefined)
    );
  };
  const menu = unitMenu(field, (previous) => {
    for (const row of rows) {
      const entry = entryOf(row);
      if (entry?.number && (!entry.unit || entry.unit === previous))
        row[field.name] = compose(field, entry.number, menu.get());
    }
    context.onEdit();
  });
  const shown = menu.element instanceof HTMLSelectElement ? wrapping(menu.element) : undefined;
  /** @type {Units | undefined} */
  let units;
  function sync() {
    const inUse = new Set(rows.flatMap((row) => entryOf(row)?.unit ?? []));
    if (units !== context.units()) menu.set(field.usual[context.units()]);
    units = context.units();
    if (inUse.size && !inUse.has(menu.get())) menu.set(`${[...inUse][0]}`);
    shown?.sync();
  }
  return { ...menu, element: shown?.element ?? menu.element, sync };
}

/**
 * @param {RowsField} field
 * @param {Inputs[]} rows
 * @param {Scope} outer
 * @param {string} path
 * @param {Context} context
 * @param {string} helpId
 * @returns {Part}
 */
export function rowsTable(field, rows, outer, path, context, helpId) {
  const columns = fieldsOf(field.items);
  const menus = new Map(
    columns
      .filter((column) => column.type === "quantity")
      .map((column) => [/** @type {Field} */ (column), columnMenu(column, rows, context)]),
  );
  const headings = columns.map((column) =>
    h(
      "th",
      { scope: "col", class: column.type, title: column.help },
      column.label,
      menus.get(column)?.element,
    ),
  );
  const body = h("tbody");
  const table = h(
    "table",
    { class: columns.length > 4 ? "rows crowded" : "rows", "aria-label": field.label },
    h("thead", {}, h("tr", {}, ...headings, h("td"))),
    body,
  );
  const add = button(`Add ${field.noun}`, addRow);
  const pager = createPager(PAGE, turnTo);
  /** @type {(() => void)[]} */
  let syncs = [];

  /** @param {number} index */
  function makeRow(index) {
    const row = rows[index];
    const message = h("td", { colspan: columns.length + 1, class: "error", id: newId() });
    const fault = h("tr", { hidden: true }, message);
    const cells = columns.map((column) => {
      const name = `${path}[${index}].${column.name}`;
      const menu = menus.get(column);
      const { input, sync } =
        column.type === "quantity" && menu
          ? numberBox(column, row, name, menu, context)
          : choiceControl(/** @type {any} */ (column), row, name, context);
      input.setAttribute("aria-label", `${column.label}, ${field.noun} ${index + 1}`);
      input.setAttribute("aria-describedby", `${message.id} ${helpId}`);
      input.dataset.help = `${column.label}: ${column.help}`;
      if (column.type === "quantity") input.setAttribute("placeholder", column.default.metric);
      const shown = input instanceof HTMLSelectElement ? wrapping(input) : undefined;
      const cell = h("td", {}, shown?.element ?? input);
      syncs.push(() => {
        sync();
        shown?.sync();
        markFault(input, context.errors.has(name));
        if (!column.shown_when) return;
        hide(input, !applies(column, row));
        hide(cell, headings[columns.indexOf(column)].hidden);
      });
      return cell;
    });
    syncs.push(() => {
      const faults = [...context.errors].filter(([name]) => name.startsWith(`${path}[${index}].`));
      hide(fault, !faults.length);
      if (faults.length || message.firstChild) patch(message, faults.map(([, text]) => text).join(" "));
    });
    const remove = button("×", () => removeRow(index), {
      class: "quiet",
      "aria-label": `Remove ${field.noun} ${index + 1}`,
    });
    return [h("tr", {}, ...cells, h("td", {}, remove)), fault];
  }

  /** @param {number} index A row that must be on the page. */
  function turnTo(index) {
    syncs = [];
    fill(body, ...pager.turnTo(index, rows.length).flatMap(makeRow));
    hide(table, !rows.length);
    add.disabled = rows.length >= field.most;
    sync();
  }

  function addRow() {
    turnTo(rows.push({}) - 1);
    /** @type {HTMLElement | null} */ (body.querySelector("tr:nth-last-child(2) [name]"))?.focus();
  }

  /** @param {number} index */
  function removeRow(index) {
    rows.splice(index, 1);
    context.errors = new Map(); // They name rows by their old places.
    turnTo(index);
    add.focus();
    context.onEdit();
  }

  /**
   * @param {Field} column
   * @param {Inputs} row
   */
  function applies(column, row) {
    return isInUse(scopeOf(field.items, row, outer), column.name);
  }

  function sync() {
    for (const [place, column] of columns.entries()) {
      if (column.shown_when) hide(headings[place], !rows.some((row) => applies(column, row)));
    }
    for (const menu of menus.values()) menu.sync();
    for (const each of syncs) each();
  }

  /**
   * Cells from a spreadsheet fill the table from the one pasted into. A curve's columns need confirming first.
   * @param {ClipboardEvent} event
   */
  function paste(event) {
    const lines = pastedCells(event);
    const place = /\[(\d+)\]\.(\w+)$/.exec(/** @type {HTMLInputElement} */ (event.target).name ?? "");
    if (!place || lines.flat().length < 2) return;
    const [top, left] = [Number(place[1]), columns.findIndex((column) => column.name === place[2])];
    const text = event.clipboardData?.getData("text") ?? "";
    const isCurve = field.name === "curve" && (left === 0 || lines.some((cells) => cells.length > 1));
    if (
      !isCurve &&
      (top + lines.length > field.most || lines.some((cells) => left + cells.length > columns.length))
    )
      return;
    event.preventDefault();
    if (isCurve) return context.onPasteTable(text, path);
    for (const [down, cells] of lines.entries()) {
      rows[top + down] ??= {};
      for (const [across, cell] of cells.entries()) {
        const column = columns[left + across];
        const unit = menus.get(column)?.get() ?? "";
        rows[top + down][column.name] =
          column.type === "quantity" ? compose(column, cell, unit) : cell.trim();
      }
    }
    turnTo(top);
    context.onEdit();
  }

  table.addEventListener("paste", paste, true);
  turnTo(0);
  return {
    element: h("div", {}, table, h("div", { class: "buttons" }, add, pager.element)),
    sync,
    reveal: (name) => turnTo(Number.parseInt(name.slice(path.length + 1), 10) || 0),
  };
}
