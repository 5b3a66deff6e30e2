"""Regenerate docs/validation.md."""

import sys

from tools.validation import COMPARISONS
from tools.validation.page import PATH, render

if reasons := {comparison.unavailable for comparison in COMPARISONS} - {""}:
    sys.exit(f"The page is left as it is. {' '.join(reasons)}")
PATH.write_text(render(COMPARISONS), encoding="utf-8", newline="\n")
print(f"Wrote {PATH}")
if failed := [comparison.method for comparison in COMPARISONS if not comparison.worst <= comparison.limit]:
    sys.exit(f"Over the limit: {'; '.join(failed)}")
