// Handing text to the user, with or without the clipboard.

import { button, h, newId } from "../dom.js";

/** @param {string} text */
async function copied(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Show text, selected, in a dialog.
 * @param {string} title
 * @param {string} advice
 * @param {string} text
 */
export function showText(title, advice, text) {
  const id = newId();
  const area = h("textarea", { readonly: true, rows: 9, "aria-labelledby": id }, text);
  const note = h("p", { role: "status" }, advice);
  async function copy() {
    area.select();
    note.textContent = (await copied(text))
      ? "Copied."
      : "The clipboard is blocked here. Copy the selected text yourself.";
  }
  /** @type {HTMLDialogElement} */
  const dialog = h(
    "dialog",
    { class: "text-dialog", "aria-labelledby": id },
    h("h2", { id }, title),
    note,
    area,
    h(
      "div",
      { class: "buttons" },
      button("Copy", copy, { class: "primary" }),
      button("Close", () => dialog.close()),
    ),
  );
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  area.select();
}

/**
 * A button that copies, and says so; where the clipboard is denied it shows the text instead.
 * @param {string} label
 * @param {() => string} text
 */
export function copyButton(label, text) {
  const element = button(label, copy, { "aria-live": "polite" });
  async function copy() {
    const content = text();
    if (!(await copied(content)))
      return showText(label, "The clipboard is blocked here. Copy this text yourself.", content);
    element.textContent = "Copied";
    setTimeout(() => element.replaceChildren(label), 1500);
  }
  return element;
}
