"""`python -m gpsoac_gui` is the `gpsoac` command."""

import sys

from gpsoac_gui.cli.main import main

sys.exit(main())
