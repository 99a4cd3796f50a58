"""Serves ably-python over the adapter protocol, on standard input and output."""

import sys

if __name__ == "__main__":
    if sys.version_info < (3, 10):  # noqa: UP036
        sys.exit("the ably-python adapter needs Python 3.10 or later")
    try:
        from uts_ably.server import Server
    except ModuleNotFoundError as error:
        sys.exit(f"{sys.executable} lacks {error.name}: install the package ably[crypto] there")
    Server().run()
