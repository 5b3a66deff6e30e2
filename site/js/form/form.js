// The whole form of a calculator. It edits `draft` in place.

import { flatten } from "../case/inputs.js";
import { fieldsOf, itemsOf } from "../catalogue.js";
import { button, fill, h } from "../dom.js";
import { entryKey } from "./controls.js";
import { makeParts } from "./fields.js";
import { followFocus } from "./help.js";
import { rowName } from "./lines.js";
import { inputsInUse, isInUse, learnChoice, scopeOf, unusedFields, wordsOf } from "./modes.js";

/**
 * @import { Calculator, Inputs, Result } from "../types.js"
 * @import { Context } from "./controls.js"
 * @import { Scope } from "./modes.js"
 */

/** A pasted column in the wrong unit can have thousands. */
const MOST_FAULTS = 100;

/**
 * @param {Calculator} calculator
 * @param {Inputs} draft Every input, those that are switched off included.
 * @param {Pick<Context, "onEdit" | "units" | "decimal" | "onPasteTable" | "importer" | "suggest">} owner
 * @param {Inputs} spare What switched-off fields held when the user was last here.
 */
export function createForm(calculator, draft, owner, spare) {
  const items = itemsOf(calculator);
  const scope = scopeOf(items, draft);
  for (const name of unusedFields(scope)) if (spare[name]) draft[name] = spare[name];
  /** @type {Context} */
  const context = { ...owner, entries: new Map(), errors: new Map(), hints: {}, onEdit };
  const parts = makeParts(scope, "", context);
  const strays = h("div", { class: "strays" });
  const sections = calculator.sections.map((section) => {
    const own = section.items.map((item) => parts[items.indexOf(item)].element);
    const fields = fieldsOf(section.items);
    const open =
      !section.folded || fields.some(({ name }) => draft[name]?.length && draft[name] !== spare[name]);
    const hidden = fields.every((field) => field.rare && !draft[field.name]);
    return h("details", { class: "section", open, hidden }, h("summary", {}, section.title), ...own);
  });

  /** @param {boolean} [isDigit] Then nothing else in the form changes until the answer comes. */
  function onEdit(isDigit) {
    owner.onEdit(); // First, so that the engine works meanwhile.
    if (!isDigit) sync();
  }

  /** Inputs that this calculator does not have, from a link or a file, with the means to remove them. */
  function showStrays() {
    const names = Object.keys(draft).filter((name) => !scope.fields.has(name));
    const lines = names.map((name) => {
      const remove = button("Remove", () => {
        delete draft[name];
        onEdit();
      });
      const text = `${name} = ${draft[name]}. ${context.errors.get(name) ?? ""}`;
      return h("div", { class: "notice danger", "data-field": name, tabindex: -1 }, h("p", {}, text), remove);
    });
    if (lines.length || strays.firstChild) fill(strays, ...lines);
  }

  function sync() {
    for (const part of parts) part.sync();
    showStrays();
  }

  const element = h("div", {}, strays, ...sections);
  followFocus(element);

  /**
   * The input at a path or, if that is not on the form, the line or the list that holds it.
   * @param {string} path
   * @returns {HTMLElement | null}
   */
  function locate(path) {
    const [exact, row, outer] = [path, path.split(".")[0], path.split("[")[0]].map(CSS.escape);
    return (
      element.querySelector(`[name="${exact}"], .list[data-field="${exact}"]`) ??
      element.querySelector(`[data-row="${row}"]`) ??
      element.querySelector(`[data-field="${outer}"]`)
    );
  }

  /**
   * Open whatever is folded around an input.
   * @param {string} path
   */
  function unfold(path) {
    let fold = locate(path)?.closest("details");
    for (; fold; fold = fold.parentElement?.closest("details"))
      if (!fold.open || fold.hidden) Object.assign(fold, { open: true, hidden: false });
  }

  /** @param {string} path */
  function focus(path) {
    for (const part of parts) part.reveal?.(path);
    unfold(path);
    locate(path)?.focus({ preventScroll: true });
    locate(path)?.scrollIntoView({ block: "center" });
  }

  sync();
  return {
    element,
    sync,
    locate,
    inputs: () => inputsInUse(scope),
    spare: () =>
      Object.fromEntries(unusedFields(scope).flatMap((name) => (draft[name] ? [[name, draft[name]]] : []))),

    /**
     * Show how the core read the present inputs, and what it found wrong.
     * @param {Result} result
     */
    show({ entries = {}, errors, hints }) {
      context.entries = new Map();
      for (const [path, , name, text] of flatten(draft)) {
        if (!Object.hasOwn(entries, path)) continue;
        context.entries.set(entryKey(name, text), entries[path]);
        learnChoice(name, text, entries[path].choice ?? text);
      }
      context.errors = new Map(errors.map(({ field, message }) => [field, message]));
      context.hints = hints;
      sync();
      for (const { field } of errors.slice(0, MOST_FAULTS)) unfold(field);
    },

    /** No answer has come for the present inputs, so what the last one said of them goes. */
    outdate() {
      context.hints = {};
      sync();
    },

    /** The errors in the form's order. One that names both sides of a switch is listed for the side in view. */
    faults() {
      const all = [...context.errors]
        .slice(0, MOST_FAULTS)
        .map(([path, message]) => ({ path, message, place: locate(path), ...describe(scope, path) }));
      const inView = all.filter(({ place, isOn }) => isOn && !place?.closest("[hidden]"));
      const order = [...element.querySelectorAll("[name], [data-field], [data-row]")];
      const typed = flatten(inputsInUse(scope)).map(([path]) => path);
      return (inView.length ? inView : all)
        .sort((a, b) => order.indexOf(a.place ?? element) - order.indexOf(b.place ?? element))
        .map(({ path, message, label }) => ({
          label,
          message,
          focus: () => focus(path),
          isBlank: !typed.some((other) => other === path || other.startsWith(`${path}[`)),
        }));
    },
  };
}

/**
 * A field's name for the user, such as "Section 2, Length", and whether it is switched on.
 * @param {Scope} form
 * @param {string} path
 */
function describe(form, path) {
  let scope = form;
  let isOn = true;
  const words = path.split(".").map((step) => {
    const [name, index] = step.split(/[[\]]/);
    const field = scope.fields.get(name)?.field;
    isOn &&= isInUse(scope, name);
    if (field?.type !== "rows" || !index) return field ? wordsOf(scope, field).label : name;
    const rows = /** @type {Inputs[] | undefined} */ (scope.values[name]);
    scope = scopeOf(field.items, rows?.[Number(index)] ?? {}, scope);
    return rowName(field, Number(index));
  });
  return { label: words.join(", "), isOn };
}
