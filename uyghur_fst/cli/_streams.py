"""The standard streams, made to behave alike on every system, and when they are closed or full."""

import io
import os
import sys
from pathlib import Path

from uyghur_fst.text.writing import NamedOutput


class _Closed(io.RawIOBase):
    """Only a command that does write there fails, so -o FILE works with no standard output."""

    def writable(self) -> bool:
        return True

    def write(self, data: object) -> int:
        raise OSError("cannot write: standard output is closed")


def prepare_streams() -> None:
    if sys.stdout is None:
        sys.stdout = io.TextIOWrapper(io.BufferedWriter(_Closed()))
    elif isinstance(getattr(sys.stdout.buffer, "raw", sys.stdout.buffer), io.FileIO):
        # A Windows console is no such file, and cannot fill up.
        sys.stdout = io.TextIOWrapper(
            io.BufferedWriter(NamedOutput(sys.stdout.fileno(), "<stdout>")),
            line_buffering=bool(sys.stdout.line_buffering or getattr(sys.stdout, "write_through", False)),
        )
    if sys.stderr is None:
        sys.stderr = Path(os.devnull).open("w")  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would put a CR before each LF.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", newline="\n")


def drop_unwritable_output() -> None:
    """Python flushes once more on exit, and would complain of the failure that was already reported."""
    try:
        sys.stdout.flush()
    except OSError:
        sys.stdout = io.StringIO()
