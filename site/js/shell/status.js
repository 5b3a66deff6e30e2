// What the page says of itself: the engine's progress, the offline copy, storage, and notices.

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

export const STORAGE_FAULTS = {
  working: "",
  full:
    "This browser's storage is full, so your latest changes last only while this tab is open. " +
    "Export your jobs, then delete some jobs or pumps.",
  denied:
    "This browser denies pumpcalc its storage, so your work lasts only while this tab is open. " +
    "Export your jobs to keep them.",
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
 * @param {"note" | "danger"} level
 * @param {string} text
 * @param {Record<string, () => void>} actions
 * @returns {HTMLElement}
 */
function noticeOf(level, text, actions) {
  const buttons = Object.entries(actions).map(([label, action]) => button(label, action));
  const close = button("×", () => notice.remove(), { class: "quiet", "aria-label": "Dismiss" });
  const notice = h("div", { class: `notice ${level}` }, h("p", {}, text), ...buttons, close);
  return notice;
}

/**
 * Say something about the keeping of the user's work, over the page, until it is dismissed.
 * @param {string} topic It replaces what was said of this.
 * @param {"note" | "danger"} level
 * @param {string} text None takes it back.
 * @param {Record<string, () => void>} [actions]
 */
export function warn(topic, level, text, actions = {}) {
  find(`#alerts [data-topic=${topic}]`)?.remove();
  if (!text) return;
  const notice = noticeOf(level, text, actions);
  notice.dataset.topic = topic;
  find("#alerts").append(notice);
}

/**
 * Show one notice above the calculator, in place of any other.
 * @param {"note" | "danger"} level
 * @param {string} text
 * @param {Record<string, () => void>} [actions]
 */
export function notify(level, text, actions = {}) {
  const notice = noticeOf(level, text, actions);
  fill(find("#notices"), notice);
  if (level === "danger") notice.scrollIntoView({ block: "nearest" });
}

export function clearNotice() {
  fill(find("#notices"));
}
