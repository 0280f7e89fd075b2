"""The tagger's model: the weights of a linear-chain CRF over UPOS tags, and its decoding.

CRFsuite trains it, but would score every feature of every token. Here a word is scored once, and only the
tags that its analysis allows are weighed in context.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from uyghur_fst.model_files import opened_model
from uyghur_fst.stemming.model_parts import Crf, numbers

KIND, FORMAT = "tagger", 2

Scores = dict[str, float]  # by UPOS
_Path = tuple[float, str, Any]  # its score, its last tag, and the path before that


def weight_tables(crf: Crf) -> dict[str, dict[str, Scores]]:
    """What format 2 stores. Format 1 stored the CRF itself."""
    tables: dict[str, dict[str, Scores]] = {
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
            self._features, self._transitions = (
                {name: numbers(row) for name, row in tables[table].items()}
                for table in ("features", "transitions")
            )
        self.labels = list(self._transitions)

    def scores(self, features: Iterable[str]) -> Scores:
        """A tag that none of the features weighs is left out."""
        total: Scores = {}
        for row in filter(None, map(self._features.get, features)):
            for label, weight in row.items():
                total[label] = total.get(label, 0.0) + weight
        return total

    def best_path(self, tokens: Sequence[Mapping[str, float]]) -> list[str]:
        """By the Viterbi algorithm, from the scores of each token's possible tags."""
        paths: list[_Path] = [(0.0, "", None)]
        for scores in tokens:
            longer: list[_Path] = []
            for label, own in scores.items():
                best, origin = -1e18, paths[0]
                for path in paths:
                    if (score := path[0] + self._transitions.get(path[1], {}).get(label, 0.0)) > best:
                        best, origin = score, path
                longer.append((best + own, label, origin))
            paths = longer
        labels, last = [], max(paths, key=lambda path: path[0])
        while last[1]:
            labels.append(last[1])
            last = last[2]
        return labels[::-1]
