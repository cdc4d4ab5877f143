"""Running the pandoc that pip installed, with no access to files or the network."""

import importlib.util
import os
import shutil
import subprocess
from functools import cache
from pathlib import Path

from measurand.errors import LimitError, ReportError

_SECONDS = 300


def pandoc(given: bytes, reader: str, writer: str, *options: str) -> bytes:
    command = [
        _program(),
        "--sandbox",
        "--quiet",
        "--eol=lf",
        "-f",
        reader,
        "-t",
        writer,
        "-o",
        "-",
        *options,
    ]
    # A larger nursery makes long tables much quicker; the data folder is one where no user's defaults are.
    command += [f"--data-dir={Path(__file__).parent}", "+RTS", "-A16m", "-M2g", "-RTS"]
    try:
        done = subprocess.run(
            command,
            input=given,
            capture_output=True,
            timeout=_SECONDS,
            check=False,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except subprocess.TimeoutExpired:
        raise LimitError(f"the document took over {_SECONDS} s to lay out. Show less in it.") from None
    except OSError as error:
        raise ReportError(f"pandoc cannot be started: {error.strerror}. Reinstall pypandoc_binary.") from None
    if done.returncode:
        raise ReportError(f"the document cannot be laid out: {done.stderr.decode(errors='replace').strip()}")
    return done.stdout


@cache
def _program() -> str:
    """pypandoc's own search prefers whichever pandoc is newest, which would change the documents."""
    package = importlib.util.find_spec("pypandoc")
    if package and package.origin:
        bundled = Path(package.origin).parent / "files" / ("pandoc.exe" if os.name == "nt" else "pandoc")
        if bundled.is_file():
            return str(bundled)
    if installed := shutil.which("pandoc"):
        return installed
    raise ReportError('documents need pandoc. Install it with "pip install pypandoc_binary".')
