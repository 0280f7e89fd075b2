"""Install the meaning of each stem, once for each script, for `morphology.meanings`."""

from collections import defaultdict
from dataclasses import replace

from uyghur_fst.compiling.reduplication import _doubled
from uyghur_fst.compiling.sources import LEXICONS
from uyghur_fst.morphology.lexicon import Entry, read_numbered
from uyghur_fst.morphology.meanings import NOT_LISTED, file_name
from uyghur_fst.morphology.sounds import write
from uyghur_fst.morphology.weights import CORPUS_SIZE
from uyghur_fst.resources.contents import with_size_line
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import COMPILED
from uyghur_fst.text.scripts import SCRIPTS


def _grammar_stems() -> list[Entry]:
    """They have no counts, and are the commonest words of all."""
    return [replace(entry, count=CORPUS_SIZE) for _, entry in read_numbered(LEXICONS / "grammar-stems.tsv")]


def _reduplicated(listed: list[Entry]) -> set[Entry]:
    """Each has the meaning of the stem that it doubles, and no count of its own."""
    stems = {entry.stem for entry in listed}
    made = (entry for row in table("reduplication") for entry in _doubled(row, listed))
    return {replace(entry, count=NOT_LISTED) for entry in made if entry.stem not in stems}


def _with_meanings(entries: list[Entry]) -> list[Entry]:
    """A homograph with no meaning stays beside one that has one, so that its forms do not borrow that."""
    homographs = defaultdict(list)
    for entry in entries:
        homographs[entry.stem, entry.word_class].append(entry)
    return [entry for rows in homographs.values() if any(row.meaning for row in rows) for entry in rows]


def _line(entry: Entry, lemma: str) -> bytes:
    # A minor or marked word often has the count of a commoner homograph.
    count = NOT_LISTED if entry.usage == "retired" else 0 if entry.usage else entry.count
    return f"{lemma}\t{entry.word_class}\t{entry.marks}\t{count}\t{entry.meaning}\n".encode()


def install_meanings(listed: list[Entry]) -> None:
    analyzed = [entry for entry in listed if entry.usage != "retired" or entry.meaning]
    entries = _with_meanings([*analyzed, *_grammar_stems(), *_reduplicated(listed)])
    for script in SCRIPTS:
        lines = sorted(_line(entry, write(entry.stem, script)) for entry in entries)
        (COMPILED / file_name(script)).write_bytes(with_size_line(b"".join(lines)))
