"""The error model: what it costs to type one thing for another. A cost is a negative log probability."""

import math
from collections.abc import Mapping
from functools import cache, lru_cache
from operator import add

from uyghur_fst.morphology.sounds import SOUNDS
from uyghur_fst.reader.near import Place

EDGE = "#"  # the neighbour of a word's first and last sound
ALPHABET = f"{SOUNDS}-"
# Edits that are counted over all sounds together.
SWAPPED, DOUBLED, UNDOUBLED = "swapped", "doubled", "undoubled"

_INTENDED = (*ALPHABET, "")
_UNSEEN_EDIT_COUNT = 0.5
_MOST_COST = 8.0  # a finger can slip to any key
_UNSEEN_CHANCES = 100
_CHANCES_TO_TRUST_A_NEIGHBOUR = 200
_CACHED_PLACES = 1 << 13


def edit_key(intended: str, typed: str, left: str = "", right: str = "") -> str:
    """As a rule is written: `r:/a_` is an r left out after a."""
    return f"{intended}:{typed}/{left}_{right}"


def neighbourhoods(typed: str) -> list[str]:
    """Each sound, and then the end of the word, between its two neighbours."""
    padded = f"{EDGE}{typed}{EDGE}{EDGE}"
    return [padded[index : index + 3] for index in range(len(typed) + 1)]


class ErrorModel:
    """`edits` counts the edits that were made, and `chances` the places where they could have been."""

    def __init__(self, edits: Mapping[str, float], chances: Mapping[str, float]) -> None:
        self.edits, self.chances = edits, chances
        self._overall_rates = cache(
            lambda typed: [self._overall_rate(edit_key(one, typed), one) for one in _INTENDED]
        )
        self._rates = cache(self._rates_beside)
        self._omissions = cache(self._costs_of_omitting)
        self.place = lru_cache(_CACHED_PLACES)(self._costs_at)

    def _overall_rate(self, edit: str, chance: str) -> float:
        made = self.edits.get(edit, 0) + _UNSEEN_EDIT_COUNT
        return made / (self.chances.get(chance, 0) + _UNSEEN_CHANCES)

    def _overall_cost(self, edit: str, chance: str) -> float:
        return max(0.0, -math.log(self._overall_rate(edit, chance)))

    def _rates_beside(self, typed: str, before: str, after: str) -> list[float]:
        """How often each sound, then none, is typed so beside one neighbour, drawn to its overall rate."""
        rates = []
        for intended, overall in zip(_INTENDED, self._overall_rates(typed), strict=True):
            made = self.edits.get(edit_key(intended, typed, before, after), 0)
            chances = self.chances.get(before + intended + after, 0)
            rates.append(
                (made + _CHANCES_TO_TRUST_A_NEIGHBOUR * overall) / (chances + _CHANCES_TO_TRUST_A_NEIGHBOUR)
            )
        return rates

    def _costs(self, typed: str, left: str, right: str) -> dict[str, float]:
        """By the intended sound, from the mean of the edit's rates beside its two neighbours."""
        rarest, log = 2 * math.exp(-_MOST_COST), math.log
        sums = map(add, self._rates(typed, left, ""), self._rates(typed, "", right))
        return dict(
            zip(
                _INTENDED,
                [_MOST_COST if rate < rarest else -log(rate / 2) if rate < 2 else 0.0 for rate in sums],
                strict=True,
            )
        )

    def _costs_of_omitting(self, left: str, typed: str) -> dict[str, float]:
        omitted = self._costs("", left, typed)
        del omitted[""]
        for doubled in omitted.keys() & {left, typed}:
            omitted[doubled] = min(omitted[doubled], self._overall_cost(UNDOUBLED, UNDOUBLED))
        return omitted

    def _costs_at(self, left: str, typed: str, right: str) -> Place:
        replaced = self._costs(typed, left, right)
        added = replaced.pop("")
        if typed in (left, right):
            added = min(added, self._overall_cost(DOUBLED, ""))
        if typed in replaced:
            replaced[typed] = 0.0
        return Place(self._omissions(left, typed), replaced, added, self._overall_cost(SWAPPED, ""))

    def places(self, typed: str) -> list[Place]:
        """One for each typed sound, and one for the end of the word. Costs are in the order of ALPHABET."""
        return [self.place(*sounds) for sounds in neighbourhoods(typed)]
