"""Training sentences as arrays of numbers, which are small, and quick to hand to another process."""

from array import array
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from uyghur_fst.reinflection.decoding import NO_INFLECTION
from uyghur_fst.reinflection.features import FeatureExtractor, Word
from uyghur_fst.reinflection.inflections import all_inflections
from uyghur_fst.reinflection.training.corpus import CorpusSentence

NOT_A_NOUN = NO_INFLECTION
NO_ROW = -1

_MAX_COUNTED_PAIRINGS = 3_000_000
_CAUTION = 3  # added to counts and lengths, so that little evidence says little

Numbers = NDArray[np.int32]


class Examples:
    """For each token: which of `words` it is as written and as a stem, and the number of its inflection."""

    def __init__(self, sentences: Iterable[CorpusSentence], extractor: FeatureExtractor) -> None:
        answers = {inflection: number for number, inflection in enumerate(all_inflections())}
        numbers: dict[Word, int] = {}
        tokens, bounds, from_treebank = array("i"), [0], []
        for sentence in sentences:
            for index, word in enumerate(sentence.words):
                written = opened = numbers.setdefault(Word(extractor.key(word)), len(numbers))
                if noun := sentence.nouns.get(index):
                    opened = numbers.setdefault(Word(extractor.key(noun.stem), True), len(numbers))
                tokens.extend([written, opened, answers[noun.inflection] if noun else NOT_A_NOUN])
            bounds.append(len(tokens) // 3)
            from_treebank.append(sentence.from_treebank)
        self.words = list(numbers)
        self.written, self.opened, self.answers = np.array(tokens, np.int32).reshape(-1, 3).T
        self.bounds, self.from_treebank = np.array(bounds), np.array(from_treebank)

    def __len__(self) -> int:
        return len(self.from_treebank)

    def __iter__(self) -> Iterator[tuple[list[Word], list[int]]]:
        """Each sentence with its nouns cut to their stems, and its answers."""
        for start, end in pairwise(self.bounds):
            yield [self.words[n] for n in self.opened[start:end].tolist()], self.answers[start:end].tolist()


class Features(NamedTuple):
    """The features that are worth a row of the embeddings, and those rows for each word and each token."""

    names: list[str]
    counts: Numbers
    of_words: Numbers
    of_tokens: Numbers


def common_features(examples: Examples, extractor: FeatureExtractor, most: int, min_count: int) -> Features:
    counts: Counter[str] = Counter()
    for words, _ in examples:
        counts.update([name for names in extractor.pairings(words).values() for name in names])
        if len(counts) > _MAX_COUNTED_PAIRINGS:
            counts = Counter(dict(counts.most_common(_MAX_COUNTED_PAIRINGS // 3)))
    uses = np.bincount(np.concatenate([examples.written, examples.opened[examples.answers != NOT_A_NOUN]]))
    described = [extractor.describe(word).features for word in examples.words]
    for names, count in zip(described, uses.tolist(), strict=True):
        counts.update(dict.fromkeys(names, count))
    common = counts.most_common(most)
    kept = sorted(name for name, count in common if count >= min(min_count, common[0][1]))
    rows = {name: row for row, name in enumerate(kept)}

    of_words = np.full((len(described), max(map(len, described))), NO_ROW, np.int32)
    for number, names in enumerate(described):
        of_words[number, : len(names)] = [rows.get(name, NO_ROW) for name in names]
    of_tokens = np.full((len(examples.answers), extractor.PAIRINGS), NO_ROW, np.int32)
    for start, (words, _) in zip(examples.bounds, examples, strict=False):
        for index, names in extractor.pairings(words).items():
            of_tokens[start + index] = [rows.get(name, NO_ROW) for name in names]
    return Features(kept, np.array([counts[name] for name in kept], np.int32), of_words, of_tokens)


def treebank_likeness(examples: Examples, features: Features) -> NDArray[np.float64]:
    """For each sentence, how much commoner its words' features are in the treebank than in all the text."""
    lengths, rows = np.diff(examples.bounds), features.of_words - NO_ROW
    in_treebank = np.repeat(examples.from_treebank, lengths)

    def counts(words: Numbers) -> NDArray[np.float64]:
        uses = np.bincount(words, minlength=len(rows)).repeat(rows.shape[1])
        return np.bincount(rows.ravel(), uses).astype(float)

    expected = counts(examples.opened) * in_treebank.mean()
    odds = np.log((counts(examples.opened[in_treebank]) + _CAUTION) / (expected + _CAUTION))
    odds[0] = 0  # NO_ROW
    totals = np.add.reduceat(odds[rows].sum(axis=1)[examples.opened], examples.bounds[:-1])
    return np.asarray(totals / (lengths + _CAUTION), float)
