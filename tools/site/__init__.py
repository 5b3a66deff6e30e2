"""Assemble the published site from site/, the runtime and the core's catalogue."""

import shutil
from pathlib import Path

from pumpcalc import bridge
from tools import ROOT, BuildError
from tools.runtime import build_runtime
from tools.site.documents import documents
from tools.site.hosted import hosted_files
from tools.site.page import Page
from tools.site.single_file import single_file

# A folder that holds both of these is an earlier build, and may be replaced.
MARKS = (".nojekyll", "pumpcalc.html")


def build(out: Path, site: Path = ROOT / "site") -> None:
    """Write the site to `out`, which must be new, empty or an earlier build."""
    if out.exists() and any(out.iterdir()) and not all((out / mark).exists() for mark in MARKS):
        raise BuildError(f"{out} holds other files, which a build would delete. Choose an empty folder.")
    runtime = build_runtime()
    page = Page(site, bridge.catalogue())
    pages = documents(runtime.wheels)
    files = {
        ".nojekyll": b"",
        "pumpcalc.html": single_file(page, runtime, pages).encode(),
        **hosted_files(page, runtime, pages),
    }
    out.mkdir(parents=True, exist_ok=True)
    for old in out.iterdir():
        if old.name == ".git":  # `out` may be the checkout of a publishing branch.
            continue
        shutil.rmtree(old) if old.is_dir() else old.unlink()
    for path, content in files.items():
        (out / path).parent.mkdir(parents=True, exist_ok=True)
        (out / path).write_bytes(content)
