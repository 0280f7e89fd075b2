"""Read and write lexicon files: the project's own, and those that users pass with `--lexicon`."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain, islice
from pathlib import Path
from typing import Any

from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.sounds import OPEN_STEM, to_sounds, write
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load
from uyghur_fst.text import alphabet
from uyghur_fst.text.reading import read_text

FORMAT = 3
COLUMNS = (
    "stem",
    "class",
    "flags",
    "count",
    "usage",
    "origin",
    "label",
    "base",
    "voice",
    "governs",
    "meaning",
)
USAGES = ("", "minor", "archaic", "dialect", "inflected", "retired")

# A format passes over columns that it does not know, so an older file may use these names for its own ends.
# `meaning` is read in every format, since any text is a valid meaning.
_FIRST_FORMAT_OF_COLUMN = {"base": 2, "voice": 2, "governs": 3}
_FORMAT_2_USAGES = ("minor", "retired")
# Passing over one of these would change the words that the lexicon makes, or their order.
_TELLING_COLUMNS = COLUMNS[:5]

_COLUMNS_WITHOUT_HEADER = COLUMNS[:4]
_HEADER_ROWS = 5  # how far down the header may stand

_Row = tuple[int, list[str]]  # a line number and its cells

_FORMAT_LINE = re.compile(r"\W*uyghur-fst lexicon\W+format (\d+)")
_GROUPED_DIGITS = re.compile(r"\d{1,3}(?:[,.'\s]\d{3}){1,4}")
_NUMBER = re.compile(r"\d{1,15}(?:[.,]\d+)?(?:[eE]\+?\d{1,2})?")
_FLAG_SEPARATOR = re.compile(r"[\s,;]+")


@dataclass(frozen=True, slots=True)
class Entry:
    """One stem, as sounds, in one word class.

    A verb may be a `voice` of another, its `base`. A postposition `governs` the cases that its complement
    may have. A `meaning` is English senses, commonest first, separated by semicolons.
    """

    stem: str
    word_class: str
    flags: tuple[str, ...] = ()
    count: int = 0
    usage: str = ""
    origin: str = ""
    label: str = ""
    base: str = ""
    voice: str = ""
    governs: tuple[str, ...] = ()
    meaning: str = ""

    @property
    def current(self) -> bool:
        """Whether it is a word of today's standard language."""
        return self.usage in ("", "minor")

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


@cache
def _flags(typed: str) -> tuple[str, ...]:
    return ordered_flags(filter(None, _FLAG_SEPARATOR.split(typed.lower())))


@cache
def word_class_named(name: str) -> str:
    """The class with this tag or English name. Raises ValueError if there is none."""
    for row in table("classes"):
        if name.lower() in (row["class"].lower(), row["name"]):
            return row["class"]
    valid = ", ".join(row["class"] for row in table("classes"))
    raise ValueError(f"unknown class {name!r}; the classes are {valid}")


def _count(typed: str) -> int:
    """As spreadsheets write numbers: 1200, 1,200, 1200.0 or 1.2E+03."""
    if typed.isdecimal() and len(typed) < 16:
        return int(typed)
    if _GROUPED_DIGITS.fullmatch(typed):
        return int(re.sub(r"\D", "", typed))
    if typed and not _NUMBER.fullmatch(typed):
        raise ValueError(f"the count {typed!r} is not a number")
    return round(float(typed.replace(",", ".") or 0))


def _stem(typed: str) -> str:
    stem = next(iter(to_sounds(typed.rstrip("-"))), "")
    if not all(part and not part.strip(alphabet.sounds()) for part in stem.split("-")):
        raise ValueError(f"{typed!r} is not one word in Uyghur letters" if typed else "the stem is missing")
    return stem


def _usage(typed: str) -> str:
    if typed.lower() not in USAGES:
        raise ValueError(f"unknown usage {typed!r}; use {', '.join(USAGES[1:])} or nothing")
    return typed.lower()


def _voice(typed: str) -> str:
    voices = [row["tag"] for row in table("tags") if row["slot"] == "voice"]
    if typed.title() not in voices:
        raise ValueError(f"unknown voice {typed!r}; the voices are {', '.join(voices)}")
    return typed.title()


def _cases(typed: str) -> tuple[str, ...]:
    cases = [row["tag"] for row in table("tags") if row["slot"] == "case"]
    names = list(filter(None, _FLAG_SEPARATOR.split(typed)))
    for name in names:
        if name.title() not in cases:
            raise ValueError(f"unknown case {name!r}; the cases are {', '.join(cases)}")
    return tuple(name.title() for name in names)


