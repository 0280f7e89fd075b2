"""Stem a word by labelling its syllables with a CRF."""

import json
import math
import re
from pathlib import Path

from uyghur_fst.learning.crf import Crf, numbers
from uyghur_fst.learning.model_files import opened_model
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.stemming.syllable_features import SyllableFeatures
from uyghur_fst.stemming.syllable_labels import END, INSIDE, SUFFIX, from_labels
from uyghur_fst.syllables.splitting import syllabify

KIND, FORMAT = "crf", 1

_LABEL = re.compile(rf"{SUFFIX}|(?:{INSIDE}|{END}[0-9]*)(?::[0-9]+:[^:]*:[^:]*)?")
_UNSEEN_SUFFIX_COST = 15.0


class CrfStemmer:
    """Takes clean words in Arabic script."""

    def __init__(self, analyzer: Analyzer, model: str | Path | None = None) -> None:
        with opened_model(model, KIND, FORMAT) as parts:
            self._crf = Crf(parts["syllables.crfsuite"])
            if not all(map(_LABEL.fullmatch, self._crf.labels)):
                raise ValueError("not syllable labels")
            tables = json.loads(parts["tables.json"])
            self._features = SyllableFeatures(analyzer, numbers(tables["stems"]), dict(tables["tails"]))
            suffixes = numbers(tables["suffixes"])
            total = sum(suffixes.values())
            self._suffix_costs = {suffix: -math.log(count / total) for suffix, count in suffixes.items()}

    def label(self, word: str) -> tuple[tuple[str, ...], list[str]]:
        """The syllables and their labels."""
        syllables = syllabify(word)
        return syllables, self._crf.label(self._features.of(word, syllables))

    def stem(self, word: str) -> tuple[str, str]:
        """The stem as written and restored."""
        return from_labels(*self.label(word))

    def split(self, chain: str) -> tuple[str, ...]:
        """The likeliest way to make a chain out of the suffixes seen in training."""
        best: list[tuple[float, tuple[str, ...]]] = [(0.0, ())]
        for end in range(1, len(chain) + 1):
            best.append(
                min(
                    (
                        cost + self._suffix_costs.get(chain[start:end], _UNSEEN_SUFFIX_COST + end - start),
                        (*found, chain[start:end]),
                    )
                    for start, (cost, found) in enumerate(best)
                )
            )
        return best[-1][1]
