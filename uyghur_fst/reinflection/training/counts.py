"""What re-inflection learns by counting: the paper's n-grams, and the habits of each stem."""

import math
from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.reinflection.backoff import HASH_BYTES, INFLECTION_BITS, ORDERS, NgramTable, ngram_keys
from uyghur_fst.reinflection.features import Describer
from uyghur_fst.reinflection.inflections import all_inflections, inflection_of
from uyghur_fst.reinflection.training.store import Example, opened

MIN_NGRAM_COUNT = 2

_PARTITION_BITS = 6
_KEY_BITS = 8 * HASH_BYTES + INFLECTION_BITS
_MIN_STEM_COUNT = 5
_MIN_SHARE = 0.01


def count_ngrams(examples: Iterable[Example], folder: Path) -> NgramTable:
    """Spills the keys to files by their leading bits, and counts one file at a time."""
    paths = [folder / f"ngrams-{partition}" for partition in range(1 << _PARTITION_BITS)]
    with ExitStack() as stack:
        files = [stack.enter_context(path.open("wb")) for path in paths]
        for example in examples:
            words = opened(example)
            for noun in (index for index, word in enumerate(words) if word.is_open):
                for key in (key for order in ORDERS for key in ngram_keys(words, noun, order)):
                    files[key >> (_KEY_BITS - _PARTITION_BITS)].write(array("q", [key + example[noun][2]]))
    kept_keys, kept_counts = [], []
    for path in paths:
        keys, counts = np.unique(np.fromfile(path, np.int64), return_counts=True)
        kept_keys.append(keys[counts >= MIN_NGRAM_COUNT])
        kept_counts.append(counts[counts >= MIN_NGRAM_COUNT])
    return NgramTable(np.concatenate(kept_keys), np.concatenate(kept_counts), len(all_inflections()))


def stem_habits(frequencies: Iterable[tuple[str, int]], analyzer: Analyzer) -> dict[str, str]:
    """For each stem, how often it is bare and how often it takes each suffix, as rounded log odds.

    A frequency list knows far more stems than a corpus that is small enough to tag.
    """
    key, bare = Describer(analyzer, {}).key, all_inflections()[0]
    totals: Counter[str] = Counter()
    uses: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for word, count in frequencies:
        for analysis in analyzer.analyze(word)[:1]:
            inflection = inflection_of(analysis)
            if inflection and not analysis.guessed:
                stem = key(analysis.lemma)
                totals[stem] += count
                uses[stem].update(dict.fromkeys([v for v in inflection if v not in bare] or ["bare"], count))
    return {
        stem: " ".join(
            f"{value}:{round(1.5 * math.log((count + 1) / (total - count + 1 + _MIN_SHARE * total)))}"
            for value, count in sorted(uses[stem].items())
            if count >= _MIN_SHARE * total
        )
        for stem, total in sorted(totals.items())
        if total >= _MIN_STEM_COUNT
    }
