"""Build the site."""

import argparse
from pathlib import Path

from tools import ROOT
from tools.site import build

parser = argparse.ArgumentParser(prog="build.py", description=__doc__)
parser.add_argument("--out", type=Path, default=ROOT / "dist", help="the folder to write (default: dist)")
out = parser.parse_args().out
build(out)
print(f"Built {out}")
