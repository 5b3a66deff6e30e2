// Turns declared items into labelled parts of the form. A list of lines holds such parts in its turn.

import { h, hide, newId, segmented, setAttribute, setLine } from "../dom.js";
import { choiceControl, markFault, quantityControl } from "./controls.js";
import { rowsLines } from "./lines.js";
import { chooseMode, isInUse, isZeroed, scopeOf, unpin, wordsOf } from "./modes.js";
import { rowsTable } from "./table.js";
import { textControl } from "./words.js";

/**
 * @import { Field, Inputs, Item, Modes, RowsField } from "../types.js"
 * @import { Context, Part } from "./controls.js"
 * @import { Scope } from "./modes.js"
 */

/**
 * One part for each item, in order.
 * @param {Scope} scope
 * @param {string} prefix
 * @param {Context} context
 * @returns {Part[]}
 */
export function makeParts(scope, prefix, context) {
  return scope.items.map((item) => {
    if (item.type === "modes") return modesPart(item, scope, context);
    const { name } = item;
    const part = fieldPart(item, scope, prefix + name, context);
    const isLeftOut = item.rare && !scope.values[name];
    if (item.type === "choice") part.element.addEventListener("change", () => unpin(scope, name), true);
    function sync() {
      const isSettled = (isLeftOut || isZeroed(scope, name)) && !context.errors.has(prefix + name);
      hide(part.element, isSettled || !isInUse(scope, name));
      part.sync();
    }
    return { ...part, sync };
  });
}

/**
 * @param {Modes} modes
 * @param {Scope} scope
 * @param {Context} context
 * @returns {Part}
 */
function modesPart(modes, scope, context) {
  const isLeftOut = (/** @type {string} */ name) => !scope.values[name] && scope.fields.get(name)?.field.rare;
  const offered = Object.entries(modes.options).filter(([, names]) => !names.every(isLeftOut));
  const control = segmented(
    modes.label,
    offered.map(([option]) => [option, option]),
    (option) => {
      chooseMode(scope, modes, option, context.units());
      context.onEdit();
    },
  );
  const element = h(
    "div",
    { class: "modes" },
    h("span", { "aria-hidden": "true" }, modes.label),
    control.element,
  );
  function sync() {
    const names = Object.values(modes.options).flat();
    hide(element, !names.some((name) => isInUse(scope, name, modes)));
    // While the case holds both sides, neither is chosen, so that either can be.
    control.set(names.some((name) => scope.pinned.has(name)) ? "" : `${scope.chosen.get(modes)}`);
  }
  return { element, sync };
}

/**
 * A field with its label, help, hint and error.
 * @param {Field} field
 * @param {Scope} scope
 * @param {string} path
 * @param {Context} context
 * @returns {Part}
 */
function fieldPart(field, scope, path, context) {
  const { values } = scope;
  const id = newId();
  const [error, hint] = ["error", "hint"].map((name) =>
    h("p", { class: name, id: `${id}-${name}`, hidden: true }),
  );
  const help = h("p", { class: "help", id: `${id}-help` });
  const label = field.type === "rows" ? h("p", { class: "label", id }) : h("label", { for: id });
  /** @type {Part & {input?: HTMLElement}} */
  let part;
  /** @type {HTMLElement} */
  let element;
  /** In a table, that of the cell in hand. */
  let columnHelp = "";
  if (field.type === "rows") {
    values[field.name] ||= startsWithRow(field, scope) ? [{}] : [];
    const rows = /** @type {Inputs[]} */ (values[field.name]);
    part =
      field.layout === "table"
        ? rowsTable(field, rows, scope, path, context, help.id)
        : rowsLines(field, rows, path, context, (row, prefix) =>
            makeParts(scopeOf(field.items, row, scope), prefix, context),
          );
    element = h(
      "div",
      {
        class: "field list",
        role: "group",
        "aria-labelledby": id,
        "aria-describedby": help.id,
        tabindex: -1,
      },
      label,
      hint,
      help,
      context.importer(field.name, path),
      error,
      part.element,
    );
    element.addEventListener("focusin", ({ target }) => {
      columnHelp = /** @type {HTMLElement} */ (target).dataset.help ?? "";
      sync();
    });
  } else {
    part =
      field.type === "quantity"
        ? quantityControl(field, values, path, context)
        : field.type === "text"
          ? textControl(field, values, path, context)
          : choiceControl(field, values, path, context);
    part.input?.setAttribute("id", id);
    part.input?.setAttribute("aria-describedby", [error, hint, help].map((line) => line.id).join(" "));
    if (field.required) part.input?.setAttribute("aria-required", "true");
    const shape = field.type === "text" && field.suggests ? "wide" : field.type;
    element = h("div", { class: `field ${shape}` }, label, part.element, error, hint, help);
  }
  element.dataset.field = path;
  const menu = field.type === "quantity" && element.querySelector("select");

  function sync() {
    part.sync();
    const words = wordsOf(scope, field);
    setLine(label, words.label);
    setLine(help, `${words.help} ${columnHelp}`.trim().replaceAll(" %", "\u00a0%"));
    if (menu) setAttribute(menu, "aria-label", `${words.label} unit`);
    setLine(error, context.errors.get(path));
    setLine(hint, context.hints[path]);
    if (part.input) markFault(part.input, context.errors.has(path));
  }
  return { element, sync, reveal: (name) => name.startsWith(`${path}[`) && part.reveal?.(name) };
}

/**
 * A list starts with a blank row if it is a required table, or the first thing that a switch's option asks for.
 * @param {RowsField} field
 * @param {Scope} scope
 */
function startsWithRow({ name, required, layout }, scope) {
  if (required && layout === "lines") return false;
  const options = scope.fields.get(name)?.switches.flatMap((modes) => Object.values(modes.options));
  return required || options?.some(([first]) => first === name);
}
