"""The faults of PDFs, OCR and keyboards that grammars/tables/faults.tsv lists, as sounds."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import permutations
from typing import NamedTuple

from uyghur_fst.correcting.edits import ALPHABET, EDGE, ErrorModel
from uyghur_fst.correcting.typed import read_in_pieces
from uyghur_fst.morphology.rules import realizations
from uyghur_fst.reader.near import Place
from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import Script

_NOTHING = "0"
_STRAY_LETTER_COST = 6.0  # of a letter that Uyghur lacks, for any sound that the table does not give it


class Fault(NamedTuple):
    cause: str
    typed: str
    meant: str
    cost: float


@cache
def _faults(script: Script) -> list[Fault]:
    return [
        Fault(
            row["cause"],
            read_in_pieces(row["typed"]),
            read_in_pieces(meant.strip(_NOTHING)),
            float(row["cost"]),
        )
        for row in table("faults")
        if row["script"] == script
        for meant in row["meant"].split()
    ]


@cache
def _contractions(script: Script) -> list[Fault]:
    return [fault for fault in _faults(script) if len(fault.typed) > len(fault.meant) == 1]


@cache
def causes(script: Script) -> dict[str, list[Fault]]:
    """The faults that strike wherever they can, by their cause."""
    named = defaultdict(list)
    for fault in _faults(script):
        if fault.cause:
            named[fault.cause].append(fault)
    return dict(named)


@cache
def variant_sounds() -> frozenset[tuple[str, str]]:
    """The pairs of sounds that the two-level rules choose between."""
    return frozenset(pair for sounds in realizations().values() for pair in permutations(sounds, 2))


def damaged(sounds: str, faults: list[Fault]) -> str:
    for fault in faults:
        sounds = sounds.replace(fault.meant, fault.typed)
    return sounds


def contractions(typed: str, script: Script) -> Iterator[tuple[str, float]]:
    """The string with one sound in place of several, which the search cannot do in one edit, and the cost."""
    for fault in _contractions(script):
        if fault.typed in typed:
            yield typed.replace(fault.typed, fault.meant), fault.cost


def cause_of(typed: str, meant: str, script: Script) -> str | None:
    """The cause that accounts for every difference between the two, if one does."""
    for cause, faults in causes(script).items():
        struck = damaged(meant, faults)
        if struck != meant and struck in (typed, damaged(typed, faults)):
            return cause
    return None


class ScriptErrors(ErrorModel):
    """A trained error model with the faults of one script added."""

    def __init__(self, trained: ErrorModel, script: Script) -> None:
        super().__init__(trained.edits, trained.chances)
        self._faults: dict[str, list[Fault]] = defaultdict(list)
        for fault in _faults(script):
            if fault not in _contractions(script):
                self._faults[fault.typed].append(fault)

    def _costs_at(self, left: str, typed: str, right: str) -> Place:
        place = super()._costs_at(left, typed, right)
        omitted, replaced = dict(place.omitted), {**place.replaced, "": place.added}
        if typed not in ALPHABET + EDGE:
            replaced = dict.fromkeys(replaced, _STRAY_LETTER_COST)
        for costs, faults in ((omitted, self._faults[""]), (replaced, self._faults[typed])):
            for fault in faults:
                costs[fault.meant] = min(costs[fault.meant], fault.cost)
        added = replaced.pop("")
        swapped = min([place.swapped, *(fault.cost for fault in self._faults.get(typed + right, ()))])
        return Place(omitted, replaced, added, swapped)
