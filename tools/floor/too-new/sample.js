import { h } from "../../../site/js/dom.js";

AbortSignal.any([]); /* AbortSignal.any_static */
Object.groupBy([], String); /* Object.groupBy */
[1].toSorted(); /* Array.toSorted */
new Set().values().toArray(); /* Iterator.toArray */
requestIdleCallback(() => {}); /* requestIdleCallback */
document.body.ariaCurrent = "page"; /* ariaCurrent */
Object.assign(document.body, { ariaLabel: "" }); /* ariaLabel */
document.querySelector("a:has(b)"); /* selectors.has */
addEventListener("scrollend", () => {}); /* scrollend_event */
h("div", { popover: true }); /* global_attributes.popover */
/[\p{L}--a]/v.test(""); /* some syntax */
