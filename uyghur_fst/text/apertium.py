"""Apertium's stream as input: text with escapes, superblanks that hold its markup, and NULs that flush it."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby

from uyghur_fst.text.decoding import decode, detect_encoding
from uyghur_fst.text.reading import STANDARD_INPUT, Piece, read_chunks

# The source of a piece that is not text, and must be written as it came. No file can have this name.
VERBATIM = "\0"

_RESERVED = r"[\^$/<>@\\\[\]{}*#+]"
_TO_ESCAPE = re.compile(_RESERVED)
_ESCAPED = re.compile(rf"\\({_RESERVED})")
_INSIDE = r"[^\\\]]*(?:\\.[^\\\]]*)*"
_SUPERBLANK = re.compile(rf"\[\[{_INSIDE}\]\]|\[(?!\[){_INSIDE}\]", re.DOTALL)
# Escapes are matched only to step over them.
_ANY_BRACKET = re.compile(r"\\.|\[")
# How the deformatters' superblanks begin. The brackets of plain text, as in [1], stay text.
_DEFORMATTERS_BRACKET = re.compile(r"\\.|\[(?=[\[\]\s~<&@\\]|\Z)")
_UP_TO_LAST_SPACE = re.compile(r".*\s", re.DOTALL)
_LONGEST_UNSPACED = 1 << 16


def escaped(text: str) -> str:
    """A NUL means "flush" even after a backslash, so one in the text becomes a space."""
    return _TO_ESCAPE.sub(r"\\\g<0>", text).replace("\0", " ")


def _text(stream: str) -> Piece:
    return Piece("", 1, 0, _ESCAPED.sub(r"\1", stream), False)


def _verbatim(stream: str) -> Piece:
    return Piece(VERBATIM, 1, 0, stream, False)


def _finished(stream: str, brackets: re.Pattern[str]) -> tuple[list[Piece], str]:
    """The pieces that more input cannot change, and what is left."""
    pieces: list[Piece] = []
    done, place = 0, 0
    while found := brackets.search(stream, place):
        place = found.end()
        if found[0] == "[":
            if not (blank := _SUPERBLANK.match(stream, found.start())):
                break
            pieces += _text(stream[done : blank.start()]), _verbatim(blank[0])
            done = place = blank.end()
    end = found.start() if found else len(stream)
    if spaced := _UP_TO_LAST_SPACE.match(stream, done, end):
        end = spaced.end()
    elif end - done < _LONGEST_UNSPACED or stream[end - 1] == "\\":
        end = done
    return [*pieces, _text(stream[done:end])], stream[end:]


def _batches(texts: Iterable[str], brackets: re.Pattern[str]) -> Iterator[list[Piece]]:
    rest = ""
    for text in texts:
        pieces, rest = _finished(rest + text, brackets)
        yield pieces
    # A bracket that nothing closes is text.
    yield [_text(rest)]


def _around_nuls(chunks: Iterable[bytes]) -> Iterator[bytes]:
    for chunk in chunks:
        yield from filter(None, re.split(b"(\0)", chunk))


def read_stream(paths: Sequence[str], encoding: str | None, null_flush: bool) -> Iterator[list[Piece]]:
    """Batches that end at every NUL. With `null_flush` the input surely is a stream, and not plain text."""
    brackets = _ANY_BRACKET if null_flush else _DEFORMATTERS_BRACKET
    for path in paths or ["-"]:
        source, rest = STANDARD_INPUT if path == "-" else path, read_chunks(path)
        first = next(rest, b"")
        chunks = chain([first], rest)
        if not null_flush and (encoding or detect_encoding(first) != "utf-8"):
            # A zero byte may be half of a letter here.
            yield from _batches(decode(chunks, source, encoding), brackets)
            continue
        for is_nul, run in groupby(_around_nuls(chunks), b"\0".__eq__):
            if is_nul:
                yield from ([_verbatim("\0")] for _ in run)
            else:
                yield from _batches(decode(run, source, encoding or "utf-8"), brackets)
