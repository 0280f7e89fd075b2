"""Learn the speller's model: edits from misspellings, and usual sounds from a frequency list."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import pairwise, permutations

from rapidfuzz.distance import OSA, Levenshtein

from uyghur_fst.errors import UyghurError
from uyghur_fst.explaining.rules import realizations
from uyghur_fst.spelling.edits import DOUBLED, EDGE, SWAPPED, UNDOUBLED, ErrorModel, edit_key
from uyghur_fst.spelling.model import SpellerModel
from uyghur_fst.spelling.sound_model import UNITS, SoundModel, longest_grams
from uyghur_fst.spelling.typed import typed_sounds

_MAX_EDITS = 4  # a pair further apart is another word, not a misspelling
_VARIANT_COUNT = 2  # the head start of sounds that the rules choose between
_COUNT_EXPONENT = 0.5
_MIN_WORDS_PER_GRAM = 2


def _edits(wrong: str, right: str) -> Iterator[str]:
    """The keys to count for one pair."""
    if OSA.distance(wrong, right) == 1 < Levenshtein.distance(wrong, right):
        yield SWAPPED
        return
    padded = f"{EDGE}{right}{EDGE}"
    for edit in Levenshtein.editops(right, wrong):
        kind, source, target = edit.tag, edit.src_pos, edit.dest_pos
        intended = "" if kind == "insert" else right[source]
        typed = "" if kind == "delete" else wrong[target]
        before, after = padded[source], padded[source + 1 + len(intended)]
        if kind != "replace" and intended + typed in (before, after):
            yield DOUBLED if typed else UNDOUBLED
        else:
            yield edit_key(intended, typed)
        yield edit_key(intended, typed, left=before)
        yield edit_key(intended, typed, right=after)


def _chances(right: str) -> Iterator[str]:
    """Each gap and sound of a word, alone and with a neighbour."""
    for before, after in pairwise(f"{EDGE}{right}{EDGE}"):
        yield from ("", after, before + after)
        if before == after:
            yield UNDOUBLED


def learn_errors(pairs: Iterable[tuple[str, str]]) -> ErrorModel:
    """From (wrong, right) words in any script."""
    edits: Counter[str] = Counter()
    chances: Counter[str] = Counter()
    for pair in pairs:
        wrong, right = ("".join(typed_sounds(word)[:1]) for word in pair)
        if wrong and right and 0 < OSA.distance(wrong, right) <= _MAX_EDITS:
            edits.update(_edits(wrong, right))
            chances.update(_chances(right))
    if not edits:
        raise UyghurError("no pair is a Uyghur word and a misspelling of it")
    for variants in {pair for sounds in realizations().values() for pair in permutations(sounds, 2)}:
        edits[edit_key(*variants)] += _VARIANT_COUNT
    return ErrorModel(edits, chances)


def learn_sounds(frequencies: Mapping[str, int]) -> SoundModel:
    """From words, as sounds, with their counts. Counts are damped, as rare words are misspelled more."""
    weights: dict[str, float] = defaultdict(float)
    words: Counter[str] = Counter()
    for sounds, count in frequencies.items():
        weight = max(count, 1) ** _COUNT_EXPONENT
        for longest in longest_grams(sounds):
            for start in range(len(longest)):
                weights[longest[start:]] += weight
                words[longest[start:]] += 1
    if not weights:
        raise UyghurError("the frequency list has no Uyghur word")
    totals: dict[str, float] = defaultdict(float)
    for gram, weight in weights.items():
        totals[gram[:-1]] += weight
    return SoundModel(
        {
            gram: round(UNITS * math.log(totals[gram[:-1]] / weight))
            for gram, weight in weights.items()
            if words[gram] >= _MIN_WORDS_PER_GRAM
        }
    )


def train_speller(pairs: Iterable[tuple[str, str]], frequencies: Mapping[str, int]) -> SpellerModel:
    return SpellerModel(learn_errors(pairs), learn_sounds(frequencies))
