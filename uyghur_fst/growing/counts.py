"""Share a frequency list's counts among the stems that could have made each word."""

import math
from collections import defaultdict
from collections.abc import Mapping

from uyghur_fst.lookup import load
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.results import split_analysis


def count_stems(frequencies: Mapping[str, int]) -> dict[tuple[str, str], float]:
    """Expected counts by stem and class, under the compiled weights: one round of expectation-maximization."""
    counts: dict[tuple[str, str], float] = defaultdict(float)
    for word, count in frequencies.items():
        analyses = load("analyzer-latin").lookup(write(word, "latin"))
        shares = [math.exp(analyses[0][1] - cost) for _, cost in analyses]
        for (analysis, _), share in zip(analyses, shares, strict=True):
            lemma, tags = split_analysis(analysis)
            counts[to_sounds(lemma)[0], tags[0]] += count * share / sum(shares)
    return counts
