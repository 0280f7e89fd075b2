"""What re-inflection learns by counting: the paper's n-grams, and the habits of each stem."""

import math
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable

import numpy as np

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.reinflection.backoff import ORDERS, NgramTable, ngram_keys
from uyghur_fst.reinflection.features import FeatureExtractor, Word
from uyghur_fst.reinflection.inflections import Inflection, all_inflections, inflection_of

MIN_NGRAM_COUNT = 2

_MAX_NGRAMS = 250_000  # a large corpus keeps only its commoner ones, so that the model stays small
_MIN_STEM_COUNT = 5
_MIN_SHARE = 0.01
_FAVOURITES = 3


def count_ngrams(examples: Iterable[tuple[list[Word], list[int]]]) -> NgramTable:
    seen = array("q")
    for words, answers in examples:
        for noun in (index for index, word in enumerate(words) if word.is_open):
            seen.extend([key + answers[noun] for order in ORDERS for key in ngram_keys(words, noun, order)])
    keys, counts = np.unique(np.asarray(seen), return_counts=True)
    least = MIN_NGRAM_COUNT
    while (kept := counts >= least).sum() > _MAX_NGRAMS:
        least += 1
    return NgramTable(keys[kept], counts[kept], len(all_inflections()))


def stem_habits(frequencies: Iterable[tuple[str, int]], analyzer: Analyzer) -> dict[str, str]:
    """For each stem, the features that say how it is usually inflected.

    A frequency list knows far more stems than a corpus that is small enough to tag.
    """
    key = FeatureExtractor(analyzer, {}).key
    uses: defaultdict[str, Counter[Inflection]] = defaultdict(Counter)
    for word, count in frequencies:
        for analysis in analyzer.analyze(word)[:1]:
            if not analysis.guessed and (inflection := inflection_of(analysis)):
                uses[key(analysis.lemma)][inflection] += count
    return {stem: _habits(found) for stem, found in sorted(uses.items()) if found.total() >= _MIN_STEM_COUNT}


def _habits(uses: Counter[Inflection]) -> str:
    """As rounded logarithms: the odds of each suffix and of none, the favourite forms, and the count."""
    bare, total = all_inflections()[0], uses.total()
    values: Counter[str] = Counter()
    for inflection, count in uses.items():
        values.update(dict.fromkeys([value for value in inflection if value not in bare] or ["bare"], count))
    odds = [
        f"{value}:{round(1.5 * math.log((count + 1) / (total - count + 1 + _MIN_SHARE * total)))}"
        for value, count in sorted(values.items())
        if count >= _MIN_SHARE * total
    ]
    favourites = [
        f"{'+'.join(inflection)}:{round(math.log(count / total))}"
        for inflection, count in uses.most_common()
        if inflection != bare and count > max(1, 2 * _MIN_SHARE * total)
    ]
    return " ".join([*odds, *favourites[:_FAVOURITES], f"count={round(math.log(total))}"])
