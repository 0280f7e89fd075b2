"""Measure a stemmer against segmented words."""

from collections.abc import Sequence
from dataclasses import dataclass

from uyghur_fst.corpora.segmented import SegmentedWord
from uyghur_fst.stemming import StemmedWord, Stemmer
from uyghur_fst.stemming.syllable_labels import to_labels


@dataclass(frozen=True, slots=True)
class StemScores:
    """Percentages. A whole word is right when its stem and every suffix are.

    Each syllable gets one label, so precision, recall and `syllable_f` are the same number.
    """

    method: str
    words: int
    stems: float
    whole_words: float
    syllable_f: float | None
    errors: tuple[tuple[SegmentedWord, StemmedWord], ...]


def _syllable_f(gold: Sequence[SegmentedWord], stemmer: Stemmer) -> float:
    right: list[bool] = []
    for word in gold:
        syllables, labels = stemmer.crf.label(word.word)
        wanted = to_labels(syllables, word.written_stem, word.stem)
        right += [one == other for one, other in zip(labels, wanted, strict=True)]
    return 100 * sum(right) / len(right)


def evaluate_stems(gold: Sequence[SegmentedWord], stemmer: Stemmer) -> StemScores:
    """Each word is stemmed alone, as a word list has no context."""
    pairs = [(word, stemmer.stem([word.word])[0]) for word in gold]
    errors = tuple((word, found) for word, found in pairs if found.stem != word.stem)
    whole = sum((found.stem, found.suffixes) == (word.stem, word.suffixes) for word, found in pairs)
    syllable_f = _syllable_f(gold, stemmer) if stemmer.method == "crf" else None
    stems = 100 - 100 * len(errors) / len(gold)
    return StemScores(stemmer.method, len(gold), stems, 100 * whole / len(gold), syllable_f, errors)
