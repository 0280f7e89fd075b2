"""How usual a string of sounds is in running text: an n-gram model with back-off."""

from collections.abc import Mapping

from uyghur_fst.correcting.edits import EDGE
from uyghur_fst.text.memo import WordMemo

ORDER = 5
UNITS = 10  # costs are stored as whole tenths

_BACK_OFF_COST = 1.0
_UNSEEN_SOUND_COST = 10.0


def longest_grams(sounds: str) -> list[str]:
    """Each sound, and the end of the word, with what comes before it."""
    padded = f"{EDGE}{sounds}{EDGE}"
    return [padded[end - ORDER if end > ORDER else 0 : end] for end in range(2, len(padded) + 1)]


class SoundModel:
    """`costs` has what the last sound of each n-gram costs after the others."""

    def __init__(self, costs: Mapping[str, int]) -> None:
        self.costs = costs
        self._backed_off = WordMemo(self._gram_cost)

    def _gram_cost(self, gram: str) -> float:
        for dropped in range(len(gram)):
            if (cost := self.costs.get(gram[dropped:])) is not None:
                return cost / UNITS + dropped * _BACK_OFF_COST
        return _UNSEEN_SOUND_COST

    def cost(self, sounds: str) -> float:
        return sum(map(self._backed_off.__getitem__, longest_grams(sounds)))
