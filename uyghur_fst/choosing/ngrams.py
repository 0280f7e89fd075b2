"""The first two strategies: morpheme bigrams, and the fit of the first suffix to the stem's word class."""

from collections.abc import Mapping
from itertools import pairwise
from math import log

from uyghur_fst.choosing.distributions import Conditional
from uyghur_fst.choosing.segmentations import NO_SUFFIX, Segmentation

ANY = ""  # the context of a unigram

_UNSEEN_SUFFIX = 1e-3
_UNSEEN_LISTED_STEM = 1e-5
_LETTER = 1 / 12  # an unseen, unlisted stem pays for each letter


class MorphemeModel:
    def __init__(self, tables: Mapping[str, Mapping[str, str]]) -> None:
        self._stems = Conditional(tables["stems"])
        self._suffix_after_stem = Conditional(tables["suffix after stem"])
        self._suffix_after_class = Conditional(tables["suffix after class"])
        self._suffix_after_suffix = Conditional(tables["suffix after suffix"])

    def _first_suffix(self, segmentation: Segmentation) -> float:
        return self._suffix_after_class.probability(ANY, segmentation.first_suffix, _UNSEEN_SUFFIX)

    def ngram(self, segmentation: Segmentation) -> float:
        """The log probability of the stem and of each suffix after the morpheme before it."""
        stem, guessed = segmentation.stem, segmentation.analysis is None or segmentation.analysis.guessed
        unseen = _LETTER ** len(stem) if guessed else _UNSEEN_LISTED_STEM
        first = self._suffix_after_stem.probability(
            stem, segmentation.first_suffix, self._first_suffix(segmentation)
        )
        score = log(self._stems.probability(ANY, stem, unseen)) + log(first)
        for before, suffix in pairwise([*segmentation.suffixes, NO_SUFFIX]):
            score += log(self._suffix_after_suffix.probability(before, suffix, _UNSEEN_SUFFIX))
        return score

    def fit(self, segmentation: Segmentation) -> float:
        """How much likelier the first suffix is after this class than after any, as a logarithm."""
        usual = self._first_suffix(segmentation)
        return log(
            self._suffix_after_class.probability(segmentation.word_class, segmentation.first_suffix, usual)
            / usual
        )
