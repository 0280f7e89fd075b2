"""The tagger's model: the weights of a linear-chain CRF over UPOS tags, and its decoding.

CRFsuite trains it, but would score every feature of every token. Here a word is scored once, and only the
tags that its analysis allows are weighed in context.
"""

import json
from array import array
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import inf
from pathlib import Path
from typing import Any

from uyghur_fst.learning.crf import Crf
from uyghur_fst.learning.model_files import opened_model

KIND, FORMAT = "tagger", 2

_Weights = list[tuple[int, int]]  # the number of a label, and a feature's weight for it
Scores = Sequence[int]  # one for each label, by its number
_Path = tuple[float, int, Any]  # its score, its last label, and the path before that

UNIT = 1000  # a weight of 1
_HEAVIEST = 1000


def weight_tables(crf: Crf) -> dict[str, dict[str, dict[str, float]]]:
    """What format 2 stores. Format 1 stored the CRF itself."""
    tables: dict[str, dict[str, dict[str, float]]] = {
        "features": defaultdict(dict),
        "transitions": {label: {} for label in crf.labels},
    }
    for table, weights in zip(tables.values(), crf.weights(), strict=True):
        for (name, label), weight in weights.items():
            table[name][label] = round(weight, 3)
    return tables


class TaggerModel:
    def __init__(self, path: str | Path | None) -> None:
        with opened_model(path, KIND, FORMAT) as parts:
            old = parts.get("upos.crfsuite")
            tables = weight_tables(Crf(old)) if old else json.loads(parts["upos.json"])
            self.labels: list[str] = list(tables["transitions"])
            self._numbers = {label: number for number, label in enumerate(self.labels)}
            self._weights = {name: self._by_number(weights) for name, weights in tables["features"].items()}
            rows: list[Mapping[str, float]] = [*tables["transitions"].values(), {}]
            self._transitions = [self._summed([self._by_number(weights)]) for weights in rows]

    def _by_number(self, weights: Mapping[str, float]) -> _Weights:
        if not all(abs(weight) < _HEAVIEST for weight in weights.values()):
            raise ValueError("a sum of such weights would overflow")
        return [(self._numbers[label], round(weight * UNIT)) for label, weight in weights.items()]

    def _summed(self, rows: Iterable[_Weights]) -> Scores:
        # The last score is that of a tag that the model has never seen.
        scores = [0] * (len(self.labels) + 1)
        for row in rows:
            for label, weight in row:
                scores[label] += weight
        return array("i", scores)  # a third the size of the list, and three are kept for each word

    def scores(self, features: Iterable[str]) -> Scores:
        """The sum of the features' weights for each label, in `UNIT`s."""
        return self._summed(filter(None, map(self._weights.get, features)))

    def best_path(self, before: int, words: Sequence[Sequence[tuple[int, int]]], after: int) -> list[int]:
        """By the Viterbi algorithm, from the score and number of each word's labels, between two labels."""
        transitions = self._transitions
        paths: list[_Path] = [(0, before, None)]
        for scored in [*words, [(0, after)]]:
            longer = []
            for own, label in scored:
                best, origin = -inf, paths[0]
                for path in paths:
                    if (score := path[0] + transitions[path[1]][label]) > best:
                        best, origin = score, path
                longer.append((best + own, label, origin))
            paths = longer
        labels, last = [], paths[0][2]
        while last[2]:
            labels.append(last[1])
            last = last[2]
        return labels[::-1]
