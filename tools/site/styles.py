"""The page's stylesheets as one, minified and lowered to what the oldest supported browsers read."""

import json
import subprocess
from pathlib import Path

from tools import BuildError
from tools.cache import cached, digest
from tools.environment import NODE, NODE_MODULES

#: The oldest version of each browser that the page supports.
BROWSERS: dict[str, str] = json.loads(Path(__file__).with_name("browsers.json").read_bytes())
ESBUILD = NODE_MODULES / "esbuild-wasm"
TARGET = "--target=" + ",".join(name + version for name, version in BROWSERS.items())


def lowered(sheets: list[str]) -> str:
    """Anything that esbuild cannot read, or cannot lower, stops the build."""
    source = "\n".join(sheets)
    options = ["--loader=css", "--minify", "--charset=utf8", "--log-level=warning", TARGET]

    def fill(folder: Path) -> None:
        command = [*NODE, str(ESBUILD / "bin/esbuild"), *options]
        done = subprocess.run(command, input=source.encode(), capture_output=True)
        if done.returncode or done.stderr:
            raise BuildError(f"The stylesheets could not be built:\n{done.stderr.decode()}")
        (folder / "page.css").write_bytes(done.stdout)

    key = digest(source, *options, ESBUILD / "package.json")
    return (cached("styles", key, fill, keep=30) / "page.css").read_text("utf-8")
