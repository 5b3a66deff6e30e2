"""Runs in Pyodide, started as in the browser: compile the core, and cut the library by what it imports.

Reads the core's wheel and cases.json from /in; writes the compiled wheel, PART.pack for each part, and
parts.json, which lists for each part those that it needs.
This script imports only what Pyodide and micropip load anyway, or it would swell the first part.
"""

import base64
import hashlib
import importlib
import json
import marshal
import re
import sys
import zipfile
from pathlib import Path
from typing import Any

import host
from compression import zstd
from sitecustomize import packs

from tools.runtime.bytecode import compiled, module_name

FIRST_CASE = {
    "calculator": "power",
    "inputs": {"flow": "15 gpm", "pressure": "60 psi", "pump_efficiency": "70 %"},
}
SPREADSHEET = ("openpyxl", "defusedxml", "et_xmlfile", "xlrd")


#: The core's modules that are left out of its wheel, by the start of their names; the first match counts.
LATER = {
    "logs": ("pumpcalc.importers.logs", "pumpcalc.importers.tables.stream", "pumpcalc.bridge.logs"),
    "pdf": ("pumpcalc.importers.drawings.pdf.", "pumpcalc.bridge.pdfs"),
    "drawings": (
        "pumpcalc.importers.drawings",
        "pumpcalc.bridge.drawings",
        "pumpcalc.bridge.pictures",
        "pumpcalc.importers.candidates",
        "pumpcalc.bridge.candidates",
    ),
    "files": ("pumpcalc.importers", "pumpcalc.batch", "pumpcalc.bridge.files"),
    "rest": ("pumpcalc.cli", "pumpcalc.__main__", "pumpcalc.bridge.declarations"),
}
#: What playa imports only when a file calls for it.
PDF_ON_DEMAND = ("playa.lzw", "playa.ascii85", "playa.utils", "playa.fontprogram")
#: The part that each one builds on.
NEEDS = {
    "files": "calculators",
    "logs": "files",
    "drawings": "files",
    "pdf": "drawings",
    "spreadsheets": "files",
    "rest": "spreadsheets",
}
Modules = dict[str, tuple[str, bytes]]


def _later_part(module: str) -> str | None:
    return next((part for part, starts in LATER.items() if module.startswith(starts)), None)


def compile_wheel(source: Path) -> tuple[Path, Modules]:
    """The same wheel, tagged for this Python, with one pack in place of the sources and tables.

    micropip takes over a millisecond to unpack each file. The guides are in the page already.
    Returned with it are the modules that it leaves to later parts.
    """
    tag = f"cp{sys.version_info.major}{sys.version_info.minor}-none-any"
    files, modules, data = {}, {}, {}
    with zipfile.ZipFile(source) as wheel:
        for name in sorted(wheel.namelist()):
            content = wheel.read(name)
            if name.endswith(".py"):
                modules[module_name(name)] = (name, compiled(name, content))
            elif name.endswith(".dist-info/WHEEL"):
                files[name] = content.replace(b"py3-none-any", tag.encode())
            elif name.endswith(".dist-info/RECORD"):
                record = name
            elif ".dist-info/" in name:
                files[name] = content
            elif "/guides/" not in name:
                data[name] = content
    later = {name: modules.pop(name) for name in list(modules) if _later_part(name)}
    files[host.CORE_PACK] = zstd.compress(marshal.dumps({"modules": modules, "data": data}, 2), 19)
    lines = [f"{name},sha256={_hash(content)},{len(content)}\n" for name, content in files.items()]
    files[record] = "".join([*lines, f"{record},,\n"]).encode()
    target = Path("/out", source.name.replace("py3-none-any", tag))
    with zipfile.ZipFile(target, "w") as wheel:
        for name, content in files.items():
            wheel.writestr(zipfile.ZipInfo(name), content)
    return target, later


def _hash(content: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(content).digest()).rstrip(b"=").decode()


def _calculate(case: object) -> None:
    importlib.import_module("pumpcalc.bridge").handle("calculate", json.dumps({"case": case}))


def _import_core(part: str | None) -> None:
    """The modules of a later part, or else those of the wheel."""
    for name in sorted(_within("pumpcalc")):
        if _later_part(name) == part:
            importlib.import_module(name)


