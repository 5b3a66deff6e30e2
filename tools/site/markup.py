"""Small pieces of HTML that the site and the single file both need."""

import base64
import hashlib
import json

from tools import BuildError

CLOSED = "default-src 'none'; base-uri 'none'; form-action 'none'"


def replace_once(text: str, old: str, new: str) -> str:
    """Replace a marker, and stop the build if a source file has lost or doubled it."""
    if text.count(old) != 1:
        raise BuildError(f"Expected {old!r} exactly once, found it {text.count(old)} times")
    return text.replace(old, new)


def json_script(name: str, value: object) -> str:
    """A block of data that no string inside it can end."""
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"), allow_nan=False)
    return f'<script type="application/json" id="{name}">' + text.replace("<", "\\u003c") + "</script>"


def integrity(content: bytes | str) -> str:
    """The hash of a file or an inline block, as fetch() and a Content-Security-Policy write it."""
    data = content.encode() if isinstance(content, str) else content
    return "sha256-" + base64.b64encode(hashlib.sha256(data).digest()).decode()


def policy(*allowed: str) -> str:
    """A Content-Security-Policy that forbids everything but these directives."""
    return f'<meta http-equiv="Content-Security-Policy" content="{"; ".join([CLOSED, *allowed])}">'


def data_url(media_type: str, content: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"
