// The controls that the imports and the batch page share.

import { button, h } from "../dom.js";
import { tableOf } from "../results/table.js";
import { isEmbedded } from "../shell/embedding.js";
import { notify } from "../shell/status.js";

/**
 * @import { Pump } from "../case/pumps.js"
 * @import { Engine } from "../runtime/engine.js"
 * @typedef {{value: string, label: string}} Option
 */

const DECIMAL_MARKS = [
  { value: "", label: "Choose…" },
  { value: ".", label: "Point (1.5)" },
  { value: ",", label: "Comma (1,5)" },
];

/**
 * A menu. `key` lets `redraw` give it the focus back.
 * @param {string} key
 * @param {Option[]} options
 * @param {string} value
 * @param {(value: string) => void} onChange
 */
export function menu(key, options, value, onChange) {
  const items = options.map((option) => h("option", { value: option.value }, option.label));
  const select = h("select", { "data-key": key }, ...items);
  select.value = value;
  select.addEventListener("change", () => onChange(select.value));
  return select;
}

/**
 * @param {string} text
 * @param {HTMLElement} control
 */
export function labelled(text, control) {
  return h("label", { class: "import-label" }, h("span", {}, text), control);
}

/**
 * @param {string} key
 * @param {string} text
 * @param {boolean} checked
 * @param {(checked: boolean) => void} onChange
 */
export function checkbox(key, text, checked, onChange) {
  const box = h("input", { type: "checkbox", "data-key": key });
  box.checked = checked;
  box.addEventListener("change", () => onChange(box.checked));
  return h("label", { class: "import-check" }, box, text);
}

/**
 * @param {string | undefined} value
 * @param {(value: string) => void} onChange
 */
export function decimalMenu(value, onChange) {
  return labelled("Decimal mark in the file", menu("decimal", DECIMAL_MARKS, value ?? "", onChange));
}

/**
 * @param {"error" | "warning"} level
 * @param {string} text
 * @param {HTMLElement[]} actions
 */
export function message(level, text, ...actions) {
  const [tone, word] = { error: ["danger", "Error: "], warning: ["warning", "Check: "] }[level];
  return h("div", { class: `notice ${tone}` }, h("p", {}, h("strong", {}, word), text), ...actions);
}

/** @param {string} text */
export function note(text) {
  return h("p", { class: "help" }, text);
}

/** From this width, in em, a long schedule is easier to read in columns, even if they scroll. */
const WIDE_SCREEN = 48;

/**
 * A table that scrolls by itself, also from the keyboard.
 * @param {string} name
 * @param {string[]} columns
 * @param {string[][]} rows
 * @param {(column: number) => string} [classOf]
 * @returns {HTMLElement}
 */
export function scrollingTable(name, columns, rows, classOf) {
  const element = tableOf({ columns, rows }, { classOf, scrollsFrom: WIDE_SCREEN });
  element.classList.add("import-table");
  for (const pair of Object.entries({ role: "region", tabindex: "0", "aria-label": name }))
    element.setAttribute(...pair);
  return element;
}

/**
 * Replace an element's children, keeping the focus on the control with the same key.
 * @param {HTMLElement} element
 * @param {HTMLElement[]} children
 */
export function redraw(element, children) {
  const active = document.activeElement;
  const hadFocus = active instanceof HTMLElement && element.contains(active);
  element.replaceChildren(...children);
  if (hadFocus) {
    const successor = element.querySelector(`[data-key="${active.dataset.key}"]`);
    (successor instanceof HTMLElement ? successor : element).focus();
  }
}

/**
 * A place to drop a file, with a button to choose one.
 * @param {string} label
 * @param {string} hint
 * @param {(...files: File[]) => void} onFile
 * @param {HTMLElement[]} before Other buttons.
 */
export function dropZone(label, hint, onFile, ...before) {
  const input = h("input", { type: "file", hidden: "" });
  const choose = button(label, () => input.click());
  const zone = h("div", { class: "import-drop buttons" }, ...before, choose, h("small", {}, hint), input);
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    // So that choosing the same file again, after an edit, counts as a change.
    input.value = "";
    if (files.length) onFile(...files);
  });
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("import-over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("import-over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    event.stopPropagation();
    zone.classList.remove("import-over");
    const files = event.dataTransfer?.files ?? [];
    if (files.length) onFile(...files);
  });
  return zone;
}

/**
 * The button that offers the pumps kept from earlier imports, if there are any.
 * @param {(pumps: Pump[]) => void} onChoose
 * @param {boolean} isMany
 */
export function keptPumpsButton(onChoose, isMany) {
  async function open() {
    try {
      const { showPumps } = await import("../jobs/pumps.js");
      showPumps(onChoose, isMany);
    } catch {
      notify("danger", "The list of pumps did not load. Check the connection and reload the page.");
    }
  }
  return button("Your pumps", open, { hidden: isEmbedded });
}

/**
 * Keep an importer's events from the form around it, which would take its controls for its own.
 * @param {HTMLElement} element
 */
export function keepEvents(element) {
  for (const type of ["input", "change", "paste", "keydown"]) {
    element.addEventListener(type, (event) => event.stopPropagation());
  }
}

/**
 * A file's bytes, unless the core refuses its size.
 * @param {Engine} engine
 * @param {Blob} file
 * @param {string} [op] The operation that is to read it.
 */
export async function bytesOf(engine, file, op = "read_curve") {
  const { errors } = await engine.call(op, { size: file.size });
  if (errors.length) throw new Error(errors[0].message);
  return new Uint8Array(await file.arrayBuffer());
}

/** @param {unknown} error */
export function failure(error) {
  return message("error", error instanceof Error ? error.message : String(error));
}
