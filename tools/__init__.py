"""The steps that build.py runs. Nothing here is shipped."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = ROOT / ".cache"


class BuildError(Exception):
    """The build cannot go on, for a reason that needs no traceback."""
