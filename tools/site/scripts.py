"""The page's modules as a few bundles: main.js, what it imports later, and what those share."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path

from tools import BuildError
from tools.cache import cached, digest
from tools.environment import NODE
from tools.site.styles import ESBUILD, TARGET

# Names are kept, so that a stack trace can be read.
OPTIONS = (
    *("--bundle", "--splitting", "--format=esm", "--packages=external", TARGET),
    *("--minify-whitespace", "--minify-syntax", "--charset=utf8", "--log-level=warning"),
    "--entry-names=[name]",
)
PACKAGES = "packages/"


@dataclass(frozen=True)
class Bundle:
    """`imports` gives the path for each address in the source; `needs` those that are loaded with it."""

    source: str
    imports: dict[str, str]
    needs: list[str]


def bundles(site: Path, *entries: str) -> dict[str, Bundle]:
    """By path: that of the module that leads into it, if one does. Anything doubtful stops the build."""

    def fill(folder: Path) -> None:
        target = [f"--outdir={folder.resolve()}", f"--metafile={folder.resolve() / 'meta.json'}"]
        command = [*NODE, str(ESBUILD / "bin/esbuild"), *entries, *OPTIONS, *target]
        done = subprocess.run(command, cwd=site, capture_output=True)
        if done.returncode or done.stderr:
            raise BuildError(f"The scripts could not be built:\n{done.stderr.decode()}")

    sources = [each for p in sorted(site.glob("js/**/*.js")) for each in (p.relative_to(site).as_posix(), p)]
    folder = cached("scripts", digest(*sources, *entries, *OPTIONS, ESBUILD / "package.json"), fill, keep=30)
    outputs = json.loads((folder / "meta.json").read_bytes())["outputs"]
    paths = {
        name: out.get("entryPoint", f"js/shared-{n}.js") for n, (name, out) in enumerate(outputs.items())
    }
    found = {}
    for name, output in outputs.items():
        imports, needs = {}, []
        for each in output["imports"]:
            target = each["path"]
            path = PACKAGES + target if each.get("external") else paths[target]
            imports[target if each.get("external") else f"./{Path(target).name}"] = path
            if each["kind"] != "dynamic-import":
                needs.append(path)
        found[paths[name]] = Bundle((folder / Path(name).name).read_text("utf-8"), imports, needs)
    return found
