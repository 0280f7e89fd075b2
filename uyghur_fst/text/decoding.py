"""From bytes to text: find the encoding, and refuse what would come out garbled."""

import codecs
from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from uyghur_fst.errors import UyghurError

# UTF-32 comes first, because its little-endian mark starts with that of UTF-16.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
# The high bytes in UTF-16 of Latin, Cyrillic and Arabic letters, which UTF-8 text never has,
_CONTROL_BYTES = bytes(range(0x07))
# and of Arabic presentation forms, which no UTF-8 has.
_HIGH_BYTES = _CONTROL_BYTES + bytes(range(0xFB, 0xFF))
_SAMPLE_SIZE = 4096
_READ_BY_BROWSERS_AS = {"gbk": "gb18030", "x-user-defined": "cp1252"}
_ADVICE = "save it as UTF-8, or name its encoding with --encoding (such as cp1256, cp1251 or gb18030)"


def check_encoding(name: str) -> str:
    """The codec's canonical name."""
    try:
        "a".encode(name)
        return codecs.lookup(name).name
    except (LookupError, ValueError):
        if codec := codec_of_web_label(name):
            return codec
        raise UyghurError(f"--encoding: {name!r} is not a known text encoding") from None


def codec_of_web_label(label: str) -> str | None:
    """The codec that a browser uses for a label, by WHATWG's Encoding Standard."""
    import webencodings

    known = webencodings.lookup(label) if label.isascii() else None
    if not known or known.name == "replacement":
        return None
    return codecs.lookup(_READ_BY_BROWSERS_AS.get(known.name) or known.codec_info.name).name


def _count(sample: bytes, wanted: bytes) -> int:
    return len(sample) - len(sample.translate(None, wanted))


def detect_encoding(start: bytes) -> str:
    for mark, name in _BYTE_ORDER_MARKS.items():
        if start.startswith(mark):
            return name
    sample = start[:_SAMPLE_SIZE]
    little, big = _count(sample[1::2], _HIGH_BYTES), _count(sample[::2], _HIGH_BYTES)
    if 4 * max(little, big) >= len(sample) > 1 and little != big:
        return "utf-16-le" if little > big else "utf-16-be"
    return "utf-8"


class Encoding(NamedTuple):
    name: str
    mark: bytes = b""  # the byte-order mark that the input starts with


def find_encoding(chunks: Iterable[bytes], encoding: str | None) -> tuple[Encoding, Iterator[bytes]]:
    """The encoding that was named or that the first bytes show, and all the chunks again."""
    chunks = iter(chunks)
    start = b""
    for chunk in chunks:
        start += chunk
        if len(start) >= len(codecs.BOM_UTF32) or start.endswith(b"\n"):
            break
    detected = detect_encoding(start)
    name = check_encoding(encoding) if encoding else detected
    if detected.startswith(name):  # "utf-16" leaves the byte order open
        name = detected
    marks = (mark for mark, marked in _BYTE_ORDER_MARKS.items() if marked == detected)
    return Encoding(name, next(filter(start.startswith, marks), b"")), chain([start], chunks)


def decode(
    chunks: Iterable[bytes], source: str, encoding: str | None, errors: str = "strict"
) -> Iterator[str]:
    """The text of each chunk as soon as it arrives, without a leading byte-order mark."""
    (name, _), chunks = find_encoding(chunks, encoding)
    decoder = codecs.getincrementaldecoder(name)(errors)
    line, at_start = 1, True
    for chunk in chain(chunks, [b""]):
        try:
            text = decoder.decode(chunk, final=not chunk)
        except UnicodeError as error:
            raise _undecodable(error, source, name, line, chunk) from None
        if "\0" in text:
            raise _binary(source)
        line += text.count("\n")
        if text:
            yield text.removeprefix("\ufeff") if at_start else text
            at_start = False


def _binary(source: str) -> UyghurError:
    return UyghurError(f"{source}: binary data, not text; if it is text, name its encoding with --encoding")


def _undecodable(error: UnicodeError, source: str, name: str, line: int, chunk: bytes) -> UyghurError:
    if name.startswith("utf") and "\0" in chunk.decode(name, "ignore"):
        return _binary(source)
    if isinstance(error, UnicodeDecodeError):
        line += error.object[: error.start].decode(name, "replace").count("\n")
    return UyghurError(f"{source}:{line}: not valid {name.upper()}; {_ADVICE}")
