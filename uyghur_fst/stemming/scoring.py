"""The multi-strategy stemmer's model, and the score that each method gives a candidate out of context."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from uyghur_fst.model_files import opened_model
from uyghur_fst.stemming.candidates import Candidate
from uyghur_fst.stemming.context import ContextModel
from uyghur_fst.stemming.model_parts import numbers, weigh
from uyghur_fst.stemming.ngrams import MorphemeModel
from uyghur_fst.stemming.ranking import ranking_features

KIND, FORMAT = "stemmer", 1


def ranked_scores(
    candidates: Sequence[Candidate], morphemes: MorphemeModel | None, weights: Mapping[str, float]
) -> list[float]:
    return [weigh(features, weights) for features in ranking_features(candidates, morphemes)]


class StemmerModel:
    def __init__(self, path: str | Path | None) -> None:
        with opened_model(path, KIND, FORMAT) as parts:
            self._morphemes = MorphemeModel(json.loads(parts["morphemes.json"]))
            self._weights = numbers(json.loads(parts["weights.json"]))
            self.context = ContextModel(json.loads(parts["context.json"]))

    def scores(self, candidates: Sequence[Candidate], method: str) -> list[float]:
        morphemes = self._morphemes
        if method == "ngram":
            return [morphemes.ngram(candidate) for candidate in candidates]
        if method == "pos":
            return [morphemes.ngram(candidate) + morphemes.fit(candidate) for candidate in candidates]
        return ranked_scores(candidates, morphemes, self._weights)
