// Run a Python script in Pyodide under Node, with two folders mounted at /in and /out.
// Usage: run.mjs SCRIPT IN OUT [LIBRARY]. With LIBRARY, Python starts from our packs, as in the browser.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { loadPyodide } from "pyodide";

const [script, input, output, library] = process.argv.slice(2);
const fromPacks = library && {
  stdLibURL: join(library, "stdlib.zip"),
  fsInit: async (FS) => FS.writeFile("/start.pack", readFileSync(join(library, "all.pack"))),
};
// The same bytecode on every run, and smaller without the column numbers of tracebacks.
const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" };
const pyodide = await loadPyodide({ env, ...fromPacks });
pyodide.mountNodeFS("/in", input);
pyodide.mountNodeFS("/out", output);
pyodide.FS.mkdirTree("/home/pyodide/tools/runtime");
pyodide.FS.writeFile("tools/runtime/bytecode.py", readFileSync(new URL("bytecode.py", import.meta.url)));
try {
  pyodide.runPython(readFileSync(script, "utf8"), { filename: "script.py" });
  await pyodide.globals.get("main")();
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
