"""What stems and tags cost: negative log probabilities, so the lightest analysis is the likeliest."""

import math
from collections.abc import Iterable
from functools import cache

from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.resources.tables import table

# About the sum of the lexicon's counts. It is fixed so that a new stem changes no other's cost.
CORPUS_SIZE = 200_000_000
_UNSEEN_COUNT = 5
_MARKED_USAGE_COST = 6.0


def rounded(cost: float) -> float:
    """Halves add up exactly in any precision, so every reader ranks alike; they also share more states."""
    return round(cost * 2) / 2


def stem_cost(entry: Entry) -> float:
    cost = max(0.0, -math.log((entry.count + _UNSEEN_COUNT) / CORPUS_SIZE))
    return rounded(cost + (0 if entry.current else _MARKED_USAGE_COST))


@cache
def _tag_costs() -> dict[str, float]:
    return {row["tag"]: float(row["cost"]) for row in table("tags")}


def tags_cost(tags: Iterable[str]) -> float:
    return sum(_tag_costs().get(tag, 0.0) for tag in tags)
