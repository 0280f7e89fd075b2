"""The declarative tables of `grammars/tables`, which `make` copies into the package."""

from functools import cache
from pathlib import Path

from uyghur_fst.resources.transducers import compiled_file

Row = dict[str, str]
LINE = "#"  # the key of a row's line number


def read_table(path: Path) -> list[Row]:
    """Rows by column name. Lines that start with # are comments, and missing cells are empty."""
    numbered = enumerate(path.read_text(encoding="utf-8").splitlines(), 1)
    (_, columns), *rows = [(number, line.split("\t")) for number, line in numbered if line and line[0] != "#"]
    padding = [""] * len(columns)
    return [dict(zip(columns, cells + padding, strict=False)) | {LINE: str(number)} for number, cells in rows]


@cache
def table(name: str) -> list[Row]:
    return read_table(compiled_file(f"{name}.tsv"))
