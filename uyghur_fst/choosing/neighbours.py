"""The third strategy: how well a word goes with the one before it."""

from collections.abc import Mapping
from functools import lru_cache
from math import log
from typing import NamedTuple

from uyghur_fst.choosing.distributions import Conditional
from uyghur_fst.choosing.ngrams import ANY
from uyghur_fst.choosing.segmentations import NO_SUFFIX, Segmentation

_UNSEEN_STEM = 1e-5
_UNSEEN_FORM = 1e-3
# A stem without its ending says less than the ending does. Held-out sentences chose this weight.
_STEM_ALONE = 0.3
_CACHED_LINKS = 1 << 16
_CACHED_PAIRS = 1 << 17


class BigramState(NamedTuple):
    """What a segmentation shows to its neighbours. The ending is its last suffix."""

    stem: str
    word_class: str
    ending: str

    @property
    def form(self) -> str:
        return f"{self.word_class}+{self.ending}"


def contexts_of(before: BigramState) -> tuple[str, str, str]:
    """What the next word is conditioned on, widest first: the form, the stem, and the stem in that form."""
    stem, word_class, ending = before
    return f"{word_class}+{ending}", f"{stem}+{word_class}", f"{stem}+{word_class}+{ending}"


def bigram_state_of(segmentation: Segmentation) -> BigramState:
    return BigramState(
        segmentation.known_stem,
        segmentation.word_class,
        segmentation.suffixes[-1] if segmentation.suffixes else NO_SUFFIX,
    )


class NeighbourModel:
    """A word is its form (class and ending) and, given its class, its stem. Each depends on the last word."""

    def __init__(self, tables: Mapping[str, Mapping[str, str]]) -> None:
        self._form_after = Conditional(tables["form after"])
        self._stem_after = Conditional(tables["stem after"])
        self.affinity = lru_cache(_CACHED_PAIRS)(self._affinity)
        self._anywhere = lru_cache(_CACHED_LINKS)(self._look_up_anywhere)

    def _look_up_anywhere(self, word: BigramState) -> tuple[str, float, float]:
        form = self._form_after.probability(ANY, word.form, _UNSEEN_FORM)
        return word.form, form, self._stem_after.probability(word.word_class, word.stem, _UNSEEN_STEM)

    def _affinity(self, before: BigramState, word: BigramState) -> tuple[float, float]:
        """How much likelier a word's form and its stem are after this one than anywhere, as logarithms."""
        stem, word_class, _ = word
        form, form_anywhere, stem_anywhere = self._anywhere(word)
        wide, lexeme, narrow = contexts_of(before)
        after = self._form_after.probability
        form_here = after(narrow, form, after(wide, form, form_anywhere))
        after, within = self._stem_after.probability, f">{word_class}"
        stem_here = after(wide + within, stem, stem_anywhere)
        stem_here += _STEM_ALONE * (after(lexeme + within, stem, stem_here) - stem_here)
        stem_here = after(narrow + within, stem, stem_here)
        return log(form_here / form_anywhere), log(stem_here / stem_anywhere)
