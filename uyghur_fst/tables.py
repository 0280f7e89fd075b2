"""The declarative tables of `grammars/tables`, which `make` copies into the package."""

from functools import cache
from pathlib import Path

from uyghur_fst.lookup import compiled_file

Row = dict[str, str]


def read_table(path: Path) -> list[Row]:
    """Rows by column name. Lines that start with # are comments, and missing cells are empty."""
    lines = [line for line in path.read_text(encoding="utf-8").splitlines() if line and line[0] != "#"]
    columns = lines[0].split("\t")
    padding = [""] * len(columns)
    return [dict(zip(columns, line.split("\t") + padding, strict=False)) for line in lines[1:]]


@cache
def table(name: str) -> list[Row]:
    return read_table(compiled_file(f"{name}.tsv"))
