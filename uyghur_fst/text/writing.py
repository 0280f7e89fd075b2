"""The way out to a file: written whole or not at all, and never over an input."""

import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import file_named


def check_not_an_input(output: str | Path, inputs: Iterable[str | Path]) -> None:
    """Refuse an output that is one of the inputs, under any name or link."""
    target = file_named(str(output))
    for path in inputs:
        with suppress(OSError, ValueError):
            if target.is_file() and target.samefile(file_named(str(path))):
                raise UyghurError(f"{output}: this file is also an input; write to another file")


@contextmanager
def written_whole(path: str | Path) -> Iterator[BinaryIO]:
    """A stream that replaces the file in one step, once the block has ended without an error."""
    target = file_named(str(path))
    if target.exists() and not target.is_file():
        # A device or a pipe must not be replaced by a file.
        with _opened(target, path) as stream:
            yield stream
        return
    target = target.resolve()
    if target.exists() and not os.access(target, os.W_OK):
        raise UyghurError(f"{path}: cannot be written: the file is read-only")
    partial = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.partial")
    try:
        with _opened(partial, path) as stream:
            if target.exists():
                shutil.copymode(target, partial)
            yield stream
        partial.replace(target)
    finally:
        with suppress(OSError):
            partial.unlink()


def _opened(file: Path, shown: str | Path) -> BinaryIO:
    try:
        return file.open("wb")
    except OSError as error:
        raise UyghurError(f"{shown}: cannot be written: {error.strerror}") from None