def _one_line(typed: str) -> str:
    """A quoted cell may hold tabs and line breaks, which would break the tables that show it."""
    return " ".join(typed.split())


# How each column's text becomes a field of an entry.
_CELL_READERS: dict[str, Callable[[str], Any]] = {
    "stem": _stem,
    "class": word_class_named,
    "flags": _flags,
    "count": _count,
    "usage": _usage,
    "origin": str,
    "label": str,
    "base": _stem,
    "voice": _voice,
    "governs": _cases,
    "meaning": _one_line,
}


def _entry(columns: list[str], cells: list[str], default_class: str, faults: list[str]) -> Entry | None:
    """A row's entry. If it has none, each reason is added to `faults`."""
    fields: dict[str, Any] = {"class": default_class}
    for column, cell in zip(columns, cells, strict=False):
        if cell and column in _CELL_READERS:
            try:
                fields[column] = _CELL_READERS[column](cell)
            except ValueError as error:
                fields[column] = None
                faults.append(str(error))
    if "stem" not in fields:
        faults.append("the stem is missing")
    if any(cells[len(columns) :]):
        faults.append(f"more cells than the {len(columns)} columns {', '.join(columns)}")
    if ("base" in fields) != ("voice" in fields):
        faults.append("a base needs a voice, and a voice needs a base")
    return None if faults else Entry(word_class=fields.pop("class"), **fields)


def _is_comment(line: str) -> bool:
    return "#" in line and line.lstrip("\"' ").startswith("#")


def _rows(lines: list[str], path: str | Path) -> Iterator[_Row]:
    """The filled rows with their line numbers, split at whichever separator the file uses."""
    if declared := re.fullmatch(r"sep=(.)", lines[0]):  # Excel's own note
        separator, lines = declared[1], ["", *lines[1:]]
    else:
        filled = list(islice((line for line in lines if line.strip() and not _is_comment(line)), 20))
        header = next(
            (line for line in filled[:_HEADER_ROWS] if re.search(r"(?i)\bstem\b", line)), "".join(filled)
        )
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


def _meant(name: str, names: list[str]) -> str | None:
    """The missing column that a header's cell is a slip for."""
    if name in COLUMNS or not name:
        return None
    from rapidfuzz.distance import OSA

    missing = (column for column in _TELLING_COLUMNS if column not in names)
    return next((c for c in missing if OSA.distance(name, c) == 1 or name == f"{c}es"), None)


def _header(rows: list[_Row]) -> tuple[int, list[str]] | None:
    """The header's place among the rows, and its names. A spreadsheet may have a title above it."""
    for position, (_, cells) in enumerate(rows):
        names = ["class" if name == "pos" else name for name in map(str.lower, cells)]
        if "meaning" not in names:
            names = ["meaning" if name == "gloss" else name for name in names]
        among_columns = not set(names).isdisjoint(COLUMNS)
        has_stem = "stem" in names or (among_columns and any(_meant(n, names) == "stem" for n in names))
        if has_stem and not (position and _holds_stems(rows[:position])):
            return position, names
    return None


def read_numbered(
    path: str | Path, default_class: str = "Noun", encoding: str | None = None
) -> list[tuple[int, Entry]]:
    """Each entry with its line number. Without a header row, the columns are stem, class, flags, count.

    The error for a faulty file has a line for each fault.
    """
    try:
        lines = read_text(path).split("\n")
    except UyghurError:
        # Only now, since --encoding may have been meant for the input and not for the lexicon.
        lines = read_text(path, encoding).split("\n")
    version = int(declared[1]) if (declared := _FORMAT_LINE.match(lines[0])) else 1
    if version > FORMAT:
        raise UyghurError(f"{path}:1: lexicon format {version} needs a newer uyghur-fst")
    later_rows = _rows(lines, path)
    rows, columns, errors = list(islice(later_rows, _HEADER_ROWS)), list(_COLUMNS_WITHOUT_HEADER), []
    if header := _header(rows):
        position, names = header
        number, rows, columns = rows[position][0], rows[position + 1 :], []
        for name in names:
            if meant := _meant(name, names):
                errors.append(f"{path}:{number}: unknown column {name!r}; did you mean {meant!r}?")
            is_newer = version < _FIRST_FORMAT_OF_COLUMN.get(name, 1)
            columns.append(meant or (f"({name})" if is_newer else name))
    entries = []
    for number, cells in chain(rows, later_rows):
        faults: list[str] = []
        if entry := _entry(columns, cells, default_class, faults):
            entries.append((number, entry))
        else:
            errors += (f"{path}:{number}: {fault}" for fault in faults)
    if errors:
        raise UyghurError("\n".join(errors))
    return entries


