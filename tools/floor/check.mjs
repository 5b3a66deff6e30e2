// Fails if the page uses anything that the browsers in tools/site/browsers.json lack. Run by `build.py lint`.

import { globSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { transform } from "esbuild-wasm";
import { API } from "typescript/sync";
import { inScript } from "./scripts.mjs";
import { inStyles } from "./styles.mjs";
import { browsers } from "./support.mjs";

const target = Object.entries(browsers).map((pair) => pair.join(""));
const PROJECTS = ["tsconfig.json", "tsconfig.workers.json", "tools/floor/too-new/tsconfig.json"];
const api = new API({ cwd: process.cwd() });
const projects = api.createSnapshot({ openProjects: PROJECTS.map((path) => resolve(path)) }).getProjects();

/**
 * Syntax is too new if esbuild would have to lower it.
 * @param {string} source
 * @param {string | string[]} oldest
 */
async function lackOfSyntax(source, oldest) {
  // esbuild counts \p{…} as missing wherever the Unicode tables are not the latest.
  const supported = { "regexp-unicode-property-escapes": true };
  const lowered = (to) => transform(source, { target: to, supported, minifyWhitespace: true });
  const [old, current] = await Promise.all([lowered(oldest).catch(() => undefined), lowered("esnext")]);
  return old?.code === current.code ? undefined : `some syntax is newer than ${oldest}`;
}

/** @param {string} path */
async function complaints(path) {
  const source = readFileSync(path, "utf8");
  if (path.endsWith(".css")) {
    return [...inStyles((await transform(source, { loader: "css", target, minify: true })).code)];
  }
  // The guard must run in the browsers that it turns away.
  const syntax = await lackOfSyntax(source, path.endsWith("guard.js") ? "es5" : target);
  const project = projects.find(({ program }) => program.getSourceFile(resolve(path)));
  return [syntax, ...inScript(project.program.getSourceFile(resolve(path)), project.checker)];
}

const faults = [];
for (const path of globSync(["site/**/*.{css,js}", "tools/site/*.css"])) {
  faults.push(...[...new Set(await complaints(path))].filter(Boolean).map((text) => `${path}: ${text}`));
}
// The check checks itself: each comment in these files names a complaint that must be made.
for (const path of globSync("tools/floor/too-new/*.{css,js}")) {
  const made = (await complaints(path)).join("\n");
  for (const [, expected] of readFileSync(path, "utf8").matchAll(/\/\* (.*?) \*\//g)) {
    if (!made.includes(expected)) faults.push(`${path}: the check no longer finds ${expected}`);
  }
}
api.close();
if (faults.length) {
  console.error(faults.join("\n"));
  console.error("Do without it, or see “Supported browsers” in docs/building.md.");
}
process.exit(faults.length ? 1 : 0);
