"""Run every linter and type checker, and fail if any of them does."""

import argparse
import subprocess
import sys
from pathlib import Path

from tools import ROOT
from tools.environment import NODE, NODE_MODULES


def main() -> None:
    parser = argparse.ArgumentParser(prog="build.py lint", description=__doc__)
    parser.add_argument("--fix", action="store_true", help="format, and apply the safe fixes")
    parser.add_argument("paths", nargs="*", help="limit ruff and Biome to these; types are checked in full")
    options = parser.parse_args()
    paths = [str(Path(path).resolve()) for path in options.paths] or [str(ROOT)]
    python_paths = [path for path in paths if Path(path).suffix in ("", ".py")]
    ruff = [sys.executable, "-m", "ruff"]
    biome = [*NODE, str(NODE_MODULES / "@biomejs/biome/bin/biome"), "check", "--error-on-warnings"]
    tsc = [*NODE, str(NODE_MODULES / "typescript/bin/tsc"), "--project"]
    checks = {
        "ruff check": [*ruff, "check", *["--fix"] * options.fix, *python_paths],
        "ruff format": [*ruff, "format", *["--check"] * (not options.fix), *python_paths],
        "mypy": [sys.executable, "-m", "mypy"],
        "import-linter": [str(Path(sys.executable).with_name("lint-imports")), "--no-cache", "--no-logo"],
        "biome": [*biome, "--no-errors-on-unmatched", *["--write"] * options.fix, *paths],
        "tsc, page": [*tsc, "tsconfig.json"],
        "tsc, workers": [*tsc, "tsconfig.workers.json"],
        "oldest browsers": [*NODE, "tools/floor/check.mjs"],
    }
    if options.fix and python_paths:  # Long lines are no fault until the formatter has had its turn.
        subprocess.run(checks["ruff format"], cwd=ROOT, capture_output=True)
    failed = []
    for name, command in checks.items():
        if python_paths or not name.startswith("ruff"):
            print(f"== {name}", flush=True)
            if subprocess.run(command, cwd=ROOT).returncode:
                failed.append(name)
    if failed:
        sys.exit(f"Failed: {'; '.join(failed)}")


if __name__ == "__main__":
    main()
