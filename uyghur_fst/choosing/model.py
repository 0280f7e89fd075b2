"""The chooser's model and its file. The kind is `stemmer`, as the methods `ngram` and `pos` use it too."""

import json
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from uyghur_fst.choosing.features import AFFINITIES, COST
from uyghur_fst.choosing.neighbours import NeighbourModel
from uyghur_fst.choosing.ngrams import MorphemeModel
from uyghur_fst.learning.model_files import opened_model
from uyghur_fst.resources.tables import table
from uyghur_fst.text.scripts import transliterate

KIND, FORMAT = "stemmer", 2


def default_weights() -> dict[str, float]:
    """What holds until labels say otherwise. Format 1 has no weights for context, and keeps these."""
    weights = {COST: -1.0, f"guess {COST}": -1.0} | dict.fromkeys(AFFINITIES, 1.0)
    for row in table("expectations"):
        lemma, plus, tags = row["after"].partition("+")
        after = transliterate(lemma, "arabic") + plus + tags if tags else lemma
        weights[f"{after}>{row['class']}"] = float(row["weight"])
    return weights


def weigh(features: Mapping[str, float], weights: Mapping[str, float]) -> float:
    return sum([weights.get(name, 0.0) * value for name, value in features.items()])


def probabilities(scores: Sequence[float]) -> list[float]:
    top = max(scores)
    shares = [math.exp(score - top) for score in scores]
    total = sum(shares)
    return [share / total for share in shares]


@dataclass(frozen=True)
class ChooserModel:
    weights: Mapping[str, float]
    morphemes: MorphemeModel | None = None
    neighbours: NeighbourModel | None = None

    @classmethod
    def load(cls, path: str | Path | None = None) -> "ChooserModel":
        """With no path, the shipped model."""
        with opened_model(path, KIND, FORMAT) as parts:
            weights = {name: float(weight) for name, weight in json.loads(parts["weights.json"]).items()}
            return cls(
                default_weights() | weights,
                MorphemeModel(json.loads(parts["morphemes.json"])),
                NeighbourModel(json.loads(parts["context.json"])),
            )
