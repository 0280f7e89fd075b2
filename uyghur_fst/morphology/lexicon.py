"""Read and write lexicon files: the project's own, and those that users pass with `--lexicon`."""

import csv
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import SOUNDS, to_sounds, write
from uyghur_fst.tables import table
from uyghur_fst.text.reading import read_text

FORMAT = 1
COLUMNS = ("stem", "class", "flags", "count", "usage", "origin", "label")
USAGES = ("", "archaic", "dialect", "inflected")

_FORMAT_LINE = re.compile(r"\W*uyghur-fst lexicon\W+format (\d+)")
_STEM = re.compile(f"[{SOUNDS}]+(?:-[{SOUNDS}]+)*")
_GROUPED_DIGITS = re.compile(r"\d{1,3}(?:[,.'\s]\d{3}){1,4}")
_NUMBER = re.compile(r"\d{1,15}(?:[.,]\d+)?(?:[eE]\+?\d{1,2})?")
_FLAG_SEPARATOR = re.compile(r"[\s,;]+")


@dataclass(frozen=True)
class Entry:
    """One stem, as sounds, in one word class."""

    stem: str
    word_class: str
    flags: tuple[str, ...] = ()
    count: int = 0
    usage: str = ""
    origin: str = ""
    label: str = ""

    @property
    def marks(self) -> str:
        return "".join(f"{{{flag}}}" for flag in self.flags)


def ordered_flags(flags: Iterable[str]) -> tuple[str, ...]:
    """Flags in the grammar's order. Raises ValueError on an unknown or contradictory one."""
    groups = {row["flag"]: row["group"] for row in table("flags")}
    taken: dict[str, str] = {}
    for flag in flags:
        if flag not in groups:
            raise ValueError(f"unknown flag {flag!r}; the flags are {', '.join(groups)}")
        if taken.setdefault(groups[flag], flag) != flag:
            raise ValueError(f"the flags {taken[groups[flag]]} and {flag} exclude each other")
    return tuple(flag for flag in groups if flag in taken.values())


def _word_class(name: str) -> str:
    for row in table("classes"):
        if name.lower() in (row["class"].lower(), row["name"]):
            return row["class"]
    valid = ", ".join(row["class"] for row in table("classes"))
    raise ValueError(f"unknown class {name!r}; the classes are {valid}")


def _count(typed: str) -> int:
    """As spreadsheets write numbers: 1200, 1,200, 1200.0 or 1.2E+03."""
    if _GROUPED_DIGITS.fullmatch(typed):
        return int(re.sub(r"\D", "", typed))
    if typed and not _NUMBER.fullmatch(typed):
        raise ValueError(f"the count {typed!r} is not a number")
    return round(float(typed.replace(",", ".") or 0))


def _entry(cells: dict[str, str], default_class: str) -> Entry:
    typed, count, usage = (cells.get(column, "") for column in ("stem", "count", "usage"))
    stem = next(iter(to_sounds(typed.rstrip("-"))), "")
    if not _STEM.fullmatch(stem):
        raise ValueError(f"{typed!r} is not one word in Uyghur letters" if typed else "the stem is missing")
    if usage.lower() not in USAGES:
        raise ValueError(f"unknown usage {usage!r}; use {', '.join(USAGES[1:])} or nothing")
    return Entry(
        stem,
        _word_class(cells.get("class") or default_class),
        ordered_flags(filter(None, _FLAG_SEPARATOR.split(cells.get("flags", "").lower()))),
        _count(count),
        usage.lower(),
        *(cells.get(column, "") for column in ("origin", "label")),
    )


def _is_comment(line: str) -> bool:
    return line.lstrip("\"' ").startswith("#")


def _rows(lines: list[str], path: str | Path) -> Iterator[tuple[int, list[str]]]:
    """The filled rows with their line numbers, split at whichever separator the file uses."""
    if declared := re.fullmatch(r"sep=(.)", lines[0]):  # Excel's own note
        separator, lines = declared[1], ["", *lines[1:]]
    else:
        filled = [line for line in lines if line.strip() and not _is_comment(line)]
        header = next((line for line in filled[:5] if re.search(r"(?i)\bstem\b", line)), "".join(filled[:20]))
        separator = next((mark for mark in "\t;,|" if mark in header), "\t")
    reader = csv.reader(
        ("\n" if _is_comment(line) else f"{line}\n" for line in lines),
        delimiter=separator,
        skipinitialspace=separator != "\t",
    )
    start = 1
    try:
        for row in reader:
            cells = [cell.strip() for cell in row]
            if any(cells):
                yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        raise UyghurError(f"{path}:{start}: {error}") from None


def read_numbered(
    path: str | Path, default_class: str = "Noun", encoding: str | None = None
) -> Iterator[tuple[int, Entry]]:
    """Each entry with its line number. Without a header row, the columns are stem, class, flags, count."""
    try:
        lines = read_text(path).split("\n")
    except UyghurError:
        # Only now, since --encoding may have been meant for the input and not for the lexicon.
        lines = read_text(path, encoding).split("\n")
    if (declared := _FORMAT_LINE.match(lines[0])) and int(declared[1]) > FORMAT:
        raise UyghurError(f"{path}:1: lexicon format {declared[1]} needs a newer uyghur-fst")
    rows = list(_rows(lines, path))
    columns = list(COLUMNS[:4])
    # A spreadsheet may have a title above its header.
    for position, (_, cells) in enumerate(rows[:5]):
        names = [cell.lower() for cell in cells]
        if "stem" in names and not (position and _holds_stems(rows[:position])):
            columns, rows = ["class" if name == "pos" else name for name in names], rows[position + 1 :]
            break
    for number, cells in rows:
        try:
            if any(cells[len(columns) :]):
                raise ValueError(f"more cells than the {len(columns)} columns {', '.join(columns)}")
            yield number, _entry(dict(zip(columns, cells, strict=False)), default_class)
        except ValueError as error:
            raise UyghurError(f"{path}:{number}: {error}") from None


def _holds_stems(rows: list[tuple[int, list[str]]]) -> bool:
    return all(len(cells[0].split()) == 1 and to_sounds(cells[0]) for _, cells in rows)


def read_lexicon(path: str | Path, default_class: str = "Noun", encoding: str | None = None) -> list[Entry]:
    return [entry for _, entry in read_numbered(path, default_class, encoding)]


def format_lexicon(entries: Iterable[Entry], with_class: bool = True) -> str:
    """A lexicon file in Latin script, sorted, without the columns that no entry fills."""
    rows = sorted(
        [
            write(entry.stem, "latin"),
            entry.word_class if with_class else "",
            " ".join(entry.flags),
            str(entry.count),
            entry.usage,
            entry.origin,
            entry.label,
        ]
        for entry in entries
    )
    kept = [i for i, name in enumerate(COLUMNS) if name in ("stem", "flags") or any(row[i] for row in rows)]
    lines = ("\t".join(row[i] for i in kept).rstrip("\t") for row in [list(COLUMNS), *rows])
    return "".join(f"{line}\n" for line in [f"# uyghur-fst lexicon, format {FORMAT}", *lines])
