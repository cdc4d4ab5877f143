"""The command line. Each module adds its commands, and imports the engine only when one of them runs."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from measurand.cli import auditing, authoring, running, serving, testing
from measurand.errors import MeasurandError
from measurand.version import __version__

_BAD_INPUT, _INTERRUPTED = 2, 130


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A redirected stream on Windows would otherwise take a code page without ± or µ.
            stream.reconfigure(encoding="utf-8", errors="replace")
    parser = _parser()
    options = parser.parse_args(arguments)
    if options.command is None:
        parser.print_help()
        return _BAD_INPUT
    try:
        status: int = options.handler(options)
        sys.stdout.flush()
    except MeasurandError as error:
        print(error, file=sys.stderr)
        return _BAD_INPUT
    except MemoryError:
        print(
            "there is not enough memory for this run. Split the data, or use fewer trials.", file=sys.stderr
        )
        return _BAD_INPUT
    except KeyboardInterrupt:
        print("\nStopped.", file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:
        # The reader, such as `head`, has gone. Python would complain again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    return status


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="measurand",
        description="Uncertainty protocols and acceptance criteria from YAML specs.",
        epilog='Try "measurand run cadmium-standard -o protocol.html". Exit status: 0 for pass or no criteria, '
        "1 for fail or incomplete, 2 for bad input.",
    )
    parser.add_argument("--version", action="version", version=f"measurand {__version__}")
    commands = parser.add_subparsers(dest="command", metavar="COMMAND")
    for module in (running, authoring, testing, auditing, serving):
        module.add_commands(commands)
    return parser
