"""What a format's reader is given, and what it gives: blocks of markup, each with its stretches of text."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, cast

from uyghur_fst.documents.formats import MAX_SIZE, too_large
from uyghur_fst.documents.menu_keys import IsWord, without_menu_key
from uyghur_fst.documents.runs import Run, Stretches, runs_of
from uyghur_fst.text.edits import Edit
from uyghur_fst.text.reading import LaterPiece, Piece, Result, after

# U+2028 and its like may stand inside a JSON string or a cell, so only these end a line of a document.
NEWLINE = re.compile("\r\n?|\n")
LINE = re.compile("[^\r\n]+(?:\r\n?|\n)?|\r\n?|\n")
_PARTS_JOINED = 4096


class Position(NamedTuple):
    """A place in some markup, with its line and where that line starts."""

    at: int
    line: int
    line_start: int

    def moved(self, markup: str, index: int) -> "Position":
        """To a later place."""
        start = self.at
        last = max(markup.rfind("\n", start, index), markup.rfind("\r", start, index))
        if last < 0:
            return Position(index, self.line, self.line_start)
        ends = markup.count("\n", start, index) + markup.count("\r", start, index)
        return Position(index, self.line + ends - markup.count("\r\n", start, index), last + 1)

    @property
    def column(self) -> int:
        return self.at - self.line_start


def line_at(markup: str, index: int) -> int:
    return Position(0, 1, 0).moved(markup, index).line


class Passage(LaterPiece):
    """A piece with markup or escapes inside it. Only `place` and `placed` know where its words are."""

    # For each span of its run: where it starts in the text, its place in the file, and its characters' width.
    offsets: list[int]
    positions: list[Position]
    widths: list[int]

    def place(self, start: int, end: int) -> tuple[int, int, int]:
        first = min(bisect_right(self.offsets, start), len(self.positions)) - 1
        last = max(bisect_left(self.offsets, end) - 1, 0)
        _, line, line_start = self.positions[first]
        return line, self._in_markup(first, start) - line_start, self._in_markup(last, end) - line_start

    def _in_markup(self, span: int, offset: int) -> int:
        return self.positions[span].at + (offset - self.offsets[span]) * self.widths[span]

    def placed(self, result: Result) -> Result:
        found = cast(Any, result)
        line, start, end = self.place(found.start - self.offset, found.end - self.offset)
        return cast(Result, replace(found, line=line, start=start, end=end))


def piece_of(run: Run, markup: str, source: str, position: Position, ends_line: bool = True) -> Piece:
    """`position` is where the run starts."""
    fields = source, position.line, position.column, run.text, ends_line
    if run.is_literal:
        return Piece(*fields)
    passage = Passage(*fields)
    passage.offsets, passage.widths = run.offsets, [span.width for span in run.spans]
    passage.positions = [position := position.moved(markup, span.start) for span in run.spans]
    return passage


def patched(markup: str, edited_runs: Iterable[tuple[Run, Iterable[Edit]]]) -> Iterator[str]:
    """The markup with the edits of its runs made, a part at a time."""

    def in_order() -> Iterator[Edit]:
        # A run may lie inside the one before it, so patches wait for a run that starts after them all.
        waiting: list[Edit] = []
        reached = 0
        for run, edits in edited_runs:
            if run.start >= reached:
                yield from sorted(waiting, key=lambda patch: patch[0])
                waiting.clear()
            waiting += run.patches(edits, markup)
            reached = max(reached, run.end)
        yield from sorted(waiting, key=lambda patch: patch[0])

    return edited_in_parts(markup, in_order())


def edited_in_parts(markup: str, edits: Iterable[Edit]) -> Iterator[str]:
    parts: list[str] = []
    done = 0
    for start, end, new in edits:
        parts += markup[done:start], new
        done = end
        if len(parts) > _PARTS_JOINED:
            yield "".join(parts)
            parts.clear()
    yield "".join(parts)
    yield markup[done:]


class Input(NamedTuple):
    name: str
    format: str
    fields: Sequence[str]
    texts: Iterable[str]  # as they arrive
    encoding: str  # in which it is read
    is_rewritten: bool = False
    is_word: IsWord | None = None

    def whole_lines(self) -> Iterator[str]:
        """The lines that each read completes, with their line ends."""
        waiting: list[str] = []
        number, size = 1, 0
        for text in self.texts:
            # The LF of a CR may come with the next read.
            cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
            if cut:
                lines, waiting, size = "".join([*waiting, text[:cut]]), [], 0
                yield lines
                number += line_at(lines, len(lines)) - 1
            waiting.append(text[cut:])
            if (size := size + len(text) - cut) > MAX_SIZE:
                raise too_large(f"{self.name}:{number}", MAX_SIZE)
        lines, waiting = "".join(waiting), []
        yield lines

    def lines(self) -> Iterator[list[tuple[int, str]]]:
        """The same lines, one by one and numbered."""
        number = 1
        for text in self.whole_lines():
            lines = LINE.findall(text)
            yield list(enumerate(lines, number))
            number += len(lines)


@dataclass(slots=True)
class Block:
    """A whole document, some of its lines, or one cell. A document is its blocks, one after another."""

    markup: str
    stretches: Stretches = ()
    line: int = 1
    offset: int = 0  # characters of the line before this block
    repair: Callable[[str], str] | None = None  # keeps the markup sound once its text has changed
    before: str = ""  # the text that it runs on from

    def pieces(self, given: Input) -> Iterator[tuple[Run, Piece]]:
        position = Position(0, self.line, -self.offset)
        for whole in runs_of(self.markup, self.stretches, self.before):
            run = without_menu_key(whole, given.is_word)
            position = position.moved(self.markup, run.start)
            yield run, after(whole.before, piece_of(run, self.markup, given.name, position))

    def rewritten(self, given: Input, editor: Callable[[Piece], Iterable[Edit]]) -> Iterable[str]:
        if not self.stretches:
            return [self.markup]
        parts = patched(self.markup, ((run, editor(piece)) for run, piece in self.pieces(given)))
        return [self.repair("".join(parts))] if self.repair else parts


class Change(NamedTuple):
    """What rewriting has done to a document, which its declarations must follow."""

    script: str | None  # the one that its text was converted to
    encoding: str  # the one that it is written in
    has_byte_order_mark: bool
    was_ascii: bool


Batches = Iterator[Iterable[Block]]  # what a reader gives: the blocks that each read completes
