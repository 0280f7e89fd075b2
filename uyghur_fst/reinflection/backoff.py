"""The paper's method: noun-centred 4-, 3- and 2-grams with stems replaced by N, the longest match first."""

from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import blake2b

import numpy as np
from numpy.typing import NDArray

from uyghur_fst.reinflection.features import Word
from uyghur_fst.reinflection.network import Floats

ORDERS = (4, 3, 2, 1)  # the 1-gram is N alone, for when nothing else matches
INFLECTION_BITS = 8
HASH_BYTES = 5

_SHORTER_MATCH = 1e-3  # under 1 / the number of inflections, so a shorter match never overrules a longer
_UNSEEN = 1e-15


def ngram_keys(words: Sequence[Word], noun: int, order: int) -> list[int]:
    """A hash of each n-gram that holds this noun, with its low bits left free for an inflection.

    An n-gram that is the whole sentence is left out, so that a model holds no sentence.
    """
    if 1 < order == len(words):
        return []
    first = max(noun - order + 1, 0)
    shown = ["N" if word.is_open else word.key for word in words[first : noun + order]]
    shown[noun - first] = "N+"
    ngrams = (" ".join(shown[start : start + order]) for start in range(len(shown) - order + 1))
    digests = (blake2b(ngram.encode(errors="replace"), digest_size=HASH_BYTES).digest() for ngram in ngrams)
    return [int.from_bytes(digest, "big") << INFLECTION_BITS for digest in digests]


@dataclass(frozen=True)
class NgramTable:
    """`keys` is sorted. Each is an n-gram's key plus the number of an inflection seen in it."""

    keys: NDArray[np.int64]
    counts: NDArray[np.int64]
    inflections: int

    def log_probabilities(self, words: Sequence[Word], noun: int) -> Floats:
        shares = np.full(self.inflections, _UNSEEN)
        weight = 1.0
        for order in ORDERS:
            counts = np.zeros(self.inflections)
            for key in ngram_keys(words, noun, order):
                found = slice(*self.keys.searchsorted([key, key + (1 << INFLECTION_BITS)]))
                np.maximum.at(counts, self.keys[found] - key, self.counts[found])
            if counts.any():
                shares += weight * counts / counts.sum()
                weight *= _SHORTER_MATCH
        logs: Floats = np.log(shares / shares.sum()).astype(np.float32)
        return logs
