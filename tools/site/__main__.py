"""Build the site."""

import argparse
import sys
from pathlib import Path

from tools import ROOT, BuildError
from tools.site import build

parser = argparse.ArgumentParser(prog="build.py", description=__doc__)
parser.add_argument("--out", type=Path, default=ROOT / "dist", help="the folder to write (default: dist)")
out = parser.parse_args().out
try:
    build(out)
except BuildError as error:
    sys.exit(str(error))
print(f"Built {out}")
