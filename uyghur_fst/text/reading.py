"""The one way in for text: arguments, files and standard input, streamed as lines."""

import os
import re
import stat
import sys
import time
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from io import BufferedIOBase
from itertools import chain, count, repeat, takewhile
from pathlib import Path
from typing import NamedTuple, TypeVar, cast

from uyghur_fst.errors import UyghurError
from uyghur_fst.text.characters import ARABIC_FULL_STOP, HYPHENS, LINE_END, SOFT_HYPHEN, TATWEEL
from uyghur_fst.text.decoding import decode
from uyghur_fst.text.token_pattern import MAX_TOKEN_LENGTH

ARGUMENTS, STANDARD_INPUT = "<arguments>", "<stdin>"
REMEMBERED_CHARACTERS = 60  # of the text before a piece

_CHUNK_SIZE = 1 << 16
_QUIET_SECONDS = 1.0
_OTHER_LINE_ENDS = "\r\x85\u2028\u2029"
_BREAKS = tuple(f"{HYPHENS}{SOFT_HYPHEN}{TATWEEL}{ARABIC_FULL_STOP}—")  # what may break a word at a line end
_MOST_HELD_LINES = 32
_UP_TO_LAST_SENTENCE = re.compile(r".*\w\w[.!?؟] ", re.DOTALL)
_UP_TO_LAST_SPACE = re.compile(r".*\s", re.DOTALL)

Result = TypeVar("Result")


class Piece(NamedTuple):
    """A line without its line end, or a part of a very long line."""

    source: str
    line: int  # from 1
    offset: int  # characters of the line before this piece
    text: str
    ends_line: bool

    @property
    def before(self) -> str:
        """The end of the text that this one runs on from, if its sentence may have begun there."""
        return ""

    def place(self, start: int, end: int) -> tuple[int, int, int]:
        """The line, start and end in the file as given of `text[start:end]`."""
        return self.line, self.offset + start, self.offset + end

    def placed(self, result: Result) -> Result:
        """A dataclass whose `start` and `end` count on from `offset`, at its place in the file as given."""
        return result


class LaterPiece(Piece):
    """One that markup, or the cut in a very long line, has parted from the text before it."""

    before = ""


def after(before: str, piece: Piece) -> Piece:
    if not before:
        return piece
    later = piece if isinstance(piece, LaterPiece) else LaterPiece(*piece)
    later.before = before[-REMEMBERED_CHARACTERS:]
    return later


def pieces_of(*columns: Iterable[object]) -> list[Piece]:
    """From a column for each field, as far as the shortest goes. It is much quicker than calling `Piece`."""
    return list(map(tuple.__new__, repeat(Piece), zip(*columns, strict=False)))


def read_batches(
    arguments: Sequence[str], paths: Sequence[str], encoding: str | None, *, argument_lines: bool = False
) -> Iterator[list[Piece]]:
    """The arguments, else the files ("-" is standard input), else standard input.

    A batch is what one read gave. Flush after each, so that a program that sends a line gets its answer.
    """
    if arguments:
        text = ("\n" if argument_lines else " ").join(arguments) + "\n"
        yield from cut_into_lines(decode_arguments(text, encoding), ARGUMENTS)
        return
    for path in paths or ["-"]:
        source = STANDARD_INPUT if path == "-" else path
        yield from cut_into_lines(decode(with_progress(read_chunks(path), path), source, encoding), source)


def read_lines(
    arguments: Sequence[str], paths: Sequence[str], encoding: str | None, *, argument_lines: bool = False
) -> Iterator[Piece]:
    """Like `read_batches`, but each line whole and by itself."""
    batches = read_batches(arguments, paths, encoding, argument_lines=argument_lines)
    return chain.from_iterable(with_whole_lines(batches))


def with_whole_lines(batches: Iterable[list[Piece]]) -> Iterator[list[Piece]]:
    """The same batches, with the pieces of a very long line put together."""
    parts: list[str] = []
    for batch in batches:
        lines = []
        for piece in batch:
            parts.append(piece.text)
            if piece.ends_line:
                lines.append(piece._replace(offset=0, text="".join(parts)) if len(parts) > 1 else piece)
                parts.clear()
        if lines:
            yield lines


def read_text(path: str | Path, encoding: str | None = None) -> str:
    """A whole small file, with every line end as a line feed."""
    return LINE_END.sub("\n", "".join(decode(read_chunks(str(path)), str(path), encoding)))


