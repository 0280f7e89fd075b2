"""Double stems by grammars/tables/reduplication.tsv: qip-qizil, pul-mul."""

import re
from collections.abc import Iterator
from dataclasses import replace

from uyghur_fst.compiling.sources import GRAMMARS, Source
from uyghur_fst.compiling.stems import spelled
from uyghur_fst.errors import UyghurError
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.sounds import SOUNDS
from uyghur_fst.morphology.weights import stem_cost
from uyghur_fst.resources.tables import LINE, Row, read_table

_TABLE = GRAMMARS / "tables" / "reduplication.tsv"
_VOWELS = SOUNDS[: SOUNDS.index("b")]
_PARTS = re.compile(f"(?P<C>[^{_VOWELS}]?)(?P<V>[{_VOWELS}])(?P<R>[^-]*)")


def _doubled(row: Row, entries: list[Entry]) -> Iterator[Entry]:
    for entry in entries:
        if entry.word_class not in row["classes"].split() or entry.usage or entry.count < int(row["count"]):
            continue
        parts = _PARTS.fullmatch(entry.stem)
        if not parts or sum(map(entry.stem.count, _VOWELS)) > int(row["syllables"]):
            continue
        if row["first vowel"] not in ("", parts["V"]):
            continue
        # Inside a word, a stem that begins with a vowel keeps its hamza: ap'aq.
        pattern = row["pattern"] if parts["C"] else re.sub(r"(?<=[^-])C", "'", row["pattern"])
        stem = "".join(parts.groupdict().get(letter, letter) for letter in pattern)
        if stem != f"{entry.stem}-{entry.stem}":
            yield replace(entry, stem=stem)


def add_reduplicated(source: Source, entries: list[Entry]) -> None:
    source.add("LEXICON Reduplicated")
    listed = {entry.stem for entry in entries}
    for row in read_table(_TABLE):
        place = f"{_TABLE}:{row[LINE]}"
        if not all(row[column].isdigit() for column in ("count", "syllables", "cost")):
            raise UyghurError(f"{place}: count, syllables and cost are whole numbers")
        if unknown := set(row["pattern"]) - set(f"CVR-{SOUNDS}"):
            raise UyghurError(f"{place}: {unknown.pop()} is not C, V, R or a sound")
        for entry in _doubled(row, entries):
            if entry.stem not in listed:
                stem, cost = spelled(entry.stem), stem_cost(entry) + int(row["cost"])
                source.add(f'{stem}:{stem}{entry.marks} {entry.word_class} "weight: {cost}" ;', place)
