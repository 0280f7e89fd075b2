"""Estimate stem counts and tag costs, by sharing each word's count among its analyses."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise

from uyghur_fst.growing.evidence import Labels, Reading, marked, reading_in_sounds
from uyghur_fst.morphology.lexicon import Entry
from uyghur_fst.morphology.results import split_analysis
from uyghur_fst.morphology.sounds import write
from uyghur_fst.morphology.weights import rounded
from uyghur_fst.resources.tables import table
from uyghur_fst.resources.transducers import load

Key = tuple[str, str]  # a stem and its class

_ROUNDS = 4
_SMOOTHING = 1.0
_UNSEEN_CLASS = 0.5  # added to the treebank's count of a word in each class
_PRIOR_HITS = 0.3  # the weight of an estimate, against the labels that chose its reading
_FEWEST_FOR_A_COST = 500  # a tag with a lower count keeps its cost


@dataclass(frozen=True, slots=True)
class _Candidate:
    key: Key
    tags: tuple[str, ...]
    reading: Reading
    class_share: float  # among the analyses that differ from it in class alone

    @property
    def family(self) -> tuple[str, bool]:
        """A stem's nominal classes count together, or the noun would take the adjective's bare form."""
        return self.key[0], self.key[1] == "Verb"


@dataclass
class Estimate:
    """Expectation-maximization over the compiled analyzer. Labels overrule it on the words that they have."""

    labels: Labels = field(default_factory=dict)
    classes: Mapping[str, Counter[str]] = field(default_factory=dict)
    counts: dict[Key, float] = field(default_factory=dict)
    costs: dict[str, float] = field(
        default_factory=lambda: {r["tag"]: float(r["cost"]) for r in table("tags")}
    )

    def _candidates(self, word: str, uncounted: set[Key]) -> list[_Candidate]:
        found = []
        for analysis in load("analyzer-latin").outputs(write(word, "latin")):
            reading, tags = reading_in_sounds(analysis), split_analysis(analysis)[1]
            if (key := (reading[0], tags[0])) not in uncounted:
                weight = self.classes.get(word, Counter())[tags[0]] + _UNSEEN_CLASS
                found.append((key, marked(analysis), reading, weight))
        alike: dict[tuple[Reading, bool], float] = defaultdict(float)
        for key, _, reading, weight in found:
            alike[reading, key[1] == "Verb"] += weight
        return [
            _Candidate(key, tags, reading, weight / alike[reading, key[1] == "Verb"])
            for key, tags, reading, weight in found
        ]

    def _shares(
        self, word: str, found: list[_Candidate], stems: Mapping[tuple[str, bool], float]
    ) -> list[float]:
        if len(found) == 1:
            return [1.0]
        likelihoods = [
            (stems.get(one.family, 0) + _SMOOTHING)
            * one.class_share
            * math.exp(-sum(self.costs[tag] for tag in one.tags))
            for one in found
        ]
        shares, labels = _normalized(likelihoods), self.labels.get(word, [])
        hits = [0.0] * len(found)
        for right in labels:
            kept = [share * (one.reading in right) for one, share in zip(found, shares, strict=True)]
            hits = [before + more for before, more in zip(hits, _normalized(kept), strict=True)]
        # A few labels can show that a likely reading is wrong, but not that a rare one never occurs.
        return _normalized(
            [
                share * (seen + _PRIOR_HITS) / (share * len(labels) + _PRIOR_HITS)
                for share, seen in zip(shares, hits, strict=True)
            ]
        )

    def fit(self, frequencies: Mapping[str, float], uncounted: set[Key]) -> None:
        """It starts from the words that have only one stem, or are one.

        Otherwise a rare verb such as alma- would take every negative form of al-.
        """
        words = {word: found for word in frequencies if (found := self._candidates(word, uncounted))}
        stems: dict[tuple[str, bool], float] = defaultdict(float)
        for word, found in words.items():
            for one in found:
                if not one.tags or all(other.family == one.family for other in found):
                    stems[one.family] += frequencies[word] / len(found)
        for _ in range(_ROUNDS):
            previous, stems, self.counts = stems, defaultdict(float), defaultdict(float)
            chains: dict[tuple[str, ...], float] = defaultdict(float)
            for word, found in words.items():
                for one, share in zip(found, self._shares(word, found, previous), strict=True):
                    count = frequencies[word] * share
                    stems[one.family] += count
                    self.counts[one.key] += count
                    # The tags of a pronoun or a prefix stand in for the cost of a stem.
                    if one.key[1] not in ("Pron", "Suffix") and "Prefixed" not in one.tags:
                        chains[(one.key[1], *one.tags)] += count
            self.costs |= _tag_costs(chains)


def _normalized(values: list[float]) -> list[float]:
    total = sum(values) or 1.0
    return [value / total for value in values]


def _tag_costs(chains: Mapping[tuple[str, ...], float]) -> dict[str, float]:
    """A tag's mean surprise, given the class or the marked tag before it."""
    seen: dict[str, float] = defaultdict(float)
    before: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for chain, count in chains.items():
        for tag in chain:
            seen[tag] += count
        for last, tag in pairwise(chain):
            before[tag][last] += count
    return {
        tag: rounded(sum(n * math.log(seen[last] / n) for last, n in contexts.items() if n) / seen[tag])
        for tag, contexts in before.items()
        if seen[tag] >= _FEWEST_FOR_A_COST
    }


def recount(
    entries: Iterable[Entry], frequencies: Mapping[str, float], estimate: Estimate | None = None
) -> list[Entry]:
    """New counts for compiled stems. Only current ones are counted. The `estimate` is left with the costs."""
    entries, estimate = list(entries), estimate or Estimate()
    current: dict[Key, list[Entry]] = {(entry.stem, entry.word_class): [] for entry in entries}
    for entry in entries:
        if entry.current:
            current[entry.stem, entry.word_class].append(entry)
    estimate.fit(frequencies, {key for key, homographs in current.items() if not homographs})

    def counted(entry: Entry) -> Entry:
        if not entry.current or (key := (entry.stem, entry.word_class)) not in estimate.counts:
            return entry
        # Homographs of one class differ only in some forms; they keep their proportions.
        share = (entry.count + 1) / sum(other.count + 1 for other in current[key])
        # A stem that has been counted stays so, since only such a stem takes prefixes.
        return replace(entry, count=max(round(estimate.counts[key] * share), min(entry.count, 1)))

    return list(map(counted, entries))
