"""The generator's forms, less those that the analyzer gives to another lemma or to none.

The generator also takes retired stems, and makes ishchi from ish although the lexicon lists it.
"""

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from uyghur_fst.morphology.sounds import write
from uyghur_fst.morphology.user_stems import UserStems
from uyghur_fst.plugins.hunspell.walking import PLAIN, Branch, Endings, Place, Walk
from uyghur_fst.resources.transducers import load

_CONFIRMING_FORMS = 4
_LONGEST_DERIVATION = 10


class Inflection(NamedTuple):
    """Each ending makes a form of the lemma when it follows the base. All are sounds.

    The endings stay in their branches, since there are far fewer of those than of ways to combine them.
    """

    lemma: str
    base: str
    branches: frozenset[Endings]


def _sample(endings: Endings) -> list[str]:
    ordered = sorted(endings, key=lambda ending: (len(ending), ending))
    return ordered[:: 1 + len(ordered) // _CONFIRMING_FORMS]


def _beginnings(endings: Endings) -> set[str]:
    return {ending[:length] for ending in endings for length in range(1, _LONGEST_DERIVATION + 1)}


class _Sieve:
    def __init__(self, walk: Walk) -> None:
        self._branches, self._analyzer = walk.branches, load("analyzer-latin")
        self._sample, self._beginnings = cache(_sample), cache(_beginnings)
        self._starts, self._kept = cache(self._find_starts), cache(self._keep)

    def is_analyzed(self, lemma: str, class_tag: str, places: set[Place], branch: Branch = PLAIN) -> bool:
        return any(
            analysis.startswith(write(lemma, "latin") + class_tag + branch.derivations)
            for state, base in places
            for ending in self._sample(self._branches(state).get(branch, frozenset()))
            for analysis in self._analyzer.outputs(write(base + ending, "latin"))
        )

    def _find_starts(self, state: int) -> dict[str, list[Branch]]:
        """The derived branches whose endings may begin with these sounds."""
        starts = defaultdict(list)
        for branch, endings in self._branches(state).items():
            for beginning in self._beginnings(endings) if branch != PLAIN else ():
                starts[beginning].append(branch)
        return starts

    def blocked(
        self, lemma: str, class_tag: str, places: set[Place], longer: dict[str, set[str]]
    ) -> set[Branch]:
        """Only a derivation that spells the base of a longer lemma is put to the analyzer."""
        suspects = {
            branch
            for state, base in places
            for rest in longer.get(base, ())
            for branch in self._starts(state).get(rest, ())
        }
        return {one for one in suspects if not self.is_analyzed(lemma, class_tag, places, one)}

    def _keep(self, state: int, blocked: frozenset[Branch]) -> frozenset[Endings]:
        return frozenset(
            endings for branch, endings in self._branches(state).items() if branch not in blocked
        )

    def inflections(self, lemma: str, places: set[Place], blocked: set[Branch]) -> Iterator[Inflection]:
        for state, base in places:
            if branches := self._kept(state, frozenset(blocked)):
                yield Inflection(lemma, base, branches)


def inflections(user_stems: UserStems) -> Iterator[Inflection]:
    """Those of the lexicon's stems, and of the user's."""
    walk = Walk()
    sieve = _Sieve(walk)
    listed = [found for found in walk.lemmas() if sieve.is_analyzed(*found)]
    longer: dict[str, set[str]] = defaultdict(set)
    for base in {base for _, _, places in listed for _, base in places}:
        for cut in range(max(1, len(base) - _LONGEST_DERIVATION), len(base)):
            longer[base[:cut]].add(base[cut:])
    for lemma, class_tag, places in listed:
        yield from sieve.inflections(lemma, places, sieve.blocked(lemma, class_tag, places, longer))
    for stem in user_stems.stems():
        for entry in user_stems.entries(stem):
            yield from sieve.inflections(stem, walk.open_stem(stem, entry.marks, entry.word_class), set())
