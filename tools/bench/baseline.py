"""The first release, built from the repository's history, to measure against in the same run."""

import io
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from tools import ROOT
from tools.cache import cached

COMMIT = "29e16fe"


def baseline_site() -> Path:
    """Its site, made by its own build with its own pinned tools."""

    def fill(folder: Path) -> None:
        try:
            command = ["git", "archive", "--format=zip", COMMIT]
            archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
        except (OSError, subprocess.CalledProcessError):
            sys.exit(
                f"This benchmark compares with commit {COMMIT}, which git cannot find here. "
                "It needs a clone with the whole history: in a shallow one, run `git fetch --unshallow`."
            )
        print(f"Building commit {COMMIT}, once", flush=True)
        with tempfile.TemporaryDirectory() as source:
            zipfile.ZipFile(io.BytesIO(archive)).extractall(source)
            if subprocess.run([sys.executable, "build.py", "--out", folder], cwd=source).returncode:
                sys.exit(f"Commit {COMMIT} could not be built; the reason is above.")

    return cached("baseline", COMMIT, fill)
