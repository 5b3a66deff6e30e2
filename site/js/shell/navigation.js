// The header's links: the main calculators, and the rest grouped by question.

import { catalogue } from "../catalogue.js";
import { fill, find, h } from "../dom.js";

/** The one page that is not a calculator. */
export const BATCH = {
  id: "batch",
  name: "Pump schedule",
  title: "What about a whole list of pumps?",
  group: "main",
};

/**
 * @param {{id: string}} page
 * @param {...(Node | string)} content
 */
export function routeLink({ id }, ...content) {
  return h("a", { href: `#/${id}`, "data-route": id }, ...content);
}

/** @param {(route: string) => void} go */
export function startNavigation(go) {
  const groups = Object.entries(catalogue.groups).map(([group, heading]) => {
    const pages = [...catalogue.calculators, BATCH].filter((page) => page.group === group);
    const links = pages.map((page) =>
      h("li", {}, routeLink(page, h("strong", {}, page.name), h("span", {}, page.title))),
    );
    return h("div", {}, h("p", {}, heading), h("ul", { "aria-label": heading }, ...links));
  });
  const summary = h("summary", {}, "All calculators");
  const menu = h("details", { class: "menu" }, summary, h("div", {}, ...groups));
  const main = catalogue.calculators.filter((calculator) => calculator.group === "main");
  fill(
    find("#navigation"),
    h("div", { class: "tabs" }, ...main.map((page) => routeLink(page, page.name))),
    menu,
  );

  document.addEventListener("click", (event) => {
    const target = /** @type {Element} */ (event.target);
    const route = target.closest("[data-route]")?.getAttribute("data-route");
    if (route || !menu.contains(target)) menu.open = false;
    if (!route || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    go(route);
  });
  menu.addEventListener("focusout", ({ relatedTarget }) => {
    if (relatedTarget instanceof Node && !menu.contains(relatedTarget)) menu.open = false;
  });
  menu.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    menu.open = false;
    summary.focus();
  });
}

/** @param {{id: string, name: string}} page */
export function markRoute(page) {
  find("#navigation details").removeAttribute("open");
  document.title = `${page.name} · pumpcalc`;
  for (const link of document.querySelectorAll("nav [data-route]")) {
    if (link.getAttribute("data-route") === page.id) link.setAttribute("aria-current", "page");
    else link.removeAttribute("aria-current");
  }
  find("#navigation .menu").classList.toggle("current", !find(".tabs [aria-current]"));
}
