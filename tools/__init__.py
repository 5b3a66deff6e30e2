"""The steps that build.py runs. Nothing here is shipped."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CACHE = ROOT / ".cache"
