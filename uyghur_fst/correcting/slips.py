"""Find the legal words that are one ordinary slip away from a commoner one: kiyin, for kéyin.

A search for each legal word of a text would take too long, so training goes the other way: it makes each
ordinary slip in each common word, and keeps those that give a word.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from uyghur_fst.correcting.corrector import Corrector
from uyghur_fst.correcting.edits import ALPHABET, EDGE, ErrorModel
from uyghur_fst.morphology.sounds import write

# For a word in Arabic script: each word that it may be a slip for, and the cost of that slip.
Slips = dict[str, dict[str, float]]

_MOST_SLIP_COST = 4.5  # such a slip is made about once in a hundred chances
_LEAST_COST_GAP = 1.0  # by which the lightest analysis of the slip is heavier than that of the word
_SHORTEST_WORD = 2


def _ordinary_slips(meant: str, errors: ErrorModel) -> Iterator[tuple[str, float]]:
    """Each string that has one sound of the word replaced or left out, with the cost of that."""
    padded = f"{EDGE}{meant}{EDGE}{EDGE}"
    for index, sound in enumerate(meant):
        left, right, following = padded[index], padded[index + 2], padded[index + 3]
        costs = {other: errors.place(left, other, right).replaced[sound] for other in ALPHABET}
        costs[""] = errors.place(left, right, following).omitted[sound]
        for other, cost in costs.items():
            if other != sound and cost <= _MOST_SLIP_COST:
                yield meant[:index] + other + meant[index + 1 :], cost


def find_slips(common_words: Iterable[str], corrector: Corrector) -> Slips:
    """From words as sounds."""
    slips: Slips = defaultdict(dict)
    for meant in common_words:
        if meant.strip(ALPHABET) or not (word := corrector.word(meant)) or word.is_old:
            continue
        for typed, cost in _ordinary_slips(meant, corrector.model.errors):
            rival = corrector.word(typed) if len(typed) >= _SHORTEST_WORD else None
            if rival and not rival.is_old and rival.cost >= word.cost + _LEAST_COST_GAP:
                slips[write(typed, "arabic")][write(meant, "arabic")] = round(cost, 1)
    return dict(slips)
