"""Learn the speller's model: edits from misspellings, words from a frequency list, and how to choose."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise
from zlib import crc32

from rapidfuzz.distance import OSA, Levenshtein

from uyghur_fst.correcting.corrector import AS_TYPED, Corrector
from uyghur_fst.correcting.edits import DOUBLED, EDGE, SWAPPED, UNDOUBLED, ErrorModel, edit_key
from uyghur_fst.correcting.examples import Case, Examples
from uyghur_fst.correcting.faults import variant_sounds
from uyghur_fst.correcting.model import FIRST_WEIGHTS, SpellerModel
from uyghur_fst.correcting.sound_model import UNITS, SoundModel, longest_grams
from uyghur_fst.correcting.typed import typed_sounds
from uyghur_fst.correcting.word_counts import WordCounts
from uyghur_fst.errors import UyghurError
from uyghur_fst.learning.fitting import Choice, fit_choices
from uyghur_fst.morphology.analyzer import Analyzer
from uyghur_fst.text.scripts import script_of

_MAX_EDITS = 4  # a pair further apart is another word, not a misspelling
_VARIANT_COUNT = 2  # the head start of sounds that the rules choose between
_COUNT_EXPONENT = 0.5
_MIN_WORDS_PER_GRAM = 2
_FOLDS = 4
_L2, _FEWEST_CHOICES = 2.0, 3
_IMPORTANCE_OF_CHECKED = 3.0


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


def _in_sounds(pair: tuple[str, str]) -> tuple[str, str]:
    wrong, right = (" ".join("".join(typed_sounds(word)[:1]) for word in side.split()) for side in pair)
    return wrong, right


def learn_errors(pairs: Iterable[tuple[str, str]]) -> ErrorModel:
    """From (wrong, right) words in any script."""
    edits: Counter[str] = Counter()
    chances: Counter[str] = Counter()
    for wrong, right in map(_in_sounds, pairs):
        if wrong and right and 0 < OSA.distance(wrong, right) <= _MAX_EDITS:
            edits.update(_edits(wrong, right))
            chances.update(_chances(right))
    if not edits:
        raise UyghurError("no pair is a Uyghur word and a misspelling of it")
    for variants in variant_sounds():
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


def _choices(cases: Iterable[Case], corrector: Corrector) -> Iterator[Choice]:
    """A correction that the search misses teaches that none of its finds is right."""
    for case in cases:
        if case.typed and (case.hidden_stem or not corrector.word(case.typed)):
            options = case.options(corrector)
            right = case.meant if case.meant in options else AS_TYPED
            yield Choice(list(options.values()), [option == right for option in options], case.importance)


def train_speller(
    pairs: Iterable[tuple[str, str]],
    frequencies: Mapping[str, int],
    unchecked: Iterable[tuple[str, str]] = (),
    names: Iterable[str] = (),
) -> SpellerModel:
    """The weights are fitted on cases that the other parts have not seen, so that they hold for new text.

    `unchecked` are further pairs, which count for less. `names` are examples of what to leave alone.
    """
    importances = dict.fromkeys(unchecked, 1.0) | dict.fromkeys(pairs, _IMPORTANCE_OF_CHECKED)
    pairs, analyzer = list(importances), Analyzer()
    errors, counts = learn_errors(pairs), WordCounts.of(frequencies)
    examples = Examples(
        frequencies, Corrector(analyzer, SpellerModel(errors, SoundModel({}), counts)), len(pairs)
    )
    unlisted = examples.unlisted_words(names)
    held_out = examples.words_like(unlisted)
    sounds = learn_sounds(
        {word: count for word, count in frequencies.items() if word not in held_out} or frequencies
    )
    model = SpellerModel(errors, sounds, counts)
    choices = list(_choices([*unlisted, *examples.damaged_words()], Corrector(analyzer, model)))
    for fold in range(_FOLDS):
        # The misspellings of one word stay together.
        inside = [pair for pair in pairs if crc32(pair[1].encode()) % _FOLDS == fold]
        try:
            others = learn_errors(set(pairs) - set(inside))
        except UyghurError:
            continue
        cases = [Case(*_in_sounds(pair), script_of(pair[0]) or "latin", importances[pair]) for pair in inside]
        choices += _choices(cases, Corrector(analyzer, replace(model, errors=others)))
    return replace(model, weights=fit_choices(choices, FIRST_WEIGHTS, _L2, _FEWEST_CHOICES))
