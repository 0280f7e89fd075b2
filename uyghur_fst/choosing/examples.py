"""Labelled tokens in their sentences, as the chooser learns from them and is measured on them."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from uyghur_fst.corpora.labels import Label
from uyghur_fst.corpora.segmented import SegmentedWord
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.morphology.readings import reading_of
from uyghur_fst.morphology.results import Analysis, split_analysis
from uyghur_fst.text.scripts import transliterate
from uyghur_fst.text.tokenizer import Word


class Example(NamedTuple):
    """A token in its sentence. `is_right` is asked about analyses in Arabic script.

    The source names the conventions of its labels; the chooser follows those of the unnamed one.
    """

    words: Sequence[Word]
    place: int
    is_right: Callable[[Analysis], bool]
    source: str = ""


def _has_reading(readings: set[str], analysis: Analysis) -> bool:
    return reading_of(analysis.analysis) in readings


def _in_arabic(reading: str) -> str:
    lemma = split_analysis(reading)[0]
    return reading_of(transliterate(lemma, "arabic") + reading[len(lemma) :])


def labelled_examples(labels: Iterable[Label], analyzer: Analyzer) -> Iterator[Example]:
    """A label is passed over if its sentence was not found, or if no token starts at its offset."""
    for label in labels:
        line = analyzer.tokenizer.line(label.sentence)
        if label.offset in (starts := line.starts()):
            is_right = partial(_has_reading, set(map(_in_arabic, label.answers)))
            yield Example(line.words, starts.index(label.offset), is_right)


def stem_example(word: SegmentedWord) -> Example:
    """Any analysis with the labelled stem is right."""
    return Example([word.word], 0, lambda analysis: analysis.lemma == word.stem, "segmented")