def _within(*packages: str) -> list[str]:
    return [name for name in packs.modules if name.partition(".")[0] in packages]


def _program(pattern: str | bytes, flags: int) -> tuple[object, ...]:
    """What `re` would hand to its engine along with this pattern."""
    parsed = sys.modules["re._parser"].parse(pattern, flags)
    code = [int(word) for word in vars(sys.modules["re._compiler"])["_code"](parsed, flags)]
    state = parsed.state
    names = {number: name for name, number in state.groupdict.items()}
    by_number = tuple(map(names.get, range(state.groups)))
    return int(flags | state.flags), code, state.groups - 1, state.groupdict, by_number


async def trace(wheel: Path, later: Modules) -> tuple[dict[str, str], dict[Any, str]]:
    """The part of each module, and of each text that is compiled: that of the first activity to use it."""
    homes: dict[str, str] = {}
    texts: dict[Any, str] = {}
    vars(re)["_MAXCACHE"] = sys.maxsize

    def close(part: str, *also: str) -> None:
        patterns = [(pattern, int(flags)) for _, pattern, flags in vars(re)["_cache"]]
        for text in [*packs.generated, *patterns]:
            texts.setdefault(text, part)
        for name in [*packs.imported, *also]:
            if name.partition(".")[0] != "pumpcalc":  # which comes in its wheel, or as LATER says
                homes.setdefault(name, part)

    copy = Path("/", wheel.name)
    copy.write_bytes(wheel.read_bytes())
    await host.install(str(copy))
    _calculate(FIRST_CASE)
    close("start")

    for calculator in importlib.import_module("pumpcalc.calculators").all_calculators():
        for example in calculator.examples:
            _calculate({"calculator": calculator.id, "inputs": example.inputs})
    for case in json.loads(Path("/in/cases.json").read_bytes()):
        _calculate(case)
    close("calculators")

    packs.modules.update(later)
    homes |= {name: part for name in later if (part := _later_part(name))}
    _import_core(None)
    _import_core("files")
    close("files", *_within("encodings"))

    _import_core("logs")
    close("files")  # The other parts may need the same modules of the library.
    _import_core("drawings")
    close("drawings")

    _import_core("pdf")
    for name in PDF_ON_DEMAND:
        importlib.import_module(name)
    close("pdf")
    # What workbooks need as well must be imported afresh, to be seen.
    for_pdfs = [name for name, home in homes.items() if home == "pdf"]
    for name in for_pdfs:
        sys.modules.pop(name, None)
    packs.imported.clear()

    for name in SPREADSHEET:
        importlib.import_module(name)
    homes |= {name: "files" for name in for_pdfs if name in packs.imported}
    close("spreadsheets", *_within(*SPREADSHEET, "xml"))

    close("rest", *packs.modules)
    return homes, texts


def _with_needs(part: str) -> list[str]:
    return [*(_with_needs(NEEDS[part]) if part in NEEDS else ()), part]


async def main() -> None:
    homes, texts = await trace(*compile_wheel(next(Path("/in").glob("*.whl"))))
    data = marshal.loads(zstd.decompress(Path("/in/all.pack").read_bytes()))["data"]
    parts = ["start", "calculators", *NEEDS]
    for part in parts:
        pack: dict[str, object] = {
            "modules": {name: packs.modules[name] for name in sorted(homes) if homes[name] == part},
            "data": {path: content for path, content in data.items() if homes[path.split("/")[0]] == part},
            "generated": {text: code for text, code in packs.generated.items() if texts[text] == part},
            "patterns": {
                key: _program(*key) for key, home in texts.items() if home == part and isinstance(key, tuple)
            },
        }
        if part == "start":
            pack["elsewhere"] = {name: home for name, home in sorted(homes.items()) if home != part}
            pack["lazy"] = [name for name, home in homes.items() if home == "calculators" and "." not in name]
        # Version 2 has no back-references, which would depend on reference counts.
        Path(f"/out/{part}.pack").write_bytes(marshal.dumps(pack, 2))
    Path("/out/parts.json").write_text(json.dumps({part: _with_needs(part) for part in parts[1:]}))
