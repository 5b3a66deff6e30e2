"""Runs in Pyodide: compile the standard library and the wheels in /in.

Writes all.pack, with every module, and stdlib.zip, the little that Python needs before it can read packs.
"""

import importlib.util
import marshal
import sys
import warnings
import zipfile
from pathlib import Path

from compression import zstd

from tools.runtime.bytecode import compiled, module_name

BEFORE_PACKS = ("encodings", "encodings.aliases", "encodings.utf_8", "sitecustomize")
# playa's command line, and 5 MB of East Asian character maps. Without its map a font's text is passed over.
UNUSED = ("playa/cli.py", "playa/cmap/", "playa/py.typed")
# It would import all of fluids, of which the core names a few modules.
EMPTIED = ("fluids/__init__.py",)
# A .pyc that is never checked against a source.
PYC_HEADER = importlib.util.MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)


def _files() -> dict[str, bytes]:
    stdlib = next(Path(path) for path in sys.path if path.endswith(".zip"))
    files = {path.name: path.read_bytes() for path in sorted(Path("/in").glob("*.py"))}
    for archive in [stdlib, *sorted(Path("/in").glob("*.whl"))]:
        with zipfile.ZipFile(archive) as source:
            for name in source.namelist():
                is_data = archive != stdlib and ".dist-info/" not in name and not name.endswith("/")
                if (name.endswith(".py") or is_data) and not name.startswith(UNUSED):
                    files[name] = b"" if name in EMPTIED else source.read(name)
    return files


def main() -> None:
    warnings.simplefilter("ignore", SyntaxWarning)
    modules, data = {}, {}
    for path, content in _files().items():
        if path.endswith(".py"):
            modules[module_name(path)] = (path, compiled(path, content))
        else:
            data[path] = content

    # A folder without __init__.py is a namespace package; here it becomes an empty one.
    empty = compiled("", b"")
    for name in list(modules):
        while (name := name.rpartition(".")[0]) and name not in modules:
            modules[name] = (f"{name.replace('.', '/')}/__init__.py", empty)

    with zipfile.ZipFile("/out/stdlib.zip", "w") as archive:
        for name in BEFORE_PACKS:
            path, code = modules.pop(name)
            archive.writestr(zipfile.ZipInfo(path + "c"), PYC_HEADER + code, zipfile.ZIP_DEFLATED, 9)
    Path("/out/all.pack").write_bytes(zstd.compress(marshal.dumps({"modules": modules, "data": data}), 1))
