"""Read the compiled files that are not transducers, and refuse one that was cut short."""

import json
import re
import zlib
from typing import Any

from uyghur_fst.errors import UyghurError
from uyghur_fst.resources.transducers import compiled_file

# `make` puts this line before each table, so that a cut at the end of a row shows too.
_SIZE_LINE = re.compile(rb"# +(\d+) bytes follow\n")


def with_size_line(lines: bytes) -> bytes:
    return b"# %d bytes follow\n%b" % (len(lines), lines)


def damaged(name: str) -> UyghurError:
    return UyghurError(
        f"{compiled_file(name)}: a damaged file; install the package again, or delete it and run `make`"
    )


def compiled_content(name: str) -> bytes:
    """The content of a file of whole lines, which is compressed if its name ends in .zlib."""
    data = compiled_file(name).read_bytes()
    try:
        data = zlib.decompress(data) if name.endswith(".zlib") else data
    except zlib.error:
        raise damaged(name) from None
    if size := _SIZE_LINE.match(data):
        data = data[size.end() :]
    if not data.endswith(b"\n") or (size and len(data) != int(size[1])):
        raise damaged(name)
    return data


def compiled_json(name: str) -> Any:
    try:
        return json.loads(compiled_file(name).read_bytes())
    except ValueError:
        raise damaged(name) from None
