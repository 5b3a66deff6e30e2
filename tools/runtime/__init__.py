"""Make the files of the browser's Python: Pyodide, the library as packs of bytecode, and the core's wheel."""

import gzip
import json
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

from tools import ROOT, BuildError
from tools.cache import cached, digest
from tools.environment import NODE, NODE_MODULES, PIP, REQUIREMENTS
from tools.lock import BROWSER_PYTHON

HERE = Path(__file__).parent
PYODIDE = NODE_MODULES / "pyodide"
ZSTD = HERE / "zstd.mjs"
WORKER = ROOT / "site/js/runtime/worker"


@dataclass(frozen=True)
class File:
    """A file of the runtime. With `gzip` it is published compressed, and the worker inflates it."""

    name: str
    content: bytes
    compressed: bytes
    gzip: bool

    @property
    def published(self) -> bytes:
        return self.compressed if self.gzip else self.content


@dataclass(frozen=True)
class Runtime:
    """`start` and `parts` are keyed by the names that the worker knows them by."""

    start: dict[str, File]
    parts: dict[str, File]
    needs: dict[str, list[str]]  #: for each part, all that must be mounted to use it
    wheels: list[Path]

    def gzipped(self) -> "Runtime":
        """The same with every file published compressed, for where no server compresses."""
        start = {name: replace(file, gzip=True) for name, file in self.start.items()}
        return replace(self, start=start)


def build_runtime() -> Runtime:
    wheels = sorted(_download_wheels().glob("*.whl"))
    library = _compile_library(wheels)
    split = _split_library(library)
    wheel = next(split.glob("*.whl"))
    # Pyodide wants a lock file, though we load no package from it.
    lock = {"info": json.loads((PYODIDE / "pyodide-lock.json").read_bytes())["info"], "packages": {}}
    settings = json.dumps({"lock": lock, "wheel": wheel.name}).encode()

    def file(path: Path) -> File:
        content = _compress_pack(path) if path.suffix == ".pack" else path.read_bytes()
        return File(path.name, content, _compress(content), gzip=False)

    start = {
        "wasm": file(PYODIDE / "pyodide.asm.wasm"),
        "start": file(split / "start.pack"),
        "glue": file(PYODIDE / "pyodide.asm.mjs"),
        "wheel": file(wheel),
        "loader": file(PYODIDE / "pyodide.mjs"),
        "stdlib": file(library / "stdlib.zip"),
        "settings": File("settings.json", settings, _compress(settings), gzip=False),
    }
    needs = json.loads((split / "parts.json").read_bytes())
    return Runtime(start, {name: file(split / f"{name}.pack") for name in needs}, needs, wheels)


def build_wheel(folder: Path) -> Path:
    """Write the core's ordinary wheel, as `pip wheel` would."""
    return Path(next(iter(WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"]))))


def _compress(content: bytes) -> bytes:
    def fill(folder: Path) -> None:
        packed = gzip.compress(content, 9, mtime=0)
        (folder / "gz").write_bytes(packed[:9] + b"\xff" + packed[10:])  # Byte 9 names the system.

    return (cached("gzip", digest(content), fill, keep=60) / "gz").read_bytes()


def _compress_pack(path: Path) -> bytes:
    """Python expands it. That takes a fifth fewer bytes than gzip, the best that every browser can expand."""

    def fill(folder: Path) -> None:
        with path.open("rb") as source, (folder / "zst").open("wb") as target:
            subprocess.run([*NODE, ZSTD], stdin=source, stdout=target, check=True)

    return (cached("zstd", digest(path, ZSTD), fill, keep=60) / "zst").read_bytes()


def _download_wheels() -> Path:
    lock = REQUIREMENTS / "browser.txt"

    def fill(folder: Path) -> None:
        print("Downloading the browser's wheels", flush=True)
        target = ["--python-version", BROWSER_PYTHON, "--platform", "any", "--only-binary", ":all:"]
        pinned = ["--no-deps", "--require-hashes", "-r", str(lock)]
        subprocess.run(
            [sys.executable, *PIP, "download", *target, *pinned, "--dest", str(folder)], check=True
        )

    return cached("wheels", digest(lock), fill)


def _run_in_pyodide(script: str, *folders: Path | str) -> None:
    if subprocess.run([*NODE, HERE / "run.mjs", HERE / script, *folders]).returncode:
        raise BuildError(f"{script} failed in Pyodide; the reason is above.")


def _compile_library(wheels: list[Path]) -> Path:
    inputs = [*sorted(WORKER.glob("*.py")), *wheels]

    def fill(folder: Path) -> None:
        print("Compiling the browser's library", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            for path in inputs:
                shutil.copy(path, scratch)
            _run_in_pyodide("compile_library.py", scratch, folder)

    scripts = (HERE / name for name in ("run.mjs", "bytecode.py", "compile_library.py"))
    key = digest(PYODIDE / "package.json", *scripts, *inputs)
    return cached("library", key, fill)


def _split_library(library: Path) -> Path:
    with tempfile.TemporaryDirectory() as scratch:
        wheel = build_wheel(Path(scratch))
        lists = [json.loads(path.read_bytes()) for path in sorted(ROOT.glob("tests/cases/*.json"))]
        cases = json.dumps([entry["case"] for entries in lists for entry in entries])

        def fill(folder: Path) -> None:
            print("Compiling the core and tracing its imports", flush=True)
            Path(scratch, "cases.json").write_text(cases)
            shutil.copyfile(library / "all.pack", Path(scratch, "all.pack"))
            _run_in_pyodide("split_library.py", scratch, folder, library)

        return cached("split", digest(library.name, HERE / "split_library.py", wheel, cases), fill)
