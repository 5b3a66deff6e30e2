// A list whose rows have too many fields for a table. Each is one line, and has controls only while it is open.

import { fieldsOf } from "../catalogue.js";
import { button, fill, h, hide, setAttribute, setLine } from "../dom.js";
import { copyRow, rowInUse } from "./modes.js";
import { createPager } from "./pager.js";

/**
 * @import { Inputs, Item, RowsField } from "../types.js"
 * @import { Context, Part } from "./controls.js"
 */

/** A list that can be longer than this is shown a page at a time. */
const MOST_UNPAGED = 200;
const PAGE = 10;

/**
 * What a row is called, such as "Section 2".
 * @param {RowsField} field
 * @param {number} index
 */
export function rowName({ noun }, index) {
  return `${noun[0].toUpperCase()}${noun.slice(1)} ${index + 1}`;
}

/**
 * @param {RowsField} field
 * @param {Inputs[]} rows
 * @param {string} path
 * @param {Context} context
 * @param {(row: Inputs, prefix: string) => Part[]} partsOf One for each of the field's items.
 * @returns {Part}
 */
export function rowsLines(field, rows, path, context, partsOf) {
  const list = h("div");
  const pager = createPager(field.most > MOST_UNPAGED ? PAGE : field.most, turnTo);
  const add = button(`Add ${field.noun}`, () => insert(rows.length, {}));
  const undo = button("", () => removed && insert(removed.index, removed.row), { hidden: true });
  const status = h("span", { class: "unseen", role: "status" });
  /** Rows are known by themselves and not by their places, so that what is open moves with them. */
  const open = new Set(rows.length === 1 && !Object.keys(rows[0]).length ? rows : []);
  /** @type {Inputs | undefined} The closed row whose tools are out. */
  let tooled;
  /** @type {{row: Inputs, index: number} | undefined} */
  let removed;
  /** @type {Map<number, ReturnType<typeof makeLine>>} Those on the page, by place. */
  let lines = new Map();
  /** @type {WeakMap<Inputs, {inputs: string, words: string}>} The core's last words, and what they were for. */
  const worded = new WeakMap();
  /** @type {Context["hints"] | undefined} Those that the words were taken from. */
  let heard;

  /** @param {Item} item */
  function isFolded(item) {
    const names = item.type === "modes" ? Object.values(item.options).flat() : [item.name];
    return names.every((name) => field.folded.includes(name));
  }

  /**
   * The core's words for a row or, where it has none for what the row now holds, the user's own.
   * @param {Inputs} row
   * @param {string} place
   * @param {boolean} isFaulty The core then leaves out what it could not read.
   */
  function wordsFor(row, place, isFaulty) {
    const [inputs, known] = [rowInUse(row), worded.get(row)];
    const isKnown = context.hints[`${place}.line`] || known?.inputs === JSON.stringify(inputs);
    if (known && isKnown && !isFaulty) return known.words;
    const typed = fieldsOf(field.items).filter(
      (item) => item.type === "text" || (field.worded && item.type === "quantity"),
    );
    return typed
      .map(({ name }) => inputs[name])
      .filter(Boolean)
      .join(", ");
  }

  /** @param {number} index */
  function makeLine(index) {
    const [row, place, name] = [rows[index], `${path}[${index}]`, `${field.noun} ${index + 1}`];
    const [words, outcome] = [h("span"), h("strong")];
    const summary = h("summary", {}, h("small", {}, `${index + 1}`), h("span", {}, words, outcome));
    const details = h("details", { open: open.has(row), ontoggle: build }, summary);
    const more = button("⋯", toggleTools, {
      class: "quiet",
      "aria-label": `Duplicate, move or remove ${name}`,
    });
    const tools = h("div", { class: "line-tools" });
    const group = { class: "line", role: "group", "aria-label": name, "data-row": place };
    const element = h("div", group, details, more, tools);
    /** @type {Part[]} */
    let parts = [];

    function toggleTools() {
      tooled = tooled === row ? undefined : row;
      for (const line of lines.values()) line.build();
    }

    /** Make the fields and the tools if they are wanted, and drop them if not. */
    function build() {
      if (!details.open) {
        open.delete(row);
        summary.nextSibling?.remove();
        parts = [];
      } else if (!parts.length) {
        open.add(row);
        parts = partsOf(row, `${place}.`);
        const [shown, folded] = [false, true].map((side) =>
          parts.filter((_, at) => isFolded(field.items[at]) === side).map((part) => part.element),
        );
        const isUsed = field.folded.some((each) => row[each]);
        const rest = folded.length > 0 && h("details", { open: isUsed }, h("summary", {}, "More"), ...folded);
        details.append(h("div", {}, ...shown, rest));
        sync();
      }
      const hasTools = details.open || tooled === row;
      if (hasTools && !tools.firstChild) fill(tools, ...makeTools(index, name));
      hide(tools, !hasTools);
      hide(more, details.open);
      setAttribute(more, "aria-expanded", `${hasTools}`);
    }

    function sync() {
      const isFaulty = [...context.errors.keys()].some((each) => each.startsWith(`${place}.`));
      const ending = isFaulty ? "check this one" : context.hints[place];
      setLine(words, `${wordsFor(row, place, isFaulty) || rowName(field, index)}${ending ? ": " : ""}`);
      setLine(outcome, ending);
      outcome.classList.toggle("error", isFaulty);
      element.classList.toggle("at-fault", isFaulty);
      for (const part of parts) part.sync();
    }

    summary.addEventListener("keydown", (event) => {
      const step = event.altKey && { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!step) return;
      event.preventDefault();
      move(index, step, "summary");
    });
    build();
    return {
      element,
      build,
      sync,
      /** @param {string} inner */
      reveal(inner) {
        details.open = true;
        build();
        for (const part of parts) part.reveal?.(inner);
      },
    };
  }

  /**
   * @param {number} index
   * @param {string} name
   */
  function makeTools(index, name) {
    /** @type {[text: string, label: string, isIdle: boolean, act: () => void][]} */
    const tools = [
      [
        "Duplicate",
        `Duplicate ${name}`,
        rows.length >= field.most,
        () => insert(index + 1, copyRow(rows[index])),
      ],
      ["Move up", `Move up ${name}`, !index, () => move(index, -1, ".line-tools > :nth-child(2)")],
      [
        "Move down",
        `Move down ${name}`,
        index === rows.length - 1,
        () => move(index, 1, ".line-tools > :nth-child(3)"),
      ],
      ["Remove", `Remove ${name}`, false, () => remove(index)],
    ];
    // Not `disabled`: a row that is moved to the end must keep the focus.
    return tools.map(([text, label, isIdle, act]) =>
      button(text, act, { class: "quiet", "aria-label": label, "aria-disabled": isIdle && "true" }),
    );
  }

  /**
   * @param {number} index
   * @param {string} selector
   * @returns {HTMLElement | null | undefined}
   */
  const within = (index, selector) => lines.get(index)?.element.querySelector(selector);

  /**
   * Show the rows in their new order, and have the case solved again.
   * @param {number} index A row that must be on the page.
   * @param {string} said
   */
  function rearranged(index, said) {
    // These name rows by their old places.
    context.errors = new Map();
    context.hints = {};
    turnTo(index);
    status.textContent = said;
    context.onEdit();
  }

  /**
   * @param {number} index
   * @param {Inputs} row
   */
  function insert(index, row) {
    if (rows.length >= field.most) return;
    const at = Math.min(index, rows.length);
    if (row === removed?.row) removed = undefined;
    rows.splice(at, 0, row);
    open.add(row);
    tooled = undefined;
    // A blank row at the end moves no other, and leaves the answer as it is.
    if (Object.keys(row).length || at < rows.length - 1) rearranged(at, `Added as ${field.noun} ${at + 1}`);
    else turnTo(at);
    within(at, ".field:not([hidden]) [name]")?.focus();
  }

  /**
   * @param {number} index
   * @param {number} step
   * @param {string} selector Of the control in the row that keeps the focus, and its place under the finger.
   */
  function move(index, step, selector) {
    const [to, before] = [index + step, within(index, selector)?.getBoundingClientRect().top ?? 0];
    if (!rows[to]) return;
    [rows[index], rows[to]] = [rows[to], rows[index]];
    rearranged(to, `Moved to place ${to + 1} of ${rows.length}`);
    const control = within(to, selector);
    scrollBy(0, (control?.getBoundingClientRect().top ?? before) - before);
    control?.focus();
  }

  /** @param {number} index */
  function remove(index) {
    removed = { row: rows.splice(index, 1)[0], index };
    rearranged(index, `Removed ${field.noun} ${index + 1}`);
    (within(Math.min(index, rows.length - 1), "summary") ?? add).focus();
  }

  /** @param {number} index A row that must be on the page. */
  function turnTo(index) {
    lines = new Map(pager.turnTo(index, rows.length).map((each) => [each, makeLine(each)]));
    fill(list, ...[...lines.values()].map(({ element }) => element));
    add.disabled = undo.disabled = rows.length >= field.most;
    setLine(undo, removed && `Restore ${field.noun} ${removed.index + 1}`);
    sync();
  }

  function sync() {
    if (field.worded && heard !== context.hints) {
      heard = context.hints;
      for (const [index, row] of rows.entries()) {
        const words = heard[`${path}[${index}].line`];
        if (words) worded.set(row, { inputs: JSON.stringify(rowInUse(row)), words });
      }
    }
    for (const line of lines.values()) line.sync();
  }

  /** @param {string} name */
  function reveal(name) {
    const index = Number.parseInt(name.slice(path.length + 1), 10) || 0;
    if (!lines.has(index)) turnTo(index);
    lines.get(index)?.reveal(name);
  }

  turnTo(0);
  const buttons = h("div", { class: "buttons" }, add, undo, pager.element, status);
  return { element: h("div", {}, list, buttons), sync, reveal };
}
