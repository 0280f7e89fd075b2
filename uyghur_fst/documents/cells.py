"""Cut CSV and TSV into cells. The csv module cannot say where a cell is or how it was quoted."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from uyghur_fst.documents.blocks import NEWLINE, Input, Position
from uyghur_fst.documents.formats import MAX_SIZE, too_large
from uyghur_fst.errors import UyghurError

ROWS_SAMPLED = 10  # to find the delimiter and the header, above which there may be a title
NAMED_DELIMITER = re.compile(r'(?i)"?sep=(.)"?[\r\n]')  # Excel's first line

_SAMPLE_SIZE = 1 << 20
_CELLS_IN_A_BATCH = 20_000
_OPENING_QUOTE = re.compile(' *"')
_QUOTES = re.compile('"+')


class Cell(NamedTuple):
    markup: str
    is_quoted: bool
    ending: str  # the delimiter or the line end after it
    column: int
    line: int
    offset: int

    @property
    def name(self) -> str:
        return self.markup.strip().strip('"').strip()


def _find_delimiter(sample: str) -> str:
    """The one that the most rows have equally often. A decimal comma must not outvote semicolons."""
    if named := NAMED_DELIMITER.match(sample):
        return named[1]
    unquoted = re.sub('"[^"]*(?:"|$)', "-", sample[:_SAMPLE_SIZE])
    rows = [row for row in NEWLINE.split(unquoted, 2 * ROWS_SAMPLED)[: 2 * ROWS_SAMPLED] if row]

    def evidence(delimiter: str) -> tuple[int, bool]:
        counts = Counter(filter(None, (row.count(delimiter) for row in rows)))
        agreeing = max(counts.values(), default=0)
        # The rows of a title above the table have no say.
        titles = next((index for index, row in enumerate(rows) if delimiter in row), 0) if agreeing > 1 else 0
        return agreeing if 2 * agreeing > len(rows) - titles else 0, delimiter != "," and len(rows) > 1

    best = max(",;\t", key=evidence)
    return best if evidence(best)[0] else ","


def _after_closing_quote(text: str, start: int) -> int | None:
    return next((quotes.end() for quotes in _QUOTES.finditer(text, start) if len(quotes[0]) % 2), None)


class Cells:
    """Each read is searched once, however long a row or a cell is."""

    def __init__(self, given: Input) -> None:
        self._source, self._texts = given.name, given.whole_lines()
        self._first = next(self._texts)
        self.delimiter = "\t" if given.format == "tsv" else _find_delimiter(self._first)
        between = re.escape(self.delimiter)
        self._unquoted = re.compile(rf"[^{between}\r\n]*")
        self._ending = re.compile(rf" *?({between}|\r\n?|\n|\Z)")
        self._column, self._line, self._offset = 0, 1, 0
        self._open: list[str] = []  # the start of a cell whose quotes have not closed yet

    def batches(self) -> Iterator[list[Cell]]:
        """The cells that each read completes."""
        size = 0
        for text in chain([self._first], self._texts):
            size = size + len(text) if self._open else len(text)
            if self._open and size > MAX_SIZE:
                raise too_large(f"{self._source}:{self._line}: a cell in quotes", MAX_SIZE)
            stays_open = (
                bool(self._open)
                and '"' not in text.replace('""', "")
                and not self._is_stray(text, 0, len(text))
            )
            self._open.append(text)
            if not stays_open:
                yield from self._cut(is_last=False)
                size = sum(map(len, self._open))
        yield from self._cut(is_last=True)

    def _is_stray(self, text: str, start: int, end: int) -> bool:
        """Most TSV has no quoting, so there a quote that spans a tab and a line end is a character."""
        return (
            self.delimiter == "\t"
            and text.find("\t", start, end) >= 0
            and bool(NEWLINE.search(text, start, end))
        )

    def _cut(self, is_last: bool) -> Iterator[list[Cell]]:
        text, self._open = "".join(self._open), []
        batch: list[Cell] = []
        position = Position(0, self._line, -self._offset)
        while position.at < len(text):
            start = position.at
            if not (found := self._cell_at(text, position, is_last)):
                self._open = [text[start:]]
                break
            ending, is_quoted = found
            markup = text[start : ending.start(1)]
            batch.append(Cell(markup, is_quoted, ending[1], self._column, position.line, position.column))
            self._column = self._column + 1 if ending[1] == self.delimiter else 0
            position = position.moved(text, ending.end())
            if len(batch) == _CELLS_IN_A_BATCH:
                yield batch
                batch = []
        self._line, self._offset = position.line, position.column
        yield batch

    def _cell_at(self, text: str, position: Position, is_last: bool) -> tuple[re.Match[str], bool] | None:
        """What ends the cell, and whether it is in quotes. None if more must be read."""
        if opening := _OPENING_QUOTE.match(text, position.at):
            end = _after_closing_quote(text, opening.end())
            if not self._is_stray(text, position.at, end or len(text)):
                if end is None and not is_last:
                    return None
                if end and (ending := self._ending.match(text, end)):
                    return ending, True
                if self.delimiter != "\t" and (end is None or NEWLINE.search(text, position.at, end)):
                    place = f"{self._source}:{position.line}"
                    raise UyghurError(f"{place}: not valid CSV: a cell's opening quote is never closed")
        cell = self._unquoted.match(text, position.at)
        ending = cell and self._ending.match(text, cell.end())
        return (ending, False) if ending else None
