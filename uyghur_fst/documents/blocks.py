"""What a format's reader is given, and what it gives: blocks of markup, each with the runs of text in it."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, cast

from uyghur_fst.documents.formats import MAX_SIZE, too_large
from uyghur_fst.documents.runs import Run
from uyghur_fst.text.edits import Edit, edited
from uyghur_fst.text.reading import Piece, Result

# U+2028 and its like may stand inside a JSON string or a cell, so only these end a line of a document.
NEWLINE = re.compile("\r\n?|\n")
_LINE = re.compile("[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")


class Passage(Piece):
    """A piece with markup or escapes inside it. Only `place` and `placed` know where its words are."""

    starts: list[int]
    ends: list[int]
    line_starts: list[int]

    def place(self, start: int, end: int) -> tuple[int, int, int]:
        later = bisect_right(self.line_starts, self.starts[start]) - 1
        line_start = self.line_starts[later]
        return self.line + later, self.starts[start] - line_start, self.ends[end - 1] - line_start

    def placed(self, result: Result) -> Result:
        found = cast(Any, result)
        line, start, end = self.place(found.start - self.offset, found.end - self.offset)
        return cast(Result, replace(found, line=line, start=start, end=end))


@dataclass(slots=True)
class Block:
    """Whole lines of a document as given, or one cell. A document is its blocks, one after another."""

    markup: str
    runs: Sequence[Run] = ()
    line: int = 1
    offset: int = 0  # characters of the line before this block
    repair: Callable[[str], str] | None = None  # keeps the markup sound once its text has changed

    def pieces(self, source: str) -> Iterator[Piece]:
        line_starts = [-self.offset, *(newline.end() for newline in NEWLINE.finditer(self.markup))]
        for run in self.runs:
            start, end = run.spans[0].start, run.spans[-1].end
            first = bisect_right(line_starts, start) - 1
            fields = source, self.line + first, start - line_starts[first], run.text, True
            if run.is_literal:
                yield Piece(*fields)
            else:
                passage = Passage(*fields)
                passage.starts, passage.ends = run.extents()
                passage.line_starts = line_starts[first : bisect_right(line_starts, end)]
                yield passage

    def rewritten(self, pieces: Iterable[Piece], editor: Callable[[Piece], Iterable[Edit]]) -> str:
        runs = zip(self.runs, pieces, strict=True)
        patches = [patch for run, piece in runs for patch in run.patches(editor(piece), self.markup)]
        markup = edited(self.markup, patches)
        return self.repair(markup) if patches and self.repair else markup


class Input(NamedTuple):
    name: str
    format: str
    fields: Sequence[str]
    texts: Iterable[str]  # as they arrive; a format with a size limit gets one
    encoding: str

    def lines(self) -> Iterator[list[tuple[int, str]]]:
        """The lines that each read completes, numbered and with their line ends."""
        waiting: list[str] = []
        number, size = 1, 0
        for text in self.texts:
            # The LF of a CR may come with the next read.
            cut = max(text.rfind("\n"), text.rfind("\r", 0, -1)) + 1
            if cut:
                lines = _LINE.findall("".join(waiting) + text[:cut])
                yield list(enumerate(lines, number))
                number, waiting, size = number + len(lines), [], 0
            waiting.append(text[cut:])
            if (size := size + len(text) - cut) > MAX_SIZE:
                raise too_large(f"{self.name}:{number}", MAX_SIZE)
        yield list(enumerate(_LINE.findall("".join(waiting)), number))
