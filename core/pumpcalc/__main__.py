"""python -m pumpcalc"""

import sys

from pumpcalc.cli import main

if __name__ == "__main__":
    sys.exit(main())
