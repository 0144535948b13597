"""The `ringlet` command."""

import os
import sys

from . import _core


def main() -> int:
    return _core.run([os.fsencode(argument) for argument in sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
