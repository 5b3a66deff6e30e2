"""The page's sources: index.html and the files that it refers to."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tools import BuildError
from tools.environment import NODE_MODULES
from tools.runtime import File, Runtime
from tools.site.drawings import pdf_files
from tools.site.markup import json_script, replace_once
from tools.site.scripts import PACKAGES, bundles
from tools.site.styles import lowered

HEAD = "<!-- build:head -->"
MAIN = "js/main.js"
ENGINE = "js/runtime/engine.js"  # It gets a bundle of its own, so that it can be tested without the page.
GUARD = "js/guard.js"
WORKER = "js/runtime/worker/worker.js"
STYLESHEET = re.compile(r'<link rel="stylesheet" href="(css/[^"]+)"\s*/?>')
STYLESHEETS = re.compile(rf"(?:{STYLESHEET.pattern}\s*)+")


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
        """Publish the bundles, each after those that it imports, and main.js last.

        `publish(path, source)` gives a bundle's new address, and `specifier(path, address)` the text by
        which the bundle at `path` imports that address. Returns the address of each path that the page
        starts with, which leaves out what only an `import("...")` leads to.
        """
        made = bundles(self.folder, ENGINE, MAIN)
        addresses: dict[str, str] = {}

        def visit(path: str, importers: tuple[str, ...]) -> str:
            if path in importers:
                raise BuildError(f"Modules import each other: {' -> '.join([*importers, path])}")
            if path in addresses:
                return addresses[path]
            if path.startswith(PACKAGES):  # A package's module must be a bundle already.
                source = (NODE_MODULES / path.removeprefix(PACKAGES)).read_text("utf-8")
            else:
                source = made[path].source
                for old, target in made[path].imports.items():
                    new = specifier(path, visit(target, (*importers, path)))
                    source = source.replace(f'"{old}"', f'"{new}"')
            return addresses.setdefault(path, publish(path, source))

        visit(MAIN, ())
        first = [MAIN]
        for path in first:
            first += [target for target in made[path].needs if target not in first]
        return {path: addresses[path] for path in first}


def runtime_script(runtime: Runtime, worker: str, publish: Callable[[File], str]) -> str:
    """The list that download.js reads. `publish` gives a file's address."""
    files = {
        name: {"url": publish(f), "size": len(f.published), "weight": len(f.compressed), "gzip": f.gzip}
        for name, f in (runtime.start | runtime.parts | pdf_files()).items()
    }
    listing = {"worker": worker, "start": list(runtime.start), "parts": runtime.needs, "files": files}
    return json_script("runtime", listing)
