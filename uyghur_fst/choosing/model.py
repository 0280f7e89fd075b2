"""The chooser's model and its file. The kind is `stemmer`, as the methods `ngram` and `pos` use it too."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from uyghur_fst.choosing.features import AFFINITIES, COST
from uyghur_fst.choosing.neighbours import NeighbourModel
from uyghur_fst.choosing.ngrams import MorphemeModel
from uyghur_fst.learning.model_files import opened_model

KIND, FORMAT = "stemmer", 3


def default_weights() -> dict[str, float]:
    """What holds until labels say otherwise. Format 1 has no weights for context, and keeps these."""
    return {COST: -1.0, f"guess {COST}": -1.0} | dict.fromkeys(AFFINITIES, 1.0)


def weigh(features: Mapping[str, float], weights: Mapping[str, float]) -> float:
    return sum([weights.get(name, 0.0) * value for name, value in features.items()])


def probabilities(scores: Sequence[float]) -> list[float]:
    top = max(scores)
    shares = [math.exp(score - top) for score in scores]
    total = sum(shares)
    return [share / total for share in shares]


def _numbers(table: Mapping[str, float]) -> dict[str, float]:
    return {name: float(number) for name, number in table.items()}


@dataclass(frozen=True)
class ChooserModel:
    """`weights` choose among the readings of a spelling, and `spelling_weights` among a token's spellings.

    The second are added to the speller's own. Formats 1 and 2 have neither them nor `slips`.
    """

    weights: Mapping[str, float]
    morphemes: MorphemeModel | None = None
    neighbours: NeighbourModel | None = None
    spelling_weights: Mapping[str, float] = field(default_factory=dict)
    slips: Mapping[str, Mapping[str, float]] = field(default_factory=dict)

    @classmethod
    def load(cls, path: str | Path | None = None) -> "ChooserModel":
        """With no path, the shipped model."""
        with opened_model(path, KIND, FORMAT) as parts:
            slips = json.loads(parts.get("slips.json", "{}"))
            return cls(
                default_weights() | _numbers(json.loads(parts["weights.json"])),
                MorphemeModel(json.loads(parts["morphemes.json"])),
                NeighbourModel(json.loads(parts["context.json"])),
                _numbers(json.loads(parts.get("spelling-weights.json", "{}"))),
                {typed: _numbers(meant) for typed, meant in slips.items()},
            )