def decode_arguments(text: str, encoding: str | None) -> Iterable[str]:
    try:
        text.encode()
    except UnicodeEncodeError:
        # Python keeps the bytes that were not UTF-8 as lone surrogates.
        try:
            return decode([text.encode(errors="surrogateescape")], ARGUMENTS, encoding)
        except UnicodeEncodeError:
            raise UyghurError(f"{ARGUMENTS}: not valid Unicode") from None
    return [text]


def file_named(path: str) -> Path:
    """Under a C locale Python cannot encode a file name, so give it the UTF-8 bytes."""
    return Path(path.encode(errors="surrogateescape").decode(sys.getfilesystemencoding(), "surrogateescape"))


def read_chunks(path: str) -> Iterator[bytes]:
    if path == "-" and sys.stdin is None:
        raise UyghurError("no input: standard input is closed")
    try:
        with ExitStack() as opened:
            stream = sys.stdin.buffer if path == "-" else opened.enter_context(file_named(path).open("rb"))
            while chunk := cast(BufferedIOBase, stream).read1(_CHUNK_SIZE):
                yield chunk
    except OSError as error:
        raise UyghurError(f"{path}: cannot be read: {error.strerror or error}") from None


def with_progress(chunks: Iterator[bytes], path: str) -> Iterator[bytes]:
    """Show a bar once the work has lasted, unless it would mix with the output or with typing."""
    typed = path == "-" and sys.stdin is not None and sys.stdin.isatty()
    if typed or not sys.stderr.isatty() or sys.stdout.isatty():
        yield from chunks
        return
    started, done = time.monotonic(), 0
    for chunk in chunks:
        yield chunk
        done += len(chunk)
        if time.monotonic() - started > _QUIET_SECONDS:
            break
    else:
        return

    from tqdm import tqdm

    size = file_named(path).stat().st_size if path != "-" and file_named(path).is_file() else None
    with tqdm(total=size, initial=done, unit="B", unit_scale=True, leave=False) as bar:
        for chunk in chunks:
            yield chunk
            bar.update(len(chunk))


def _split_lines(text: str) -> list[str]:
    """The pattern is slow, and most texts have no line end but the line feed."""
    return LINE_END.split(text) if any(end in text for end in _OTHER_LINE_ENDS) else text.split("\n")


def cut_into_lines(texts: Iterable[str], source: str) -> Iterator[list[Piece]]:
    """A word that is broken over two lines stays in one batch, unless that would mean waiting for input."""
    line, offset, unfinished, after_return = 1, 0, "", False
    held: list[Piece] = []
    for text in texts:
        # A CR ends its line at once, and its LF may come with the next read.
        *lines, unfinished = _split_lines(unfinished + (text.removeprefix("\n") if after_return else text))
        after_return = text.endswith("\r")
        batch = held + pieces_of(repeat(source), count(line), chain([offset], repeat(0)), lines, repeat(True))
        line, offset = line + len(lines), 0 if lines else offset
        if len(unfinished) > _CHUNK_SIZE:
            cut = place_to_cut(unfinished)
            batch.append(Piece(source, line, offset, unfinished[:cut], False))
            offset, unfinished = offset + cut, unfinished[cut:]
        ready = len(batch) - _broken_lines_at_end(batch)
        held = batch[ready:] if ready < len(batch) and (unfinished or _has_more_at_hand(source)) else []
        if batch := batch[: len(batch) - len(held)]:
            yield batch
    if unfinished or offset:
        held.append(Piece(source, line, offset, unfinished, True))
    if held:
        yield held


def _broken_lines_at_end(batch: list[Piece]) -> int:
    """How many of the last lines end in a hyphen. A list of verb stems has no other, hence the limit."""
    last = reversed(batch[-_MOST_HELD_LINES:])
    return len(list(takewhile(lambda piece: piece.ends_line and piece.text.rstrip().endswith(_BREAKS), last)))


def _has_more_at_hand(source: str) -> bool:
    """Whether the next read of this input is sure not to wait."""
    from select import select

    try:
        if source != STANDARD_INPUT:
            return file_named(source).is_file()
        return stat.S_ISREG(os.fstat(sys.stdin.fileno()).st_mode) or bool(select([sys.stdin], [], [], 0)[0])
    except (OSError, ValueError):  # Windows cannot ask a pipe.
        return False


def place_to_cut(text: str) -> int:
    """After the last sentence or space. With neither, where both halves stay over the token limit."""
    spaced = _UP_TO_LAST_SENTENCE.match(text, len(text) // 2) or _UP_TO_LAST_SPACE.match(text)
    return spaced.end() if spaced else len(text) - MAX_TOKEN_LENGTH - 1
