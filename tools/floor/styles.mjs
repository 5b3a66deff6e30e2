// What is too new in a stylesheet that esbuild has lowered and minified.

import { indexOf, lack, lackAll } from "./support.mjs";

const functions = indexOf(["css.types"], 3);

/**
 * @param {string} text
 * @param {RegExp} pattern
 */
function all(text, pattern) {
  return [...text.matchAll(pattern)].map((match) => match[1]);
}

/** @param {string} prelude What stands before a block. */
function* inPrelude(prelude) {
  const rule = prelude.match(/^@([\w-]+)/)?.[1];
  if (!rule) {
    for (const name of all(prelude, /:([a-z][\w-]*)/g)) yield lack(`css.selectors.${name}`);
    return;
  }
  yield lack(`css.at-rules.${rule}`) ?? lack(`css.at-rules.page.${rule}`);
  for (const name of all(prelude, /\(([\w-]+)/g)) yield lack(`css.at-rules.${rule}.${name}`);
  if (prelude.includes("style(")) yield lack("css.at-rules.container.style_queries_for_custom_properties");
}

/**
 * @param {string} declaration
 * @param {string} before The declaration before it: esbuild puts a prefixed form there.
 */
function* inDeclaration(declaration, before) {
  const [, property, value] = declaration.match(/^([\w-]+):(.*)/s) ?? [];
  if (!property) return;
  yield lack(
    `css.properties.${property}`,
    before.startsWith(`-webkit-${property}:`) ? "-webkit-" : undefined,
  ) ??
    all(value, /(?<![\w-])([a-z][\w-]*)/g)
      .map((word) => lack(`css.properties.${property}.${word}`, "-webkit-"))
      .find(Boolean);
  for (const name of all(value, /([\w-]+)\(/g)) {
    yield lackAll(functions.get(`${name}-function`) ?? functions.get(name) ?? []) ??
      lack(`css.properties.${property}.${name}`);
  }
  for (const name of all(value, /(\w+)\(from /g)) yield lack(`css.types.color.${name}.relative_syntax`);
  for (const unit of all(value, /\d([a-z]+)\b/g)) yield lack(`css.types.length.${unit}`);
}

/**
 * Whatever stands inside `@supports` is the author's own affair.
 * @param {string} css
 * @returns {Generator<string | undefined>} Complaints, with gaps.
 */
export function* inStyles(css) {
  /** @type {string[]} */
  const open = [];
  let before = "";
  for (const [, text, end] of css.replace(/"(?:\\.|[^"\\])*"/g, '""').matchAll(/([^{};]*)([{};])/g)) {
    if (end === "{") open.push(text);
    if (!open.some((prelude) => prelude.startsWith("@supports"))) {
      yield* end === "{" ? inPrelude(text) : inDeclaration(text, before);
    }
    if (end === "}") open.pop();
    before = text;
  }
}
