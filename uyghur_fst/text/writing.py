"""The way out to a file: written whole or not at all, and never over an input."""

import io
import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.reading import file_named

_MOST_LINKS = 40  # Linux follows no more

_partial_files: set[Path] = set()


class NamedOutput(io.FileIO):
    """A file or an open descriptor whose errors, such as a full disk, say which output failed."""

    def __init__(self, file: Path | int, shown: str | Path) -> None:
        super().__init__(file, "w", closefd=not isinstance(file, int))
        self._shown = str(shown)

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError as error:
            error.filename = self._shown
            raise


def check_not_an_input(output: str | Path, inputs: Iterable[str | Path]) -> None:
    """Refuse an output that is one of the inputs, under any name or link."""
    target = file_named(str(output))
    for path in inputs:
        with suppress(OSError, ValueError):
            if target.is_file() and target.samefile(file_named(str(path))):
                raise UyghurError(f"{output}: this file is also an input; write to another file")


@contextmanager
def written_whole(path: str | Path) -> Iterator[BinaryIO]:
    """A stream that replaces the file in one step, once the block has ended without an error.

    The file keeps its owner and permissions. A device, a pipe or an open descriptor is simply written to.
    """
    target = file_named(str(path))
    with _naming(path):
        old = _status(target)
        descriptor = _descriptor_named(target)
    if descriptor is not None or (old and not stat.S_ISREG(old.st_mode)):
        with _opened(target if descriptor is None else descriptor, path) as stream:
            yield stream
        return
    target = target.resolve()
    if old and not os.access(target, os.W_OK):
        raise UyghurError(f"{path}: cannot be written: the file is read-only")
    partial = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.partial")
    _partial_files.add(partial)
    try:
        with _opened(partial, path) as stream:
            with _naming(path):
                may_replace = not old or _take_over_attributes(target, old, partial)
            yield stream
        if may_replace:
            with _naming(path):
                partial.replace(target)
        else:
            _copy_into(target, partial, path)
    finally:
        if partial in _partial_files:
            _remove(partial)


def remove_partial_files() -> None:
    """For a process that is about to end in the middle of `written_whole`."""
    for partial in list(_partial_files):
        _remove(partial)


def _remove(partial: Path) -> None:
    with suppress(OSError):
        partial.unlink()
    _partial_files.discard(partial)


def _status(file: Path) -> os.stat_result | None:
    """Unlike `exists`, it does not take a loop of links for a missing file."""
    try:
        return file.stat()
    except FileNotFoundError:
        return None


def _descriptor_named(file: Path) -> int | None:
    """1 for /dev/stdout. Opening such a name anew would empty a file that the shell opened with `>>`."""
    descriptors = os.path.realpath("/dev/fd")
    for _ in range(_MOST_LINKS):
        if file.name.isdecimal() and os.path.realpath(file.parent) == descriptors:
            return int(file.name)
        if not file.is_symlink():
            break
        file = file.parent / file.readlink()
    return None


def _take_over_attributes(target: Path, old: os.stat_result, partial: Path) -> bool:
    """Give the new file the old one's permissions. Returns whether it could get its owner and group too."""
    from shutil import copystat

    new, is_owned = partial.stat(), True
    if (new.st_uid, new.st_gid) != (old.st_uid, old.st_gid):
        try:
            os.chown(partial, old.st_uid, old.st_gid)
        except OSError:
            is_owned = False
    copystat(target, partial)  # with any access control list
    with suppress(OSError):
        os.utime(partial)
    return is_owned


def _copy_into(target: Path, partial: Path, shown: str | Path) -> None:
    """Only root can give a file away, so another user's file is written over and not replaced.

    That takes more than one step, so the finished copy stays until it is done.
    """
    from shutil import copyfileobj

    with _naming(shown):
        old = target.open("r+b")
    _partial_files.discard(partial)
    try:
        with old, partial.open("rb") as new:
            copyfileobj(new, old)
            old.truncate()
    except OSError as error:
        raise UyghurError(f"{shown}: {error.strerror}; its new content is whole in {partial}") from None
    _remove(partial)


@contextmanager
def _naming(shown: str | Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise UyghurError(f"{shown}: cannot be written: {error.strerror}") from None


def _opened(file: Path | int, shown: str | Path) -> BinaryIO:
    with _naming(shown):
        return io.BufferedWriter(NamedOutput(file, shown))
