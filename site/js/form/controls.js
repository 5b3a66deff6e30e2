// The controls for one value: a box with its unit menu, or a list of choices.

import { h, setAttribute } from "../dom.js";

/** @import { ChoiceField, Decimal, Entry, Inputs, Option, QuantityField, Suggestion, Units } from "../types.js" */

/**
 * What every part of a form shares.
 * @typedef {object} Context
 * @property {(isDigit?: boolean) => void} onEdit `isDigit`: only a number has changed, to another.
 * @property {() => Units} units
 * @property {() => Decimal | undefined} decimal
 * @property {(text: string, path: string) => void} onPasteTable
 * @property {(name: string, path: string) => HTMLElement | undefined} importer The means to fill a list from files.
 * @property {(path: string, text: string) => Promise<Suggestion[]>} suggest
 * @property {Map<string, Entry>} entries How the core read each text; see `entryKey`.
 * @property {Map<string, string>} errors By path.
 * @property {Record<string, string>} hints By path.
 *
 * A part of the form. `sync` brings it up to date with the values and the context.
 * @typedef {{element: HTMLElement, sync: () => void, reveal?: (path: string) => void}} Part
 */

/**
 * @param {string} name
 * @param {string} text
 */
export function entryKey(name, text) {
  return `${name}=${text}`;
}

/**
 * Whether anything follows the number, so that the menu's unit must not be added. The core does the reading.
 * @param {string} text
 */
