"""``python -m eqarchive`` is the ``eqarchive`` command."""

import sys

from eqarchive.cli import main

if __name__ == "__main__":
    sys.exit(main())
