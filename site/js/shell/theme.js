// Light, dark, or as the system has it.

import { recall, remember } from "../case/storage.js";
import { find } from "../dom.js";
import { askedTheme } from "./embedding.js";

const THEMES = ["auto", "light", "dark"];
const toggle = find("#theme");

/** @param {string | null | undefined} wanted */
export function setTheme(wanted) {
  const theme = THEMES.find((known) => known === wanted) ?? "auto";
  document.documentElement.dataset.theme = theme;
  toggle.textContent = `Theme: ${theme}`;
  dispatchEvent(new Event("themechange"));
}

export function startTheme() {
  setTheme(askedTheme ?? recall("theme"));
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", () =>
    dispatchEvent(new Event("themechange")),
  );
  toggle.addEventListener("click", () => {
    const next = THEMES[(THEMES.indexOf(document.documentElement.dataset.theme ?? "") + 1) % THEMES.length];
    remember({ theme: next });
    setTheme(next);
  });
}
