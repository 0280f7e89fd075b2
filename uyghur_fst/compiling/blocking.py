"""Take out of the analyzer, or make costly, the readings that grammars/blocking.xfst names.

It works on the three-level transducer, so that listing tart-quz does not block tart-tur as well.
"""

import re
from collections.abc import Callable

import hfst

from uyghur_fst.compiling.algebra import (
    any_of,
    build,
    compose,
    concatenate,
    inputs,
    outputs,
    pairs_of,
    relabel,
    run_of,
    subtract,
    union,
)
from uyghur_fst.compiling.expressions import Expressions, tag_symbols
from uyghur_fst.compiling.fst_files import APART, Fst
from uyghur_fst.compiling.morphotactics import OLD, levels, without
from uyghur_fst.compiling.stems import read_entries
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.sounds import OPEN_STEM

_RARE_COUNT = 2_000  # about one in 100,000 words
_NEVER_ANALYZED = ("retired", "inflected")
_COSTLY = re.compile(r"(.*) costs (\d+) *")


def _stems_where(holds: Callable[[Entry], bool], entries: list[Entry]) -> Fst:
    """Each lemma with its class, if this holds of all its rows in that class."""
    others = {(entry.stem, entry.word_class) for entry in entries if not holds(entry)}
    chosen = {(entry.stem, entry.word_class) for entry in entries} - others
    return union(
        hfst.empty_fst(),
        *(
            concatenate(
                hfst.fsa([stem for stem, own in chosen if own == word_class]), any_of([f"+{word_class}"])
            )
            for word_class in sorted({word_class for _, word_class in chosen})
        ),
    )


class Blocking:
    def __init__(self, morphology: Fst) -> None:
        self._symbols = {joined for joined, _ in pairs_of(morphology) if joined}
        shown = {joined: levels(joined)[0] for joined in self._symbols}
        shown = {joined: "" if symbol in (OLD, APART) else symbol for joined, symbol in shown.items()}
        self._to_analysis = build(((0, 0, joined, symbol, 0) for joined, symbol in shown.items()), [0])
        self._silent = any_of(joined for joined, symbol in shown.items() if not symbol)
        # A hyphenated pair is treated as its last member is, so it goes on sharing that stem's states.
        letters = set(shown.values()) - {"", OPEN_STEM, *tag_symbols()}
        self._first_members = union(concatenate(run_of(letters), any_of("-")), hfst.epsilon_fst())
        self._never: list[list[Fst]] = []
        self._costly: dict[int, list[Fst]] = {}
        self._derivations: list[list[Fst]] = []
        self._yielding: list[list[Fst]] = []
        entries = [entry for _, entry in read_entries() if entry.usage not in _NEVER_ANALYZED]
        verbs = {entry.stem for entry in entries if entry.word_class == "Verb"}
        expressions = Expressions(
            "blocking.xfst",
            Rare=_stems_where(lambda entry: entry.count < _RARE_COUNT, entries),
            Minor=_stems_where(lambda entry: bool(entry.usage), entries),
            Obsolete=_stems_where(lambda entry: not entry.current, entries),
            AlsoVerb=_stems_where(lambda entry: entry.stem in verbs, entries),
        )
        for place, statement in expressions:
            if costly := _COSTLY.fullmatch(statement):
                self._costly.setdefault(int(costly[2]), []).append(expressions.compile(place, costly[1]))
                continue
            loser, _, rival = statement.partition(" yields to ")
            reading, _, ending = loser.partition(" before ")
            parts = [expressions.compile(place, part) for part in (reading, ending, rival) if part]
            (self._derivations if ending else self._yielding if rival else self._never).append(parts)

    def _joined(self, analyses: Fst) -> Fst:
        """The same analyses, as the three-level transducer reads them."""
        return inputs(compose(self._to_analysis, analyses, minimal=False))

    def _paths(self, analyses: Fst) -> Fst:
        return self._joined(concatenate(self._first_members, analyses))

    def _spelled_alike(self, readings: Fst, rivals: Fst, morphology: Fst, standard: Fst) -> Fst:
        """The paths of these readings whose word also has one of the rival readings."""
        words = outputs(compose(self._paths(rivals), standard, minimal=False))
        return inputs(compose(self._paths(readings), morphology, words, minimal=False))

    def _cut(self, reading: Fst, ending: Fst) -> Fst:
        """Takes the ending off a path. The sounds before the ending's first tag belong to the reading."""
        tail = subtract(self._joined(ending), concatenate(self._silent, run_of(self._symbols)))
        return concatenate(self._paths(reading), relabel(tail, lambda joined, _: (joined, "")))

    def possible(self, morphology: Fst) -> Fst:
        """Without the readings that no word has, and with the costs of those that few have."""
        never = union(*(reading for (reading,) in self._never))
        allowed = subtract(run_of(self._symbols), self._paths(never))
        for cost, readings in self._costly.items():
            paths = self._paths(union(*readings))
            charged = concatenate(paths, hfst.epsilon_fst(cost))
            allowed = compose(allowed, union(subtract(run_of(self._symbols), paths), charged))
        return compose(allowed, morphology, minimal=False)

    def unrivalled(self, morphology: Fst) -> Fst:
        """Without the readings that yield to another reading of the same word."""
        standard = without(morphology, OLD)
        built_on = []
        for reading, ending, rival in self._derivations:
            found = self._spelled_alike(concatenate(reading, ending), rival, morphology, standard)
            built_on.append(outputs(compose(found, self._cut(reading, ending), minimal=False)))
        morphology = self._remove(concatenate(union(*built_on), run_of(self._symbols)), morphology)
        # A reading that may yield is no rival, or two of them could leave a word with none.
        # Nor is a costly one.
        costly = (reading for readings in self._costly.values() for reading in readings)
        yielding = union(*(reading for reading, _ in self._yielding), *costly)
        firm = subtract(run_of(self._symbols), self._paths(yielding))
        standard = compose(firm, without(morphology, OLD), minimal=False)
        shadowed = [self._spelled_alike(one, rival, morphology, standard) for one, rival in self._yielding]
        return self._remove(union(*shadowed), morphology)

    @staticmethod
    def _remove(paths: Fst, morphology: Fst) -> Fst:
        return compose(subtract(inputs(morphology), paths), morphology, minimal=False)
