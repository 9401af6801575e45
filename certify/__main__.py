"""`python -m certify` is the command `certify`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    if Path.cwd() != Path(__file__).parents[1]:  # a user's own files must not hide our modules
        sys.path[:] = [folder for folder in sys.path if folder != str(Path.cwd())]
    from certify.cli import main

    main()
