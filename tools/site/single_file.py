"""pumpcalc.html: the whole product in one file, which works from a disk with no server."""

import gzip
import re
from dataclasses import replace

from tools import BuildError
from tools.cache import digest
from tools.runtime import File, Runtime
from tools.site.documents import STYLE, without_home_link
from tools.site.drawings import drawings_script, pdf_files
from tools.site.hosted import BUILD_NAME
from tools.site.icons import icon
from tools.site.markup import data_url, integrity, json_script, policy, replace_once
from tools.site.page import GUARD, MAIN, WORKER, Page, runtime_script

MAIN_TAG = re.compile(rf'<script [^>]*src="{MAIN}"[^>]*></script>')
OWN_LINK = re.compile(r'<a [^>]*id="single-file".*?</a\s*>', re.DOTALL)
EXPORTS = re.compile(r"\bexport(?: default (?P<default>[\w$]+)|\s*\{(?P<named>[^}]*)\});?\s*(?://.*\s*)*\Z")
# Chromium refuses an address of over 2 MiB, and base64 adds a third.
LARGEST_WORKER = 2**21 * 3 // 4 - 100


def single_file(page: Page, runtime: Runtime, documents: dict[str, str]) -> str:
    modules: list[tuple[str, str]] = []

    def embed(path: str, source: str) -> str:
        modules.append((path, source))
        return f"embedded:{path}"

    page.link(embed, lambda _path, address: address)
    guard, unpack = page.read(GUARD), page.read("js/runtime/unpack.js")
    style = page.style()
    allowed = policy(
        f"script-src {_hashes(guard, unpack)} blob: 'wasm-unsafe-eval'",
        "worker-src data:",
        "connect-src data:",
        f"style-src {_hashes(style, STYLE)}",  # A page opened from a blob inherits this policy.
        "img-src data: blob:",
    )
    head = [allowed, BUILD_NAME, f'<link rel="icon" href="{data_url("image/png", icon(192))}">']
    html = page.html(head, f"<style>{style}</style>")
    html = OWN_LINK.sub("", MAIN_TAG.sub("", html))
    html = replace_once(html, f'<script src="{GUARD}"></script>', f"<script>{guard}</script>")

    runtime = _with_inline_worker(runtime.gzipped(), page.read(WORKER))
    pages = {name: without_home_link(text) for name, text in documents.items()}
    payload = [
        runtime_script(runtime, "", lambda file: data_url("application/gzip", file.published)),
        drawings_script(""),
        json_script("embedded", {"modules": modules, "documents": pages}),
        f"<script>{unpack}</script>",
    ]
    html = replace_once(html, "</body>", "\n".join([*payload, "</body>"]))
    return replace_once(html, BUILD_NAME, BUILD_NAME.format(digest(html)))


def _with_inline_worker(runtime: Runtime, worker: str) -> Runtime:
    """Move Pyodide's modules into the worker's script, for the reason that runtime/inline.js gives."""
    modules = {name: file for name, file in runtime.start.items() if file.name.endswith(".mjs")}
    functions = ",\n".join(f"{name}: {_as_function(file)}" for name, file in modules.items())
    script = f"self.inlined = {{{functions}}};\n{worker}".encode()
    file = File("worker.js", script, gzip.compress(script, mtime=0), gzip=True)
    for each in (file, pdf_files()["pdf.worker.min.mjs"]):
        if len(each.content) > LARGEST_WORKER:
            raise BuildError(f"{each.name} has outgrown a data: URL, so the single file could not start it")
    start = {name: file for name, file in runtime.start.items() if name not in modules}
    return replace(runtime, start=start, parts={**runtime.parts, "worker": file})


def _as_function(module: File) -> str:
    """A bundle that ends with its exports, as a function that runs it and returns them."""
    source = module.content.decode()
    exports = EXPORTS.search(source)
    if not exports:
        raise BuildError(f"{module.name} does not end with its exports")
    listed = exports["named"] or f"{exports['default']} as default"
    members = re.sub(r"([\w$]+) as ([\w$]+)", r"\2: \1", listed)
    return f"async () => {{{source[: exports.start()]}\nreturn {{{members}}};}}"


def _hashes(*blocks: str) -> str:
    return " ".join(f"'{integrity(block)}'" for block in blocks)
