// Keeps the headline and the chart in view beside the form or, where they are under it, one tap from it.

import { h, patch } from "../dom.js";
import { isEmbedded } from "../shell/embedding.js";

/** As in the stylesheets. */
const oneColumn = matchMedia("(width < 58rem)");
/** Pixels for the chart's main panel, with its key and axis. */
const LEAST = 200;
/**
 * What gives way, in turn, while the chart has less: the breakdown goes after the chart, the words are cut
 * short, and the lesser numbers are folded away.
 */
const SAVINGS = ["chart-first", "terse", "bare"];
/** Room is left for a header and notices of up to this many pixels. */
const HIGHEST = 170;

/**
 * @param {HTMLElement} workspace
 * @param {HTMLElement} form
 * @param {ReturnType<typeof import("./results.js").createResults>} results
 * @param {AbortSignal} signal
 */
export function keepInView(workspace, form, results, signal) {
  const { element: answer, chart, column } = results;
  /** @type {HTMLElement | undefined} The control last in hand. */
  let field;
  /** @type {{anchor: HTMLElement, top: number}[] | undefined} Where the form was left for the answer. */
  let left;
  let isScrolled = false;
  let isDue = false;

  /** @param {Element} element */
  const topOf = (element) => element.getBoundingClientRect().top;
  const whither = h("span", {}, "Back to the form");
  const down = h(
    "button",
    { type: "button", class: "jump echo", onclick: reveal },
    results.echo,
    h("b", {}, "Result"),
  );
  const up = h("button", { type: "button", class: "jump back", onclick: goBack }, whither);
  form.prepend(down);
  column.prepend(up);

  /** It forces a layout, so it runs only when the form, the answer or the window has changed size. */
  function arrange() {
    isDue = false;
    if (signal.aborted) return;
    const height = document.documentElement.clientHeight;
    const isPinned = !oneColumn.matches && form.getBoundingClientRect().bottom + scrollY > height;
    workspace.classList.toggle("pinned", isPinned);
    if (workspace.matches(".faulty") || answer.matches(".in-full")) return;
    const above = topOf(workspace.matches(".on-path") ? workspace : form);
    const start = oneColumn.matches ? 0 : Math.min(above + scrollY, HIGHEST);
    const room = () => height - start - (topOf(chart.plot) - topOf(column) + column.scrollTop) - 4;
    // Unlike `remove`, this leaves the attribute alone if the class is not there.
    for (const saving of SAVINGS) workspace.classList.toggle(saving, false);
    if (chart.element.hidden) return;
    if (isPinned || oneColumn.matches)
      for (const saving of SAVINGS) if (room() < LEAST) workspace.classList.add(saving);
    chart.fit(Math.floor(room()));
  }

  function arrangeSoon() {
    if (!isDue) requestAnimationFrame(arrange);
    isDue = true;
  }

  /** Whoever works in the form sees the headline and the chart, however far they had read. */
  function rewind() {
    if (isScrolled) column.scrollTop = 0;
    results.shorten();
  }

  function reveal() {
    if (!oneColumn.matches) {
      rewind();
      answer.scrollIntoView({ block: "nearest" });
      return;
    }
    left ??= [field ?? form, form].map((anchor) => ({ anchor, top: topOf(anchor) }));
    // This also puts a phone's keyboard away.
    answer.focus({ preventScroll: true });
    column.scrollIntoView();
  }

  function goBack() {
    const place = left?.find(({ anchor }) => anchor.offsetParent);
    const target = field?.offsetParent ? field : down;
    target.focus({ preventScroll: true });
    if (place) scrollBy(0, topOf(place.anchor) - place.top);
    // A frame that is as tall as its page is scrolled by its parent.
    if (!place || isEmbedded)
      (target === down ? form : target).scrollIntoView({ block: target === down ? "start" : "center" });
    left = undefined;
  }

  form.addEventListener("focusin", ({ target, relatedTarget }) => {
    // Without a control before it, this may be only the window getting the focus back.
    if (relatedTarget) rewind();
    if (!(target instanceof HTMLElement) || target.matches(".jump, #calculate, dialog *")) return;
    field = target;
    const name = target.matches("[type=text]") && /** @type {HTMLInputElement} */ (target).labels?.[0];
    patch(whither, `Back to ${name ? name.textContent : "the form"}`);
    if (oneColumn.matches && target.matches("[type=text]") && topOf(target) < down.offsetHeight)
      target.scrollIntoView({ block: "nearest" });
  });
  for (const type of ["input", "click", "keydown"]) {
    const resume = () => {
      left = undefined;
      if (type !== "keydown") rewind();
    };
    form.addEventListener(type, resume, true);
  }
  column.addEventListener("scroll", () => {
    isScrolled = column.scrollTop > 0;
  });

  // A frame's height follows its content, which therefore must not follow the frame's height.
  if (!isEmbedded) {
    const observer = new ResizeObserver(arrangeSoon);
    for (const part of [form, answer, results.breakdown, chart.element]) observer.observe(part);
    signal.addEventListener("abort", () => observer.disconnect());
    addEventListener("resize", arrangeSoon, { signal });
    arrangeSoon();
  }
  return { reveal };
}
