// What the page says of itself: the engine's progress, the offline copy, and notices.

import { button, fill, find, h } from "../dom.js";

/**
 * @import { EngineStatus } from "../runtime/engine.js"
 * @import { OfflineStatus } from "../runtime/offline.js"
 */

const OFFLINE = {
  unavailable: "",
  saving: "Saving a copy for offline use…",
  ready: "Ready to work offline.",
  update: "A new version is ready. What you typed is kept.",
};

/** @param {EngineStatus} status */
export function showEngineStatus({ state, progress, message }) {
  find("#engine-status").hidden = state === "ready";
  /** @type {HTMLProgressElement} */ (find("#engine-status progress")).value = progress;
  find("#engine-status span").textContent =
    state === "failed" ? `The calculator could not start. ${message}` : `${message} You can type meanwhile.`;
  find("#retry").hidden = state !== "failed";
}

/** @param {OfflineStatus} status */
export function showOfflineStatus({ state, apply }) {
  const text = find("#offline-status");
  text.dataset.state = state;
  text.textContent = OFFLINE[state];
  const update = find("#update");
  update.hidden = !apply;
  update.onclick = apply ?? null;
  if (apply) notify("note", OFFLINE.update, { Update: apply });
}

/**
 * Show one notice above the calculator, in place of any other.
 * @param {"note" | "danger"} level
 * @param {string} text
 * @param {Record<string, () => void>} [actions]
 */
export function notify(level, text, actions = {}) {
  const buttons = Object.entries(actions).map(([label, action]) => button(label, action));
  const close = button("×", clearNotice, { class: "quiet", "aria-label": "Dismiss" });
  const notice = h("div", { class: `notice ${level}` }, h("p", {}, text), ...buttons, close);
  fill(find("#notices"), notice);
  if (level === "danger") notice.scrollIntoView({ block: "nearest" });
}

export function clearNotice() {
  fill(find("#notices"));
}
