"""Draw the application's icon, the diagram symbol of a centrifugal pump, as a PNG."""

import struct
import zlib
from functools import cache

import numpy as np

COLOUR = (11, 92, 173)


@cache
def icon(size: int) -> bytes:
    """White on blue, inside the central circle that every launcher's mask keeps."""
    y, x = (np.mgrid[:size, :size] + 0.5) / size - 0.5
    # Signed distances to each shape's edge, negative inside.
    casing = np.sqrt(x * x + y * y) - 0.25
    outlet = np.maximum(np.abs(x - 0.15) - 0.15, np.abs(y + 0.185) - 0.065)
    foot = np.maximum(np.abs(y - 0.225) - 0.075, np.abs(x) * 0.8 - y * 0.6 - 0.01)
    arrow = np.maximum(-x - 0.075, x * 0.5 + np.abs(y) * 0.866 - 0.075)
    distance = np.maximum(np.minimum(np.minimum(casing, outlet), foot), -arrow)
    cover = np.clip(0.5 - distance * size, 0, 1)[..., None]
    pixels = np.rint(255 * cover + np.array(COLOUR) * (1 - cover)).astype(np.uint8)
    rows = b"".join(b"\0" + row.tobytes() for row in pixels)
    header = struct.pack(">IIBBBBB", size, size, 8, 2, 0, 0, 0)
    chunks = (b"IHDR" + header, b"IDAT" + zlib.compress(rows, 9), b"IEND")
    return b"\x89PNG\r\n\x1a\n" + b"".join(
        struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk)) for chunk in chunks
    )
