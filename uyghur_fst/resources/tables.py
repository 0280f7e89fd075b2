"""The declarative tables of `grammars/tables`, which `make` copies into the package."""

from functools import cache
from pathlib import Path

from uyghur_fst.resources.contents import compiled_content, damaged

Row = dict[str, str]
LINE = "#"  # the key of a row's line number


def _rows(text: str) -> list[Row]:
    numbered = enumerate(text.splitlines(), 1)
    (_, columns), *rows = [(number, line.split("\t")) for number, line in numbered if line and line[0] != "#"]
    padding = [""] * len(columns)
    return [dict(zip(columns, cells + padding, strict=False)) | {LINE: str(number)} for number, cells in rows]


def read_table(path: Path) -> list[Row]:
    """Rows by column name. Lines that start with # are comments, and missing cells are empty."""
    return _rows(path.read_text(encoding="utf-8"))


@cache
def table(name: str) -> list[Row]:
    try:
        return _rows(compiled_content(f"{name}.tsv").decode())
    except ValueError:  # not UTF-8, or no row of column names
        raise damaged(f"{name}.tsv") from None
