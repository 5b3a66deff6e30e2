"""The page's sources: index.html and the files that it refers to."""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tools import BuildError
from tools.environment import NODE_MODULES
from tools.runtime import File, Runtime
from tools.site.drawings import pdf_files
from tools.site.markup import json_script, replace_once
from tools.site.styles import lowered

HEAD = "<!-- build:head -->"
MAIN = "js/main.js"
GUARD = "js/guard.js"
WORKER = "js/runtime/worker/worker.js"
STYLESHEET = re.compile(r'<link rel="stylesheet" href="(css/[^"]+)"\s*/?>')
STYLESHEETS = re.compile(rf"(?:{STYLESHEET.pattern}\s*)+")
# A static import or re-export, at the start of a line as the formatter leaves it.
IMPORT = re.compile(
    r'^(import\s*|(?:import|export)\b(?:[\w$*\s,]|\{[^}]*\})*?\bfrom\s*)"([^"]+)"', re.MULTILINE
)
LATER_IMPORT = re.compile(r'(\bawait import\(\s*)"([^"]+)"')
PACKAGES = "packages/"


@dataclass(frozen=True)
class Page:
    folder: Path
    catalogue: object

    def read(self, path: str) -> str:
        return (self.folder / path).read_text("utf-8")

    def style(self) -> str:
        """All the stylesheets that index.html lists."""
        return lowered([self.read(path) for path in STYLESHEET.findall(self.read("index.html"))])

    def html(self, head: list[str], style: str) -> str:
        """index.html, with these tags and the catalogue in its head, and `style` for its stylesheets."""
        tags = "\n".join([*head, json_script("catalogue", self.catalogue)])
        return replace_once(STYLESHEETS.sub(lambda _: style, self.read("index.html")), HEAD, tags)

    def link(
        self, publish: Callable[[str, str], str], specifier: Callable[[str, str], str]
    ) -> dict[str, str]:
        """Publish main.js and what it imports, each module after its imports.

        `publish(path, source)` gives a module's new address, and `specifier(path, address)` the text by
        which the module at `path` imports that address. Returns the address of each path that the page
        starts with, which leaves out what only an `await import("...")` leads to.
        """
        addresses: dict[str, str] = {}
        needs: dict[str, list[str]] = {}

        def visit(path: str, importers: tuple[str, ...]) -> str:
            if path in importers:
                raise BuildError(f"Modules import each other: {' -> '.join([*importers, path])}")

            def relink(match: re.Match[str]) -> str:
                folder = posixpath.dirname(path) if match[2].startswith(".") else PACKAGES
                target = posixpath.normpath(posixpath.join(folder, match[2]))
                if match.re is IMPORT:
                    needs[path].append(target)
                return f'{match[1]}"{specifier(path, visit(target, (*importers, path)))}"'

            if path not in addresses:
                needs[path] = []
                if path.startswith(PACKAGES):  # A package's module must be a bundle.
                    source = (NODE_MODULES / path.removeprefix(PACKAGES)).read_text("utf-8")
                else:
                    source = LATER_IMPORT.sub(relink, IMPORT.sub(relink, self.read(path)))
                addresses[path] = publish(path, source)
            return addresses[path]

        visit(MAIN, ())
        first = [MAIN]
        for path in first:
            first += [target for target in needs[path] if target not in first]
        return {path: address for path, address in addresses.items() if path in first}


def runtime_script(runtime: Runtime, worker: str, publish: Callable[[File], str]) -> str:
    """The list that download.js reads. `publish` gives a file's address."""
    files = {
        name: {"url": publish(f), "size": len(f.published), "weight": len(f.compressed), "gzip": f.gzip}
        for name, f in (runtime.start | runtime.parts | pdf_files()).items()
    }
    listing = {"worker": worker, "start": list(runtime.start), "parts": runtime.needs, "files": files}
    return json_script("runtime", listing)
