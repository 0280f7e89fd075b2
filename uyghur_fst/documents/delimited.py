"""CSV and TSV: which rows and columns hold text."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from uyghur_fst.documents.blocks import Batches, Block, Input
from uyghur_fst.documents.cells import NAMED_DELIMITER, ROWS_SAMPLED, Cell, Cells
from uyghur_fst.documents.labels import is_header, is_label, is_usual_column_name
from uyghur_fst.documents.runs import Stretch, Syntax
from uyghur_fst.errors import UyghurError


def _escape_in_quotes(text: str, ascii_only: bool) -> str:
    return text.replace('"', '""')


_IN_QUOTES = Syntax(_escape_in_quotes, re.compile('""'), lambda doubled: '"')


class _Layout(NamedTuple):
    kept: list[Cell]  # the cells at the top that are no text
    columns: set[int] | None = None  # those that hold text. None stands for all.
    names: tuple[str, ...] = ()


def _first_rows(cells: list[Cell]) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for cell in cells:
        if cell.column == 0 or not rows:
            if len(rows) > ROWS_SAMPLED:
                break
            rows.append([])
        rows[-1].append(cell)
    return rows


def _names(row: list[Cell]) -> list[str]:
    return [cell.name for cell in row]


def _filled(row: list[Cell]) -> int:
    return len(list(filter(None, _names(row))))


def _find_header(given: Input, rows: list[list[Cell]]) -> list[Cell]:
    """The first full row, if it has the names of columns. A title above it fills fewer cells."""
    widest = max(map(_filled, rows))
    found: list[Cell] = []
    for number, row in enumerate(filter(_filled, rows)):
        if widest == 1 and number:  # in one column, only a bare name can be told from a title or from data
            is_named = number < 3 and " " not in row[0].name and is_usual_column_name(row[0].name)
            found = found or (row if is_named else [])
        elif is_header(_names(row), given.is_word):
            found = row
        # pandas leaves the name of its first column empty.
        if widest > 1 and (_filled(row) >= widest or (_filled(row) == widest - 1 and not row[0].name)):
            return found or [cell for cell in row if " " not in cell.name and is_usual_column_name(cell.name)]
    return found


def _find_layout(given: Input, cells: list[Cell]) -> _Layout:
    rows, kept = _first_rows(cells), []
    if NAMED_DELIMITER.match("".join(cell.markup + cell.ending for cell in rows[0])):
        kept = rows.pop(0)
    if not any(map(_filled, rows)):
        return _Layout(kept)
    wanted = {field.strip().casefold() for field in given.fields}
    for count, row in enumerate(rows if wanted else [], 1):
        if wanted <= {name.casefold() for name in _names(row)}:
            above = [cell for row in rows[:count] for cell in row]
            return _Layout(kept + above, {cell.column for cell in row if cell.name.casefold() in wanted})
    header = _find_header(given, rows)
    if not wanted:
        is_whole_row = header in rows
        return _Layout(kept + header, None, tuple(_names(header)) if is_whole_row else ())
    widest = _names(max(rows, key=_filled))
    if all(field.isdecimal() and 0 < int(field) <= len(widest) for field in wanted):
        return _Layout(kept + header, {int(field) - 1 for field in wanted})
    missing = [field for field in given.fields if field not in widest] or given.fields
    found = ", ".join(repr(name[:30]) for name in widest[:20])
    raise UyghurError(f"{given.name}: --field {missing[0]}: no such column; found {found}")


def _blocks(given: Input, cells: list[Cell], layout: _Layout, delimiter: str) -> Iterator[Block]:
    def quoted_if_needed(cell: str) -> str:
        return f'"{_escape_in_quotes(cell, False)}"' if delimiter in cell else cell

    def holds_text(cell: Cell) -> bool:
        if not cell.markup or (cell.line, cell.offset) in kept:
            return False
        if layout.columns is not None:
            return cell.column in layout.columns
        return cell.column >= len(layout.names) or not is_label(
            layout.names[cell.column], cell.name, given.is_word
        )

    kept = {(cell.line, cell.offset) for cell in layout.kept}
    for cell in cells:
        markup = cell.markup
        if not holds_text(cell):
            yield Block(markup)
        elif cell.is_quoted:
            inside = Stretch(markup.index('"') + 1, markup.rindex('"'), _IN_QUOTES)
            yield Block(markup, [inside], cell.line, cell.offset)
        else:
            yield Block(markup, [Stretch(0, len(markup))], cell.line, cell.offset, quoted_if_needed)
        yield Block(cell.ending)


def read(given: Input) -> Batches:
    table, layout = Cells(given), None
    for cells in table.batches():
        if layout is None and any(cell.name for cell in cells):
            layout = _find_layout(given, cells)
        yield _blocks(given, cells, layout or _Layout([]), table.delimiter)
        layout = layout and layout._replace(kept=[])