export function hasOwnUnit(text) {
  return /[\p{L}\p{So}%‰"″”]|['′’]\s*$/u.test(text.replace(/(?<=[\d.,])(e|\s*x\s*10\^?)[-+−]?\d/gi, ""));
}

/**
 * A text's number and unit: as the core read them or, until it has, if it ends in a unit from the menu.
 * @param {QuantityField} field
 * @param {unknown} text
 * @param {Context} context
 * @returns {Entry | undefined}
 */
export function split(field, text, context) {
  if (typeof text !== "string") return undefined;
  const unit = field.menu.find(
    ({ value }) => text.endsWith(` ${value}`) && !hasOwnUnit(text.slice(0, -value.length)),
  );
  return (
    context.entries.get(entryKey(field.name, text)) ??
    (unit && { number: text.slice(0, -unit.value.length - 1), unit: unit.value })
  );
}

/**
 * The text for the case.
 * @param {QuantityField} field
 * @param {string} typed
 * @param {string} unit
 */
export function compose(field, typed, unit) {
  const text = typed.trim();
  return !text || !unit || unit === field.bare || hasOwnUnit(text) ? text : `${text} ${unit}`;
}

/** @param {Option[]} options */
function listOptions(options) {
  return [...new Set(options.map((option) => option.group))].flatMap((group) => {
    const elements = options
      .filter((option) => option.group === group)
      .map(({ value, label }) => h("option", { value }, label));
    return /** @type {HTMLElement[]} */ (group ? [h("optgroup", { label: group }, ...elements)] : elements);
  });
}

/**
 * Select a value, adding it for as long as it is selected if the list lacks it.
 * @param {HTMLSelectElement} select
 * @param {string} value
 * @param {string} [label]
 */
function choose(select, value, label = value) {
  if (select.value === value) return;
  select.querySelector("[data-added]")?.remove();
  select.value = value;
  if (select.selectedIndex < 0)
    select.append(h("option", { value, selected: true, "data-added": true }, label));
}

/**
 * A unit menu, or a plain label where there is nothing to choose.
 * @param {QuantityField} field
 * @param {(previous: string) => void} onChange
 */
export function unitMenu(field, onChange) {
  let unit = field.menu[0]?.value ?? "";
  const select = h(
    "select",
    { class: "unit", "aria-label": `${field.label} unit`, onchange },
    ...listOptions(field.menu),
  );
  function onchange() {
    const previous = unit;
    unit = select.value;
    onChange(previous);
  }
  return {
    element: field.menu.length > 1 ? select : unit && h("span", { class: "unit" }, unit),
    get: () => unit,
    /** @param {string} value */
    set(value) {
      if (field.menu.length < 2) return;
      unit = value;
      choose(select, value, value || "unit?");
    },
  };
}

/**
 * The rows and cells of what is being pasted from a spreadsheet.
 * @param {ClipboardEvent} event
 */
export function pastedCells(event) {
  const text = event.clipboardData?.getData("text") ?? "";
  return text
    .trimEnd()
    .split(/\r\n|[\r\n]/)
    .map((line) => line.split("\t"));
}

/**
 * The box for a number. It never changes text while the user is typing it.
 * @param {QuantityField} field
 * @param {Inputs} values
 * @param {string} path
 * @param {{get: () => string}} menu
 * @param {Context} context
 * @param {() => void} [onSettle] Called in place of `sync` when the user has finished typing.
 */
export function numberBox(field, values, path, menu, context, onSettle) {
  const input = h("input", {
    name: path,
    type: "text",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
  });
  let seen = "";
  /** @type {unknown} The case's text, if the user typed it. Only other text may be shown rounded. */
  let typed;
  let isTyping = false;
  let isDeleting = false;

  /** @param {Event} event */
  function read(event) {
    if (input.value === seen) return;
    isDeleting = event instanceof InputEvent && event.inputType.startsWith("delete");
    const isDigit = [seen, input.value].every((text) => text.trim() && !hasOwnUnit(text));
    seen = input.value;
    typed = values[field.name] = compose(field, seen, menu.get());
    isTyping = document.activeElement === input;
    context.onEdit(isTyping && isDigit);
  }

  function sync() {
    const text = `${values[field.name] ?? ""}`;
    if (isTyping && text === typed) return;
    const entry = split(field, text, context);
    const number = (text !== typed && entry?.short) || entry?.number;
    seen = !number
      ? text
      : entry?.unit === menu.get() || !field.menu.length
        ? number
        : `${number} ${entry?.unit}`;
    if (input.value !== seen) input.value = seen;
    setAttribute(input, "title", seen.length > 6 ? seen : ""); // A narrow cell cuts it short.
  }

  function settle() {
    isTyping = isDeleting = false;
    (onSettle ?? sync)();
  }

  input.addEventListener("input", read);
  input.addEventListener("change", read);
  input.addEventListener("paste", (event) => {
    const cells = pastedCells(event).flat();
    if (event.defaultPrevented || cells.length < 2) return;
    // The browser would join them with spaces, and 2 over 500 would be read as 2500.
    event.preventDefault();
    input.value = cells.join("; ");
    read(event);
  });
  input.addEventListener("blur", (event) => {
    read(event);
    settle();
  });
  input.addEventListener("keydown", ({ key }) => key === "Enter" && settle());
  return { input, sync, isDeleting: () => isDeleting };
}

/**
 * @param {QuantityField} field
 * @param {Inputs} values
 * @param {string} path
 * @param {Context} context
 * @returns {Part & {input: HTMLElement}}
 */
export function quantityControl(field, values, path, context) {
  const menu = unitMenu(field, () => {
    const text = `${values[field.name] ?? ""}`;
    // A choice from the menu also replaces a misspelt unit.
    const number =
      split(field, text, context)?.number ?? box.input.value.replace(/(?<=^[^\p{L}]+)\p{L}{2}.*/u, "");
    values[field.name] = compose(field, number, menu.get());
    context.onEdit();
  });
  const box = numberBox(field, values, path, menu, context, sync);
  /** @type {Units | undefined} */
  let units;

  function sync() {
    const text = `${values[field.name] ?? ""}`;
    if (units !== context.units()) {
      units = context.units();
      menu.set(field.usual[units]);
    }
    const unit = split(field, text, context)?.unit;
    // Deleting "mm" passes through "m", which the user never meant.
    if (unit && !box.isDeleting()) menu.set(unit);
    // A link's number without a unit is not given one unasked.
    if (!unit && text && !hasOwnUnit(text)) menu.set(field.bare);
    box.sync();
    const [number, usual = ""] = field.default[units].split(" ");
    const fallback = (usual === menu.get() || number === "0" ? number : field.default[units]).replace(
      ".",
      context.decimal() ?? ".",
    );
    setAttribute(box.input, "placeholder", fallback);
  }
  return { element: h("div", { class: "control" }, box.input, menu.element), input: box.input, sync };
}

/**
 * @param {ChoiceField} field
 * @param {Inputs} values
 * @param {string} path
 * @param {Context} context
 * @returns {Part & {input: HTMLElement}}
 */
export function choiceControl(field, values, path, context) {
  const blank = !field.default && h("option", { value: "" }, field.blank);
  const select = h("select", { name: path, onchange }, blank, ...listOptions(field.options));
  function onchange() {
    values[field.name] = select.value;
    context.onEdit();
  }
  function sync() {
    const usual = (context.units() === "metric" && field.metric) || field.default;
    const text = `${values[field.name] || usual || ""}`;
    choose(select, context.entries.get(entryKey(field.name, text))?.choice ?? text);
  }
  return { element: h("div", { class: "control" }, select), input: select, sync };
}

/**
 * Mark an input as faulty or not.
 * @param {HTMLElement} input
 * @param {boolean} isFaulty
 */
export function markFault(input, isFaulty) {
  if (isFaulty) setAttribute(input, "aria-invalid", "true");
  else input.removeAttribute("aria-invalid");
}
