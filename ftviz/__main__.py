"""`python -m ftviz` is the `ftviz` command."""

import sys

from ftviz.cli import main

sys.exit(main())
