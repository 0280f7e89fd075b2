"""Share a frequency list's counts among the stems that could have made each word."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import replace

from uyghur_fst.lookup import load
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.sounds import to_sounds, write
from uyghur_fst.morphology.weights import tags_cost
from uyghur_fst.results import split_analysis

Key = tuple[str, str]  # a stem and its class

_ROUNDS = 3
_SMOOTHING = 1.0


def _candidates(word: str, wanted: Mapping[Key, object]) -> dict[Key, float]:
    """Each stem that can make the word, with how likely its suffixes are."""
    likelihoods: dict[Key, float] = defaultdict(float)
    for analysis in load("analyzer-latin").outputs(write(word, "latin")):
        lemma, tags = split_analysis(analysis)
        likelihoods[to_sounds(lemma)[0], tags[0]] += math.exp(-tags_cost(tags))
    return {key: value for key, value in likelihoods.items() if key not in wanted or wanted[key]}


def recount(entries: Iterable[Entry], frequencies: Mapping[str, int]) -> list[Entry]:
    """New counts for compiled stems, by expectation-maximization. Archaic and dialect stems get none.

    It starts from the words that have only one stem, or are one. Otherwise a rare verb such as alma-
    would take every negative form of al-.
    """
    entries = list(entries)
    current: dict[Key, list[Entry]] = {(entry.stem, entry.word_class): [] for entry in entries}
    for entry in entries:
        if not entry.usage:
            current[entry.stem, entry.word_class].append(entry)
    words = [(count, found) for word, count in frequencies.items() if (found := _candidates(word, current))]
    counts: dict[Key, float] = defaultdict(float)
    for count, found in words:
        for stem, word_class in found:
            uninflected = found[stem, word_class] >= 1
            if uninflected or len({other for other, _ in found}) == 1:
                counts[stem, word_class] += count / len(found)
    for _ in range(_ROUNDS):
        previous, counts = counts, defaultdict(float)
        for count, found in words:
            shares = {key: (previous[key] + _SMOOTHING) * likelihood for key, likelihood in found.items()}
            for key, share in shares.items():
                counts[key] += count * share / sum(shares.values())

    def counted(entry: Entry) -> Entry:
        # Homographs of one class differ only in some forms; they keep their proportions.
        homographs = current[key := (entry.stem, entry.word_class)]
        share = 0.0 if entry.usage else (entry.count + 1) / sum(other.count + 1 for other in homographs)
        return replace(entry, count=round(counts[key] * share)) if key in counts or entry.usage else entry

    return list(map(counted, entries))
