"""Pin every dependency group of pyproject.toml, with hashes, in requirements/.

Existing pins are kept where they still fit; pass `--upgrade` or `--upgrade-package NAME` to move them.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from tools import ROOT
from tools.environment import REQUIREMENTS

NATIVE_GROUPS = ("build", "test", "lint", "lock")
BROWSER_PYTHON = "3.14"
NATIVE = ["--universal", "--python-version", "3.11"]


def _compile(output: Path, *arguments: str) -> None:
    command = [sys.executable, "-m", "uv", "pip", "compile", "--quiet", "--no-header", "--no-annotate"]
    subprocess.run([*command, "--output-file", str(output), *arguments], cwd=ROOT, check=True)


def main() -> None:
    """Resolve all groups together first, so that a package has one version wherever it is used."""
    with tempfile.TemporaryDirectory() as folder:
        together = Path(folder, "together.txt")
        together.write_text("".join(path.read_text() for path in sorted(REQUIREMENTS.glob("*.txt"))))
        groups = [f"--group={group}" for group in NATIVE_GROUPS]
        _compile(together, "pyproject.toml", *groups, *NATIVE, *sys.argv[1:])
        pinned = ["--generate-hashes", "--constraint", str(together)]
        for group in NATIVE_GROUPS:
            project = ["pyproject.toml"] if group == "build" else []
            _compile(REQUIREMENTS / f"{group}.txt", *project, f"--group={group}", *NATIVE, *pinned)
        browser = ["--group=browser", "--no-deps", "--python-version", BROWSER_PYTHON]
        _compile(REQUIREMENTS / "browser.txt", *browser, *pinned, *sys.argv[1:])


if __name__ == "__main__":
    main()
