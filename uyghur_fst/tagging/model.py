"""The tagger's model: the weights of a linear-chain CRF over UPOS tags, and its decoding.

CRFsuite trains it, but would score every feature of every token. Here a word is scored once, and only the
tags that its analysis allows are weighed in context.
"""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from math import inf
from operator import itemgetter
from pathlib import Path
from typing import Any

from uyghur_fst.model_files import opened_model
from uyghur_fst.stemming.model_parts import Crf

KIND, FORMAT = "tagger", 2

Scores = Sequence[float]  # one for each label, by its number
_Path = tuple[float, int, Any]  # its score, its last label, and the path before that

_CACHED_SUMS = 1 << 16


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
            self._features = {name: self._dense(row) for name, row in tables["features"].items()}
            self._transitions = [*map(self._dense, tables["transitions"].values()), self._dense({})]
        self._sum = lru_cache(_CACHED_SUMS)(self._add_up)

    def _dense(self, row: Mapping[str, float]) -> Scores:
        """The last score is for a tag that the model has never seen."""
        return (*map(float, map(row.get, self.labels, repeat(0.0))), 0.0)

    def _add_up(self, features: tuple[str, ...]) -> Scores:
        rows = list(map(self._features.__getitem__, features)) or [self._dense({})]
        return tuple(map(sum, zip(*rows, strict=True)))

    def scores(self, features: Iterable[str]) -> Scores:
        return self._sum(tuple(filter(self._features.__contains__, features)))

    def best_path(self, tokens: Sequence[Sequence[tuple[float, int]]]) -> list[int]:
        """By the Viterbi algorithm, from the score and number of each token's possible labels."""
        transitions = self._transitions
        paths: list[_Path] = [(0.0, len(self.labels), None)]
        for scored in tokens:
            if len(paths) == len(scored) == 1:  # Every path goes this way, so its score does not matter.
                paths = [(0.0, scored[0][1], paths[0])]
                continue
            longer = []
            for own, label in scored:
                best, origin = -inf, paths[0]
                for path in paths:
                    if (score := path[0] + transitions[path[1]][label]) > best:
                        best, origin = score, path
                longer.append((best + own, label, origin))
            paths = longer
        labels, last = [], max(paths, key=itemgetter(0))
        while last[2]:
            labels.append(last[1])
            last = last[2]
        return labels[::-1]
