"""Count morphemes and neighbouring stems in unlabelled text, sharing each word among its segmentations."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from uyghur_fst.choosing.distributions import encode_row
from uyghur_fst.choosing.neighbours import BigramState, contexts_of
from uyghur_fst.choosing.ngrams import ANY
from uyghur_fst.choosing.segmentations import NO_SUFFIX, Segmentation

Tables = dict[str, dict[str, str]]
SharedWord = Sequence[tuple[BigramState, float]]

_Counts = defaultdict[str, defaultdict[str, float]]

# Discount, caution and the least count kept. For forms and stems, the first two were chosen by the
# probability of held-out sentences, and the third keeps the model small.
_MORPHEME_SMOOTHING = 0.75, 5.0, 1.5
_FORM_SMOOTHING = 1.0, 20.0, 1.5
_STEM_SMOOTHING = 1.3, 10.0, 2.5


def _new_counts(*names: str) -> dict[str, _Counts]:
    return {name: defaultdict(lambda: defaultdict(float)) for name in names}


def _encoded(tables: Mapping[str, _Counts], *smoothing: float) -> Tables:
    return {
        name: {context: row for context, counts in table.items() if (row := encode_row(counts, *smoothing))}
        for name, table in tables.items()
    }


def count_morphemes(segmentations: Iterable[tuple[Segmentation, float]]) -> Tables:
    tables = _new_counts("stems", "suffix after stem", "suffix after class", "suffix after suffix")
    for segmentation, count in segmentations:
        tables["stems"][ANY][segmentation.stem] += count
        tables["suffix after stem"][segmentation.stem][segmentation.first_suffix] += count
        for context in (ANY, segmentation.word_class):
            tables["suffix after class"][context][segmentation.first_suffix] += count
        for before, suffix in pairwise([*segmentation.suffixes, NO_SUFFIX]):
            tables["suffix after suffix"][before][suffix] += count
    return _encoded(tables, *_MORPHEME_SMOOTHING)


def _share_with_twins(word: BigramState, readings: SharedWord) -> float:
    """Nothing if the word has no twin: another stem in the same form."""
    alike = [share for other, share in readings if other.form == word.form]
    return sum(alike) if len(alike) > 1 else 0.0


def count_neighbours(pairs: Iterable[tuple[SharedWord, SharedWord, int]]) -> Tables:
    """From pairs of adjacent words, each with how often it was seen.

    A word that hides which of two stems it has (bérip: bar or ber) would only blur what their other forms
    say. So it counts for neither stem as such, and what follows it counts alike for both in that form.
    """
    form_after, stem_after = _new_counts("form after", "stem after").values()
    for first, second, times in pairs:
        for before, own_share in first:
            wide, lexeme, narrow = contexts_of(before)
            twins_share = _share_with_twins(before, first)
            by_form = {ANY: own_share, wide: own_share, narrow: twins_share or own_share}
            by_stem = by_form if twins_share else by_form | {lexeme: own_share}
            for word, share in second:
                for context, weight in by_form.items():
                    form_after[context][word.form] += times * weight * share
                if not _share_with_twins(word, second):
                    for context, weight in by_stem.items():
                        row = f"{context}>{word.word_class}" if context else word.word_class
                        stem_after[row][word.stem] += times * weight * share
    forms = _encoded({"form after": form_after}, *_FORM_SMOOTHING)
    return forms | _encoded({"stem after": stem_after}, *_STEM_SMOOTHING)
