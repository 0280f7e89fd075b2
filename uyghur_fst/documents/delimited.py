"""CSV and TSV. The csv module cannot say where a cell is or how it was quoted, so cells are matched here."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from uyghur_fst.documents.blocks import NEWLINE, Block, Input
from uyghur_fst.documents.formats import MAX_SIZE, too_large
from uyghur_fst.documents.runs import RunBuilder, unescaped
from uyghur_fst.errors import UyghurError

_ROWS_SAMPLED = 10  # to find the delimiter and the header, above which there may be a title
_IN_QUOTES = '[^"]*(?:""[^"]*)*'
_STAYS_IN_QUOTES = re.compile(_IN_QUOTES)
_DOUBLED_QUOTE = re.compile('""')
_NAMED_DELIMITER = re.compile(r'"?sep=(.)"?[\r\n]')  # Excel's first line
_COLUMN_NAME = re.compile(r"[A-Za-z_][\w .-]*|", re.ASCII)
_COMMON_COLUMNS = re.compile(
    r"(?i)(?:.*[_ ])?(?:id|key|name|text|title|word|sentence|label|content|body|source|target|date|url)s?"
)


class _Cell(NamedTuple):
    start: int
    end: int
    quoted: bool


class _Row(NamedTuple):
    line: int
    markup: str
    cells: list[_Cell]

    def names(self) -> list[str]:
        return [self.markup[start:end].strip().strip('"').strip() for start, end, _ in self.cells]


def _escape_in_quotes(text: str, ascii_only: bool) -> str:
    return text.replace('"', '""')


class _Rows:
    """Gathers lines into rows, since a quoted cell may hold line ends."""

    def __init__(self, source: str, delimiter: str) -> None:
        self._source, self.delimiter = source, delimiter
        between = re.escape(delimiter)
        self._cell = re.compile(rf'( *"{_IN_QUOTES}" *)(?=[{between}\r\n]|\Z)|[^{between}\r\n]*')
        self._open_cell = re.compile(rf' *"{_IN_QUOTES}\Z')
        self._waiting: list[tuple[int, str]] = []
        self._size = 0

    def _split(self, markup: str) -> list[_Cell] | None:
        """None if the last cell is in quotes that are still open."""
        cells, start = [], 0
        while cell := self._cell.match(markup, start):
            if not cell[1] and self._open_cell.match(markup, start) and not self._is_stray(markup[start:]):
                return None
            cells.append(_Cell(start, cell.end(), bool(cell[1])))
            if not markup.startswith(self.delimiter, cell.end()):
                break
            start = cell.end() + 1
        return cells

    def _is_stray(self, after_quote: str) -> bool:
        """Most TSV has no quoting, so there a quote that is open at a tab is only a character."""
        return self.delimiter == "\t" and "\t" in after_quote

    def feed(self, number: int, line: str) -> Iterator[_Row]:
        if self._waiting and self._is_stray(line.partition('"')[0]):
            yield from self.finish()
        self._waiting.append((number, line))
        self._size += len(line)
        if self._size > MAX_SIZE:
            raise too_large(f"{self._source}:{self._waiting[0][0]}: a cell in quotes", MAX_SIZE)
        if len(self._waiting) > 1 and _STAYS_IN_QUOTES.fullmatch(line):
            return
        markup = "".join([text for _, text in self._waiting])
        if cells := self._split(markup):
            if NEWLINE.search(markup.rstrip("\r\n"), cells[-1].end):
                yield from self.finish()
                return
            yield _Row(self._waiting[0][0], markup, cells)
            self._waiting, self._size = [], 0

    def finish(self) -> Iterator[_Row]:
        """The lines after a quote that was not closed at the end of a cell."""
        if self._waiting and self.delimiter != "\t":
            place = f"{self._source}:{self._waiting[0][0]}"
            raise UyghurError(f"{place}: not valid CSV: a cell's opening quote is never closed")
        for number, line in self._waiting:
            cells = re.finditer(r"(?:^|(?<=\t))[^\t\r\n]*", line)
            yield _Row(number, line, [_Cell(*cell.span(), False) for cell in cells])
        self._waiting, self._size = [], 0


def _find_delimiter(sample: str) -> str:
    """The one that the most rows have equally often. A decimal comma must not outvote semicolons."""
    if named := _NAMED_DELIMITER.match(sample):
        return named[1]
    rows = [row for row in NEWLINE.split(re.sub('"[^"]*(?:"|$)', "", sample)) if row]

    def evidence(delimiter: str) -> tuple[int, bool]:
        counts = Counter(filter(None, (row.count(delimiter) for row in rows)))
        agreeing = max(counts.values(), default=0)
        return agreeing if 2 * agreeing > len(rows) else 0, delimiter != "," and len(rows) > 1

    best = max(",;\t", key=evidence)
    return best if evidence(best)[0] else ","


def _find_columns(given: Input, rows: list[_Row]) -> tuple[int, set[int] | None]:
    """How many rows come before the data, and the columns that hold text. None stands for all."""
    skipped = int(bool(rows and _NAMED_DELIMITER.match(rows[0].markup)))
    headers = [row.names() for row in rows[skipped:_ROWS_SAMPLED]]
    wanted = {field.strip().casefold() for field in given.fields}
    for count, names in enumerate(headers if wanted else [], skipped + 1):
        folded = [name.casefold() for name in names]
        if wanted <= set(folded):
            return count, {column for column, name in enumerate(folded) if name in wanted}
    first = next(filter(any, headers), [])
    if all(map(_COLUMN_NAME.fullmatch, first)) and any(map(_COMMON_COLUMNS.fullmatch, first)):
        skipped += headers.index(first) + 1
    if not wanted or not first:
        return skipped, None
    widest = max(headers, key=lambda names: len(list(filter(None, names))))
    if all(field.isdecimal() and 0 < int(field) <= len(widest) for field in wanted):
        return skipped, {int(field) - 1 for field in wanted}
    missing = [field for field in given.fields if field not in widest] or given.fields
    found = ", ".join(repr(name[:30]) for name in widest[:20])
    raise UyghurError(f"{given.name}: --field {missing[0]}: no such column; found {found}")


def _blocks(row: _Row, columns: set[int] | None, delimiter: str) -> Iterator[Block]:
    def quoted_if_needed(cell: str) -> str:
        return f'"{_escape_in_quotes(cell, False)}"' if delimiter in cell else cell

    line, line_start, done = row.line, 0, 0
    for column, (start, end, quoted) in enumerate(row.cells):
        markup = row.markup[start:end]
        if columns is None or column in columns:
            runs = RunBuilder(markup, _escape_in_quotes if quoted else unescaped)
            if quoted:
                runs.add_escaped(markup.index('"') + 1, markup.rindex('"'), _DOUBLED_QUOTE, lambda _: '"')
            else:
                runs.add(0, len(markup))
            yield Block(row.markup[done:start])
            yield Block(markup, runs.finish(), line, start - line_start, None if quoted else quoted_if_needed)
            done = end
        for newline in NEWLINE.finditer(row.markup, start, end) if quoted else ():
            line, line_start = line + 1, newline.end()
    yield Block(row.markup[done:])


def _row_batches(given: Input) -> Iterator[tuple[list[_Row], str]]:
    rows = None
    for lines in given.lines():
        if rows is None:
            sample = "".join([line for _, line in lines[:_ROWS_SAMPLED]])
            rows = _Rows(given.name, "\t" if given.format == "tsv" else _find_delimiter(sample))
        yield [row for number, line in lines for row in rows.feed(number, line)], rows.delimiter
    if rows:
        yield list(rows.finish()), rows.delimiter


def read(given: Input) -> Iterator[list[Block]]:
    started, columns = False, None
    for rows, delimiter in _row_batches(given):
        before_data = 0
        if not started and any(any(row.names()) for row in rows):
            started = True
            before_data, columns = _find_columns(given, rows)
        blocks = [Block(row.markup) for row in rows[:before_data]]
        yield blocks + [block for row in rows[before_data:] for block in _blocks(row, columns, delimiter)]
