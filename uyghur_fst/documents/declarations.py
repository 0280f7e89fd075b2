"""The encoding that an HTML or XML document declares for itself."""

import codecs
import re

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.decoding import check_encoding, detect_encoding

_DECLARATION = re.compile(rb"""(?i)<(?:\?xml\s[^<>]*encoding|meta\s[^<>]*charset)\s*=\s*["']?([\w.:-]+)""")
_SEARCHED = 4096
# Pages that name these are written in their supersets, and browsers read them so.
_SUPERSETS = {"gb2312": "gb18030", "gbk": "gb18030"}


def declared_encoding(data: bytes, source: str) -> str | None:
    """None if the bytes say otherwise: editors save a file as Unicode and leave its old declaration."""
    declaration = _DECLARATION.search(data, 0, _SEARCHED)
    if not declaration or data.startswith(codecs.BOM_UTF8) or detect_encoding(data) != "utf-8":
        return None
    if not data.isascii() and data.decode("utf-8", "ignore").encode() == data:
        return None
    label = declaration[1].decode()
    try:
        name = check_encoding(label)
    except UyghurError:
        raise UyghurError(
            f"{source}: declares the unknown encoding {label}; name it with --encoding"
        ) from None
    return None if name.startswith("utf") else _SUPERSETS.get(name, name)