def _holds_stems(rows: list[_Row]) -> bool:
    return all(len(cells[0].split()) == 1 and to_sounds(cells[0]) for _, cells in rows)


def _cited_stems(infinitive: str, tags: str) -> list[str]:
    """A listed stem comes first: it settles whether the i of béyimaq or bashlimaq is a weakened vowel."""

    def stems(analyses: list[str]) -> list[str]:
        return [stem for analysis in analyses if "+" not in (stem := analysis.removesuffix(tags))]

    listed = stems(load("analyzer-latin").outputs(write(infinitive, "latin")))
    return [to_sounds(lemma)[0] for lemma in listed] or stems(load("open-analyzer").outputs(infinitive))


def _from_infinitive(entry: Entry) -> Entry:
    """The verb's stem, with a flag for its harmony if only the infinitive shows that."""
    verb = next(row for row in table("classes") if row["class"] == entry.word_class)
    if not entry.stem.endswith(tuple(verb["cited endings"].split())):
        return entry
    tags = f"+{entry.word_class}{verb['cited as']}"
    harmonies = [row["flag"] for row in table("flags") if row["group"] == "harmony"]
    others = [flag for flag in entry.flags if flag not in harmonies]
    stems = _cited_stems(entry.stem, tags)
    for flags in [entry.flags, *(ordered_flags([harmony, *others]) for harmony in harmonies)]:
        for stem in stems:
            bare = replace(entry, stem=stem, flags=flags)
            if entry.stem in load("generator").outputs(f"{OPEN_STEM}{stem}{bare.marks}{tags}"):
                return bare
    return entry


def _with_bare_verbs(entries: Iterable[Entry]) -> list[Entry]:
    return [_from_infinitive(entry) if entry.word_class == "Verb" else entry for entry in entries]


def read_lexicon(path: str | Path, default_class: str = "Noun", encoding: str | None = None) -> list[Entry]:
    """A user's lexicon, in which a verb may be given as its infinitive."""
    return _with_bare_verbs(entry for _, entry in read_numbered(path, default_class, encoding))


def entries_of(rows: Iterable[str | Sequence[str]]) -> list[Entry]:
    """A user's stems, each given as the cells of a file with no header. A string by itself is a noun."""
    entries: list[Entry] = []
    errors: list[str] = []
    for row in rows:
        cells = [str(cell).strip() for cell in ([row] if isinstance(row, str) else row)]
        faults: list[str] = []
        if entry := _entry(list(_COLUMNS_WITHOUT_HEADER), cells, "Noun", faults):
            entries.append(entry)
        errors += (f"{row!r}: {fault}" for fault in faults)
    if errors:
        raise UyghurError("\n".join(errors))
    return _with_bare_verbs(entries)


def _oldest_format(entry: Entry) -> int:
    if entry.meaning or entry.governs:
        return 3
    return 2 if entry.base or entry.usage in _FORMAT_2_USAGES else 1


def _quoted(cell: str) -> str:
    """Only a quotation mark that opens a cell would be misread."""
    return '"' + cell.replace('"', '""') + '"' if cell.startswith('"') else cell


def format_lexicon(entries: Iterable[Entry], with_class: bool = True) -> str:
    """A lexicon file in Latin script, sorted, without the columns that no entry fills.

    It declares the oldest format that can hold it.
    """
    entries = list(entries)
    version = max(map(_oldest_format, entries), default=1)
    rows = sorted(
        [
            write(entry.stem, "latin"),
            entry.word_class if with_class else "",
            " ".join(entry.flags),
            str(entry.count),
            entry.usage,
            entry.origin,
            entry.label,
            entry.base and write(entry.base, "latin"),
            entry.voice,
            " ".join(entry.governs),
            _quoted(entry.meaning),
        ]
        for entry in entries
    )
    kept = [i for i, name in enumerate(COLUMNS) if name in ("stem", "flags") or any(row[i] for row in rows)]
    lines = ("\t".join(row[i] for i in kept).rstrip("\t") for row in [list(COLUMNS), *rows])
    return "".join(f"{line}\n" for line in [f"# uyghur-fst lexicon, format {version}", *lines])
