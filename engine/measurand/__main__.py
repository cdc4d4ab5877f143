import sys

from measurand.cli import main

sys.exit(main())
