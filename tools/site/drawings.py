"""What the page needs for drawings: pdf.js, and the core's menus and limits."""

import gzip
import json
from functools import cache

from pumpcalc.importers.curves.roles import ROLES
from pumpcalc.importers.drawings.pdf.limits import MAX_PDF_BYTES
from pumpcalc.importers.drawings.pictures.pixels import MOST_DECODED, MOST_PIXELS, MOST_SIDE
from pumpcalc.importers.tables.table import MEGABYTE
from tools.environment import NODE_MODULES
from tools.runtime import File
from tools.site.markup import json_script

PDF_JS = NODE_MODULES / "pdfjs-dist"
PDF_WORKER = "js/runtime/worker/pdf-worker.js"
# Its worker, the decoders of scans, and the two standard fonts that a system may lack.
_FILES = (
    "legacy/build/pdf.worker.min.mjs",
    "wasm/jbig2.wasm",
    "wasm/openjpeg.wasm",
    "standard_fonts/FoxitSymbol.pfb",
    "standard_fonts/FoxitDingbats.pfb",
)
_LICENCES = (
    "LICENSE",
    "wasm/LICENSE_JBIG2",
    "wasm/LICENSE_OPENJPEG",
    "wasm/LICENSE_PDFJS_OPENJPEG",
    "standard_fonts/LICENSE_FOXIT",
)


@cache
def pdf_files() -> dict[str, File]:
    """By the names that pdf.js asks for."""
    contents = {path.rpartition("/")[2]: (PDF_JS / path).read_bytes() for path in _FILES}
    return {
        name: File(f"{name}.pack", content, gzip.compress(content, mtime=0), gzip=True)
        for name, content in contents.items()
    }


def pdf_licences() -> tuple[str, dict[str, str]]:
    """The name and version of pdf.js, and the licences of the parts that are shipped."""
    version = json.loads((PDF_JS / "package.json").read_bytes())["version"]
    return f"pdf.js {version}", {name: (PDF_JS / name).read_text("utf-8") for name in _LICENCES}


def drawings_script(worker: str) -> str:
    """What drawing/settings.js reads. `worker` is the address of `PDF_WORKER`; the single file has none."""
    roles = {name: {"label": r.label, "units": r.menu, "imported": r.imported} for name, r in ROLES.items()}
    limits = {
        "bytes": MAX_PDF_BYTES,
        "megabytes": MAX_PDF_BYTES // MEGABYTE,
        "side": MOST_SIDE,
        "pixels": MOST_PIXELS,
        "decoded": MOST_DECODED,
    }
    return json_script("drawings", {"worker": worker, "roles": roles, "limits": limits})
