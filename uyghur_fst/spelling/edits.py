"""The error model: what it costs to type one thing for another. A cost is a negative log probability."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from uyghur_fst.morphology.sounds import SOUNDS

EDGE = "#"  # the neighbour of a word's first and last sound
ALPHABET = f"{SOUNDS}-"
# Edits that are counted over all sounds together.
SWAPPED, DOUBLED, UNDOUBLED = "swapped", "doubled", "undoubled"

_UNSEEN_EDIT_COUNT = 0.2
_UNSEEN_CHANCES = 100
_CHANCES_TO_TRUST_A_NEIGHBOUR = 200
_CACHED_PLACES = 1 << 12


def edit_key(intended: str, typed: str, left: str = "", right: str = "") -> str:
    """As a rule is written: `r:/a_` is an r left out after a."""
    return f"{intended}:{typed}/{left}_{right}"


class Place(NamedTuple):
    """The costs of the edits at one typed sound."""

    omitted: dict[str, float]  # by the sound left out before it
    replaced: dict[str, float]  # by the sound that it stands for; itself is free
    added: float
    swapped: float  # with the next one


class ErrorModel:
    """`edits` counts the edits that were made, and `chances` the places where they could have been."""

    def __init__(self, edits: Mapping[str, float], chances: Mapping[str, float]) -> None:
        self.edits, self.chances = edits, chances
        self._place = lru_cache(_CACHED_PLACES)(self._costs_at)

    def _overall_rate(self, edit: str, chance: str) -> float:
        made = self.edits.get(edit, 0) + _UNSEEN_EDIT_COUNT
        return made / (self.chances.get(chance, 0) + _UNSEEN_CHANCES)

    def _cost(self, intended: str, typed: str, left: str, right: str) -> float:
        """The mean of the edit's rates beside each neighbour, each drawn towards its rate anywhere."""
        overall = self._overall_rate(edit_key(intended, typed), intended)
        rate = 0.0
        for before, after in ((left, ""), ("", right)):
            made = self.edits.get(edit_key(intended, typed, before, after), 0)
            chances = self.chances.get(before + intended + after, 0)
            rate += (made + _CHANCES_TO_TRUST_A_NEIGHBOUR * overall) / (
                2 * (chances + _CHANCES_TO_TRUST_A_NEIGHBOUR)
            )
        if not typed and intended in (left, right):
            rate = max(rate, self._overall_rate(UNDOUBLED, UNDOUBLED))
        if not intended and typed in (left, right):
            rate = max(rate, self._overall_rate(DOUBLED, ""))
        return max(0.0, -math.log(rate))

    def _costs_at(self, left: str, typed: str, right: str) -> Place:
        return Place(
            {sound: self._cost(sound, "", left, typed) for sound in ALPHABET},
            {sound: self._cost(sound, typed, left, right) for sound in ALPHABET} | {typed: 0.0},
            self._cost("", typed, left, right),
            -math.log(self._overall_rate(SWAPPED, "")),
        )

    def places(self, typed: str) -> list[Place]:
        """One for each typed sound, and one for the end of the word."""
        padded = f"{EDGE}{typed}{EDGE}{EDGE}"
        return [self._place(*padded[index : index + 3]) for index in range(len(typed) + 1)]
