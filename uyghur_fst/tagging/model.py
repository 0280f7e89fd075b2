"""The tagger's model: the weights of a linear-chain CRF over UPOS tags, and its decoding.

CRFsuite trains it, but would score every feature of every token. Here a word is scored once, and only the
tags that its analysis allows are weighed in context.
"""

import json
import struct
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from uyghur_fst.learning.crf import Crf
from uyghur_fst.learning.model_files import opened_model

KIND, FORMAT = "tagger", 2

Row = int
Scores = Sequence[int]  # one for each label, by its number
_Path = tuple[int, int, Any]  # its score, its last label, and the path before that

UNIT = 1000  # a weight of 1
_BITS, _HEAVIEST = 32, 1000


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
    """A `Row` has a weight for each label, side by side in one integer, so that rows add up in one step."""

    def __init__(self, path: str | Path | None) -> None:
        with opened_model(path, KIND, FORMAT) as parts:
            old = parts.get("upos.crfsuite")
            tables = weight_tables(Crf(old)) if old else json.loads(parts["upos.json"])
            self.labels: list[str] = list(tables["transitions"])
            # The last place is for a tag that the model has never seen.
            self._layout = struct.Struct(f"<{len(self.labels) + 1}I")
            self._places = {label: _BITS * number for number, label in enumerate(self.labels)}
            self._middle = sum(1 << _BITS * number + _BITS - 1 for number in range(len(self.labels) + 1))
            self._rows = {name: self._row(weights) for name, weights in tables["features"].items()}
            self._transitions = list(map(self.scores, [*map(self._row, tables["transitions"].values()), 0]))

    def _row(self, weights: Mapping[str, float]) -> Row:
        if not all(abs(weight) < _HEAVIEST for weight in weights.values()):
            raise ValueError("a weight would overflow its place")
        return sum(round(weight * UNIT) << self._places[label] for label, weight in weights.items())

    def total(self, features: Iterable[str]) -> Row:
        return sum(filter(None, map(self._rows.get, features)))

    def scores(self, row: Row) -> Scores:
        """They are in `UNIT`s, and all raised alike, so that none is negative."""
        return self._layout.unpack((row + self._middle).to_bytes(self._layout.size, "little"))

    def best_path(self, before: int, words: Sequence[Sequence[tuple[int, int]]], after: int) -> list[int]:
        """By the Viterbi algorithm, from the score and number of each word's labels, between two labels."""
        transitions = self._transitions
        paths: list[_Path] = [(0, before, None)]
        for scored in [*words, [(0, after)]]:
            longer = []
            for own, label in scored:
                best, origin = -1, paths[0]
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
