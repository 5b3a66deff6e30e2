// The answer itself: verdict, the numbers, and warnings or errors. An old number never looks current.

import { button, counted, fill, h, hide, patch, setAttribute, setLine } from "../dom.js";
import { drawBreakdown } from "./breakdown.js";
import { distinctWarnings } from "./details.js";

/** @import { Output, Result } from "../types.js" */

/** How many outputs stand beside the headline; the rest come after the chart. */
const BESIDE = 3;
const MOST_FAULTS = 12;

/** @param {[string, Output]} entry */
function outputOf([name, { label, value, text, also, note }]) {
  const asides = [also, note].map((aside) => aside && h("small", {}, aside.replaceAll(" %", "\u00a0%")));
  return h(
    "div",
    {},
    h("dt", {}, label),
    h("dd", {}, h("span", { "data-output": name, "data-value": value }, text), ...asides),
  );
}

/**
 * Text in which no line ends between a number and its unit.
 * @param {string} text
 */
function unbroken(text) {
  return text.split(/(\S*\d \S+)/).map((part, at) => (at % 2 ? h("span", { class: "amount" }, part) : part));
}

export function createAnswer() {
  const verdict = h("div");
  const top = h("dl", { class: "headline" });
  const messages = h("div", { class: "messages" });
  const breakdown = h("div", { class: "breakdown card" });
  const rest = h("dl", { class: "outputs" });
  const status = h("p", { class: "unseen", role: "status" });
  const unfold = button("", () => showInFull(!element.matches(".in-full")), {
    class: "link unfold",
    "aria-expanded": "false",
  });
  const element = h(
    "section",
    { class: "answer card", "aria-label": "Result", tabindex: -1 },
    verdict,
    top,
    messages,
    unfold,
    status,
  );
  const more = h("section", { class: "more card" }, h("h2", {}, "More results"), rest);
  /** The answer in a few words, for where the answer itself is out of sight. */
  const echo = h("span");

  const numbers = () => [top, rest].flatMap((list) => [...list.querySelectorAll("[data-output]")]);

  /** @param {string} text */
  function announce(text) {
    for (const line of [status, echo]) setLine(line, text);
  }

  /** @param {boolean} isWanted Even where the words are cut short to leave room for the chart. */
  function showInFull(isWanted) {
    element.classList.toggle("in-full", isWanted);
    setAttribute(unfold, "aria-expanded", `${isWanted}`);
  }

  /** @param {...(Node | string | false)} content */
  function showProblem(...content) {
    for (const number of numbers()) fill(/** @type {Element} */ (number.parentElement), fill(number, "–"));
    fill(verdict);
    fill(breakdown);
    fill(messages, h("div", { class: "notice danger" }, h("div", {}, ...content)));
  }

  return {
    element,
    more,
    echo,
    breakdown,
    shorten: () => showInFull(false),

    /** The inputs have changed, so the numbers are no longer theirs. */
    outdate() {
      for (const number of numbers()) number.removeAttribute("data-value");
    },

    /** @param {Result} result */
    show(result) {
      const outputs = Object.entries(result.outputs);
      const shown = result.verdict;
      // Where the verdict states the duty or names the first pump, it is the answer, and no judgement on one.
      const statement = (result.breakdown || result.ranking) && shown?.headline;
      element.classList.toggle("stated", Boolean(statement));
      patch(breakdown, ...(result.breakdown?.parts.length ? drawBreakdown(result.breakdown) : []));
      patch(
        verdict,
        shown &&
          h(
            "p",
            { class: `verdict notice ${shown.level}` },
            h("span", {}, h("strong", {}, ...unbroken(shown.headline)), ` ${shown.detail}`),
          ),
      );
      patch(top, ...outputs.slice(0, BESIDE + 1).map(outputOf));
      patch(rest, ...outputs.slice(BESIDE + 1).map(outputOf));
      hide(more, !rest.firstChild);
      const distinct = distinctWarnings(result);
      const warnings = distinct.map(({ level, code, message }) =>
        h(
          "p",
          { class: `notice ${level}`, "data-warning": code },
          h("span", {}, h("strong", {}, level === "note" ? "Note: " : "Warning: "), message),
        ),
      );
      patch(messages, ...warnings);
      const count = distinct.filter(({ level }) => level !== "note").length;
      const gist = statement ?? `${outputs[0][1].label}: ${outputs[0][1].text}`;
      announce(count ? `${gist} (${counted(count, "warning")})` : gist);
      const all = [
        count && counted(count, "warning"),
        distinct.length > count && counted(distinct.length - count, "note"),
      ].filter(Boolean);
      setLine(unfold, all.length ? `${all.join(" and ")} in full` : "In full");
    },

    /** @param {{label: string, message: string, isBlank: boolean, focus: () => void}[]} faults */
    showFaults(faults) {
      const items = faults.slice(0, MOST_FAULTS).map(({ label, message, focus }) => {
        const rest = message.startsWith(`${label} is `) ? message.slice(label.length) : `: ${message}`;
        return h("li", {}, button(label, focus, { class: "link" }), rest);
      });
      const count = faults.length === 1 ? "one input" : `${faults.length} inputs`;
      const heading = faults.every(({ isBlank }) => isBlank)
        ? `Still to enter: ${count}`
        : `No result: check ${count}`;
      showProblem(h("strong", {}, heading), h("ul", {}, ...items));
      announce(heading);
    },

    /** @param {string} message */
    showFailure(message) {
      showProblem(h("strong", {}, "No result. "), message);
      announce("No result");
    },
  };
}
