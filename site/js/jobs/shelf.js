// A dialog that lists what the browser keeps: named things that can be searched, renamed, and deleted with undo.

import { button, fill, h, hide, newId } from "../dom.js";

/**
 * @typedef {object} Item
 * @property {string} key
 * @property {string} name
 * @property {string} placeholder
 * @property {string} detail
 * @property {boolean} [isCurrent]
 * @property {(name: string) => void} rename
 * @property {Record<string, () => void>} actions
 * @property {HTMLElement} [tick]
 */

const SEARCHED_FROM = 8;
const MOST_SHOWN = 60;

/**
 * @param {string} title
 * @param {string} nothing What an empty list says.
 * @param {() => Item[]} itemsOf
 * @param {HTMLElement[]} footer
 */
export function openShelf(title, nothing, itemsOf, ...footer) {
  const id = newId();
  const search = h("input", { type: "text", placeholder: "Search", "aria-label": "Search" });
  const list = h("ul", { class: "shelf" });
  const rest = h("p", { class: "help" });
  const status = h("div", { class: "import-status", role: "status", tabindex: -1 });
  const close = button("Close", () => dialog.close());
  const dialog = h(
    "dialog",
    { class: "import-dialog", "aria-labelledby": id },
    h("h2", { id, tabindex: -1, autofocus: true }, title),
    h("div", { class: "import-body" }, search, list, rest),
    h("div", { class: "import-footer buttons" }, status, ...footer, close),
  );
  /** @type {Item[]} */
  let found = [];
  /** @type {(() => void)[]} The means to undo each deletion, oldest first. */
  const undos = [];

  /** @param {Item} item */
  function row({ key, name, placeholder, detail, isCurrent, rename, actions, tick }) {
    const box = h("input", { type: "text", placeholder, maxlength: 100, "aria-label": "Name", value: name });
    box.addEventListener("input", () => rename(box.value));
    box.addEventListener("keydown", (event) => event.key === "Enter" && box.select());
    const described = h("small", { id: newId() }, detail);
    const buttons = Object.entries(actions).map(([label, action]) =>
      button(label, action, { "aria-describedby": `${described.id}-name ${described.id}` }),
    );
    box.id = `${described.id}-name`;
    return h(
      "li",
      { "data-key": key, "aria-current": isCurrent && "true" },
      tick,
      h("div", {}, box, described),
      h("div", { class: "buttons" }, ...buttons),
    );
  }

  /** @param {string} [key] Of the item whose name is to be typed. */
  function draw(key) {
    const all = itemsOf();
    const words = search.value.toLowerCase().split(/\s+/);
    found = all.filter((item) =>
      words.every((word) => `${item.name || item.placeholder} ${item.detail}`.toLowerCase().includes(word)),
    );
    hide(search, all.length < SEARCHED_FROM && !search.value);
    fill(list, ...found.slice(0, MOST_SHOWN).map(row));
    const more = found.length > MOST_SHOWN && `And ${found.length - MOST_SHOWN} more: search to find them.`;
    fill(rest, found.length ? more : all.length ? "Nothing has these words." : nothing);
    hide(rest, !rest.firstChild);
    const named = /** @type {HTMLInputElement | null} */ (
      list.querySelector(`[data-key="${key}"] [type=text]`)
    );
    named?.focus();
    named?.select();
  }

  /**
   * @param {string} text
   * @param {boolean} [isFault]
   */
  function say(text, isFault) {
    const undo = button("Undo", () => {
      undos.pop()?.();
      draw();
      say("It is back.");
      (status.querySelector("button") ?? status).focus();
    });
    fill(status, h("span", { class: isFault && "error" }, text), " ", undos.length > 0 && undo);
  }

  search.addEventListener("input", () => draw());
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  draw();
  dialog.showModal();
  return {
    draw,
    say,
    close: () => dialog.close(),
    /** Those that the search leaves, shown or not. */
    found: () => found,
    /**
     * @param {string} what
     * @param {() => void} undo
     */
    deleted(what, undo) {
      undos.push(undo);
      draw();
      say(`Deleted ${what}.`);
      status.querySelector("button")?.focus();
    },
  };
}
